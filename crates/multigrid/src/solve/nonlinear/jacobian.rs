//! The derivative of N at an iterate, as a linear equation.

use alloc::{boxed::Box, vec::Vec};
use core::cell::RefCell;

use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::matrix::csr::Csr;
use crate::solve::nonlinear::assembly::Assembly;
use crate::solve::nonlinear::injection::Injection;
use crate::solve::nonlinear::law::Batch;
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::solve::nonlinear::problem::{Nonlinear, assemble_box};
use crate::space::Space;
use crate::space::equation::{Equation, Stencils};
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Centring;
use crate::space::weights::Weights;

/// The Jacobian of a nonlinear operator. On a coarser grid it is that grid's own, at the injected iterate.
///
/// Near a solution, a FAS cycle changes the error as a linear cycle for this equation does.
#[derive(Clone, Copy)]
pub struct Jacobian<'a> {
    problem: &'a dyn Nonlinear,
    space: &'a Space,
    u: &'a [f64],
    /// The multiple of the identity that is added.
    shift: f64,
}

impl<'a> Jacobian<'a> {
    /// The Jacobian at the iterate `u`, which has a value for each slot of `space`.
    pub fn new(problem: &'a dyn Nonlinear, space: &'a Space, u: &'a [f64]) -> Self {
        Self { problem, space, u, shift: 0.0 }
    }

    /// The same operator plus a multiple of the identity.
    pub(super) fn shifted(self, shift: f64) -> Self {
        Self { shift, ..self }
    }

    /// The matrix on the points of a domain or a mesh, which [`Nonlinear::assemble`] has given.
    pub fn matrix(self, assembly: &Assembly) -> Csr {
        let (operator, laws) = (Operator::new(self.problem, assembly), &mut Laws::default());
        if assembly.space == *self.space {
            return operator.jacobian(self.u, self.shift, laws);
        }
        operator.jacobian(&self.iterate_on(&assembly.space), self.shift, laws)
    }

    /// The stencils on a whole box, as [`Equation::discretize`] gives them, for as long as the iterate lives.
    pub fn stencils(self, lattice: &Lattice) -> Stencils<'a> {
        let (lattice, space) = (*lattice, Space::from(*lattice));
        if self.problem.coefficient().is_none() {
            let (linear, slopes) =
                (self.problem.linear_part().discretize(&lattice), self.slopes_on(&lattice));
            return Stencils::Varying(Box::new(move |point| {
                let mut weights = linear.at(point).into_owned();
                weights.add([0; 3], slopes[space.slot(point)]);
                weights
            }));
        }
        let (assembly, u) = (assemble_box(self.problem, &lattice, &space), self.iterate_on(&space));
        let laws = RefCell::new(Laws::default());
        Stencils::Varying(Box::new(move |point| {
            if !lattice.is_unknown(point) {
                return Weights::default();
            }
            let operator = Operator::new(self.problem, &assembly);
            let row = operator.jacobian_row(space.slot(point), &u, &mut laws.borrow_mut());
            let mut weights = Weights::from_iter([([0; 3], self.shift)]);
            for (slot, weight) in row {
                let shift = lattice.shift_between(point, space.point(slot));
                // Beyond a cell's Dirichlet side lies a ghost, and the side's value is the mean of it and the cell's.
                let is_ghost = lattice.centring() == Centring::Cell && !space.is_unknown(slot);
                let shifts = if is_ghost { &[shift, [0; 3]][..] } else { &[shift] };
                shifts.iter().for_each(|&shift| weights.add(shift, weight / shifts.len() as f64));
            }
            weights
        }))
    }

    /// The iterate at the points of another level.
    fn iterate_on(&self, space: &Space) -> Vec<f64> {
        let mut u = space.zeros();
        Injection::new(self.space, space).apply((self.space, self.u), (space, &mut u));
        u
    }

    /// The derivative ∂g/∂u at the unknowns of a lattice, in lexicographic order.
    fn slopes_on(&self, lattice: &Lattice) -> Vec<f64> {
        let (mut values, mut batch) = (self.iterate_on(&(*lattice).into()), Batch::default());
        for (row, (j, k)) in values.chunks_mut(lattice.lines[0].width()).zip(lattice.rows()) {
            let positions = (0..row.len()).map(|i| lattice.position([i, j, k]));
            batch.evaluate_row(self.problem.reaction(), row, positions, true);
            row.iter_mut().zip(&batch.slopes).for_each(|(value, slope)| *value = slope + self.shift);
        }
        Space::from(*lattice).keep_unknowns(&mut values);
        values
    }
}

impl Equation for Jacobian<'_> {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        self.stencils(lattice)
    }

    /// The weights are those of the linear part, so that an automatic coarsening gives the same grids at every iterate.
    fn frozen(&self, lattice: &Lattice, point: Point) -> Weights {
        self.problem.linear_part().frozen(lattice, point)
    }

    fn discretize_plane(&self, lattice: &Lattice) -> Option<StencilField> {
        let grid = lattice.grid().filter(|_| self.problem.coefficient().is_none())?;
        let linear = StencilField::discretized(self.problem.linear_part(), lattice, grid);
        let centre = linear.offsets().iter().position(|&offset| offset == (0, 0))?;
        let slopes = self.slopes_on(lattice);
        Some(StencilField::from_rows(grid, linear.offsets(), |j, rows| {
            for (plane, row) in rows.iter_mut().enumerate() {
                match linear.margin() {
                    Some(0) => row.fill(linear.weight(plane, 0, j)),
                    _ => row
                        .iter_mut()
                        .enumerate()
                        .for_each(|(i, weight)| *weight = linear.weight(plane, i, j)),
                }
            }
            rows[centre]
                .iter_mut()
                .zip(&slopes[j * grid.x.width()..])
                .for_each(|(weight, slope)| *weight += slope);
        }))
    }

    fn is_self_adjoint_diffusion(&self) -> bool {
        self.problem.linear_part().is_self_adjoint_diffusion()
    }
}
