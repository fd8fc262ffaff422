//! GMRES(m) and conjugate gradients, with one cycle as the preconditioner.
//!
//! The change z that a cycle makes to u is the preconditioned residual Mr. Each method turns z into a new
//! direction and steps along it:
//!
//! - GMRES makes the images Az orthogonal and minimizes ‖r‖. This form, known as GCR, has the iterates of
//!   right-preconditioned GMRES, and gives u after every step.
//! - Flexible CG makes z A-orthogonal to the last direction and minimizes the error's energy.
//! - Standard CG gets the same from the products (r, Mr) alone, but only if M is symmetric.

use alloc::{vec, vec::Vec};
use core::mem::swap;

use crate::levels::hierarchy::Hierarchy;
use crate::method::Krylov;
use crate::vector::{add_scaled, scale};

#[derive(Clone, Debug)]
struct Direction {
    z: Vec<f64>,
    az: Vec<f64>,
    /// The product of the direction with its own image. For standard CG it is (r, Mr).
    square: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Accelerator {
    kind: Krylov,
    directions: Vec<Direction>,
    /// The number of directions in use.
    count: usize,
    start: Vec<f64>,
    residual: Vec<f64>,
    /// Whether CG has met (r, Mr) < 0.
    pub is_indefinite: bool,
}

impl Accelerator {
    /// The state of a Krylov method, or `None` if the method has no Krylov steps on these levels.
    pub fn new(kind: Krylov, restart: usize, levels: &dyn Hierarchy) -> Option<Self> {
        let (level, room) = match kind {
            Krylov::Gmres => (0, restart.max(1)),
            Krylov::GmresCoarse if levels.depth() > 2 => (1, restart.max(1)),
            Krylov::Cg | Krylov::CgStandard => (0, 2),
            Krylov::None | Krylov::GmresCoarse => return None,
        };
        let zeros = || levels.space(level).zeros();
        let directions = vec![Direction { z: zeros(), az: zeros(), square: 0.0 }; room];
        Some(Self { kind, directions, count: 0, start: zeros(), residual: zeros(), is_indefinite: false })
    }

    /// Forgets the directions.
    pub fn restart(&mut self) {
        self.count = 0;
    }

    /// Keeps the directions valid when the error is multiplied by `factor`.
    pub fn rescale(&mut self, factor: f64) {
        if self.kind == Krylov::CgStandard {
            self.directions[0].square *= factor;
        }
    }

    pub fn remember(&mut self, levels: &mut dyn Hierarchy, level: usize) {
        let slots = levels.space(level).slots();
        if slots != self.start.len() {
            // Under Newton's method, an algebraic coarse level may have other points in every step.
            let directions = self.directions.iter_mut().flat_map(|it| [&mut it.z, &mut it.az]);
            directions.chain([&mut self.start, &mut self.residual]).for_each(|it| *it = vec![0.0; slots]);
            self.restart();
        }
        self.start.copy_from_slice(levels.data_mut(level)[0]);
        levels.residual_into(level, &mut self.residual);
    }

    pub fn accelerate(&mut self, levels: &mut dyn Hierarchy, level: usize) {
        let (space, is_cg) = (levels.space(level), self.kind.is_conjugate_gradients());
        let test = |direction: &Direction, v: &[f64]| {
            if is_cg { space.trapezoidal_dot(&direction.z, v) } else { space.dot(&direction.az, v) }
        };
        let (earlier, later) = self.directions.split_at_mut(self.count);
        let new = &mut later[0];
        new.z.copy_from_slice(levels.u(level));
        add_scaled(&mut new.z, -1.0, &self.start);
        let size = space.norm(&new.z);
        if !(f64::MIN_POSITIVE..f64::INFINITY).contains(&size) {
            return self.restart();
        }
        // Directions of unit length keep the products within the range of f64.
        scale(&mut new.z, 1.0 / size);
        let progress = if is_cg { test(new, &self.residual) } else { 0.0 };
        self.is_indefinite |= progress < 0.0;

        let length = if self.kind == Krylov::CgStandard {
            // p = z + βp with β = (r, z)/(r, z)_old, in units of the size of z.
            earlier.iter().for_each(|old| add_scaled(&mut new.z, progress / old.square, &old.z));
            levels.apply(level, &new.z, &mut new.az);
            new.square = progress;
            progress / test(new, &new.az)
        } else {
            levels.apply(level, &new.z, &mut new.az);
            for old in earlier.iter() {
                let overlap = test(old, &new.az) / old.square;
                add_scaled(&mut new.z, -overlap, &old.z);
                add_scaled(&mut new.az, -overlap, &old.az);
            }
            new.square = test(new, &new.az);
            test(new, &self.residual) / new.square
        };
        if !length.is_finite() {
            // The new direction depends on the earlier ones, so u stays as the cycle has left it.
            return self.restart();
        }
        let [u, _] = levels.data_mut(level);
        u.copy_from_slice(&self.start);
        add_scaled(u, length, &new.z);

        if let ([old], true) = (earlier, is_cg) {
            swap(old, new);
        } else {
            self.count = (self.count + 1) % self.directions.len();
        }
    }
}
