//! The same experiment on finer and finer grids.

use multigrid::{Centring, Dimension};
use serde::Serialize;

use super::grid_result::GridResult;
use super::order::{judge, notes, orders_in_norms};
use super::summary::{Summary, timed};
use super::test_problem::with_data;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::errors::TotalErrors;
use crate::solve::reference::{discrete_solution, rounding_bound, solved_directly};
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// What a refinement study has found so far.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RefinementReport {
    /// The experiment that is refined. It has been given data if its solution was zero.
    pub link: String,
    /// Coarsest first.
    pub grids: Vec<GridResult>,
    /// What the grids' remarks mean, in whole sentences.
    pub notes: Vec<String>,
    /// Why the study stopped short of its finest grid.
    pub refusal: Option<Refusal>,
}

/// A refinement study. It solves on every grid first, and then times the far slower banded LU.
pub struct Refinement {
    plan: Plan,
    sizes: Vec<usize>,
    clock: fn() -> f64,
    report: RefinementReport,
    previous: Option<Values>,
    done: usize,
}

impl Refinement {
    /// Plans a study on n = 32, 64, … up to `finest`, or in 3D from n = 8. `clock` gives seconds.
    pub fn from_plan(plan: &Plan, finest: usize, clock: fn() -> f64) -> Result<Self, Refusal> {
        if plan.files.matrix.is_some() {
            return Err(Refusal::general(
                "Your own matrix has one size, so there is nothing to refine. Vary its method instead.",
            ));
        }
        let plan = with_data(plan)?;
        let first = if plan.dimension == Dimension::Three { 8 } else { 32 };
        let doublings = (finest / first).max(1).ilog2();
        let sizes = (0..=doublings).map(|doubling| first << doubling).collect();
        let report =
            RefinementReport { link: plan.link(), grids: Vec::new(), notes: Vec::new(), refusal: None };
        Ok(Self { plan, sizes, clock, report, previous: None, done: 0 })
    }

    /// The steps that are done, and all steps.
    pub fn progress(&self) -> (usize, usize) {
        (self.done, 2 * self.sizes.len())
    }

    /// The results so far.
    pub fn report(&self) -> &RefinementReport {
        &self.report
    }

    /// Takes one step, and tells whether there was one to take.
    pub fn advance(&mut self) -> bool {
        if let Some(&n) = self.sizes.get(self.done) {
            match self.solve(n) {
                Ok(result) => {
                    self.report.grids.push(result);
                    self.report.notes = notes(&self.report.grids);
                }
                Err(refusal) => {
                    self.report.refusal = Some(refusal);
                    self.sizes.truncate(self.done);
                    return true;
                }
            }
        } else if let Some(result) = self.report.grids.get_mut(self.done - self.sizes.len()) {
            let plan = self.plan.resized(result.n);
            result.lu_seconds = timed(self.clock, || solved_directly(&plan)).ok().map(|(seconds, _)| seconds);
        } else {
            return false;
        }
        self.done += 1;
        true
    }

    fn solve(&mut self, n: usize) -> Result<GridResult, Refusal> {
        let plan = self.plan.resized(n);
        let summary = Summary::new(&plan, self.clock)?;
        let discrete = discrete_solution(&plan).ok();
        // A second run, so that taking the errors does not count towards the time.
        let mut run = Run::with_solution(&plan, discrete.as_ref())?;
        let singular = run.solver().is_singular();
        let algebraic = |run: &Run| Some(Values::of(run.solver()).distance(discrete.as_ref()?, singular));
        let mut algebraic_errors = Vec::from_iter(algebraic(&run));
        let mut errors = TotalErrors::new(&plan, run.solver());
        while run.outcome().is_none() {
            run.advance();
            algebraic_errors.extend(algebraic(&run));
            errors.note(run.solver());
        }
        let mut discretization_error = None;
        if let Some(discrete) = &discrete {
            discretization_error = match &plan.solution {
                Some(exact) => Some(Values::sampled(exact, &discrete.space).distance(discrete, singular)),
                None => self
                    .previous
                    .as_ref()
                    .and_then(|coarse| Some(injected(discrete, coarse)?.distance(coarse, singular))),
            };
        }
        let is_enough = |&error: &f64| discretization_error.is_some_and(|floor| error <= floor);
        let grid = GridResult {
            n,
            unknowns: run.solver().space().unknown_count(),
            link: plan.link(),
            summary,
            cycles_needed: algebraic_errors.iter().position(is_enough),
            algebraic_errors,
            discretization_error,
            order: None,
            remark: None,
            l2_errors: errors.l2(),
            energy_errors: errors.energy(),
            l2_order: None,
            energy_order: None,
            lu_seconds: None,
        };
        drop((run, errors));
        let (order, remark) = judge(&self.report.grids, &grid, || rounding_bound(&plan, discrete.as_ref()?));
        self.previous = discrete;
        let grid = GridResult { order, remark, ..grid };
        let [l2_order, energy_order] = orders_in_norms(self.report.grids.last(), &grid);
        Ok(GridResult { l2_order, energy_order, ..grid })
    }
}

/// The coarse values with those at the unknowns replaced: by the fine ones there, or by their mean over the cell.
fn injected(fine: &Values, coarse: &Values) -> Option<Values> {
    let (from, to) = (fine.space.lattice()?, coarse.space.lattice()?);
    let corners = if to.centring() == Centring::Cell { 1 << to.axes().len() } else { 1 };
    let mut result = (from.cells() == to.cells().map(|cells| 2 * cells)).then(|| coarse.clone())?;
    let is_shared = |point: &[usize; 3]| {
        coarse.space.is_whole()
            || coarse.space.is_unknown(coarse.space.slot(*point))
                && fine.space.is_unknown(fine.space.slot(point.map(|index| 2 * index)))
    };
    for point in to.unknowns().filter(is_shared) {
        let value = |corner: usize| {
            fine.data[fine.space.slot(std::array::from_fn(|axis| 2 * point[axis] - (corner >> axis & 1)))]
        };
        result.data[coarse.space.slot(point)] = (0..corners).map(value).sum::<f64>() / corners as f64;
    }
    Some(result)
}
