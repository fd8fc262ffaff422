//! Single cycles and streaming passes, for `cargo xtask bench`.

use experiment::Run;
use multigrid::Field;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, clock};
use crate::files::plan_of;

/// A solver whose work is timed piece by piece, in seconds.
#[wasm_bindgen]
pub struct Stopwatch {
    run: Run,
    streamed: Option<Field>,
}

#[wasm_bindgen]
impl Stopwatch {
    /// Sets up the experiment in a link.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Exported<Self> {
        Ok(Self { run: Run::from_plan(&plan_of(link)?)?, streamed: None })
    }

    /// One cycle, with the norm of its residual.
    pub fn cycle(&mut self) -> f64 {
        let start = clock();
        self.run.solver_mut().iterate();
        clock() - start
    }

    /// One pass of u += c·f over the finest grid: the least that any sweep can cost.
    pub fn stream(&mut self) -> f64 {
        let level = &self.run.solver().levels()[0];
        let u = self.streamed.get_or_insert_with(|| level.u.clone());
        let start = clock();
        u.add_scaled(0.5, &level.f);
        clock() - start
    }
}
