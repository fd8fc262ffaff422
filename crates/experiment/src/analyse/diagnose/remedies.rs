//! The changes of method that are worth trying. To offer another, add a row.

use crate::analyse::cause::Cause::{self, *};
use crate::link::Link;
use crate::model::plan::Plan;
use crate::solve::setup::algebraic_setup;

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
    /// What to do, as a phrase. `#` stands for the number of grids.
    label: &'static str,
    /// The link's new values. `coarsest=m` stops at the first grid with at most m cells a side.
    changes: &'static str,
    /// How large a change it is, with its cost in work: 1 for a number, 2 for a word.
    pub size: f64,
}

const fn row(part: Part, size: f64, label: &'static str, changes: &'static str) -> Remedy {
    Remedy { part, label, changes, size }
}

#[rustfmt::skip]
pub(super) const REMEDIES: &[Remedy] = &[
    row(Part::Weight, 1.0, "ω = 1", "omega=1"),
    row(Part::Weight, 1.0, "ω = 0.8", "omega=0.8"),
    row(Part::Weight, 1.0, "ω = 0.67", "omega=0.67"),
    row(Part::Weight, 1.0, "ω = 0.5", "omega=0.5"),
    row(Part::Weight, 1.2, "ω = 1.2", "omega=1.2"),
    row(Part::Smoother, 2.0, "red-black smoothing", "smoother=red-black&omega=1"),
    row(Part::Smoother, 2.1, "Gauss-Seidel", "smoother=gauss-seidel&omega=1"),
    row(Part::Smoother, 2.1, "four-colour smoothing", "smoother=four-color&omega=1"),
    row(Part::Smoother, 2.5, "symmetric Gauss-Seidel", "smoother=symmetric&omega=1"),
    row(Part::Smoother, 2.4, "zebra lines along x", "smoother=zebra-x&omega=1"),
    row(Part::Smoother, 2.4, "zebra lines along y", "smoother=zebra-y&omega=1"),
    row(Part::Smoother, 2.8, "alternating zebra lines", "smoother=zebra-alternating&omega=1"),
    row(Part::Smoother, 3.0, "alternating zebra lines with ω = 0.7", "smoother=zebra-alternating&omega=0.7"),
    row(Part::Smoother, 2.7, "ILU smoothing", "smoother=ilu&omega=1"),
    row(Part::Smoother, 2.4, "zebra lines along z", "smoother=zebra-z&omega=1"),
    row(Part::Smoother, 3.0, "zebra xy-planes", "smoother=zebra-xy&omega=1"),
    row(Part::Smoother, 3.0, "zebra xz-planes", "smoother=zebra-xz&omega=1"),
    row(Part::Smoother, 3.0, "zebra yz-planes", "smoother=zebra-yz&omega=1"),
    row(Part::Weight, 1.5, "degree 4", "degree=4"),
    row(Part::Order, 1.0, "reversed post-sweeps", "post-order=reversed"),
    row(Part::Coarsening, 2.5, "coarsening along the strong couplings", "coarsen=auto"),
    row(Part::Coarsening, 2.0, "full coarsening", "coarsen=full"),
    row(Part::Strength, 1.0, "the automatic strength", "strength=auto"),
    row(Part::Strength, 1.1, "strength θ = 0.08", "strength=0.08"),
    row(Part::Strength, 1.2, "strength θ = 0.25", "strength=0.25"),
    row(Part::Strength, 1.2, "strength θ = 0.5", "strength=0.5"),
    row(Part::Interpolation, 1.5, "a smoothed prolongation", "aggregation=smoothed"),
    row(Part::Interpolation, 1.5, "classical interpolation", "interpolation=classical"),
    row(Part::Interpolation, 2.0, "a second pass", "second-pass=1"),
    row(Part::Sweeps, 1.5, "1 + 1 sweeps", "pre=1&post=1"),
    row(Part::Sweeps, 2.5, "2 + 2 sweeps", "pre=2&post=2"),
    row(Part::Coarse, 1.8, "full weighting", "restrict=full"),
    row(Part::Coarse, 1.8, "linear interpolation", "prolong=linear"),
    row(Part::Coarse, 1.0, "no rescaling", "alpha=1"),
    row(Part::Coarse, 1.2, "rescaling by α = 2", "alpha=2"),
    row(Part::Coarse, 2.0, "rediscretized coarse operators", "coarse=rediscretize"),
    row(Part::Coarse, 1.0, "no overweight", "overweight=1"),
    row(Part::Coarse, 2.3, "an overweight of 1.4", "overweight=1.4"),
    row(Part::Coarse, 2.2, "the arithmetic mean of k on coarse cells", "coarse=arithmetic"),
    row(Part::Coarse, 2.2, "the harmonic mean of k on coarse cells", "coarse=harmonic"),
    row(Part::Coarse, 2.0, "Galerkin coarse operators", "coarse=galerkin"),
    row(Part::Coarse, 2.4, "full weighting and linear interpolation", "restrict=full&prolong=linear&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 2.6, "Galerkin operators with Dendy's transfers", "coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 2.7, "Galerkin operators with de Zeeuw's transfers", "coarse=galerkin&restrict=zeeuw&prolong=zeeuw&alpha=1&galerkin-restrict=same&galerkin-prolong=same"),
    row(Part::Coarse, 3.2, "Galerkin operators with Dendy's transfers, in W-cycles", "coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
    row(Part::Coarse, 2.8, "upwind FCA coarse operators", "coarse=fca&pattern=upwind"),
    row(Part::Cycle, 1.5, "V-cycles", "cycle=V"),
    row(Part::Cycle, 2.0, "W-cycles", "cycle=W"),
    row(Part::Grids, 2.0, "# grids", "coarsest=4"),
    row(Part::Grids, 2.2, "# grids", "coarsest=8"),
    row(Part::Grids, 2.6, "# grids", "coarsest=16"),
    row(Part::Grids, 3.6, "# grids", "coarsest=32"),
    row(Part::Grids, 5.0, "# grids", "coarsest=64"),
    row(Part::Krylov, 1.5, "the cycle alone", "krylov=none"),
    row(Part::Krylov, 2.5, "GMRES", "krylov=gmres"),
    row(Part::Krylov, 3.5, "GMRES(20)", "krylov=gmres&restart=20"),
    row(Part::Whole, 4.0, "# grids and GMRES", "coarsest=16&krylov=gmres"),
    row(Part::Whole, 5.0, "# grids and GMRES", "coarsest=32&krylov=gmres"),
    row(Part::Whole, 4.5, "Newton's method with Galerkin operators and Dendy's transfers", "nonlinear=newton&coarse=galerkin&restrict=dendy&prolong=dendy"),
    row(Part::Whole, 5.0, "the default method", "smoother=red-black&omega=1&pre=1&post=1&restrict=full&prolong=linear&coarsen=full&overweight=1&coarse=rediscretize&cycle=V&krylov=none"),
    row(Part::Whole, 6.0, "classical algebraic multigrid", "coarsen=classical&strength=auto&second-pass=1&smoother=symmetric&omega=1&overweight=1&cycle=V&grids=all"),
    row(Part::Whole, 5.5, "W-cycles with damped alternating zebra lines and Dendy's Galerkin operators", "smoother=zebra-alternating&omega=0.7&coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
    row(Part::Whole, 5.5, "W-cycles with four colours and de Zeeuw's Galerkin operators", "smoother=four-color&omega=1&coarse=galerkin&restrict=zeeuw&prolong=zeeuw&alpha=1&galerkin-restrict=same&galerkin-prolong=same&cycle=W"),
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
    /// The changed experiment, unless it is refused or the same.
    pub fn apply(&self, plan: &Plan) -> Option<Plan> {
        let mut link = Link::from(plan);
        for (key, value) in self.changes.split('&').filter_map(|pair| pair.split_once('=')) {
            if key == "nonlinear" && !plan.is_nonlinear() {
                return Option::None;
            } else if key == "coarsest" {
                let cells: usize = value.parse().ok()?;
                let grids = grids_down_to(plan, cells)?;
                link.set("grids", &grids.to_string());
            } else {
                link.set(key, value);
            }
        }
        // A change that leaves the same method, as a mean of a constant does, is not worth a trial.
        let is_idle = |changed: &Plan| {
            let same_grids = self.part == Part::Coarsening && changed.lattices() == plan.lattices();
            changed == plan
                || same_grids
                || changed.mean != plan.mean && changed.mean.is_some() && !plan.is_varying_diffusion()
        };
        link.plan().ok().filter(|changed| !is_idle(changed))
    }

    /// The phrase for the experiment that this remedy has given.
    pub fn label(&self, cured: &Plan) -> String {
        self.label.replace('#', &cured.method.grids.unwrap_or_else(|| cured.grids_in_use()).to_string())
    }
}

/// The number of grids that ends at the first with at most these cells a side, or with as few unknowns, unless that
/// is the last anyway.
pub(crate) fn grids_down_to(plan: &Plan, cells: usize) -> Option<usize> {
    if !plan.is_algebraic() {
        let lattices = plan.lattices();
        return (1..lattices.len()).find(|grids| lattices[grids - 1].cells().iter().all(|&own| own <= cells));
    }
    let mut setup = algebraic_setup(plan).ok()?;
    while setup.levels().last()?.space.unknown_count() > cells.pow(plan.dimension.count() as u32) {
        setup.coarsen().ok().filter(|&has_more| has_more)?;
    }
    setup.coarsen().ok()?.then(|| setup.levels().len() - 1)
}
