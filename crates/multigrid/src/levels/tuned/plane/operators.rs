//! The operators and transfers of a level, as stencil fields.

use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::lattice::Lattice;

/// The transfers between a grid and the next coarser one.
#[derive(Clone, Debug)]
pub(crate) struct Coupling<T = f64> {
    pub restriction: StencilField<T>,
    pub prolongation: StencilField<T>,
}

/// The operator of one grid and, unless the grid is the coarsest, its transfers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Operators<T = f64> {
    /// The operator, with the boundary conditions folded in.
    pub operator: StencilField<T>,
    pub(crate) lattice: Lattice,
    /// The transfers of residuals and corrections in a cycle.
    pub(crate) cycle: Option<Coupling<T>>,
    /// The transfers of the right-hand side and the solution in full multigrid.
    pub(crate) nested: Option<Coupling<T>>,
}

impl Operators {
    /// The same operators and transfers in single precision.
    pub(crate) fn rounded(&self) -> Operators<f32> {
        let rounded = |coupling: &Option<Coupling>| {
            let Coupling { restriction, prolongation } = coupling.as_ref()?;
            Some(Coupling { restriction: restriction.rounded(), prolongation: prolongation.rounded() })
        };
        let (cycle, nested) = (rounded(&self.cycle), rounded(&self.nested));
        Operators { operator: self.operator.rounded(), lattice: self.lattice, cycle, nested }
    }
}

impl<T> Operators<T> {
    /// The restriction to the next coarser grid.
    pub fn restriction(&self) -> Option<&StencilField<T>> {
        self.cycle.as_ref().map(|coupling| &coupling.restriction)
    }

    /// The prolongation from the next coarser grid.
    pub fn prolongation(&self) -> Option<&StencilField<T>> {
        self.cycle.as_ref().map(|coupling| &coupling.prolongation)
    }
}
