//! The Studies panel. A study advances one run a call, so that the page can show progress and cancel it.

use experiment::studies::{
    Combination, Combinations, Continuation, ContinuationReport, Refinement, RefinementReport, Variation,
};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, clock, typed};
use crate::files::plan_of;

/// One experiment on finer and finer grids.
#[wasm_bindgen]
pub struct RefinementStudy(Refinement);

#[wasm_bindgen]
impl RefinementStudy {
    /// Plans the study, up to `finest` cells a side.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, finest: usize) -> Exported<Self> {
        Ok(Self(Refinement::from_plan(&plan_of(link)?, finest, clock)?))
    }

    /// Takes one step, and tells whether there was one to take.
    pub fn advance(&mut self) -> bool {
        self.0.advance()
    }

    /// The steps taken.
    pub fn done(&self) -> usize {
        self.0.progress().0
    }

    /// All steps.
    pub fn total(&self) -> usize {
        self.0.progress().1
    }

    /// The results so far.
    pub fn report(&self) -> Exported<Ts<RefinementReport>> {
        typed(self.0.report())
    }
}

/// A nonlinear problem's solutions as λ grows.
#[wasm_bindgen]
pub struct ContinuationStudy(Continuation);

#[wasm_bindgen]
impl ContinuationStudy {
    /// Plans the study.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Exported<Self> {
        Ok(Self(Continuation::from_plan(&plan_of(link)?)?))
    }

    /// Takes one step, and tells whether there was one to take.
    pub fn advance(&mut self) -> bool {
        self.0.advance()
    }

    /// The steps taken.
    pub fn done(&self) -> usize {
        self.0.progress().0
    }

    /// All steps.
    pub fn total(&self) -> usize {
        self.0.progress().1
    }

    /// The results so far.
    pub fn report(&self) -> Exported<Ts<ContinuationReport>> {
        typed(self.0.report())
    }
}

/// One experiment with all combinations of some options.
#[wasm_bindgen]
pub struct CombinationStudy(Combinations);

#[wasm_bindgen]
impl CombinationStudy {
    /// Plans the table for a value of the link key `vary`.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, vary: &str) -> Exported<Self> {
        Ok(Self(Combinations::from_plan(&plan_of(link)?, vary, clock)?))
    }

    /// The runs still to do.
    pub fn remaining(&self) -> usize {
        self.0.len()
    }

    /// Does the next run, if there is one.
    #[wasm_bindgen(js_name = solveNext)]
    pub fn solve_next(&mut self) -> Exported<Option<Ts<Combination>>> {
        self.0.next().as_ref().map(typed).transpose()
    }
}

/// The keys and values in a value of the link key `vary`.
#[wasm_bindgen]
pub fn variations(vary: &str) -> Exported<Vec<Ts<Variation>>> {
    Variation::parse_list(vary)?.iter().map(typed).collect()
}
