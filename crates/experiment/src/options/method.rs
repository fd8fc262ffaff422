//! The settings that describe the method and when it stops.

use super::Condition::{HasNoGrid, Is, IsNot};
use super::Group::{Coarse, Cycle, Smoother, Transfers};
use super::algebraic::{self, GEOMETRIC};
use super::choices::{
    ALGEBRAIC, AVERAGINGS, CYCLES, KRYLOVS, NONLINEAR_METHODS, PATTERNS, POST_ORDERS, PRECISIONS,
    PROLONGATIONS, RESTRICTIONS, SMOOTHERS, STOPPING_TESTS, YARDSTICKS, or_same,
};
use super::{Condition, FROM_2D, IN_2D, IN_3D, Kind, Setting, linear, word};
use crate::model::limits::{MAX_COARSEST_SWEEPS, MAX_GRIDS, MAX_SWEEPS};

/// A direct solve has no smoother and no Krylov method.
const ITERATIVE: &[Condition] = &[IsNot("grids", "1")];
const MULTIGRID: &[Condition] = &[IsNot("cycle", "none"), IsNot("grids", "1")];
const GALERKIN: &[Condition] = &[Is("coarse", &["galerkin"])];
const VARYING: &[Condition] = &[Is("problem", &["jumps", "diffusion", "nonlinear"])];
const FCA: &[Condition] = &[Is("coarse", &["fca"])];

pub(super) const SETTINGS: &[Setting] = &[
    Smoother
        .row("smoother", "Smoother", "red-black")
        .words(SMOOTHERS)
        .when(ITERATIVE)
        .help("The relaxation that damps oscillatory error on each grid."),
    Smoother
        .row("omega", "Weight ω", "1")
        .number(0.01, 3.0, linear(0.05, 2.0, 0.01))
        .when(&[IsNot("grids", "1"), IsNot("smoother", "chebyshev")])
        .help("The weight of each point or line update: below 1 damps it, above 1 over-relaxes."),
    Smoother.row("degree", "Degree", "2").integer(1, 10).when(&[Is("smoother", &["chebyshev"])]).help("The degree of the polynomial: the Jacobi steps in one sweep."),
    Smoother.row("pre", "Pre-sweeps ν₁", "1").kind(Kind::Sweeps { max: MAX_SWEEPS }).when(ITERATIVE).help(
        "Sweeps before the coarse-grid correction. A list runs from the finest grid; its last repeats.",
    ),
    Smoother
        .row("post", "Post-sweeps ν₂", "1")
        .kind(Kind::Sweeps { max: MAX_SWEEPS })
        .when(ITERATIVE)
        .help("Sweeps after the coarse-grid correction. A list runs from the finest grid; its last repeats."),
    Smoother.row("post-order", "Post-sweep order", "same").words(POST_ORDERS).when(ITERATIVE).advanced().help("Reversed sweeps are the adjoint of the pre-sweeps, which makes the cycle symmetric, as CG needs it."),
    Transfers.row("coarsen", "Coarsening", "full").kind(Kind::Coarsening).words(&[
            word("full", "Full"),
            word("x", "Along x").only(FROM_2D),
            word("y", "Along y").only(FROM_2D),
            word("z", "Along z").only(IN_3D),
            word("xy", "Along x and y").only(IN_3D),
            word("xz", "Along x and z").only(IN_3D),
            word("yz", "Along y and z").only(IN_3D),
            word("auto", "Along strong couplings").only(FROM_2D),
            word("red-black", "Red-black").only(IN_2D),
            word("classical", "Algebraic: classical"),
            word("aggregation", "Algebraic: aggregation"),
        ]).when(MULTIGRID).default_if(HasNoGrid, "classical").help("Which points each coarser grid keeps. A list of axes runs from the finest grid, and its last entry repeats."),
    algebraic::STRENGTH,
    algebraic::SECOND_PASS,
    algebraic::INTERPOLATION,
    algebraic::AGGREGATION,
    Transfers
        .row("restrict", "Restriction", "full")
        .words(RESTRICTIONS)
        .when(GEOMETRIC)
        .help("How a residual moves to the coarser grid."),
    Transfers
        .row("prolong", "Prolongation", "linear")
        .words(PROLONGATIONS)
        .when(GEOMETRIC)
        .help("How a correction moves to the finer grid."),
    Transfers.row("overweight", "Overweight", "1").number(0.01, 10.0, linear(0.5, 2.5, 0.01)).when(MULTIGRID).advanced().help("The coarse-grid correction is multiplied by this on every grid."),
    Coarse
        .row("coarse", "Coarse operator", "rediscretize")
        .words(&[
            word("rediscretize", "Rediscretized"),
            word("galerkin", "Galerkin"),
            word("fca", "From Fourier analysis (FCA)"),
            word("arithmetic", "Arithmetic mean of k").when(VARYING),
            word("harmonic", "Harmonic mean of k").when(VARYING),
        ])
        .when(GEOMETRIC)
        .help("The same discretization on each grid, the product RAP, a fit to the fine symbol, or the first with k averaged over the fine cells."),
    Coarse
        .row("alpha", "Rescaling α", "1")
        .number(0.01, 100.0, linear(0.5, 4.0, 0.05))
        .when(GALERKIN)
        .help("The product RAP is divided by this."),
    Coarse
        .row("galerkin-restrict", "R in RAP", "same")
        .words(&or_same::<{ RESTRICTIONS.len() + 1 }>(RESTRICTIONS))
        .when(GALERKIN)
        .advanced()
        .help("The restriction in the Galerkin product, if it is not the cycle's."),
    Coarse
        .row("galerkin-prolong", "P in RAP", "same")
        .words(&or_same::<{ PROLONGATIONS.len() + 1 }>(PROLONGATIONS))
        .when(GALERKIN)
        .advanced()
        .help("The prolongation in the Galerkin product, if it is not the cycle's."),
    Coarse
        .row("pattern", "Pattern", "cross")
        .words(PATTERNS)
        .when(FCA)
        .help("The points that the coarse stencil may use."),
    Coarse
        .row("window", "Window m", "limit")
        .number(1.0, 1e9, None)
        .words(&[word("limit", "Limit m → ∞")])
        .when(FCA)
        .advanced()
        .help("The fit covers frequencies up to π/m."),
    Coarse.row("averaging", "Averaging", "auto").words(AVERAGINGS).when(FCA).advanced().help(
        "Whether neighbouring fine stencils are averaged first. Automatic does so if coefficients vary.",
    ),
    Cycle
        .row("nonlinear", "Nonlinear method", "fas")
        .words(NONLINEAR_METHODS)
        .when(&[Is("problem", &["nonlinear"])])
        .default_if(Is("coarsen", ALGEBRAIC), "newton")
        .help("The full approximation scheme, or Newton's method with linear cycles for each step."),
    Cycle
        .row("newton-cycles", "Cycles a step", "2")
        .integer(1, 100)
        .when(&[Is("nonlinear", &["newton"]), IsNot("grids", "1")])
        .help("The linear cycles in each step of Newton's method. A run counts each step as one iteration."),
    Cycle.row("cycle", "Cycle", "V").words(CYCLES).help("The order in which the grids are visited."),
    Cycle
        .row("grids", "Grids", "all")
        .integer(1, MAX_GRIDS)
        .words(&[word("all", "All")])
        .when(&[IsNot("cycle", "none")])
        .help("The number of grids, of which the coarsest is solved directly. 2 is the two-grid method, and 1 is a direct solve."),
    Cycle
        .row("coarsest-sweeps", "Coarsest sweeps", "0")
        .integer(0, MAX_COARSEST_SWEEPS)
        .when(MULTIGRID)
        .advanced()
        .help("Sweeps of the smoother in place of the direct solve on the coarsest grid. With 0 that grid is solved directly."),
    Cycle
        .row("fmg", "Full multigrid", "0")
        .kind(Kind::Flag)
        .when(MULTIGRID)
        .advanced()
        .help("Whether the first iteration works its way up from the coarsest grid."),
    Cycle
        .row("krylov", "Acceleration", "none")
        .words(KRYLOVS)
        .when(ITERATIVE)
        .advanced()
        .help("A Krylov method that the cycle preconditions."),
    Cycle
        .row("restart", "Restart m", "5")
        .integer(1, 100)
        .when(&[Is("krylov", &["gmres", "gmres-coarse"])])
        .advanced()
        .help("The m of GMRES(m)."),
    Cycle
        .row("precision", "Precision", "double")
        .words(PRECISIONS)
        .advanced()
        .help("Mixed keeps u and its residual in 64 bits and runs the cycles in 32. Single keeps u in 32 bits too."),
    Cycle
        .row("stop-on", "Stop on", "residual")
        .words(STOPPING_TESTS)
        .advanced()
        .help("The quantity whose norm must fall below the tolerance. The algebraic error is the difference from the discrete solution."),
    Cycle
        .row("tol", "Tolerance", "1e-10")
        .number(0.0, 1.0, None)
        .advanced()
        .help("The run has converged when the residual or error has fallen to this fraction, by default of its first value. It may be a formula in the mesh size h."),
    Cycle.row("relative-to", "Relative to", "guess").words(YARDSTICKS).advanced().help("What the tolerance multiplies. The right-hand side includes the boundary values. If the run stops on the error, the discrete solution takes its place."),
    Cycle
        .row("cycles", "Maximum cycles", "100")
        .integer(1, 100_000)
        .advanced()
        .help("The run stops after this many."),
];
