//! The methods by which a [`Plan`] stands for its own differential operator.

use multigrid::{CellRows, Equation, Lattice, Point, Stencil, StencilField, Stencils, Weights};

use crate::discretize::pde::equation::Pde;
use crate::discretize::pde::operator::Operator;
use crate::model::plan::Plan;

#[doc(hidden)]
impl Plan {
    /// The flow (a, b) at a point, if the problem has one.
    pub fn flow_at(&self, x: f64, y: f64) -> Option<(f64, f64)> {
        let Operator::Convection { flow, .. } = Operator::of(self) else { return None };
        let [a, b, _] = flow.at([x, y, 0.0]).value;
        Some((a, b))
    }

    /// The diffusion coefficient k at a point of the plane, if the problem has one.
    pub fn coefficient_at(&self, x: f64, y: f64) -> Option<f64> {
        self.coefficient([x, y, 0.0])
    }

    /// The diffusion coefficient k at a position in the box, if the problem has one.
    pub fn coefficient(&self, position: [f64; 3]) -> Option<f64> {
        Some(Operator::of(self).coefficient()?.at(position))
    }

    /// The weights on a lattice away from its sides, with the coefficients frozen at a position.
    pub fn weights_at(&self, lattice: &Lattice, position: [f64; 3]) -> Weights {
        Operator::of(self).weights_at(lattice, position)
    }

    /// The stencil for square cells of side `h`, with the coefficients frozen at a point of the plane.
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
}

impl Equation for Plan {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        match &self.linearization() {
            Some(linearization) => linearization.jacobian().stencils(lattice),
            None => Pde::of(self).linear_stencils(*lattice),
        }
    }

    fn frozen(&self, lattice: &Lattice, point: Point) -> Weights {
        Pde::of(self).frozen(lattice, point)
    }

    fn discretize_plane(&self, lattice: &Lattice) -> Option<StencilField> {
        Pde::of(self).discretize_plane(lattice)
    }

    fn cell_coefficients(&self, lattice: &Lattice) -> Option<CellRows<'_>> {
        Pde::of(self).cell_rows(lattice)
    }

    fn is_self_adjoint_diffusion(&self) -> bool {
        Pde::of(self).is_self_adjoint_diffusion()
    }
}
