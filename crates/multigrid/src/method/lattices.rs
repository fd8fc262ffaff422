//! The lattices that a recipe's cycle visits.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::{Options, Recipe};
use crate::method::rules::reason::Reason;
use crate::method::{CoarseOperator, Cycle, Pattern};
use crate::space::equation::Equation;
use crate::space::grid::{Dimension, Grid, Side};
use crate::space::lattice::Lattice;

impl Options {
    /// All the grids that the coarsening gives, from `finest` down. See [`Coarsen::lattices`] for coarsening by 2.
    ///
    /// Coarsening by 3 or 4 goes on while that factor divides the number of cells and leaves at least two.
    pub fn lattices(&self, finest: Lattice, equation: &dyn Equation) -> Result<Vec<Lattice>, SetupError> {
        Ok(self.coarsen.lattices_by(self.coarsening_factor()?, finest, equation))
    }

    /// The value of [`Self::coarsen_by`], if the coarsening can have that factor.
    pub(crate) fn coarsening_factor(&self) -> Result<usize, SetupError> {
        match self.coarsen_by {
            3 | 4 if self.coarsen == Coarsen::RedBlack => Err(Reason::RedBlackHasFactorTwo.into()),
            factor @ 2..=4 => Ok(factor),
            _ => Err(SetupError::Unsupported("the coarsening factor must be 2, 3 or 4")),
        }
    }
}

impl Recipe {
    /// The grids that the cycle visits.
    pub fn lattices(&self, finest: Lattice, equation: &dyn Equation) -> Result<Vec<Lattice>, SetupError> {
        let is_box = matches!(self.coarsening, CoarseOperator::Fca(fca) if fca.pattern == Pattern::Box);
        if is_box && finest.dimension() == Dimension::Three {
            // Its term in θx²θy²θz² takes up the error of fourth order, with a weight that grows as m².
            return Err(Reason::FcaBoxHasNoLimit.into());
        }
        let all = self.options.lattices(finest, equation)?;
        let is_alone = self.cycle == Cycle::None || self.options.coarsen.is_algebraic();
        let count = if is_alone { 1 } else { self.grids.unwrap_or(all.len()) };
        first(all, count)
    }
}

impl Grid {
    /// This grid and its halvings, `count` in all.
    pub(crate) fn halvings(self, count: usize) -> Result<Vec<Lattice>, SetupError> {
        let grids = core::iter::successors(Some(self), |grid| Some(grid.coarsened()));
        first(grids.take(self.depth()).map(Lattice::from).collect(), count)
    }
}

/// The first `count` of a sequence of grids. It is an error if there are fewer, or if their sides are not valid.
fn first(mut lattices: Vec<Lattice>, count: usize) -> Result<Vec<Lattice>, SetupError> {
    let (n, available) = (lattices[0].cells()[0], lattices.len());
    if !(1..=available).contains(&count) {
        return Err(SetupError::GridCount { n, requested: count, available });
    }
    if lattices[0].lines.iter().any(|line| line.axis.is_periodic() != (line.axis.high == Side::Periodic)) {
        return Err(SetupError::UnpairedPeriodicSide);
    }
    lattices.truncate(count);
    Ok(lattices)
}
