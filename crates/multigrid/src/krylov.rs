//! GMRES(m) and conjugate gradients, with one cycle as the preconditioner.
//!
//! The change z that a cycle makes to u is the preconditioned residual. Both methods make z conjugate to the
//! earlier directions and then step along it, and differ only in the product that they use:
//!
//! - GMRES makes the images Az orthogonal and minimizes ‖r‖. This form, known as GCR, has the iterates of
//!   right-preconditioned GMRES, and gives u after every step.
//! - CG makes z A-orthogonal to the last direction and minimizes the error's energy. This flexible form is
//!   standard CG if the cycle is symmetric.

use alloc::{vec, vec::Vec};
use core::mem::swap;

use crate::{Field, Grid, Level};

#[derive(Clone, Debug)]
struct Direction {
    z: Field,
    az: Field,
    /// The direction's product with its own image.
    square: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Accelerator {
    is_cg: bool,
    directions: Vec<Direction>,
    /// How many of them are in use.
    count: usize,
    start: Field,
    residual: Field,
}

impl Accelerator {
    pub fn gmres(grid: Grid, restart: usize) -> Self {
        let direction = Direction { z: Field::new(grid), az: Field::new(grid), square: 0.0 };
        let (start, residual) = (Field::new(grid), Field::new(grid));
        Self { is_cg: false, directions: vec![direction; restart.max(1)], count: 0, start, residual }
    }

    pub fn conjugate_gradients(grid: Grid) -> Self {
        Self { is_cg: true, ..Self::gmres(grid, 2) }
    }

    /// Forgets the directions.
    pub fn restart(&mut self) {
        self.count = 0;
    }

    pub fn remember(&mut self, level: &Level) {
        self.start.copy_from(&level.u);
        level.residual_into(&mut self.residual);
    }

    pub fn accelerate(&mut self, level: &mut Level) {
        let is_cg = self.is_cg;
        let test = |direction: &Direction, field: &Field| {
            if is_cg { direction.z.trapezoidal_dot(field) } else { direction.az.dot(field) }
        };
        let (earlier, later) = self.directions.split_at_mut(self.count);
        let new = &mut later[0];
        new.z.copy_from(&level.u);
        new.z.add_scaled(-1.0, &self.start);
        let size = new.z.norm();
        if !(f64::MIN_POSITIVE..f64::INFINITY).contains(&size) {
            return self.restart();
        }
        new.z.scale(1.0 / size);
        level.spans.apply(level.operator(), &new.z, &mut new.az);
        for old in earlier.iter() {
            let overlap = test(old, &new.az) / old.square;
            new.z.add_scaled(-overlap, &old.z);
            new.az.add_scaled(-overlap, &old.az);
        }
        new.square = test(new, &new.az);
        let length = test(new, &self.residual) / new.square;
        if !length.is_finite() {
            // The direction is nothing new. Keep what the cycle did.
            return self.restart();
        }
        level.u.copy_from(&self.start);
        level.u.add_scaled(length, &new.z);

        if let ([old], true) = (earlier, is_cg) {
            swap(old, new);
        } else {
            self.count = (self.count + 1) % self.directions.len();
        }
    }
}
