//! Geometric coarsening, with the one choice among rediscretized, Galerkin and FCA coarse operators.

use alloc::vec::Vec;

use crate::build::fca::Designer;
use crate::build::setup::{Coarsener, Setup};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::method::rules::reason::Reason;
use crate::method::{CoarseOperator, Fca, Method, Prolongation, Restriction};
use crate::space::lattice::Lattice;
use crate::space::line::Ends;

/// The names of a restriction and a prolongation.
pub(crate) type Kinds = (Restriction, Prolongation);

/// A way to store operators and transfers on lattices, with the algebra that geometric coarsening needs of them.
pub(crate) trait Storage {
    /// An operator before it has become a level's.
    type Operator;
    /// A restriction and a prolongation.
    type Transfers;
    /// A level, which holds an operator and its transfers.
    type Level;

    /// Discretizes the equation on the lattice with this index.
    fn discretize(&mut self, lattice: &Lattice, index: usize) -> Self::Operator;

    /// Makes an operator the level with this index.
    fn level(
        &mut self,
        lattice: &Lattice,
        index: usize,
        operator: Self::Operator,
    ) -> Result<Self::Level, SetupError>;

    /// The transfers between a level and the next lattice.
    fn transfers(
        &self,
        fine: &Self::Level,
        pair: Pair,
        kinds: Kinds,
        ends: Ends,
    ) -> Result<Self::Transfers, SetupError>;

    /// The transfers of the cycle, which are asked for first. They are `None` if the next lattice cannot serve as a level.
    fn cycle_transfers(
        &mut self,
        fine: &Self::Level,
        pair: Pair,
        kinds: Kinds,
    ) -> Result<Option<Self::Transfers>, SetupError> {
        self.transfers(fine, pair, kinds, Ends::Reflected).map(Some)
    }

    /// The transfers of full multigrid.
    fn nested_transfers(
        &self,
        fine: &Self::Level,
        pair: Pair,
        method: &Method,
    ) -> Result<Self::Transfers, SetupError> {
        self.transfers(fine, pair, method.nested_transfers(), Ends::OneSided)
    }

    /// The Galerkin product RAP/α.
    fn galerkin(
        &self,
        _fine: &Self::Level,
        _pair: Pair,
        _transfers: &Self::Transfers,
        _alpha: f64,
    ) -> Result<Self::Operator, SetupError> {
        Err(SetupError::Unsupported("this kind of level has no Galerkin operators"))
    }

    /// The operator that FCA designs for a level's stencils.
    fn design(
        &mut self,
        _fine: &Self::Level,
        _pair: Pair,
        _designer: &mut Designer,
        _fca: Fca,
    ) -> Result<Self::Operator, SetupError> {
        Err(Reason::FcaNeedsWholeStencils.into())
    }

    /// Gives a level the transfers of the cycle, and those of full multigrid if the method has that.
    fn connect(
        &self,
        fine: &mut Self::Level,
        pair: Pair,
        cycle: Self::Transfers,
        nested: Option<Self::Transfers>,
    );
}

/// The coarsener that goes through a sequence of lattices. The storage lays out its unknowns on the cells of each.
pub(crate) struct Geometric<S> {
    storage: S,
    lattices: Vec<Lattice>,
    method: Method,
    designer: Designer,
}

impl<S: Storage> Geometric<S> {
    /// The finest level, and the coarsener that goes on from it.
    pub fn new(
        mut storage: S,
        lattices: Vec<Lattice>,
        method: &Method,
    ) -> Result<(S::Level, Self), SetupError> {
        let lattice = lattices.first().ok_or(SetupError::Shapes { level: 0 })?;
        let operator = storage.discretize(lattice, 0);
        let finest = storage.level(lattice, 0, operator)?;
        Ok((finest, Self { storage, lattices, method: method.clone(), designer: Designer::default() }))
    }
}

impl<S: Storage> Coarsener<S::Level> for Geometric<S> {
    fn coarsen(&mut self, fine: &mut S::Level, index: usize) -> Result<Option<S::Level>, SetupError> {
        let Self { storage, lattices, method, designer } = self;
        let Some(coarse) = lattices.get(index + 1) else { return Ok(None) };
        let pair = Pair { fine: &lattices[index], coarse };
        let Some(cycle) = storage.cycle_transfers(fine, pair, method.transfers())? else { return Ok(None) };
        let operator = match method.coarsening {
            CoarseOperator::Rediscretize => storage.discretize(coarse, index + 1),
            CoarseOperator::Galerkin(galerkin) => {
                let kinds = method.galerkin_transfers().filter(|&kinds| kinds != method.transfers());
                let own =
                    kinds.map(|kinds| storage.transfers(fine, pair, kinds, Ends::Reflected)).transpose()?;
                storage.galerkin(fine, pair, own.as_ref().unwrap_or(&cycle), galerkin.alpha)?
            }
            CoarseOperator::Fca(fca) => storage.design(fine, pair, designer, fca)?,
        };
        let nested = method.fmg.then(|| storage.nested_transfers(fine, pair, method)).transpose()?;
        storage.connect(fine, pair, cycle, nested);
        storage.level(coarse, index + 1, operator).map(Some)
    }
}

/// The levels of a method on these lattices, finest first, in one kind of storage.
pub(crate) fn levels<S: Storage>(
    storage: S,
    lattices: &[Lattice],
    method: &Method,
) -> Result<Vec<S::Level>, SetupError> {
    let (finest, coarsener) = Geometric::new(storage, lattices.to_vec(), method)?;
    Setup::new(finest, coarsener).complete()
}
