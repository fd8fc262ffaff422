//! What the cycle, the Krylov methods, runs and pictures need of the levels.

use alloc::{boxed::Box, vec::Vec};
use core::any::Any;
use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::matrix::assembly::tidy;
use crate::method::recipe::Precision;
use crate::solve::cycle::Step;
use crate::space::Space;
use crate::space::weights::Weights;

/// One of the linear maps of a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Map {
    /// The operator A, which acts on the level itself.
    Operator,
    /// The restriction R to the next coarser level.
    Restriction,
    /// The prolongation P from the next coarser level.
    Prolongation,
}

/// Levels that can run the [`Step`]s of a cycle. Level 0 is the finest.
///
/// Each level holds an equation Au = f. Its vectors are slices in the order of its [`Space`].
pub trait Hierarchy: Any + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The number of levels.
    fn depth(&self) -> usize;

    /// The points of a level.
    fn space(&self, level: usize) -> &Space;

    /// Whether a constant can be added to the whole solution of a scalar problem. [`Self::nullity`] counts any null
    /// vectors.
    fn is_singular(&self) -> bool;

    /// The number of independent solutions of Au = 0 that are known on the finest level.
    fn nullity(&self) -> usize {
        usize::from(self.is_singular())
    }

    /// The precision that the cycles run in.
    fn precision(&self) -> Precision {
        Precision::Double
    }

    /// Makes a vector of the finest level orthogonal to the operator's null space. For a scalar problem that subtracts
    /// its mean over each floating part.
    fn remove_constants(&self, values: &mut [f64]) {
        if self.is_singular() {
            self.space(0).remove_mean(values);
        }
    }

    /// Applies [`Self::remove_constants`] to the approximation on the finest level.
    fn remove_constants_from_u(&mut self) {
        if self.is_singular() {
            self.space(0).clone().remove_mean(self.data_mut(0)[0]);
        }
    }

    /// The work of a pass over a level, relative to the finest level. It counts cells on a lattice, and matrix entries
    /// otherwise.
    fn sweep_work(&self, level: usize) -> f64 {
        self.space(level).size() / self.space(0).size()
    }

    /// The approximation: to the solution on the finest level, and to a correction on the others.
    fn u(&self, level: usize) -> &[f64];

    /// The right-hand side.
    fn f(&self, level: usize) -> &[f64];

    /// The residual after an executed `Residual` step, or the correction after a `Prolong` step. At other times it
    /// is working space, or `None`.
    fn r(&self, level: usize) -> Option<&[f64]>;

    /// Lends the approximation u and the right-hand side f of a level.
    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2];

    /// Lends u, f and r of a level, for a nonlinear method that takes only the transfers from these levels.
    ///
    /// # Panics
    ///
    /// It panics on levels that [`crate::Solver::on`] does not build for a linear equation.
    fn vectors_mut(&mut self, _level: usize) -> [&mut [f64]; 3] {
        unimplemented!("these levels do not lend their residual")
    }

    /// Runs one step that is not a Krylov method's, and keeps what it computes for a picture.
    fn execute(&mut self, step: Step);

    /// Brings the coarser levels' vectors up to date after [`Self::run`], for a picture.
    fn reveal(&mut self) {}

    /// Announces a call of [`Self::run`], so that the call itself allocates nothing.
    fn prepare(&mut self, _steps: &[Step], _with_norm: bool) {}

    /// Runs steps, with the same bits in u as [`Self::execute`] gives, and then [`Self::residual_norm`] if asked.
    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        steps.iter().for_each(|&step| self.execute(step));
        with_norm.then(|| self.residual_norm())
    }

    /// Sets `out` to Av at the unknowns.
    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]);

    /// Sets `out` to f − Au at the unknowns, and to zero elsewhere.
    fn residual_into(&self, level: usize, out: &mut [f64]);

    /// The discrete L² norm of f − Au on the finest level.
    fn residual_norm(&mut self) -> f64;

    /// The slots of `level` that one point is coupled to, with their weights. For A they are the row of `slot`. For a
    /// transfer, `slot` is on the next coarser level, and they are its row of R or its column of P.
    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)>;

    /// The weights of [`Self::entries`] by their shifts on the lattice of `level`, if it has one.
    fn stencil(&self, level: usize, map: Map, slot: usize) -> Option<Weights> {
        let (space, lattice) = (self.space(level), self.space(level).lattice()?);
        let centre = match map {
            Map::Operator => space.point(slot),
            Map::Restriction | Map::Prolongation => {
                // The centre is the fine point that lies at the coarse point, or the first fine cell of the coarse
                // cell.
                let (position, h) = (self.space(level + 1).position(slot), lattice.h());
                core::array::from_fn(|axis| lattice.lines[axis].nearest(position[axis] - 0.01 * h[axis]))
            }
        };
        let entries = self.entries(level, map, slot).into_iter();
        Some(
            entries
                .map(|(other, weight)| (lattice.shift_between(centre, space.point(other)), weight))
                .collect(),
        )
    }

    /// The nonzero entries of a level's operator, as a matrix on the unknowns.
    fn nonzeros(&self, level: usize) -> usize {
        self.space(level).unknowns().map(|slot| nonzeros_in_row(self, level, slot)).sum()
    }

    /// Copies the levels and their vectors.
    fn duplicate(&self) -> Box<dyn Hierarchy>;
}

impl Clone for Box<dyn Hierarchy> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// The nonzero entries of one row of an operator, among the unknowns. On a small periodic grid, several weights lead to the same point.
pub(crate) fn nonzeros_in_row(levels: &(impl Hierarchy + ?Sized), level: usize, slot: usize) -> usize {
    let mut row = levels.entries(level, Map::Operator, slot);
    row.retain(|entry| levels.space(level).is_unknown(entry.0));
    tidy(&mut row);
    row.len()
}
