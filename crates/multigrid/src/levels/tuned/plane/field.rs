//! Functions on the points of a line or a rectangle.

use alloc::{vec, vec::Vec};

use crate::space::Space;
use crate::space::grid::Grid;
use crate::vector::real::Real;
use crate::vector::{self, interleave, split};

/// A value at every point of a grid, those on Dirichlet sides included.
///
/// Each row is stored as its even columns followed by its odd ones. Colours and coarse points then lie
/// at unit stride, which SIMD needs.
#[derive(Clone, Debug, PartialEq)]
pub struct Field<T = f64> {
    grid: Grid,
    values: Vec<T>,
}

impl Field {
    /// A field that is zero everywhere.
    pub fn new(grid: Grid) -> Self {
        Self::zeros(grid)
    }

    /// Samples a function of x and y.
    pub fn from_fn(grid: Grid, mut function: impl FnMut(f64, f64) -> f64) -> Self {
        let mut field = Self::new(grid);
        for j in grid.y.points() {
            for i in grid.x.points() {
                let (x, y) = grid.position(i, j);
                field.set(i, j, function(x, y));
            }
        }
        field
    }

    /// Copies the values of another field on the same grid, without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        self.values.copy_from_slice(&other.values);
    }

    /// Multiplies every value by `factor`.
    pub fn scale(&mut self, factor: f64) {
        vector::scale(&mut self.values, factor);
    }

    /// Adds `factor` times a field on the same grid.
    pub fn add_scaled(&mut self, factor: f64, other: &Self) {
        vector::add_scaled(&mut self.values, factor, &other.values);
    }

    /// Adds a constant to every value.
    pub fn shift(&mut self, constant: f64) {
        self.space().shift(&mut self.values, constant);
    }

    /// The discrete L² product hᵈ Σ uv.
    pub fn dot(&self, other: &Self) -> f64 {
        self.space().dot(&self.values, &other.values)
    }

    /// The inner product by the trapezoidal rule, in which operators with Neumann sides are symmetric.
    pub fn trapezoidal_dot(&self, other: &Self) -> f64 {
        self.space().trapezoidal_dot(&self.values, &other.values)
    }

    /// The mean over the domain, by the trapezoidal rule.
    pub fn mean(&self) -> f64 {
        self.space().mean(&self.values)
    }

    /// The discrete L² norm. It neither overflows nor underflows unless the result does.
    pub fn norm(&self) -> f64 {
        self.space().norm(&self.values)
    }

    /// The norm of the difference from a field on the same grid.
    pub fn distance(&self, other: &Self) -> f64 {
        self.space().distance(&self.values, &other.values)
    }

    /// The largest magnitude, or NaN if any value is NaN.
    pub fn max_norm(&self) -> f64 {
        vector::max_norm(&self.values)
    }

    /// The space of the field's points, whose slots are in the order of [`Self::values`].
    pub fn space(&self) -> Space {
        Space::split(self.grid.into())
    }
}

impl<T: Real> Field<T> {
    pub(crate) fn zeros(grid: Grid) -> Self {
        Self { grid, values: vec![T::zero(); grid.x.width() * grid.y.width()] }
    }

    /// The grid that the values lie on.
    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// The value at a point.
    #[inline]
    pub fn get(&self, i: usize, j: usize) -> T {
        self.values[self.index(i, j)]
    }

    /// Changes the value at a point.
    #[inline]
    pub fn set(&mut self, i: usize, j: usize, value: T) {
        let index = self.index(i, j);
        self.values[index] = value;
    }

    /// Copies row `j`, west to east, to the start of `out`.
    pub fn read_row(&self, j: usize, out: &mut [T]) {
        interleave(self.row(j), out);
    }

    /// Sets row `j`, west to east, from the start of `values`.
    pub fn write_row(&mut self, j: usize, values: &[T]) {
        split(values, self.row_mut(j));
    }

    /// Sets every value.
    pub fn fill(&mut self, value: T) {
        self.values.fill(value);
    }

    /// Sets the values on Dirichlet sides to zero.
    pub fn clear_sides(&mut self) {
        self.grid.dirichlet_points().for_each(|(i, j)| self.set(i, j, T::zero()));
    }

    /// A field of working space that has no rows yet. [`Self::hold`] gives it rows.
    pub(crate) fn without_rows(grid: Grid) -> Self {
        Self { grid, values: Vec::new() }
    }

    /// Makes room for the first `rows` rows, or for all if there are fewer.
    pub(crate) fn hold(&mut self, rows: usize) {
        let length = rows.min(self.grid.y.width()) * self.grid.x.width();
        if length > self.values.len() {
            self.values = vec![T::zero(); length];
        }
    }

    pub(crate) fn rows(&self) -> usize {
        self.values.len() / self.grid.x.width()
    }

    #[inline]
    pub(crate) fn index(&self, i: usize, j: usize) -> usize {
        j * self.grid.x.width() + self.grid.x.slot(i)
    }

    /// The values as they are stored.
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The values as they are stored, to be changed.
    pub fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    /// The values of row `j` as they are stored.
    #[inline]
    pub(crate) fn row(&self, j: usize) -> &[T] {
        let width = self.grid.x.width();
        &self.values[j * width..][..width]
    }

    #[inline]
    pub(crate) fn row_mut(&mut self, j: usize) -> &mut [T] {
        let width = self.grid.x.width();
        &mut self.values[j * width..][..width]
    }
}
