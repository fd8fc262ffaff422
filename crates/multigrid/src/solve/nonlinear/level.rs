//! The operator N on one level, evaluated by whichever loops apply.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

use crate::solve::nonlinear::assembly::Assembly;
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::solve::nonlinear::problem::{Nonlinear, Setbacks};
use crate::solve::nonlinear::star::Star;
use crate::space::Space;
use crate::vector::zip::zip_rows;
use crate::vector::{add_scaled, max_norm, root_of_squares, scale, squared_distance};

const MOST_HALVINGS: usize = 60;
/// A linear step can raise the residual and still reduce the error. No step may raise it by more than this factor.
const MOST_GROWTH: f64 = 100.0;

#[derive(Clone, Debug)]
pub(crate) enum Loops {
    Textbook(Arc<Assembly>),
    Star(Star),
}

#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub problem: Arc<dyn Nonlinear>,
    pub space: Space,
    pub loops: Loops,
}

impl Level {
    /// Hands N(u) at the unknowns to `take`, some slots at a time.
    pub fn images(&self, u: &[f64], laws: &mut Laws, mut take: impl FnMut(Range<usize>, &[f64])) {
        match &self.loops {
            Loops::Textbook(assembly) => {
                Operator::new(&*self.problem, assembly).images(u, laws, |i, image| take(i..i + 1, &[image]))
            }
            Loops::Star(star) => star.images(self.problem.reaction(), u, &mut laws.reaction, &mut take),
        }
    }

    /// Sets r to f − N(u) at the unknowns, and to zero elsewhere.
    pub fn residual(&self, u: &[f64], f: &[f64], r: &mut [f64], laws: &mut Laws) {
        self.images(u, laws, |slots, image| {
            zip_rows([&f[slots.clone()], image], [&mut r[slots]], |[f, image], _| [f - image])
        });
        self.space.keep_unknowns(r);
    }

    /// The discrete L² norm of f − N(u).
    pub fn residual_norm(&self, u: &[f64], f: &[f64], laws: &mut Laws) -> f64 {
        let mut squares = 0.0;
        self.images(u, laws, |slots, image| squares += squared_distance(image, &f[slots]));
        root_of_squares(self.space.cell_size() * squares).unwrap_or_else(|| {
            let mut r = self.space.zeros();
            self.residual(u, f, &mut r, laws);
            self.space.norm(&r)
        })
    }

    /// A row of the Jacobian at u. It is empty unless the slot holds an unknown.
    pub fn jacobian_row(&self, slot: usize, u: &[f64]) -> Vec<(usize, f64)> {
        match &self.loops {
            _ if !self.space.is_unknown(slot) => Vec::new(),
            Loops::Textbook(assembly) => {
                Operator::new(&*self.problem, assembly).jacobian_row(slot, u, &mut Laws::default())
            }
            Loops::Star(star) => star.jacobian_row(self.problem.reaction(), &self.space, slot, u),
        }
    }

    /// Adds a change that was found for the linearized equation to u, with damping, and reports any damping.
    ///
    /// `before` is the norm of the residual before the change, and `linear` is that of the linearized equation after it.
    /// The change is halved while the new residual is undefined, or is larger than both `before` and twice `linear`.
    pub fn add_damped(
        &self,
        change: &mut [f64],
        [before, linear]: [f64; 2],
        (u, f): (&mut [f64], &[f64]),
        laws: &mut Laws,
    ) -> Setbacks {
        let (bound, start) = (before.max((2.0 * linear).min(MOST_GROWTH * before)), u.to_vec());
        let mut setbacks = Setbacks::default();
        for halvings in 0..=MOST_HALVINGS {
            u.copy_from_slice(&start);
            add_scaled(u, 1.0, change);
            let is_negligible = || max_norm(change) <= 1e-12 * max_norm(&start);
            let norm = self.residual_norm(u, f, laws);
            setbacks.undefined += usize::from(halvings == 0 && !norm.is_finite());
            setbacks.shortened = usize::from(halvings > 0);
            if norm <= bound || halvings == MOST_HALVINGS || !before.is_finite() || is_negligible() {
                break;
            }
            scale(change, 0.5);
        }
        setbacks
    }
}
