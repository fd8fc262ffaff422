//! What a sparse level is made from.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::floating::Floating;
use crate::space::Space;
use crate::space::stencil::sums_to_zero;

/// The transfers between a level and the next coarser one.
#[derive(Clone, Debug, PartialEq)]
pub struct Transfers {
    /// R: a row for each coarse slot.
    pub restriction: Csr,
    /// P: a row for each fine slot.
    pub prolongation: Csr,
}

impl Transfers {
    /// P and its transpose.
    pub fn adjoint(prolongation: Csr) -> Self {
        Self { restriction: prolongation.transposed(), prolongation }
    }

    /// The Galerkin operator RAP.
    pub fn galerkin(&self, operator: &Csr) -> Csr {
        self.restriction.times(operator).times(&self.prolongation)
    }
}

/// The transfers of full multigrid (FMG), where they differ from those of the cycle.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FmgTransfers {
    /// The restriction of the right-hand side, and the interpolation of the solution.
    pub transfers: Transfers,
    /// The map that takes the values on Dirichlet sides to the coarser level. It has the shape of a restriction.
    pub sides: Csr,
}

impl FmgTransfers {
    /// Joins the transfers of the right-hand side and the solution to that of the values on Dirichlet sides.
    pub fn new(transfers: Transfers, sides: Csr) -> Self {
        Self { transfers, sides }
    }
}

/// One level's operator and, unless it is the coarsest, its transfers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Matrices {
    /// The points.
    pub space: Space,
    /// A, with a row and a column for each slot. Only the rows of unknowns have entries.
    pub operator: Csr,
    /// To and from the next coarser level.
    pub transfers: Option<Transfers>,
    /// The transfers of full multigrid. Without them it uses the cycle's, and moves the values on Dirichlet sides into
    /// the coarse right-hand side.
    pub fmg: Option<FmgTransfers>,
    /// Whether each slot is a C point, if the coarsener has split the points. Red-black relaxation takes them as red.
    pub is_coarse: Option<Vec<bool>>,
    /// Vectors that the operator nearly annihilates, with a value for each slot.
    pub near_null: Vec<Vec<f64>>,
    /// The operator's null space, if the coarsening has followed it.
    pub(crate) floating: Floating,
    /// Whether classical coarsening found them on the finest level.
    pub(crate) has_downwind_couplings: bool,
}

impl Matrices {
    /// A level. The coarsest has no transfers.
    pub fn new(space: Space, operator: Csr, transfers: Option<Transfers>) -> Self {
        Self {
            space,
            operator,
            transfers,
            fmg: None,
            is_coarse: None,
            near_null: Vec::new(),
            floating: Floating::default(),
            has_downwind_couplings: false,
        }
    }

    /// Gives this level its transfers, and returns the next level, which has these points and the Galerkin operator RAP.
    pub fn coarsened(&mut self, coarse: Space, transfers: Transfers) -> Result<Self, SetupError> {
        let (Transfers { restriction, prolongation }, sizes) =
            (&transfers, (coarse.slots(), self.space.slots()));
        if (restriction.rows(), restriction.width()) != sizes
            || (prolongation.width(), prolongation.rows()) != sizes
        {
            return Err(SetupError::Unsupported(
                "the transfers do not have a row or a column for each point of the two levels",
            ));
        }
        let operator = transfers.galerkin(&self.operator);
        self.transfers = Some(transfers);
        Ok(Self::new(coarse, operator, None))
    }

    /// The Galerkin operator RAP/α.
    pub(crate) fn galerkin(&self, transfers: &Transfers, alpha: f64) -> Csr {
        transfers.galerkin(&self.operator).scaled(1.0 / alpha)
    }

    /// Whether constants solve the homogeneous problem, as with Neumann or periodic sides all round.
    pub fn is_singular(&self) -> bool {
        if self.floating.count() > 0 {
            return self.space.unknowns().all(|slot| self.floating.part(slot).is_some());
        }
        self.space.fixed().next().is_none()
            && (0..self.operator.rows()).all(|i| {
                let weights = || self.operator.row(i).map(|(_, weight)| weight);
                sums_to_zero(weights().sum(), weights().map(f64::abs).sum())
            })
    }

    /// The operator's entries, without those that lead to a given value.
    pub fn nonzeros(&self) -> usize {
        let mut is_fixed = alloc::vec![false; self.space.slots()];
        self.space.fixed().for_each(|slot| is_fixed[slot] = true);
        self.operator.entries().filter(|entry| !is_fixed[entry.1]).count()
    }

    /// Refuses levels that do not fit together.
    pub(crate) fn check(levels: &[Self]) -> Result<(), SetupError> {
        let shape = |matrix: &Csr| (matrix.rows(), matrix.width());
        for (level, Self { space, operator, transfers, .. }) in levels.iter().enumerate() {
            let (fine, coarse) = (space.slots(), levels.get(level + 1).map(|next| next.space.slots()));
            let shapes = transfers.as_ref().map(|it| [shape(&it.restriction), shape(&it.prolongation)]);
            if shape(operator) != (fine, fine)
                || shapes != coarse.map(|coarse| [(coarse, fine), (fine, coarse)])
            {
                return Err(SetupError::Shapes { level });
            }
            if !operator.is_finite() {
                return Err(SetupError::NotFinite { n: space.n() });
            }
        }
        if levels.is_empty() { Err(SetupError::Shapes { level: 0 }) } else { Ok(()) }
    }
}
