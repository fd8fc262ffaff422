//! The volumes of a space's points, and the products, norms and means that they weight.

use alloc::{vec, vec::Vec};

use crate::space::layout::Space;
use crate::vector::{self, root_of_squares};

impl Space {
    /// What the work of a sweep is proportional to: the cells of a whole grid times its components, or else the unknowns.
    pub fn size(&self) -> f64 {
        if self.is_whole_grid() {
            self.whole_grids().map(|(_, lattice)| lattice.cell_count()).sum()
        } else {
            self.unknown_count() as f64
        }
    }

    /// The mean length, area or volume of a cell. For a cloud it is one divided by the number of points.
    pub fn cell_size(&self) -> f64 {
        self.component(0).map_or(1.0 / self.widths()[0] as f64, |component| component.lattice().cell_size())
    }

    /// The part of the domain that a slot stands for, which is its weight in [`Self::trapezoidal_dot`].
    pub fn volume(&self, slot: usize) -> f64 {
        let grid = self.whole_grids().nth(self.component_of(slot));
        let inside = grid.map_or(1.0, |(block, lattice)| lattice.weight(block.point(slot)));
        self.cell_size() * self.stretch_at(slot) * inside
    }

    fn stretch_at(&self, slot: usize) -> f64 {
        self.stretch.as_ref().map_or(1.0, |stretch| stretch[slot])
    }

    /// The [`Self::volume`] of each unknown divided by [`Self::cell_size`], unless that is one for every unknown.
    pub fn side_weights(&self) -> Option<Vec<f64>> {
        let mut weights = self.stretch.as_deref().map(<[f64]>::to_vec);
        for (block, lattice) in self.whole_grids() {
            for point in
                lattice.near_sides(1).filter(|&at| lattice.is_unknown(at) && lattice.weight(at) != 1.0)
            {
                weights.get_or_insert_with(|| vec![1.0; self.slots()])[block.slot(point)] *=
                    lattice.weight(point);
            }
        }
        weights
    }

    /// Σ value(slot), with each term weighted by its stretch. `uniform` is a faster way to it where nothing is stretched.
    fn sum(&self, uniform: impl Fn() -> f64, value: impl Fn(usize) -> f64) -> f64 {
        let weighted = |stretch: &[f64]| stretch.iter().enumerate().map(|(slot, it)| it * value(slot)).sum();
        self.stretch.as_deref().map_or_else(uniform, weighted)
    }

    /// The part of an integral that lies beyond the sides, if the points on the sides are given a full weight.
    fn excess_on_sides(&self, value: impl Fn(usize) -> f64) -> f64 {
        let mut excess = 0.0;
        for (block, lattice) in self.whole_grids() {
            for (point, slot) in lattice.near_sides(1).map(|point| (point, block.slot(point))) {
                excess += (1.0 - lattice.weight(point)) * self.stretch_at(slot) * value(slot);
            }
        }
        self.cell_size() * excess
    }

    /// The discrete L² product, which on a uniform grid is hᵈ Σ uv.
    pub fn dot(&self, u: &[f64], v: &[f64]) -> f64 {
        self.cell_size() * self.sum(|| vector::dot(u, v), |slot| u[slot] * v[slot])
    }

    /// The product by the trapezoidal rule, in which operators with Neumann sides are symmetric.
    pub fn trapezoidal_dot(&self, u: &[f64], v: &[f64]) -> f64 {
        self.dot(u, v) - self.excess_on_sides(|slot| u[slot] * v[slot])
    }

    /// The mean over the domain and over all components, by the trapezoidal rule.
    pub fn mean(&self, values: &[f64]) -> f64 {
        let sum = self.sum(|| vector::sum(values), |slot| values[slot]);
        let volume = if self.is_whole_grid() {
            self.whole_grids().map(|(_, lattice)| lattice.volume()).sum()
        } else if self.is_whole() && self.stretch.is_none() {
            self.components() as f64
        } else {
            self.cell_size()
                * self.sum(|| self.unknown_count() as f64, |slot| f64::from(self.is_unknown(slot)))
        };
        (self.cell_size() * sum - self.excess_on_sides(|slot| values[slot])) / volume
    }

    /// Adds a constant to a vector, and leaves its unused slots zero.
    pub fn shift(&self, values: &mut [f64], constant: f64) {
        values.iter_mut().for_each(|value| *value += constant);
        self.clear_unused(values);
    }

    /// Subtracts its mean from a vector. The errors of a singular scalar problem are compared in this form.
    pub fn remove_mean(&self, values: &mut [f64]) {
        self.shift(values, -self.mean(values));
    }

    /// The discrete L² norm. It neither overflows nor underflows unless the result does.
    pub fn norm(&self, values: &[f64]) -> f64 {
        root_of_squares(self.dot(values, values)).unwrap_or_else(|| self.scaled_norm(values.iter().copied()))
    }

    /// The discrete L² norm of u − v.
    pub fn distance(&self, u: &[f64], v: &[f64]) -> f64 {
        let squares =
            self.sum(|| vector::squared_distance(u, v), |slot| (u[slot] - v[slot]) * (u[slot] - v[slot]));
        root_of_squares(self.cell_size() * squares)
            .unwrap_or_else(|| self.scaled_norm(u.iter().zip(v).map(|(u, v)| u - v)))
    }

    /// The norm, with the values divided by the largest of them before they are squared.
    fn scaled_norm(&self, values: impl Iterator<Item = f64> + Clone) -> f64 {
        let largest = vector::largest(values.clone());
        if largest == 0.0 || !largest.is_finite() {
            return largest;
        }
        let square = |(slot, value)| self.stretch_at(slot) * (value / largest) * (value / largest);
        largest * libm::sqrt(self.cell_size() * values.enumerate().map(square).sum::<f64>())
    }
}
