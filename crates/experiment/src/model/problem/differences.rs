//! Stencils as sums of central differences.

use multigrid::{Dimension, Offset, Stencil};

/// The central differences of order 0, 1 and 2, for h = 1.
const CENTRAL: [[f64; 3]; 3] = [[0.0, 1.0, 0.0], [-0.5, 0.0, 0.5], [1.0, -2.0, 1.0]];

/// A stencil being summed from derivatives.
pub(super) struct Differences {
    dimension: Dimension,
    pub h: f64,
    stencil: Stencil,
}

impl Differences {
    pub fn new(dimension: Dimension, h: f64) -> Self {
        Self { dimension, h, stencil: Stencil::default() }
    }

    /// Adds `factor` times the derivative of these orders in x and y, at least one of them positive.
    pub fn add(mut self, factor: f64, (in_x, in_y): (usize, usize)) -> Self {
        if in_y == 0 || self.dimension == Dimension::Two {
            let factor = (0..in_x + in_y).fold(factor, |factor, _| factor / self.h);
            for (dy, b) in (-1..).zip(CENTRAL[in_y]) {
                (-1..).zip(CENTRAL[in_x]).for_each(|(dx, a)| self.stencil.add((dx, dy), factor * a * b));
            }
        }
        self
    }

    /// Adds `speed` times the one-sided difference along an axis, taken from upstream.
    pub fn add_upwind(mut self, speed: f64, (dx, dy): Offset) -> Self {
        let upstream = if speed > 0.0 { (-dx, -dy) } else { (dx, dy) };
        self.stencil.add(upstream, -speed.abs() / self.h);
        self
    }

    /// The stencil, with the centre that makes its weights sum to zero.
    pub fn stencil(mut self) -> Stencil {
        self.stencil.add((0, 0), -self.stencil.get((0, 0)));
        self.stencil.add((0, 0), -self.stencil.sum());
        self.stencil
    }
}
