//! The right-hand side and the boundary values of the discrete problem.

use multigrid::Solver;

use super::source::Source;
use super::{Operator, neumann};
use crate::model::experiment::Scheme;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::model::values::{Values, check_finite, fill, not_finite};

/// What putting the data into a solver has shown.
#[derive(Default)]
pub(crate) struct Data {
    /// The solver's f is A times the sampled solution, for want of a differential operator to apply.
    pub is_discrete: bool,
    /// The constant that has been taken off the source of a singular problem already.
    pub removed: f64,
    /// The f of a unit source, if it is not 1 at every unknown. Finite elements have a smaller one on the edge.
    pub unit_source: Option<Vec<f64>>,
}

impl Plan {
    /// Sets f and the values on Dirichlet sides, in a solver whose u and f are zero.
    pub(crate) fn pose(&self, solver: &mut Solver) -> Result<Data, Refusal> {
        let (space, lattice) = (solver.space().clone(), self.lattice());
        let key = |key| if self.solution.is_some() { "solution" } else { key };
        let values = self.solution.as_ref().unwrap_or(&self.boundary).on_mesh(lattice.h());
        let [u, f] = solver.data_mut();
        for slot in space.fixed().filter(|_| values.constant() != Some(0.0)) {
            u[slot] = values.at(space.position(slot));
            if !u[slot].is_finite() {
                return Err(not_finite(&space, slot, key("boundary"), "The boundary value"));
            }
        }
        let Some(source) =
            Source::new(self).filter(|_| self.files.matrix.is_none() || self.solution.is_none())
        else {
            let (exact, mut image) = (Values::sampled(&values, &space), space.zeros());
            check_finite(&space, &exact.data, "solution", "The solution")?;
            solver.hierarchy().apply(0, &exact.data, &mut image);
            solver.data_mut()[1].copy_from_slice(&image);
            return Ok(Data { is_discrete: true, ..Data::default() });
        };
        if self.files.matrix.is_some() {
            return self.pose_on_matrix(solver);
        } else if !self.fills_its_grid() {
            return self.pose_on_domain(&source, solver);
        }
        match source.constant().filter(|value| value.is_finite()) {
            Some(0.0) => {}
            Some(value) => {
                f.fill(value);
                space.keep_unknowns(f);
            }
            None => {
                match self.operator().0 {
                    Operator::Convection { eps, scheme: Scheme::Compact } => {
                        fill(&space, f, |xs| self.compact_source(&source, eps, xs))
                    }
                    _ => fill(&space, f, |xs| source.on_columns(xs)),
                }
                space.keep_unknowns(f);
                check_finite(&space, f, key("rhs"), "The right-hand side")?;
            }
        }
        neumann::add_data(self, &source, &space, f);
        match lattice.near_sides(3).map(|point| space.slot(point)).find(|&slot| !f[slot].is_finite()) {
            Some(slot) => Err(not_finite(&space, slot, key("boundary"), "The outward derivative")),
            None => Ok(Data::default()),
        }
    }

    /// The compact scheme's right-hand side is f + Σ h²/12 · (f″ − v f′/ε) over the axes, by differences.
    fn compact_source(
        &self,
        source: &Source,
        eps: f64,
        xs: &[f64],
    ) -> impl FnMut(f64, f64, &mut [f64]) + use<'_> {
        let (lattice, xs) = (self.lattice(), xs.to_vec());
        let (h, mut values) = (lattice.h(), [(); 3].map(|()| vec![0.0; xs.len()]));
        let mut rows = [-1.0, 0.0, 1.0]
            .map(|step| source.on_columns(&xs.iter().map(|x| x + step * h[0]).collect::<Vec<_>>()));
        move |y, z, out| {
            let [before, middle, after] = &mut values;
            rows[1](y, z, middle);
            out.copy_from_slice(middle);
            for axis in lattice.axes() {
                for (end, step, values) in [(0, -1.0, &mut *before), (2, 1.0, &mut *after)] {
                    let moved = |own: usize| if own == axis { step * h[axis] } else { 0.0 };
                    rows[if axis == 0 { end } else { 1 }](y + moved(1), z + moved(2), values);
                }
                for (i, out) in out.iter_mut().enumerate() {
                    let drift = 0.5 * h[axis] * self.velocity([xs[i], y, z]).value[axis] / eps;
                    *out += (before[i] - 2.0 * middle[i] + after[i] - drift * (after[i] - before[i])) / 12.0;
                }
            }
        }
    }
}
