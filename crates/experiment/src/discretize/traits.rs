//! What the rest of the lab asks of a plan's discrete equations.

use std::sync::Arc;

use multigrid::nonlinear::Assembly;
use multigrid::{Csr, Lattice, Recipe, SetupError, Solver, Space};

use super::domain::triangles::Triangles;
use super::source::Source;
use super::window::Window;
use crate::model::stroke::Painting;
use crate::text::refusal::Refusal;

/// What has been learnt while the data were put into a solver.
#[derive(Default)]
pub(crate) struct Data {
    /// Whether f is A times the sampled solution, because there is no differential operator to apply to that solution.
    pub is_discrete: bool,
    /// The constant that has already been taken off the source of a singular problem.
    pub removed: f64,
    /// The f of a unit source, if it is not 1 at every unknown. With finite elements it is smaller on the edge.
    pub unit_source: Option<Vec<f64>>,
}

/// The discrete equations of a plan, on one kind of geometry.
pub(crate) trait Discretization {
    /// Builds the points of the finest level, and the operator on them.
    fn assemble(&self) -> Result<(Space, Csr), Refusal>;

    /// Builds the points of the finest level alone.
    fn space(&self) -> Result<Space, Refusal> {
        Ok(self.assemble()?.0)
    }

    /// Sets up geometric multigrid on these lattices. It returns `None` if the unknowns lie on no grid.
    fn geometric_solver(
        &self,
        _lattices: &[Lattice],
        _recipe: &Recipe,
    ) -> Option<Result<Solver, SetupError>> {
        None
    }

    /// The parts of a nonlinear operator on a domain or a mesh. It is `None` on the whole box, whose stencils say all.
    fn nonlinear_assembly(&self, _lattice: &Lattice) -> Option<Result<Assembly, SetupError>> {
        None
    }

    /// Sets f from the source and the boundary data, in a solver that already has its Dirichlet values.
    fn set_rhs(&self, source: &Source, solver: &mut Solver) -> Result<Data, Refusal>;

    /// Whether the operator comes from a differential equation, which can be applied to a known solution.
    fn has_differential_form(&self) -> bool {
        true
    }

    /// Whether the matrix may differ from its adjoint, so that the two may have different null spaces.
    fn may_be_unsymmetric(&self) -> bool;

    /// The rectangle that pictures show, given the points of the finest level.
    fn window(&self, finest: &Space) -> Window;

    /// Adds painted strokes to the unknowns of a vector on the finest level.
    fn paint(&self, painting: &Painting, space: &Space, values: &mut [f64]) {
        self.window(space).paint(painting, space, values);
    }

    /// The mesh, if the unknowns are the corners of triangles.
    fn triangles(&self) -> Option<Arc<Triangles>> {
        None
    }
}
