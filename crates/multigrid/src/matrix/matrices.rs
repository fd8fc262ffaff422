//! What a sparse level is made from.

use alloc::{borrow::Cow, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::null_space::NullSpace;
use crate::space::{Slot, Space};

/// A coarse operator's rows may have this many times the round-off of one stencil, which is about 1e-10 of their size.
const COARSE_SLACK: f64 = 1e5;

/// The transfers between a level and the next coarser one.
#[derive(Clone, Debug, PartialEq)]
pub struct Transfers {
    /// The restriction R, which has a row for each coarse slot.
    pub restriction: Csr,
    /// The prolongation P, which has a row for each fine slot.
    pub prolongation: Csr,
}

impl Transfers {
    /// The transfers whose restriction is the transpose of this prolongation.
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

/// One level: its operator, its transfers unless it is the coarsest, and what its coarsener passes on.
///
/// A [`crate::build::Coarsener`] may read and set any of the fields, on the level that it is given and on the level that
/// it returns.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Matrices {
    /// The points and the components.
    pub space: Space,
    /// The operator A, with a row and a column for each slot. Only the rows of unknowns have entries.
    pub operator: Csr,
    /// The transfers to and from the next coarser level.
    pub transfers: Option<Transfers>,
    /// The transfers of full multigrid. Without them it uses the cycle's, and moves the values on Dirichlet sides into
    /// the coarse right-hand side.
    pub fmg: Option<FmgTransfers>,
    /// Whether each slot is a C point, if the coarsener has split the points. Red-black relaxation takes them as red.
    pub is_coarse: Option<Vec<bool>>,
    /// Whether the smoother updates each slot. Without this list it updates every unknown.
    pub is_smoothed: Option<Vec<bool>>,
    /// Vectors that the operator nearly annihilates, with a value for each slot. An empty list stands for the constant
    /// of each component. Aggregation fits its prolongation to the first vector, and the null space is sought among all.
    pub near_null: Vec<Vec<f64>>,
    /// The null space of the operator. If it is `None`, the set-up looks for it on the finest and the coarsest level.
    pub null_space: Option<NullSpace>,
    /// Whether classical coarsening has found large positive couplings on the finest level, as a flow makes them.
    pub(crate) has_downwind_couplings: bool,
}

impl Matrices {
    /// A level with nothing but its operator and its transfers. The coarsest level has no transfers.
    pub fn new(space: Space, operator: Csr, transfers: Option<Transfers>) -> Self {
        Self {
            space,
            operator,
            transfers,
            fmg: None,
            is_coarse: None,
            is_smoothed: None,
            near_null: Vec::new(),
            null_space: None,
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

    /// Whether one constant solves the homogeneous scalar problem, as with Neumann or periodic sides all round.
    pub fn is_singular(&self) -> bool {
        self.known_null_space().holds_the_constant(&self.space)
    }

    /// The null space that has been set, or else the one that a search finds.
    fn known_null_space(&self) -> Cow<'_, NullSpace> {
        let find = || Cow::Owned(NullSpace::find(&self.space, &self.operator, &self.near_null));
        self.null_space.as_ref().map_or_else(find, Cow::Borrowed)
    }

    /// Looks for the null space and keeps it, unless it has been set.
    pub(crate) fn find_null_space(&mut self) {
        if let Cow::Owned(found) = self.known_null_space() {
            self.null_space = Some(found);
        }
    }

    /// The null space of this level, which has been coarsened from `finest`.
    ///
    /// Round-off hides the null space of a coarse operator. So if the finest operator has one, the search is more
    /// generous, and a constant is taken to be a null vector even if the search fails.
    pub(crate) fn null_space_below(&self, finest: &Self) -> NullSpace {
        let own = self.null_space.clone().unwrap_or_default();
        if own.parts() > 0 || finest.known_null_space().parts() == 0 {
            return own;
        }
        let found = NullSpace::with_slack(&self.space, &self.operator, &self.near_null, COARSE_SLACK);
        if found.parts() == 0 && finest.is_singular() { NullSpace::constant(&self.space) } else { found }
    }

    /// Whether a slot is known to lie in a part on which the operator has null vectors.
    #[inline]
    pub(crate) fn floats_at(&self, slot: usize) -> bool {
        self.null_space.as_ref().is_some_and(|null_space| null_space.part(slot).is_some())
    }

    /// This level as its smoother sees it, if only some unknowns are smoothed. The others count as given values.
    pub(crate) fn smoothed_part(&self) -> Option<(Space, Csr)> {
        let (Self { space, operator: a, .. }, is_smoothed) = (self, self.is_smoothed.as_ref()?);
        let role = |slot: usize| match space.is_unknown(slot) && is_smoothed[slot] {
            true => Slot::Unknown,
            false if space.is_used(slot) => Slot::Fixed,
            false => Slot::Unused,
        };
        let rows =
            Csr::from_rows(a.rows(), a.width(), |i, row| row.extend(a.row(i).filter(|_| is_smoothed[i])));
        Some((space.clone().with_slots((0..space.slots()).map(role).collect()), rows))
    }

    /// The number of entries in the operator, without those that multiply a given value.
    pub fn nonzeros(&self) -> usize {
        let mut is_fixed = alloc::vec![false; self.space.slots()];
        self.space.fixed().for_each(|slot| is_fixed[slot] = true);
        self.operator.entries().filter(|entry| !is_fixed[entry.1]).count()
    }

    /// Whether everything on this level has the size that its points and those of the next coarser level need.
    pub(crate) fn fits(&self, next: Option<&Self>) -> bool {
        let (fine, coarse) = (self.space.slots(), next.map(|next| next.space.slots()));
        let restricts = |map: &Csr| (Some(map.rows()), map.width()) == (coarse, fine);
        let joins = |Transfers { restriction, prolongation }: &Transfers| {
            restricts(restriction) && (prolongation.rows(), Some(prolongation.width())) == (fine, coarse)
        };
        let marks = [&self.is_coarse, &self.is_smoothed].into_iter().flatten().map(Vec::len);
        let labels = self.null_space.iter().filter_map(|null_space| null_space.parts.slots());
        let sizes = [self.operator.rows(), self.operator.width()].into_iter().chain(marks).chain(labels);
        sizes.chain(self.near_null.iter().map(Vec::len)).all(|size| size == fine)
            && self.transfers.as_ref().map_or(next.is_none(), joins)
            && self.fmg.as_ref().is_none_or(|fmg| joins(&fmg.transfers) && restricts(&fmg.sides))
    }

    /// Refuses levels that do not fit together, or whose operators are not finite.
    pub(crate) fn check(levels: &[Self]) -> Result<(), SetupError> {
        for (index, level) in levels.iter().enumerate() {
            if !level.fits(levels.get(index + 1)) {
                return Err(SetupError::Shapes { level: index });
            }
            if !level.operator.is_finite() {
                return Err(SetupError::NotFinite { n: level.space.n() });
            }
        }
        if levels.is_empty() { Err(SetupError::Shapes { level: 0 }) } else { Ok(()) }
    }
}
