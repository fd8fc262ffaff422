//! Geometric multigrid for an operator on a space, with the levels stored as sparse matrices.

use alloc::{boxed::Box, vec::Vec};

use crate::build::fca::Designer;
use crate::build::geometric::{self, Geometric, Kinds, Storage};
use crate::build::setup::{Coarsener, Setup};
use crate::build::transfers::{Grids, Pair, by_component};
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{FmgTransfers, Matrices, Transfers};
use crate::method::recipe::Recipe;
use crate::method::rules::reason::Reason;
use crate::method::{Averaging, Fca, Method, Restriction};
use crate::space::equation::{Equation, Stencils};
use crate::space::lattice::Lattice;
use crate::space::line::Ends;
use crate::space::weights::Weights;
use crate::space::{Operator, Scalar, Space, StencilMatrix};

/// Coarsens the cells of a grid as a recipe says, with its transfers and its coarse operators.
///
/// Each component is interpolated on its own lattice, at the true places of its points. [`Setup::geometric`] makes one.
pub struct GeometricCoarsener<'a>(Geometric<Rows<'a>>);

impl Coarsener for GeometricCoarsener<'_> {
    fn coarsen(&mut self, fine: &mut Matrices, index: usize) -> Result<Option<Matrices>, SetupError> {
        self.0.coarsen(fine, index)
    }
}

impl<'a> Setup<GeometricCoarsener<'a>> {
    /// Starts the set-up of geometric multigrid for an operator on a whole grid.
    ///
    /// Use it with [`Setup::finish_with`] to run a smoother of your own. [`crate::Solver::on_space`] is the short way.
    pub fn geometric(space: &Space, operator: &'a dyn Operator, recipe: &Recipe) -> Result<Self, SetupError> {
        let first = space.component(0).filter(|_| space.is_whole()).ok_or(SetupError::NeedsGrid)?;
        let lattices = recipe.lattices(*first.lattice(), &FirstComponent { operator, space })?;
        if lattices.iter().any(|lattice| lattice.is_rotated())
            && !(first.is_uniform() && space.is_collocated())
        {
            return Err(Reason::RedBlackNeedsUniformGrid.into());
        }
        let rows = Rows { operator, space: space.on_cells_of(first.lattice()), stencils: None };
        let (finest, coarsener) = Geometric::new(rows, lattices, recipe)?;
        Ok(Self::new(finest, GeometricCoarsener(coarsener)))
    }
}

/// The levels of a scalar equation on these lattices, as sparse matrices.
pub(crate) fn matrices(
    lattices: &[Lattice],
    equation: &dyn Equation,
    method: &Method,
) -> Result<Vec<Matrices>, SetupError> {
    let space = (*lattices.first().ok_or(SetupError::Shapes { level: 0 })?).into();
    geometric::levels(Rows { operator: &Scalar(equation), space, stencils: None }, lattices, method)
}

/// The stencils by which an operator's first component reads itself, as a scalar equation.
pub(crate) struct FirstComponent<'a> {
    pub operator: &'a dyn Operator,
    pub space: &'a Space,
}

impl Equation for FirstComponent<'_> {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        let is_own = self.space.component(0).is_some_and(|first| first.lattice() == lattice);
        let space = if is_own { self.space.clone() } else { self.space.on_cells_of(lattice) };
        self.operator.discretize(&space).into_first().unwrap_or(Stencils::Constant(Weights::default()))
    }
}

/// Stores the levels of an operator as sparse matrices.
struct Rows<'a> {
    operator: &'a dyn Operator,
    /// The space of the level that is being made. It moves on when the transfers to that level are asked for.
    space: Space,
    /// The stencils of the last level that has them, which FCA reads.
    stencils: Option<StencilMatrix<Stencils<'a>>>,
}

impl Storage for Rows<'_> {
    /// Stencils that do not fit the space give an error in place of a matrix.
    type Operator = Result<Csr, SetupError>;
    type Transfers = Transfers;
    type Level = Matrices;

    fn discretize(&mut self, _: &Lattice, _: usize) -> Self::Operator {
        self.stencils = None;
        self.stencils.insert(self.operator.discretize(&self.space)).matrix(&self.space)
    }

    fn level(&mut self, _: &Lattice, _: usize, operator: Self::Operator) -> Result<Matrices, SetupError> {
        let level = Matrices::new(self.space.clone(), operator?, None);
        Ok(Matrices { near_null: self.operator.near_null(&self.space), ..level })
    }

    fn cycle_transfers(
        &mut self,
        fine: &Matrices,
        pair: Pair,
        kinds: Kinds,
    ) -> Result<Option<Transfers>, SetupError> {
        self.space = fine.space.on_cells_of(pair.coarse);
        self.transfers(fine, pair, kinds, Ends::Reflected).map(Some)
    }

    fn transfers(&self, fine: &Matrices, _: Pair, kinds: Kinds, ends: Ends) -> Result<Transfers, SetupError> {
        Ok(Transfers {
            restriction: by_component(&fine.space, &self.space, |grids| grids.restriction(kinds.0))?,
            prolongation: by_component(&fine.space, &self.space, |grids| grids.prolongation(kinds.1, ends))?,
        })
    }

    fn galerkin(
        &self,
        fine: &Matrices,
        _: Pair,
        transfers: &Transfers,
        alpha: f64,
    ) -> Result<Self::Operator, SetupError> {
        Ok(Ok(fine.galerkin(transfers, alpha)))
    }

    fn design(
        &mut self,
        fine: &Matrices,
        _: Pair,
        designer: &mut Designer,
        fca: Fca,
    ) -> Result<Self::Operator, SetupError> {
        if !fine.space.is_collocated() {
            return Err(Reason::FcaNeedsCollocatedGrid.into());
        }
        let old = self.stencils.take().unwrap_or_else(|| self.operator.discretize(&fine.space));
        let mut new = StencilMatrix::zeros(old.components()).map(Stencils::Constant);
        for (row, grids) in Grids::of(&fine.space, &self.space).enumerate() {
            for (column, stencils) in old.row(row).iter().enumerate() {
                new[(row, column)] = designed(designer, fca, &grids, stencils)?;
            }
        }
        Ok(self.stencils.insert(new).matrix(&self.space))
    }

    fn connect(&self, fine: &mut Matrices, _: Pair, cycle: Transfers, nested: Option<Transfers>) {
        let sides =
            || by_component(&fine.space, &self.space, |grids| Ok(grids.injection(Lattice::is_fixed))).ok();
        fine.fmg = nested.and_then(|transfers| Some(FmgTransfers::new(transfers, sides()?)));
        fine.transfers = Some(cycle);
    }
}

/// FCA's stencils on the coarse lattice. Each is designed from the fine stencils at or around its point.
fn designed(
    designer: &mut Designer,
    fca: Fca,
    grids: &Grids,
    fine: &Stencils,
) -> Result<Stencils<'static>, SetupError> {
    let mut design =
        |weights: &Weights| designer.design(weights, fca, grids.fine.lattice(), grids.coarse.lattice());
    if let Stencils::Constant(weights) = fine {
        return Ok(Stencils::Constant(design(weights)));
    }
    let is_averaged = fca.averaging != Averaging::Off;
    let gather = grids.restriction(if is_averaged { Restriction::Full } else { Restriction::Injection })?;
    let [from, to] = grids.numberings();
    let mean = |slot: usize| {
        let shares = || gather.row(slot).filter(|&(other, _)| from.is_unknown(other));
        let (total, mut mean) = (shares().map(|(_, share)| share).sum::<f64>(), Weights::default());
        for (other, share) in shares() {
            let weights = fine.at(from.point(other));
            weights.entries().for_each(|(shift, weight)| mean.add(shift, share / total * weight));
        }
        mean
    };
    let all: Vec<Weights> = (0..to.slots()).map(|slot| design(&mean(slot))).collect();
    Ok(Stencils::Varying(Box::new(move |point| all[to.slot(point)].clone())))
}
