//! A plan's operator as an equation that the solver can discretize on any lattice.

use multigrid::{CellRows, Equation, Jacobian, Lattice, Line, Point, StencilField, Stencils, Weights};

use super::coefficient::Coefficient;
use super::operator::{Operator, long_laplacian};
use super::{diffusion, robin};
use crate::model::experiment::Scheme;
use crate::model::linearization::Linearization;
use crate::model::plan::Plan;
use crate::model::settings::Mean;

/// The left-hand side of a plan's partial differential equation.
#[derive(Clone, Debug)]
pub(crate) struct Pde {
    pub operator: Operator,
    is_constant: bool,
    /// The mean that a coarse cell takes of the diffusion coefficient, and the finest lattice, whose cells it averages.
    averaging: Option<(Mean, Lattice)>,
    /// If this is set, the equation is a nonlinear operator's Jacobian, and `operator` gives only its shape.
    linearization: Option<Linearization>,
}

impl Pde {
    pub fn of(plan: &Plan) -> Self {
        Self {
            operator: Operator::of(plan),
            is_constant: plan.has_constant_coefficients(),
            averaging: plan.mean.map(|mean| (mean, plan.lattice())),
            linearization: plan.linearization().cloned(),
        }
    }

    fn jacobian(&self) -> Option<Jacobian<'_>> {
        self.linearization.as_ref().map(Linearization::jacobian)
    }

    fn varying_coefficient(&self) -> Option<&Coefficient> {
        self.operator.coefficient().filter(|_| !self.is_constant)
    }

    /// The values of a varying diffusion coefficient in the cells of a lattice.
    pub fn cell_rows(&self, lattice: &Lattice) -> Option<CellRows<'static>> {
        Some(diffusion::cell_rows(self.varying_coefficient()?, self.averaging, lattice))
    }

    /// The stencils of a linear operator on a lattice.
    pub fn linear_stencils(&self, lattice: Lattice) -> Stencils<'static> {
        let operator = self.operator.clone();
        let frozen = move |point| operator.weights_at(&lattice, lattice.position(point));
        match &self.operator {
            Operator::LongLaplacian => Stencils::Varying(Box::new(move |point| near_sides(&lattice, point))),
            _ if self.adapts_to_robin_sides(&lattice) => {
                Stencils::Varying(Box::new(move |point| robin::adapted(&lattice, point, frozen(point))))
            }
            operator if self.is_constant => Stencils::Constant(operator.weights_at(&lattice, [0.0; 3])),
            Operator::Diffusion(k) => {
                diffusion::stencils(k.clone(), diffusion::cell_rows(k, self.averaging, &lattice), lattice)
            }
            _ => Stencils::Varying(Box::new(frozen)),
        }
    }

    /// Whether points on Robin sides may need stencils of their own. The user's weights always stay as they are given.
    fn adapts_to_robin_sides(&self, lattice: &Lattice) -> bool {
        let is_compact = matches!(self.operator, Operator::Convection { scheme: Scheme::Compact, .. });
        (is_compact || self.operator.has_mixed_derivative()) && robin::stiff_sides(lattice).next().is_some()
    }
}

impl Equation for Pde {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        self.jacobian().map_or_else(|| self.linear_stencils(*lattice), |jacobian| jacobian.stencils(lattice))
    }

    fn frozen(&self, lattice: &Lattice, point: Point) -> Weights {
        self.operator.weights_at(lattice, lattice.position(point))
    }

    fn discretize_plane(&self, lattice: &Lattice) -> Option<StencilField> {
        if let Some(jacobian) = self.jacobian() {
            return jacobian.discretize_plane(lattice);
        }
        let grid = lattice.grid()?;
        if let Operator::LongLaplacian = self.operator {
            return Some(StencilField::uniform(grid, 2, |i, j| near_sides(lattice, [i, j, 0]).planar()));
        }
        if self.adapts_to_robin_sides(lattice) && self.is_constant {
            let weights = self.operator.weights_at(lattice, [0.0; 3]);
            let at = |i, j| robin::adapted(lattice, [i, j, 0], weights.clone()).planar();
            return Some(StencilField::uniform(grid, 1, at));
        }
        let has_no_robin_side = lattice.lines.iter().all(|line| line.robin == [0.0; 2]);
        Some(diffusion::planar_stencils(
            has_no_robin_side.then(|| self.cell_coefficients(lattice))??,
            lattice,
            grid,
        ))
    }

    fn cell_coefficients(&self, lattice: &Lattice) -> Option<CellRows<'_>> {
        self.cell_rows(lattice)
    }

    fn is_self_adjoint_diffusion(&self) -> bool {
        self.jacobian()
            .map_or(self.varying_coefficient().is_some(), |jacobian| jacobian.is_self_adjoint_diffusion())
    }
}

/// The long stencil would leave the domain next to a Dirichlet side. Three points there are of second order locally,
/// which keeps the fourth order of the solution.
fn near_sides(lattice: &Lattice, point: Point) -> Weights {
    let fits = |line: Line, index: usize| {
        ![index.wrapping_sub(1), index + 1].iter().any(|&next| next < line.width() && line.is_fixed(next))
    };
    long_laplacian(lattice, std::array::from_fn(|axis| fits(lattice.lines[axis], point[axis])))
}
