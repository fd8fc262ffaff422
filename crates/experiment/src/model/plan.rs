//! An experiment with all its settings.

use std::ops::{Deref, DerefMut};

use multigrid::{Grid, Method};

use super::experiment::{Experiment, Guess};

/// Everything that a link says about a run: an [`Experiment`], whose fields are fixed, and the settings that
/// have none there. It dereferences to that experiment.
///
/// A function that takes an `&Experiment` sees those fields alone. Use its namesake in
/// [`planned`](crate::planned), or the constructor `from_plan`.
///
/// ```
/// use experiment::{Plan, RelativeTo, planned};
///
/// let plan = Plan::from_link("n=32&rhs=1&tol=1e-6&relative-to=none")?;
/// assert_eq!((plan.n, plan.relative_to), (32, RelativeTo::None));
/// assert!(planned::solve(&plan, || 0.0)?.residuals.last() < Some(&1e-6));
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The problem, its data, the method and the tolerance.
    pub experiment: Experiment,
    /// What the tolerance multiplies.
    pub relative_to: RelativeTo,
}

/// What a tolerance multiplies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RelativeTo {
    /// The norm of the initial guess's residual.
    #[default]
    Guess,
    /// The norm of the right-hand side with the boundary values: the residual of a zero guess.
    Rhs,
    /// Nothing: the tolerance is absolute.
    None,
}

impl From<Experiment> for Plan {
    fn from(experiment: Experiment) -> Self {
        Self { experiment, ..Self::default() }
    }
}

impl Deref for Plan {
    type Target = Experiment;

    fn deref(&self) -> &Experiment {
        &self.experiment
    }
}

impl DerefMut for Plan {
    fn deref_mut(&mut self) -> &mut Experiment {
        &mut self.experiment
    }
}

impl Plan {
    /// The finest grid.
    pub fn grid(&self) -> Grid {
        Grid::new(self.dimension, self.n, self.boundaries)
    }

    /// Whether f and the boundary values are zero, so that the solution is zero too.
    pub(crate) fn has_no_data(&self) -> bool {
        self.solution.is_none() && [&self.rhs, &self.boundary].iter().all(|data| data.constant() == Some(0.0))
    }

    /// A copy with a change.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut plan = self.clone();
        change(&mut plan);
        plan
    }

    /// The same on a finer or coarser grid.
    pub(crate) fn resized(&self, n: usize) -> Self {
        self.changed(|plan| plan.n = n)
    }

    /// The same without as many of its finest grids as leaves at most about this many unknowns.
    pub(crate) fn shrunk(&self, unknowns: usize) -> Self {
        let mut plan = self.clone();
        while plan.grid().unknown_count() > unknowns
            && plan.n.is_multiple_of(4)
            && plan.method.grids != Some(2)
        {
            plan.n /= 2;
            plan.method.grids = plan.method.grids.map(|grids| grids - 1);
        }
        plan
    }

    /// The same operator and method, with f = 0 and the default guess.
    pub(crate) fn without_data(&self) -> Self {
        self.changed(|plan| {
            (plan.rhs, plan.boundary, plan.solution) = (0.0.into(), 0.0.into(), None);
            (plan.guess, plan.seed, plan.paint) = (Guess::Random, 0, Vec::new());
        })
    }

    /// The same without the settings that leave its discrete solution unchanged.
    pub(crate) fn problem_alone(&self) -> Self {
        let Experiment { tolerance, max_cycles, .. } = Experiment::default();
        self.changed(|plan| {
            (plan.guess, plan.seed, plan.paint, plan.method) =
                (Guess::Zero, 0, Vec::new(), Method::default());
            (plan.tolerance, plan.max_cycles, plan.relative_to) = (tolerance, max_cycles, RelativeTo::Guess);
        })
    }
}
