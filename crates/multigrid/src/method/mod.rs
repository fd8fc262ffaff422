//! The description of a multigrid method. The solver and the Fourier analysis both read it.

pub(crate) mod algebraic;
pub(crate) mod coarsen;
pub mod cost;
mod lattices;
pub(crate) mod recipe;
pub mod rules;
mod stages;
pub(crate) mod sweep;

use alloc::{vec, vec::Vec};

use crate::relax::catalogue::Smoother;

/// A fine-to-coarse transfer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restriction {
    /// [1 2 1]/4 in each direction.
    #[default]
    Full,
    /// ½ at the centre, and the other half shared by the nearest neighbours.
    Half,
    /// The value at the coarse point.
    Injection,
    /// Half the value at the coarse point.
    HalfInjection,
    /// The mean of fine points 2i and 2i + 1: the transpose of [`Prolongation::Constant`].
    Average,
    /// The mean of fine points 2i − 1 and 2i.
    AverageShifted,
    /// Dendy's black-box restriction, built from the adjoint operator.
    Dendy,
    /// The transpose of [`Prolongation::Zeeuw`].
    Zeeuw,
}

/// A coarse-to-fine transfer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Prolongation {
    /// (Bi)linear interpolation.
    #[default]
    Linear,
    /// A parabola through two coarse points below and one above.
    Quadratic,
    /// (Bi)cubic interpolation.
    Cubic,
    /// (Bi)quintic interpolation.
    Quintic,
    /// Coarse point i is copied to fine points 2i and 2i + 1.
    Constant,
    /// Dendy's black-box prolongation, built from the operator's symmetric part.
    Dendy,
    /// De Zeeuw's matrix-dependent prolongation, which leans upstream.
    Zeeuw,
}

impl Prolongation {
    /// How many coarse points along an axis it interpolates through. `None` if it follows the operator.
    pub const fn nodes(self) -> Option<i32> {
        match self {
            Self::Constant => Some(1),
            Self::Linear => Some(2),
            Self::Quadratic => Some(3),
            Self::Cubic => Some(4),
            Self::Quintic => Some(6),
            Self::Dendy | Self::Zeeuw => None,
        }
    }
}

/// How each coarse operator is made.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CoarseOperator {
    /// The same discretization with a larger mesh size.
    #[default]
    Rediscretize,
    /// The product RAP/α.
    Galerkin(Galerkin),
    /// The stencil whose symbol best fits the fine symbol at low frequencies.
    Fca(Fca),
}

/// The parameters of a Galerkin coarse operator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Galerkin {
    /// RAP is divided by this.
    pub alpha: f64,
    /// The R in RAP, if it is not the cycle's.
    pub restriction: Option<Restriction>,
    /// The P in RAP, if it is not the cycle's.
    pub prolongation: Option<Prolongation>,
}

impl Default for Galerkin {
    fn default() -> Self {
        Self { alpha: 1.0, restriction: None, prolongation: None }
    }
}

/// The parameters of a coarse operator designed by Fourier analysis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fca {
    /// The offsets that the coarse stencil may use.
    pub pattern: Pattern,
    /// `Some(m)` fits frequencies up to π/m; `None` is the limit m → ∞.
    pub window: Option<f64>,
    /// Whether neighbouring fine stencils are averaged first.
    pub averaging: Averaging,
}

/// The shape of an FCA stencil.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// The nearest neighbours along the axes (J5).
    #[default]
    Cross,
    /// The full 3×3 square.
    Box,
    /// Two neighbours each way along the axes (J9).
    Long,
    /// Two neighbours upstream and one downstream along each axis (J4, J7).
    Upwind,
}

/// Whether FCA averages neighbouring fine stencils.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Averaging {
    /// Where the coefficients vary.
    #[default]
    Auto,
    /// Always.
    On,
    /// Never.
    Off,
}

/// The order in which a cycle visits the grids.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cycle {
    /// One visit to the next grid.
    #[default]
    V,
    /// Two W-cycles on the next grid.
    W,
    /// An F-cycle, then a V-cycle, on the next grid.
    F,
    /// No coarse grid: the ν1 + ν2 sweeps alone.
    None,
}

impl Cycle {
    /// The cycles that stand in for an exact solve on the next coarser grid, in order.
    pub const fn coarse_cycles(self) -> &'static [Self] {
        match self {
            Self::V => &[Self::V],
            Self::W => &[Self::W, Self::W],
            Self::F => &[Self::F, Self::V],
            Self::None => &[],
        }
    }
}

/// A Krylov method that the cycle preconditions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Krylov {
    /// Plain multigrid.
    #[default]
    None,
    /// Right-preconditioned GMRES(m), one cycle a step.
    Gmres,
    /// m steps of GMRES on the 2h equation, preconditioned by the cycle on the coarse grids.
    GmresCoarse,
    /// Flexible conjugate gradients, one cycle a step.
    Cg,
    /// The textbook's conjugate gradients, which need a symmetric cycle.
    CgStandard,
}

impl Krylov {
    /// Whether it is either form of conjugate gradients.
    pub const fn is_conjugate_gradients(self) -> bool {
        match self {
            Self::Cg | Self::CgStandard => true,
            Self::None | Self::Gmres | Self::GmresCoarse => false,
        }
    }
}

/// Sweep counts from the finest grid down. The last one repeats.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sweeps(pub Vec<usize>);

impl Sweeps {
    /// The same count on every grid.
    pub fn all(count: usize) -> Self {
        Self(vec![count])
    }

    /// The count on a level, where 0 is the finest.
    pub fn on(&self, level: usize) -> usize {
        self.0.get(level).or(self.0.last()).copied().unwrap_or(0)
    }
}

/// A complete multigrid method. The default is red-black V(1,1) with full weighting, linear
/// interpolation and rediscretized coarse operators.
#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    /// The relaxation scheme, unless a [`crate::Recipe`] has another one in its options.
    pub smoother: Smoother,
    /// The weight of each point or line update, applied as it happens.
    pub omega: f64,
    /// ν1: sweeps before the coarse-grid correction.
    pub pre: Sweeps,
    /// ν2: sweeps after it.
    pub post: Sweeps,
    /// The transfer of residuals.
    pub restriction: Restriction,
    /// The transfer of corrections.
    pub prolongation: Prolongation,
    /// The coarse-operator strategy.
    pub coarsening: CoarseOperator,
    /// The cycle's shape.
    pub cycle: Cycle,
    /// The number of grids; `None` takes all that halving gives.
    pub grids: Option<usize>,
    /// Whether the first iteration is a pass of full multigrid.
    pub fmg: bool,
    /// The Krylov acceleration.
    pub krylov: Krylov,
    /// The m of GMRES(m).
    pub restart: usize,
}

impl Method {
    /// The transfers of the cycle.
    pub fn transfers(&self) -> (Restriction, Prolongation) {
        (self.restriction, self.prolongation)
    }

    /// The R and P in RAP, if the coarse operators are Galerkin's.
    pub fn galerkin_transfers(&self) -> Option<(Restriction, Prolongation)> {
        let CoarseOperator::Galerkin(own) = self.coarsening else { return None };
        Some((own.restriction.unwrap_or(self.restriction), own.prolongation.unwrap_or(self.prolongation)))
    }

    /// Whether any transfer follows the operator.
    pub fn has_matrix_dependent_transfers(&self) -> bool {
        [self.transfers()].into_iter().chain(self.galerkin_transfers()).any(|(restriction, prolongation)| {
            matches!(restriction, Restriction::Dendy | Restriction::Zeeuw) || prolongation.nodes().is_none()
        })
    }

    /// The transfers of the right-hand side and the solution in full multigrid.
    pub(crate) fn nested_transfers(&self) -> (Restriction, Prolongation) {
        (self.galerkin_transfers().map_or(Restriction::Full, |own| own.0), self.prolongation)
    }
}

impl Default for Method {
    fn default() -> Self {
        Self {
            smoother: Smoother::default(),
            omega: 1.0,
            pre: Sweeps::all(1),
            post: Sweeps::all(1),
            restriction: Restriction::default(),
            prolongation: Prolongation::default(),
            coarsening: CoarseOperator::default(),
            cycle: Cycle::default(),
            grids: None,
            fmg: false,
            krylov: Krylov::default(),
            restart: 5,
        }
    }
}
