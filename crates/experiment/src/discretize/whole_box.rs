//! Finite differences on all the points of the box's grid.

use multigrid::{Csr, Equation, Lattice, Recipe, SetupError, Solver, Space};

use super::neumann;
use super::pde::equation::Pde;
use super::pde::flow::FlowField;
use super::pde::operator::Operator;
use super::source::Source;
use super::traits::{Data, Discretization};
use super::window::Window;
use crate::model::experiment::Scheme;
use crate::model::plan::Plan;
use crate::model::stroke::Painting;
use crate::model::values::{check_finite, fill, not_finite};
use crate::text::refusal::Refusal;

pub(super) struct WholeBox<'a> {
    plan: &'a Plan,
    pde: Pde,
    lattice: Lattice,
}

impl<'a> WholeBox<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, pde: Pde::of(plan), lattice: plan.lattice() }
    }
}

impl Discretization for WholeBox<'_> {
    fn assemble(&self) -> Result<(Space, Csr), Refusal> {
        Ok((self.lattice.into(), self.pde.discretize(&self.lattice).matrix(&self.lattice)))
    }

    fn space(&self) -> Result<Space, Refusal> {
        Ok(self.lattice.into())
    }

    fn geometric_solver(&self, _: &[Lattice], recipe: &Recipe) -> Option<Result<Solver, SetupError>> {
        Some(Solver::on(self.lattice, &self.pde, recipe))
    }

    fn set_rhs(&self, source: &Source, solver: &mut Solver) -> Result<Data, Refusal> {
        let (space, [_, f]) = (solver.space().clone(), solver.data_mut());
        let key = |key| if self.plan.solution.is_some() { "solution" } else { key };
        match source.constant().filter(|value| value.is_finite()) {
            Some(0.0) => {}
            Some(value) => {
                f.fill(value);
                space.keep_unknowns(f);
            }
            None => {
                match self.pde.operator {
                    Operator::Convection { eps, scheme: Scheme::Compact, flow } => {
                        fill(&space, f, |xs| compact_source(self.lattice, source, (eps, flow), xs))
                    }
                    _ => fill(&space, f, |xs| source.on_columns(xs)),
                }
                space.keep_unknowns(f);
                check_finite(&space, f, key("rhs"), "The right-hand side")?;
            }
        }
        neumann::add_data(self.plan, source, &space, f);
        match self.lattice.near_sides(3).map(|point| space.slot(point)).find(|&slot| !f[slot].is_finite()) {
            Some(slot) => Err(not_finite(&space, slot, key("boundary"), "The outward derivative")),
            None => Ok(Data::default()),
        }
    }

    fn may_be_unsymmetric(&self) -> bool {
        // A mixed derivative is unsymmetric where it reads across a Neumann side.
        matches!(self.pde.operator, Operator::Convection { .. } | Operator::Stencil(_))
            || self.pde.operator.has_mixed_derivative()
    }

    fn window(&self, _: &Space) -> Window {
        Window::of_box(self.plan.lengths)
    }

    fn paint(&self, painting: &Painting, space: &Space, values: &mut [f64]) {
        painting.iter().for_each(|(stroke, slice)| stroke.paint(slice.unwrap_or_default(), space, values));
    }
}

/// Returns a function that writes a row of the compact scheme's right-hand side, f + Σ h²/12 · (f″ − v f′/ε). The sum
/// is over the axes, and the derivatives are taken by differences.
fn compact_source(
    lattice: Lattice,
    source: &Source,
    (eps, flow): (f64, FlowField),
    xs: &[f64],
) -> impl FnMut(f64, f64, &mut [f64]) + use<> {
    let xs = xs.to_vec();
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
                let drift = 0.5 * h[axis] * flow.at([xs[i], y, z]).value[axis] / eps;
                *out += (before[i] - 2.0 * middle[i] + after[i] - drift * (after[i] - before[i])) / 12.0;
            }
        }
    }
}
