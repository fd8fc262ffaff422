//! The matrix M of a stage on an infinite grid, where its stencils repeat. Local Fourier analysis reads them.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::error::SetupError;
use crate::matrix::matrices::Matrices;
use crate::relax::description::expression::Expression;
use crate::relax::description::mask::points_of;
use crate::space::equation::Stencils;
use crate::space::grid::{Axis, Side};
use crate::space::lattice::{Lattice, Point};
use crate::space::line::{Centring, Line};
use crate::space::{Space, StencilMatrix};

/// A matrix on an infinite grid whose stencils repeat every few points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PeriodicStencils {
    /// The number of points along each axis after which the stencils repeat.
    pub period: [usize; 3],
    /// Each point of one period, with the stencils there.
    pub stencils: Vec<(Point, StencilMatrix)>,
}

impl Expression {
    /// The matrix for a constant operator on an infinite lattice of the same kind as `lattice`.
    ///
    /// The stencils are read off the solver's own matrix on a small periodic grid, so the two always agree.
    ///
    /// # Errors
    ///
    /// If it divides by zero.
    pub fn stencils(
        &self,
        lattice: &Lattice,
        operator: &StencilMatrix,
    ) -> Result<PeriodicStencils, SetupError> {
        let (components, thinning) = (operator.components(), 1 + usize::from(lattice.is_rotated()));
        let period = from_fn(|axis| {
            let periods = self.leaves().into_iter().filter_map(|leaf| match leaf {
                Self::Mask(mask) if lattice.axes().contains(&axis) => Some(mask.period()[axis]),
                _ => None,
            });
            periods.fold(if axis < 2 { thinning } else { 1 }, least_common_multiple)
        });
        // No stencil reaches halfway round the grid.
        let entries = (0..components).flat_map(|row| operator.row(row));
        let radius = thinning * self.radius(entries.map(|entry| entry.radius()).fold(0, usize::max));
        let cells = period.map(|period: usize| (2 * radius + 2).next_multiple_of(period));
        let sample = lattice.periodic(cells).centred(&[Centring::Vertex; 3]);
        let space = Space::system(&vec![sample; components])?;
        let a = operator.clone().map(Stencils::Constant).matrix(&space)?;
        let matrix = self.matrix(&Matrices::new(space.clone(), a, None)).map_err(|error| match error {
            SetupError::ZeroDiagonal { .. } => SetupError::ZeroDiagonal { n: lattice.n() },
            other => other,
        })?;
        let at = |point: Point| {
            StencilMatrix::from_fn(components, |row, column| {
                let entries =
                    matrix.row(space.slot_of(row, point)).filter(|it| space.component_of(it.0) == column);
                entries
                    .map(|(slot, weight)| (sample.shift_between(point, space.point(slot)), weight))
                    .collect()
            })
        };
        Ok(PeriodicStencils { period, stencils: points_of(period).map(|point| (point, at(point))).collect() })
    }
}

impl Lattice {
    /// A lattice of the same kind with these cells, unit lengths and periodic sides.
    pub(crate) fn periodic(&self, cells: [usize; 3]) -> Self {
        let line = |axis: usize| Line {
            centring: self.lines[axis].centring,
            ..Axis { cells: cells[axis], low: Side::Periodic, high: Side::Periodic }.into()
        };
        Self::new(&self.axes().map(line).collect::<Vec<_>>()).rotated(self.is_rotated())
    }
}

fn least_common_multiple(a: usize, b: usize) -> usize {
    (1..=b).map(|factor| a * factor).find(|multiple| multiple.is_multiple_of(b)).unwrap_or(a * b)
}
