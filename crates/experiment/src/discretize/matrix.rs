//! The user's own matrix, which is discrete already.

use multigrid::vector::scale;
use multigrid::{Csr, Solver, Space};

use super::compatible::make_compatible;
use super::source::Source;
use super::traits::{Data, Discretization};
use super::window::Window;
use crate::files::traits::Trait;
use crate::model::plan::Plan;
use crate::model::values::{Values, check_finite};
use crate::text::refusal::Refusal;

pub(super) struct OwnMatrix<'a>(pub &'a Plan);

impl Discretization for OwnMatrix<'_> {
    fn assemble(&self) -> Result<(Space, Csr), Refusal> {
        self.0.files.assemble()?.ok_or_else(|| Refusal::new("matrix", "This file holds no matrix."))
    }

    /// Takes f from its file, or else from its formula at the points.
    fn set_rhs(&self, _: &Source, solver: &mut Solver) -> Result<Data, Refusal> {
        let (plan, files) = (self.0, &self.0.files);
        if plan.has_no_data() {
            return Ok(Data::default());
        }
        let mut f = files.rhs_values()?.unwrap_or_else(|| Values::sampled(&plan.rhs, solver.space()).data);
        check_finite(solver.space(), &f, "rhs", "The right-hand side")?;
        scale(&mut f, files.sign());
        let mut data = Data::default();
        // The range of a singular matrix is orthogonal to the constants only if the matrix is symmetric.
        if files.has(Trait::Symmetric) && files.has(Trait::ZeroRowSums) {
            data.removed = make_compatible(solver, &mut f, &vec![1.0; solver.space().slots()]);
        }
        solver.data_mut()[1].copy_from_slice(&f);
        Ok(data)
    }

    fn has_differential_form(&self) -> bool {
        false
    }

    fn may_be_unsymmetric(&self) -> bool {
        self.0.files.is_unsymmetric()
    }

    fn window(&self, finest: &Space) -> Window {
        Window::around(finest)
    }
}
