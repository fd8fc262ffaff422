//! The reports of `solve` and `measure`.

use multigrid::vector::max_norm;
use serde::Serialize;

use super::errors::TotalErrors;
use super::levels::{LevelSize, Sizes};
use super::measure::Measurement;
use super::outcome::{Outcome, saturated};
use super::radius::Factors;
use super::reference::discrete_solution;
use super::run::Run;
use super::task::Task;
use super::warnings::about_luck;
use crate::files::facts::MatrixFacts;
use crate::model::experiment::Guess;
use crate::model::factor::GOOD;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// What a whole run has shown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SolveReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// Why the run ended.
    pub outcome: Outcome,
    /// The residual's discrete L² norm for the guess, then after each cycle.
    pub residuals: Vec<f64>,
    /// The work, in sweeps on the finest grid.
    pub work_units: f64,
    /// The time for set-up and solve.
    pub seconds: f64,
    /// An estimate of the largest algebraic error, relative to the largest value of the discrete solution. It is absent
    /// if the data are zero, or if no method finds that solution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimated_error: Option<f64>,
    /// The largest difference from the experiment's `solution`, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_error: Option<f64>,
    /// With a `solution`: the discrete L² norm of the difference from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub l2_error: Option<f64>,
    /// The L² norm of that error for the guess, then after each cycle.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub l2_errors: Option<Vec<f64>>,
    /// With a `solution`: the energy norm of the difference e from it, which is the root of (Ae, e). It is absent if
    /// that product is negative for some iterate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub energy_error: Option<f64>,
    /// The energy norm of that error for the guess, then after each cycle.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub energy_errors: Option<Vec<f64>>,
    /// With a `solution`: the largest difference from the discrete solution, if a method finds that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algebraic_error: Option<f64>,
    /// The largest difference between those two solutions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub discretization_error: Option<f64>,
    /// The largest |u|.
    pub max_value: f64,
    /// The size of each level, finest first.
    pub levels: Vec<LevelSize>,
    /// The nonzeros of all levels, divided by those of the finest.
    pub operator_complexity: f64,
    /// The same for the unknowns.
    pub grid_complexity: f64,
    /// What the user's matrix is like, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub matrix: Option<MatrixFacts>,
}

/// The measured convergence factors.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasureReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// The factor: see [`Measurement`].
    pub measured: f64,
    /// The spectral radius of the cycle, without any Krylov method. It is absent if it did not settle.
    pub asymptotic: Option<f64>,
    /// Whether the method is slow enough to look for a cure.
    pub slow: bool,
    /// The size of each level, finest first.
    pub levels: Vec<LevelSize>,
    /// The nonzeros of all levels, divided by those of the finest.
    pub operator_complexity: f64,
    /// The same for the unknowns.
    pub grid_complexity: f64,
    /// What the user's matrix is like, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub matrix: Option<MatrixFacts>,
}

/// Runs an experiment to its end. `clock` tells the time in seconds.
pub fn solve(plan: &Plan, clock: impl Fn() -> f64) -> Result<SolveReport, Refusal> {
    solve_watched(plan, clock, |_| ())
}

/// Runs an experiment to its end, and tells `progress` before each cycle what share of the run is done.
pub(crate) fn solve_watched(
    plan: &Plan,
    clock: impl Fn() -> f64,
    mut progress: impl FnMut(f64),
) -> Result<SolveReport, Refusal> {
    let start = clock();
    let mut run = Run::from_plan(plan)?;
    let mut seconds = clock() - start;
    // Taking the errors does not count towards the time.
    let mut errors = TotalErrors::new(plan, run.solver());
    let outcome = loop {
        if let Some(outcome) = run.outcome() {
            break outcome;
        }
        progress(run.progress());
        let start = clock();
        run.advance();
        seconds += clock() - start;
        errors.note(run.solver());
    };
    let [l2_errors, energy_errors] =
        [errors.l2(), errors.energy()].map(|norms| Some(norms).filter(|norms| !norms.is_empty()));
    drop(errors);
    let discrete = plan.solution.as_ref().and_then(|_| discrete_solution(plan).ok());
    let (algebraic_error, discretization_error) = discrete.and_then(|field| run.split_error(&field)).unzip();
    let sizes = Sizes::of(run.solver().hierarchy());
    let mut report = SolveReport {
        link: plan.link(),
        warnings: run.warnings().to_vec(),
        outcome,
        residuals: run.residuals().to_vec(),
        work_units: run.solver().work_units(),
        seconds,
        estimated_error: run.estimated_error(),
        max_error: run.max_error(),
        l2_error: l2_errors.iter().flatten().last().copied(),
        energy_error: energy_errors.iter().flatten().last().copied(),
        l2_errors,
        energy_errors,
        algebraic_error,
        discretization_error,
        matrix: plan.files.facts(),
        max_value: saturated(max_norm(run.solver().values())),
        operator_complexity: sizes.operator_complexity(),
        grid_complexity: sizes.grid_complexity(),
        levels: sizes.0,
    };
    let has_shown_every_mode = plan.guess == Guess::Random && !plan.method.fmg && run.reduction() < 1e-8;
    drop(run);
    if outcome == Outcome::Converged && !has_shown_every_mode {
        report.warnings.extend(factor_unless_convincing(plan).and_then(|factor| about_luck(plan, factor)));
    }
    Ok(report)
}

/// The method's factor, unless it gains eight digits on a random error, which holds every mode.
fn factor_unless_convincing(plan: &Plan) -> Option<f64> {
    let mut measurement = Measurement::from_plan(plan).ok()?;
    while measurement.advance().is_none() && measurement.digits_gained() < 8.0 {}
    if measurement.digits_gained() >= 8.0 {
        return None;
    }
    drop(measurement);
    let plan = plan.clone();
    Task::new(|pace| async move { Some(Factors::of(&plan, pace).await.ok()?.method) }).finish()
}

impl MeasureReport {
    /// Starts the work that [`measure`](crate::planned::measure) runs to its end.
    pub fn start(plan: &Plan) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(|pace| async move {
            let factors = Factors::of(&plan, pace).await?;
            let slow = factors.felt() > GOOD;
            let Factors { measured, asymptotic, warnings, sizes, .. } = factors;
            Ok(Self {
                link: plan.link(),
                warnings,
                measured,
                asymptotic,
                slow,
                matrix: plan.files.facts(),
                operator_complexity: sizes.operator_complexity(),
                grid_complexity: sizes.grid_complexity(),
                levels: sizes.0,
            })
        })
    }
}

/// Measures an experiment's convergence factors.
pub fn measure(plan: &Plan) -> Result<MeasureReport, Refusal> {
    MeasureReport::start(plan).finish()
}
