//! The stages that the model problem's kernels can take over.

use super::Stage;
use crate::kernel::{Ring, Skip, simd};
use crate::relaxation::Part;
use crate::{Level, Points, Smoother};

impl Level {
    /// Takes the first stage or two through the fast path, if it applies at row `j`, and returns how many.
    pub(super) fn run_star(
        &mut self,
        stages: &[Stage],
        j: usize,
        ring: Ring,
        coarser: Option<&mut Level>,
        squares: &mut f64,
    ) -> Option<usize> {
        const RED: Stage = Stage::Relax(Part::InPlace(Smoother::RedBlack.passes()[0]));
        let Self { star, solved, prolonger, u, f, r, scratch: [stored, natural], .. } = self;
        let star = star.filter(|_| (2..u.grid().n()).contains(&j))?;
        match (stages, coarser, solved.0) {
            ([RED, _black, ..], ..) => {
                star.relax(u, f, j);
                *solved = Skip(Some(Points::Checker(1)));
                return Some(2);
            }
            ([Stage::ProlongAndCorrect, RED, ..], Some(coarser), _) => {
                star.correct_black(u, j, prolonger.beside_black(&coarser.u, j));
            }
            ([Stage::Interpolate, RED, ..], Some(coarser), _) => {
                star.interpolate_black(u, j, prolonger.beside_black(&coarser.u, j));
            }
            ([Stage::Residual, ..], _, Some(_)) => star.red_residual(u, f, j, r.row_mut(ring.place(j))),
            ([Stage::Norm, ..], _, Some(_)) => {
                star.red_residual(u, f, j, stored);
                *squares += simd::squares(&stored[star.columns(j)]);
            }
            ([Stage::Restrict, ..], Some(coarser), Some(_)) if j.is_multiple_of(2) => {
                star.restrict([j - 1, j, j + 1].map(|row| r.row(ring.place(row))), natural);
                coarser.f.write_row(j / 2, natural);
            }
            _ => return None,
        }
        Some(1)
    }
}
