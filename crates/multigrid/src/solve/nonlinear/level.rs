//! N on one level, by whichever loops apply.

use alloc::{sync::Arc, vec::Vec};
use core::iter::once;
use core::ops::Range;

use crate::levels::hierarchy::{Hierarchy, Map};
use crate::method::sweep::{Phase, Visit};
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::solve::nonlinear::problem::Nonlinear;
use crate::solve::nonlinear::star::Star;
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::zip::zip_rows;
use crate::vector::{root_of_squares, squared_distance};

#[derive(Clone, Debug)]
enum Loops {
    Textbook(Operator),
    Star(Star),
}

#[derive(Clone, Debug)]
pub(crate) struct Level {
    problem: Arc<dyn Nonlinear>,
    space: Space,
    loops: Loops,
    /// The visits before and after the correction, each with its points if the loops need them.
    sweeps: [Vec<(Visit, Vec<u32>)>; 2],
}

impl Level {
    pub fn new(
        problem: &Arc<dyn Nonlinear>,
        lattice: &Lattice,
        space: &Space,
        sweeps: [Vec<Visit>; 2],
    ) -> Self {
        let loops = Star::new(&**problem, lattice, space, &sweeps[0])
            .map_or_else(|| Loops::Textbook(Operator::new(&**problem, lattice, space)), Loops::Star);
        let with_points = |visit| match &loops {
            Loops::Textbook(operator) => (visit, operator.points(visit)),
            Loops::Star(_) => (visit, Vec::new()),
        };
        let sweeps = sweeps.map(|visits| visits.into_iter().map(with_points).collect());
        Self { problem: problem.clone(), space: space.clone(), loops, sweeps }
    }

    /// One sweep on N(u) = f. `r` is working space.
    pub fn sweep(&self, phase: Phase, omega: f64, [u, f, r]: [&mut [f64]; 3], laws: &mut Laws) {
        let visits = &self.sweeps[usize::from(phase == Phase::Post)];
        match &self.loops {
            Loops::Textbook(operator) => {
                visits.iter().for_each(|visit| operator.relax(&*self.problem, visit, omega, [u, f, r], laws));
            }
            Loops::Star(star) => {
                star.sweep(self.problem.reaction(), visits, omega, [u, f, r], &mut laws.reaction)
            }
        }
    }

    /// Hands N(u) at the unknowns to `take`, some slots at a time.
    pub fn images(&self, u: &[f64], laws: &mut Laws, mut take: impl FnMut(Range<usize>, &[f64])) {
        match &self.loops {
            Loops::Textbook(operator) => {
                operator.images(&*self.problem, u, laws, |i, image| take(i..i + 1, &[image]))
            }
            Loops::Star(star) => star.images(self.problem.reaction(), u, &mut laws.reaction, &mut take),
        }
    }

    /// r ← f − N(u) at the unknowns, and zero elsewhere.
    pub fn residual(&self, u: &[f64], f: &[f64], r: &mut [f64], laws: &mut Laws) {
        self.images(u, laws, |slots, image| {
            zip_rows([&f[slots.clone()], image], [&mut r[slots]], |[f, image], _| [f - image])
        });
        self.space.keep_unknowns(r);
    }

    /// The discrete L² norm of that.
    pub fn residual_norm(&self, u: &[f64], f: &[f64], laws: &mut Laws) -> f64 {
        let mut squares = 0.0;
        self.images(u, laws, |slots, image| squares += squared_distance(image, &f[slots]));
        root_of_squares(self.space.cell_size() * squares).unwrap_or_else(|| {
            let mut r = self.space.zeros();
            self.residual(u, f, &mut r, laws);
            self.space.norm(&r)
        })
    }

    /// A row of the Jacobian at the u of `linear`, whose operator on `level` is this one's linear part.
    pub fn jacobian_row(&self, linear: &dyn Hierarchy, level: usize, slot: usize) -> Vec<(usize, f64)> {
        let (u, mut laws) = (linear.u(level), Laws::default());
        match &self.loops {
            _ if !self.space.is_unknown(slot) => Vec::new(),
            Loops::Textbook(operator) => operator.jacobian_row(&*self.problem, slot, u, &mut laws),
            Loops::Star(_) => {
                laws.reaction.evaluate_row(
                    self.problem.reaction(),
                    &u[slot..=slot],
                    once(self.space.position(slot)),
                    true,
                );
                let mut row = linear.entries(level, Map::Operator, slot);
                row.iter_mut()
                    .filter(|entry| entry.0 == slot)
                    .for_each(|entry| entry.1 += laws.reaction.slopes[0]);
                row
            }
        }
    }
}
