//! The changes of method that are worth trying. To offer another, add a row.

use super::change::changed;
use crate::analyse::cause::Cause::{self, *};
use crate::model::plan::Plan;

/// The part of a method that a remedy changes. A cure names each at most once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Weight,
    Smoother,
    Sweeps,
    Order,
    Coarsening,
    Strength,
    Interpolation,
    Coarse,
    Cycle,
    Grids,
    Krylov,
    Whole,
}

/// A change of method.
#[derive(Clone, Copy, Debug)]
pub(super) struct Remedy {
    pub part: Part,
    /// The link's new values, as [`changed`] takes them.
    changes: &'static str,
    /// How large a change it is, with its cost in work: 1 for a number, 2 for a word.
    pub size: f64,
}

const fn row(part: Part, size: f64, changes: &'static str) -> Remedy {
    Remedy { part, changes, size }
}

#[rustfmt::skip]
pub(super) const REMEDIES: &[Remedy] = &[
    row(Part::Weight, 1.0, "omega=1"),
    row(Part::Weight, 1.0, "omega=0.8"),
    row(Part::Weight, 1.0, "omega=0.67"),
    row(Part::Weight, 1.0, "omega=0.5"),
    row(Part::Weight, 1.2, "omega=1.2"),
    row(Part::Smoother, 2.0, "smoother=red-black&omega=1"),
    row(Part::Smoother, 2.1, "smoother=gauss-seidel&omega=1"),
    row(Part::Smoother, 2.1, "smoother=four-color&omega=1"),
    row(Part::Smoother, 2.5, "smoother=symmetric&omega=1"),
    row(Part::Smoother, 2.4, "smoother=zebra-x&omega=1"),
    row(Part::Smoother, 2.4, "smoother=zebra-y&omega=1"),
    row(Part::Smoother, 2.8, "smoother=zebra-alternating&omega=1"),
    row(Part::Smoother, 3.0, "smoother=zebra-alternating&omega=0.7"),
    row(Part::Smoother, 2.7, "smoother=ilu&omega=1"),
    row(Part::Smoother, 2.4, "smoother=zebra-z&omega=1"),
    row(Part::Smoother, 3.0, "smoother=zebra-xy&omega=1"),
    row(Part::Smoother, 3.0, "smoother=zebra-xz&omega=1"),
    row(Part::Smoother, 3.0, "smoother=zebra-yz&omega=1"),
    row(Part::Weight, 1.5, "degree=4"),
    row(Part::Order, 1.0, "post-order=reversed"),
    row(Part::Coarsening, 2.5, "coarsen=auto"),
    row(Part::Coarsening, 2.0, "coarsen=full"),
    row(Part::Strength, 1.0, "strength=auto"),
    row(Part::Strength, 1.1, "strength=0.08"),
    row(Part::Strength, 1.2, "strength=0.25"),
    row(Part::Strength, 1.2, "strength=0.5"),
    row(Part::Interpolation, 1.5, "aggregation=smoothed"),
    row(Part::Interpolation, 1.5, "interpolation=classical"),
    row(Part::Interpolation, 2.0, "second-pass=1"),
    row(Part::Sweeps, 1.5, "pre=1&post=1"),
    row(Part::Sweeps, 2.5, "pre=2&post=2"),
    row(Part::Coarse, 1.8, "restrict=full"),
    row(Part::Coarse, 1.8, "prolong=linear"),
    row(Part::Coarse, 1.0, "alpha=1"),
    row(Part::Coarse, 1.2, "alpha=2"),
    row(Part::Coarse, 2.0, "coarse=rediscretize"),
    row(Part::Coarse, 1.0, "overweight=1"),
    row(Part::Coarse, 2.3, "overweight=1.4"),
    row(Part::Coarse, 2.2, "coarse=arithmetic"),
    row(Part::Coarse, 2.2, "coarse=harmonic"),
    row(Part::Coarse, 2.0, "coarse=galerkin"),
    row(Part::Coarse, 2.4, "restrict=full&prolong=linear&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 2.6, "coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 2.7, "coarse=galerkin&restrict=zeeuw&prolong=zeeuw&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 3.2, "coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
    row(Part::Coarse, 2.8, "coarse=fca&pattern=upwind"),
    row(Part::Cycle, 1.5, "cycle=V"),
    row(Part::Cycle, 2.0, "cycle=W"),
    row(Part::Grids, 1.0, "coarsest-sweeps=0"),
    row(Part::Grids, 1.5, "coarsest-sweeps=0&grids=all"),
    row(Part::Grids, 2.0, "coarsest=4"),
    row(Part::Grids, 2.2, "coarsest=8"),
    row(Part::Grids, 2.6, "coarsest=16"),
    row(Part::Grids, 3.6, "coarsest=32"),
    row(Part::Grids, 5.0, "coarsest=64"),
    row(Part::Krylov, 1.5, "krylov=none"),
    row(Part::Krylov, 2.5, "krylov=gmres"),
    row(Part::Krylov, 3.5, "krylov=gmres&restart=20"),
    row(Part::Whole, 4.0, "coarsest=16&krylov=gmres"),
    row(Part::Whole, 5.0, "coarsest=32&krylov=gmres"),
    row(Part::Whole, 3.0, "nonlinear=newton"),
    row(Part::Whole, 4.5, "nonlinear=newton&coarse=galerkin&restrict=dendy&prolong=dendy"),
    row(Part::Whole, 5.0, "smoother=red-black&omega=1&pre=1&post=1&restrict=full&prolong=linear&coarsen=full&overweight=1&coarse=rediscretize&cycle=V&krylov=none"),
    row(Part::Whole, 6.0, "coarsen=classical&strength=auto&second-pass=1&smoother=symmetric&omega=1&overweight=1&cycle=V&grids=all"),
    row(Part::Whole, 5.5, "smoother=zebra-alternating&omega=0.7&coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
    row(Part::Whole, 5.5, "smoother=four-color&omega=1&coarse=galerkin&restrict=zeeuw&prolong=zeeuw&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
];

impl Part {
    /// Whether changing this part goes to the root of a cause.
    pub fn treats(self, cause: Cause) -> bool {
        let causes: &[Cause] = match self {
            Self::Weight | Self::Smoother => &[Smoother, Transient],
            Self::Sweeps => &[Smoother, CoarseGrid, Cycle],
            Self::Coarse => &[CoarseGrid, Cycle, Coefficient, Boundary],
            Self::Order => &[Krylov],
            Self::Coarsening => &[Smoother, CoarseGrid],
            Self::Strength => &[Strength],
            Self::Interpolation => &[Interpolation, Cycle],
            Self::Cycle => &[Cycle, NoCoarseGrid],
            Self::Grids => &[Indefinite, CoarseGrid],
            Self::Krylov => &[Krylov, Indefinite],
            Self::Whole => &[Indefinite],
        };
        causes.contains(&cause)
    }
}

impl Remedy {
    /// The changed experiment, unless it is refused or has the same method.
    pub fn apply(&self, plan: &Plan) -> Option<Plan> {
        // A change that leaves the same method, as a mean of a constant does, is not worth a trial.
        let is_idle = |changed: &Plan| {
            let same_grids = self.part == Part::Coarsening && changed.lattices() == plan.lattices();
            same_grids || changed.mean != plan.mean && changed.mean.is_some() && !plan.is_varying_diffusion()
        };
        let has_no_place = self.changes.starts_with("nonlinear=") && !plan.is_nonlinear()
            || self.changes.starts_with("coarsest-sweeps=") && plan.coarsest_sweeps().is_none();
        changed(plan, self.changes).filter(|changed| !has_no_place && !is_idle(changed))
    }
}

/// The experiment under each remedy for these parts that leaves its cycle as it is, in the order of the parts.
pub(super) fn changes_of(plan: &Plan, parts: &[Part]) -> Vec<Plan> {
    let remedies = parts.iter().flat_map(|&part| REMEDIES.iter().filter(move |remedy| remedy.part == part));
    remedies
        .filter_map(|remedy| remedy.apply(plan))
        .filter(|other| other.method.cycle == plan.method.cycle)
        .collect()
}
