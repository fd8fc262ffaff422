//! Stencils as sums of differences along the directions of a grid.

use multigrid::{Lattice, Shift, Weights};

use super::orders::{NONE, Orders};

/// The weights of the central differences of order 0, 1 and 2, for h = 1.
const CENTRAL: [[f64; 3]; 3] = [[0.0, 1.0, 0.0], [-0.5, 0.0, 0.5], [1.0, -2.0, 1.0]];

/// A stencil that is being built up, one derivative at a time.
pub(super) struct Differences<'a> {
    lattice: &'a Lattice,
    weights: Weights,
    /// The factor of u itself.
    reaction: f64,
}

impl<'a> Differences<'a> {
    pub fn new(lattice: &'a Lattice) -> Self {
        Self { lattice, weights: Weights::default(), reaction: 0.0 }
    }

    /// Central differences for a sum of terms.
    pub fn sum(lattice: &'a Lattice, terms: &[(f64, Orders)]) -> Weights {
        let mut sum = Self::new(lattice);
        terms.iter().for_each(|&(factor, orders)| sum.add(factor, orders));
        sum.weights()
    }

    /// Adds `factor` times a derivative. A derivative along an axis that the box lacks is zero.
    pub fn add(&mut self, factor: f64, orders: Orders) {
        if orders == NONE {
            self.reaction += factor;
        } else {
            self.expand(factor, orders, NONE);
        }
    }

    /// Turns the derivatives that are `left` into those along the grid's directions, one at a time.
    fn expand(&mut self, factor: f64, mut left: Orders, done: Orders) {
        let Some(axis) = left.iter().position(|&order| order > 0) else {
            return self.add_central(factor, done);
        };
        left[axis] -= 1;
        for (index, direction) in
            self.lattice.basis().iter().enumerate().filter(|(_, direction)| direction[axis] != 0)
        {
            let done = std::array::from_fn(|other| done[other] + usize::from(other == index));
            self.expand(factor / self.step(direction, axis), left, done);
        }
    }

    /// The number by which the difference along one direction of the grid is divided in the derivative along an axis.
    fn step(&self, direction: &Shift, axis: usize) -> f64 {
        self.lattice.h()[axis]
            * f64::from(direction[axis])
            * if self.lattice.is_rotated() { 2.0 } else { 1.0 }
    }

    fn add_central(&mut self, factor: f64, orders: Orders) {
        let basis = self.lattice.basis();
        let steps = |index: usize| (-1..).zip(CENTRAL[orders[index]]).filter(|&(_, weight)| weight != 0.0);
        for (k, c) in steps(2) {
            for (j, b) in steps(1) {
                for (i, a) in steps(0) {
                    let component = |axis: usize| {
                        basis.iter().zip([i, j, k]).map(|(direction, steps)| steps * direction[axis]).sum()
                    };
                    self.weights.add(std::array::from_fn(component), factor * a * b * c);
                }
            }
        }
    }

    /// Adds v·∇u by one-sided differences, taken from upstream.
    pub fn add_upwind(&mut self, velocity: [f64; 3]) {
        for direction in self.lattice.basis() {
            let speed: f64 = (0..3)
                .filter(|&axis| direction[axis] != 0)
                .map(|axis| velocity[axis] / self.step(direction, axis))
                .sum();
            self.weights.add(direction.map(|step| if speed > 0.0 { -step } else { step }), -speed.abs());
        }
    }

    /// Returns the stencil. Its centre is chosen so that the weights add up to the factor of u.
    pub fn weights(mut self) -> Weights {
        self.weights.add([0; 3], -self.weights.get([0; 3]));
        self.weights.add([0; 3], -self.weights.sum());
        self.weights.add([0; 3], self.reaction);
        self.weights
    }
}
