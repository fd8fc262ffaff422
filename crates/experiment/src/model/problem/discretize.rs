//! An experiment's operator on any lattice.

use multigrid::{CellRows, Equation, Lattice, Line, Point, Stencil, StencilField, Stencils, Weights};

use super::differences::Differences;
use super::{LAPLACIAN, Operator, convection, diffusion, robin};
use crate::model::experiment::Scheme;
use crate::model::plan::Plan;

impl Plan {
    /// The weights on a lattice away from its sides, with the coefficients frozen at a position.
    pub fn weights_at(&self, lattice: &Lattice, position: [f64; 3]) -> Weights {
        match self.operator().0 {
            Operator::Terms(terms) => Differences::sum(lattice, &terms),
            Operator::LongLaplacian => long_laplacian(lattice, [true; 3]),
            Operator::Convection { eps, scheme } => {
                convection::weights(lattice, eps, scheme, &self.velocity(position))
            }
            Operator::Diffusion => {
                Differences::sum(lattice, &LAPLACIAN).scaled(self.coefficient(position).unwrap_or(1.0))
            }
            Operator::Stencil(stencil) => Weights::from(stencil).scaled(1.0 / squared_mesh_size(lattice)),
        }
    }

    /// The same in the plane, for square cells of side `h`.
    pub fn stencil_at(&self, h: f64, x: f64, y: f64) -> Stencil {
        let lattice = self.lattice();
        let line = |axis: usize| {
            let mut line = lattice.lines[axis].with_cells(1);
            line.length = h;
            line
        };
        self.weights_at(&Lattice::new(&lattice.axes().take(2).map(line).collect::<Vec<_>>()), [x, y, 0.0])
            .planar()
    }

    /// Whether points on Robin sides may need stencils of their own. The user's weights stay as they are given.
    fn adapts_to_robin_sides(&self, lattice: &Lattice) -> bool {
        let has_diagonals = match self.operator().0 {
            Operator::Terms(terms) => {
                terms.iter().any(|(factor, orders)| *factor != 0.0 && orders.contains(&1))
            }
            Operator::Convection { scheme, .. } => scheme == Scheme::Compact,
            Operator::LongLaplacian | Operator::Diffusion | Operator::Stencil(_) => false,
        };
        has_diagonals && robin::stiff_sides(lattice).next().is_some()
    }
}

/// What a user's stencil is divided by: h², or the area of a cell.
pub(super) fn squared_mesh_size(lattice: &Lattice) -> f64 {
    lattice.h()[0] * lattice.h()[lattice.axes().len().min(2) - 1]
}

impl Equation for Plan {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        if let Some(jacobian) = self.jacobian() {
            return jacobian.stencils(lattice);
        }
        let lattice = *lattice;
        match self.operator().0 {
            Operator::LongLaplacian => Stencils::Varying(Box::new(move |point| near_sides(&lattice, point))),
            _ if self.adapts_to_robin_sides(&lattice) => Stencils::Varying(Box::new(move |point| {
                robin::adapted(&lattice, point, self.frozen(&lattice, point))
            })),
            _ if self.has_constant_coefficients() => Stencils::Constant(self.weights_at(&lattice, [0.0; 3])),
            Operator::Diffusion => diffusion::stencils(self, lattice),
            Operator::Terms(_) | Operator::Convection { .. } | Operator::Stencil(_) => {
                Stencils::Varying(Box::new(move |point| self.frozen(&lattice, point)))
            }
        }
    }

    fn frozen(&self, lattice: &Lattice, point: Point) -> Weights {
        self.weights_at(lattice, lattice.position(point))
    }

    fn discretize_plane(&self, lattice: &Lattice) -> Option<StencilField> {
        if let Some(jacobian) = self.jacobian() {
            return jacobian.discretize_plane(lattice);
        }
        let grid = lattice.grid()?;
        if let Operator::LongLaplacian = self.operator().0 {
            return Some(StencilField::uniform(grid, 2, |i, j| near_sides(lattice, [i, j, 0]).planar()));
        }
        if self.adapts_to_robin_sides(lattice) && self.has_constant_coefficients() {
            let weights = self.weights_at(lattice, [0.0; 3]);
            let at = |i, j| robin::adapted(lattice, [i, j, 0], weights.clone()).planar();
            return Some(StencilField::uniform(grid, 1, at));
        }
        let has_robin_side = lattice.lines.iter().any(|line| line.robin != [0.0; 2]);
        (self.is_varying_diffusion() && !has_robin_side)
            .then(|| diffusion::planar_stencils(self, lattice, grid))
    }

    fn cell_coefficients(&self, lattice: &Lattice) -> Option<CellRows<'_>> {
        self.is_varying_diffusion().then(|| diffusion::cell_rows(self, lattice))
    }

    fn is_self_adjoint_diffusion(&self) -> bool {
        self.jacobian().map_or(self.is_varying_diffusion(), |jacobian| jacobian.is_self_adjoint_diffusion())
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

/// −Δ by [1 −16 30 −16 1]/12h² along each axis that is `long`, and by three points along the others and on a turned grid.
fn long_laplacian(lattice: &Lattice, long: [bool; 3]) -> Weights {
    if lattice.is_turned {
        return Differences::sum(lattice, &LAPLACIAN);
    }
    let entries = lattice.basis().iter().zip(long).zip(lattice.h()).flat_map(|((direction, long), h)| {
        let weights = if long { [1.0, -16.0, 30.0, -16.0, 1.0] } else { [0.0, -12.0, 24.0, -12.0, 0.0] };
        (-2..)
            .zip(weights)
            .map(move |(steps, weight)| (direction.map(|step| steps * step), weight * (1.0 / (12.0 * h * h))))
    });
    entries.collect()
}
