//! A differential operator that is discretized on a space, as a matrix of stencils.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

use crate::space::equation::{Equation, Stencils};
use crate::space::lattice::Point;
use crate::space::layout::Space;
use crate::space::weights::Weights;

/// A square matrix of stencils. Entry `(row, column)` is what component `column` contributes to the equation of
/// component `row`. The entries are [`Weights`] at one point, or [`Stencils`] on a whole grid.
///
/// # Shifts on a staggered grid
///
/// A shift counts cells, and a cell has the number of the vertex at its low side. So along x, the west face of a cell
/// lies at the shift 0 from its centre and the east face at 1. From a face, the centres on either side lie at −1 and 0.
/// The distance that a shift κ spans is (κ + o_column − o_row) h, where o is ½ for centres and 0 for vertices.
///
/// ```
/// use multigrid::space::StencilMatrix;
///
/// // The equations are u + p′ = f and −u′ = g, with u at the vertices, p at the centres and h = 1.
/// let mut darcy = StencilMatrix::zeros(2);
/// darcy[(0, 0)].add([0, 0, 0], 1.0);
/// darcy[(0, 1)] = [([-1, 0, 0], -1.0), ([0, 0, 0], 1.0)].into_iter().collect();
/// darcy[(1, 0)] = darcy[(0, 1)].clone().mirrored();
/// assert_eq!(darcy[(1, 0)].get([1, 0, 0]), -1.0);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct StencilMatrix<Entry = Weights> {
    components: usize,
    /// The entries, row by row.
    entries: Vec<Entry>,
}

impl<Entry> StencilMatrix<Entry> {
    /// The matrix whose entries are `entry(row, column)`.
    pub fn from_fn(components: usize, mut entry: impl FnMut(usize, usize) -> Entry) -> Self {
        let entries = (0..components * components).map(|index| entry(index / components, index % components));
        Self { components, entries: entries.collect() }
    }

    /// The matrix of a scalar equation.
    pub fn scalar(entry: Entry) -> Self {
        Self { components: 1, entries: alloc::vec![entry] }
    }

    /// The number of rows, which is also the number of columns.
    pub fn components(&self) -> usize {
        self.components
    }

    /// The entries of one row.
    pub fn row(&self, row: usize) -> &[Entry] {
        &self.entries[row * self.components..][..self.components]
    }

    /// Applies a function to each entry.
    pub fn map<Other>(self, function: impl FnMut(Entry) -> Other) -> StencilMatrix<Other> {
        StencilMatrix {
            components: self.components,
            entries: self.entries.into_iter().map(function).collect(),
        }
    }

    /// The entry in the first row and column, if there is one.
    pub(crate) fn into_first(self) -> Option<Entry> {
        self.entries.into_iter().next()
    }
}

impl StencilMatrix {
    /// The matrix whose stencils are all zero.
    pub fn zeros(components: usize) -> Self {
        Self::from_fn(components, |_, _| Weights::default())
    }
}

impl StencilMatrix<Stencils<'_>> {
    /// The weights with their coefficients frozen, as Fourier analysis reads them. Each row is taken at `point(row)`,
    /// which must be an unknown of that component.
    pub fn frozen(&self, point: impl Fn(usize) -> Point) -> StencilMatrix {
        StencilMatrix::from_fn(self.components, |row, column| self[(row, column)].at(point(row)).into_owned())
    }
}

impl<Entry> Index<(usize, usize)> for StencilMatrix<Entry> {
    type Output = Entry;

    fn index(&self, (row, column): (usize, usize)) -> &Entry {
        &self.row(row)[column]
    }
}

impl<Entry> IndexMut<(usize, usize)> for StencilMatrix<Entry> {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Entry {
        &mut self.entries[row * self.components..][..self.components][column]
    }
}

/// A linear differential operator that can be discretized on each grid of a hierarchy.
///
/// A function from a space to a [`StencilMatrix`] is an operator with constant coefficients.
pub trait Operator {
    /// The stencils on a grid, with one row and one column for each of its components.
    ///
    /// A stencil may reach beyond a side. The value there follows from the boundary condition of the component that it
    /// reads, as [`crate::Line::reflect`] describes.
    fn discretize(&self, space: &Space) -> StencilMatrix<Stencils<'_>>;

    /// Vectors that the operator nearly annihilates, such as the rigid motions of an elastic body. An empty list stands
    /// for the constant of each component. They become each level's [`crate::Matrices::near_null`].
    fn near_null(&self, _space: &Space) -> Vec<Vec<f64>> {
        Vec::new()
    }
}

impl<F: Fn(&Space) -> StencilMatrix> Operator for F {
    fn discretize(&self, space: &Space) -> StencilMatrix<Stencils<'_>> {
        self(space).map(Stencils::Constant)
    }
}

/// An [`Equation`] as an [`Operator`] with one component. It reads only the lattice, so the grid must be uniform.
#[derive(Clone, Copy)]
pub struct Scalar<'a>(pub &'a dyn Equation);

impl Operator for Scalar<'_> {
    fn discretize(&self, space: &Space) -> StencilMatrix<Stencils<'_>> {
        let stencils = space.lattice().map(|lattice| self.0.discretize(lattice));
        StencilMatrix::scalar(stencils.unwrap_or(Stencils::Constant(Weights::default())))
    }
}
