//! The stated limits, and the checks that involve more than one key. None allocates a grid.

pub(crate) mod algebraic;
pub(crate) mod cost;
mod dimension;
mod domain;
pub(crate) mod geometry;
mod linear;
mod nonlinear;
mod setup;
pub(crate) mod size;
mod start;
mod tally;

use multigrid::{Coarsening, Cycle, Dimension, Krylov};

use crate::model::experiment::{Problem, Scheme};
use crate::model::plan::Plan;
use crate::model::refusal::{Refusal, Warning};

pub(crate) const MIN_N: u32 = 4;
pub(crate) const MAX_N_1D: u32 = 65536;
pub(crate) const MAX_N_2D: u32 = 2048;
pub(crate) const MAX_N_3D: u32 = 256;
/// The most cells of the grid that a mesh of triangles takes its size from.
pub(crate) const MAX_TRIANGLE_CELLS: f64 = 1024.0 * 1024.0;
/// The most cells a side of a 2D grid that is solved directly. Its cost grows as n⁴.
pub(crate) const MAX_COARSEST: usize = 128;
/// All the grids of the largest box, if each halves one axis.
pub(crate) const MAX_GRIDS: u32 = 3 * MAX_N_3D.ilog2();
/// Of one grid in one cycle.
pub(crate) const MAX_VISITS: u64 = MAX_N_1D as u64;
pub(crate) const MAX_SWEEPS: u32 = 100;
pub(crate) const MAX_STENCIL_WIDTH: usize = 5;
pub(crate) const MAX_WEIGHT: f64 = 1e15;
pub(crate) const MAX_STROKES: usize = 100;
pub(crate) const MAX_STROKE_POINTS: usize = 1000;
/// In bytes. Every current browser takes an address twice as long.
pub(crate) const MAX_LINK_LENGTH: usize = 32_000;
/// In bytes.
pub(crate) const MAX_LESSON_SIZE: usize = 60_000;
/// In characters of a link, which must leave room for a step's own keys.
pub(crate) const MAX_PACKED_LESSON: u32 = 24_000;
pub(crate) const MAX_LESSON_STEPS: u32 = 99;
/// In bytes. A saved page or the report of the longest run, in UTF-32, is smaller.
pub(crate) const MAX_FILE_SIZE: usize = 32_000_000;
/// In bytes.
pub(crate) const MAX_MEMORY: f64 = 1.5e9;
/// The same for a matrix of the user's, which no smaller n can shrink.
pub(crate) const MAX_MEMORY_WITH_MATRIX: f64 = 2.5e9;
/// In updates of one point by a five-point stencil.
pub(crate) const MAX_WORK: f64 = 1e11;
/// The same for all rows of a table of combinations together.
pub(crate) const MAX_TABLE_WORK: f64 = 10.0 * MAX_WORK;

/// The most cells along an axis.
pub(crate) fn largest_n(dimension: Dimension) -> u32 {
    [MAX_N_1D, MAX_N_2D, MAX_N_3D][dimension.count() - 1]
}

impl Plan {
    /// Checks how values fit together, given that each is in its own range.
    pub(crate) fn check_combination(&self) -> Result<Vec<Warning>, Refusal> {
        dimension::check(self)?;
        nonlinear::check(self)?;
        domain::check(self)?;
        let about_files = self.files.check()?;
        if let Some((key, _)) = self.formulas().find(|(key, formula)| {
            ["coefficient", "reaction", "solution"].contains(key) && formula.has_point_source()
        }) {
            let message = format!(
                "A delta function has no value at its source, so it cannot be part of the {key}. Put it in rhs."
            );
            return Err(Refusal::new(key, message).with_fix(key, ""));
        }
        if matches!(&self.problem, Problem::Stencil(stencil) if stencil.get((0, 0)) == 0.0) {
            let message = "The stencil's centre is zero, and every smoother divides by this diagonal entry.";
            return Err(Refusal::new("stencil", message));
        }
        if let Problem::Convection { eps, scheme, .. } = self.problem {
            let cause = match scheme {
                Scheme::Compact if (1.0 / eps).is_infinite() => Some("The compact scheme divides by ε"),
                Scheme::Central if eps == 0.0 => {
                    Some("Central differences leave only ε on the diagonal, which every smoother divides by")
                }
                Scheme::Upwind | Scheme::Central | Scheme::Compact => None,
            };
            if let Some(cause) = cause {
                let message = format!("{cause}, so ε cannot be 0. Use a positive ε, or upwind differences.");
                return Err(Refusal::new("eps", message).with_fix("scheme", "upwind"));
            }
        }
        if self.method.cycle == Cycle::None && self.method.krylov == Krylov::GmresCoarse {
            let message = "GMRES on the coarse grids needs coarse grids, and smoothing alone has none.";
            return Err(Refusal::new("krylov", message).with_fix("krylov", "gmres"));
        }
        let (all, used) = (self.all_lattices(), self.lattices());
        geometry::check(self, &used)?;
        let warning = if self.is_algebraic() {
            algebraic::check_smoother(self).map(|()| None)
        } else {
            size::check(self, &all, used.len())
        }?;
        cost::check(self, &used)?;
        setup::check(self)?;
        Ok(about_files.into_iter().chain(warning).chain(start::check(self)).collect())
    }

    /// About how much memory a run takes. The estimate errs on the high side.
    pub fn estimated_bytes(&self) -> f64 {
        cost::estimate(self, &self.lattices()).bytes
    }

    /// The same once the entries of each level are known. Algebraic levels can fill in more than was expected.
    pub fn estimated_bytes_with(&self, entries: &[f64]) -> f64 {
        self.estimated_bytes()
            + if self.is_algebraic() { algebraic::bytes_of_fill(self, entries) } else { 0.0 }
    }

    /// Whether the set-up and one cycle take a few milliseconds at most.
    pub fn is_instant(&self) -> bool {
        let cost = cost::estimate(self, &self.lattices());
        // Other data need their discrete solution first, and other operators a longer set-up.
        self.has_no_data()
            && self.has_constant_coefficients()
            && self.fills_its_grid()
            && self.method.coarsening == Coarsening::Rediscretize
            && !self.is_algebraic()
            && cost.bytes < 4e6
            && cost.work_per_cycle < 6e5
    }

    /// The number of grids that the cycle visits.
    pub(crate) fn grids_in_use(&self) -> usize {
        self.lattices().len()
    }
}
