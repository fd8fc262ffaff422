//! The search for a method.

use std::cell::Cell;
use std::rc::Rc;

use experiment::SearchReport;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::analysis::Work;
use crate::convert::{Exported, typed};
use crate::files::plan_of;

/// Where a search leaves its report each time that it has found a method.
#[wasm_bindgen]
#[derive(Default)]
pub struct SearchNews(Rc<Cell<Option<SearchReport>>>);

#[wasm_bindgen]
impl SearchNews {
    /// No news yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Starts the search.
    #[wasm_bindgen(unchecked_return_type = "WorkOn<SearchReport>")]
    pub fn start(&self, link: &str) -> Exported<Work> {
        let news = Rc::clone(&self.0);
        Work::on(SearchReport::start(&plan_of(link)?, move |report| news.set(Some(report.clone()))))
    }

    /// The report so far, if it has changed since the last call.
    pub fn take(&self) -> Exported<Option<Ts<SearchReport>>> {
        self.0.take().as_ref().map(typed).transpose()
    }
}

/// See [`experiment::adopt`].
#[wasm_bindgen]
pub fn adopt(link: &str, method: &str) -> String {
    experiment::adopt(link, method)
}
