//! The figures of the lessons. Each is computed from an experiment, mostly by running the solver on it.

mod accuracy;
mod figure;
mod jacobi;
mod model;
mod modes;
mod nonlinear;
mod setup;
mod sizes;
mod stopping;
mod subspaces;
mod transfers;
mod two_grid;
mod work;

pub use figure::{Curve, Fact, Figure, Guide, Pen, Plot, Scale, Sheet};

use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// The figure that the link key `figure` calls `name`. Those that show one mode take its wavenumber `k`.
///
/// ```
/// use experiment::{Experiment, figures::figure};
///
/// let experiment = Experiment::from_link("dim=1&n=64&smoother=jacobi&omega=2/3")?;
/// let radius = figure("damping", &experiment, 1)?.fact("radius").unwrap();
/// assert!((radius - 1.0 / 9.0).abs() < 1e-12);
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn figure(name: &str, plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    plan.validate()?;
    match name {
        "jacobi" => jacobi::eigenvalues(plan),
        "sweeps" => jacobi::sweeps_needed(plan),
        "aliasing" => modes::aliasing(plan, k),
        "coarsening" => modes::coarsening(plan, k),
        "restriction" => transfers::restriction(plan, k),
        "prolongation" => transfers::prolongation(plan, k),
        "damping" => two_grid::damping(plan),
        "bases" => subspaces::bases(plan),
        "split" => subspaces::split(plan),
        "work" => Ok(work::work(plan)),
        "sizes" => sizes::independence(plan),
        "accuracy" => accuracy::full_multigrid(plan),
        "condition" => stopping::condition(plan),
        "energy" => stopping::energy(plan),
        "setup" => setup::finest_level(plan),
        "round-off" => sizes::round_off(plan),
        "residual-equation" => nonlinear::residual_equation(plan),
        _ => Err(Refusal::new("figure", format!("There is no figure called {name}."))),
    }
}
