//! The figures of the lessons. Each is computed from an experiment, mostly by running the solver on it.

mod accuracy;
mod figure;
mod jacobi;
mod model;
mod modes;
mod sizes;
mod stopping;
mod subspaces;
mod transfers;
mod two_grid;
mod work;

pub use figure::{Curve, Fact, Figure, Guide, Pen, Plot, Scale, Sheet};

use crate::model::experiment::Experiment;
use crate::model::refusal::Refusal;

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
pub fn figure(name: &str, experiment: &Experiment, k: usize) -> Result<Figure, Refusal> {
    experiment.validate()?;
    match name {
        "jacobi" => jacobi::eigenvalues(experiment),
        "sweeps" => jacobi::sweeps_needed(experiment),
        "aliasing" => modes::aliasing(experiment, k),
        "coarsening" => modes::coarsening(experiment, k),
        "restriction" => transfers::restriction(experiment, k),
        "prolongation" => transfers::prolongation(experiment, k),
        "damping" => two_grid::damping(experiment),
        "bases" => subspaces::bases(experiment),
        "split" => subspaces::split(experiment),
        "work" => Ok(work::work(experiment)),
        "sizes" => sizes::independence(experiment),
        "accuracy" => accuracy::full_multigrid(experiment),
        "condition" => stopping::condition(experiment),
        "energy" => stopping::energy(experiment),
        "round-off" => sizes::round_off(experiment),
        _ => Err(Refusal::new("figure", format!("There is no figure called {name}."))),
    }
}
