//! The grids and the method that a plan really runs, once the settings that cannot take effect have given way.

use multigrid::{Cycle, Lattice, Method, Precision, Recipe};

use crate::discretize::pde::equation::Pde;
use crate::model::experiment::Problem;
use crate::model::limits::MIN_N;
use crate::model::plan::Plan;

impl Plan {
    /// The method with all its settings. It asks for no more grids than there are.
    pub fn recipe(&self) -> Recipe {
        let most = || if self.is_algebraic() { usize::MAX } else { self.all_lattices().len() };
        let grids = self.method.grids.map(|grids| grids.min(most()));
        let mut options = self.options.clone();
        options.is_plain |= !self.fills_its_grid();
        if matches!(self.problem, Problem::Nonlinear { .. }) {
            options.precision = Precision::Double;
        }
        Recipe { method: Method { grids, ..self.method.clone() }, options }
    }

    /// Every grid that the coarsening gives, finest first.
    pub fn all_lattices(&self) -> Vec<Lattice> {
        self.options.coarsen.lattices(self.lattice(), &Pde::of(self))
    }

    /// The grids that the cycle visits, finest first.
    pub fn lattices(&self) -> Vec<Lattice> {
        let most = if self.method.cycle == Cycle::None { 1 } else { self.method.grids.unwrap_or(usize::MAX) };
        self.all_lattices().into_iter().take(most.max(1)).collect()
    }

    /// Drops the finest grids of a plan until it has at most about this many unknowns.
    pub(crate) fn shrunk(&self, unknowns: usize) -> Self {
        let mut plan = self.clone();
        while plan.files.matrix.is_none()
            && plan.unknowns() > unknowns
            && plan.n % 4 != 2
            && plan.n >= 2 * MIN_N as usize
        {
            // An odd size stays odd.
            let smaller = plan.resized((plan.n / 2) | (plan.n % 2));
            let lost = plan.all_lattices().len().saturating_sub(smaller.all_lattices().len());
            let grids = plan.method.grids.map(|grids| grids.saturating_sub(lost));
            let grids = if plan.is_direct() { Some(1) } else { grids };
            if grids.is_some_and(|grids| grids < 2) && !plan.is_direct() {
                break;
            }
            plan = smaller.changed(|plan| plan.method.grids = grids);
        }
        plan
    }
}
