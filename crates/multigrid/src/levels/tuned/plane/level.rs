//! One level of a line or a rectangle, with its operators and its fields.

use alloc::{vec, vec::Vec};

use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::{Parities, Prolonger, Ring, Spans, Star, System, restrict_row};
use crate::levels::tuned::plane::operators::{Coupling, Operators};
use crate::levels::tuned::plane::relaxation::Relaxation;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::recipe::Recipe;
use crate::space::grid::Grid;
use crate::vector::real::Real;

/// One grid of a [`crate::Solver`]. All its storage is allocated at set-up.
#[derive(Clone, Debug)]
pub struct PlaneLevel<T = f64> {
    /// The approximation to the solution on the finest level, and to a correction on the other levels.
    pub u: Field<T>,
    /// The right-hand side.
    pub f: Field<T>,
    /// The working space for residuals and corrections. It has only as many rows as have been needed.
    pub(crate) r: Field<T>,
    pub(crate) operators: Operators<T>,
    /// The spans of the operator, and of the transfers of a cycle and of full multigrid.
    pub(crate) spans: Spans,
    pub(crate) cycle_spans: Option<TransferSpans>,
    pub(crate) nested_spans: Option<TransferSpans>,
    pub(crate) relaxation: Option<Relaxation<T>>,
    /// The points whose equations the last stage of a sweep has solved, if nothing has changed since.
    pub(crate) solved: Parities,
    /// Whether a restriction has left `u` for the next step to clear.
    pub(crate) starts_from_zero: bool,
    pub(crate) overweight: f64,
    pub(crate) star: Option<Star>,
    pub(crate) prolonger: Prolonger<T>,
    pub(crate) scratch: [Vec<T>; 2],
    /// The working space in which one line is solved.
    pub(crate) line: Vec<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct TransferSpans {
    pub restriction: Spans,
    pub prolongation: Spans,
}

impl PlaneLevel {
    /// Sets `out` to f − Au, with zeros on Dirichlet sides.
    pub fn residual_into(&self, out: &mut Field) {
        self.write_residual(out.values_mut());
    }

    pub(crate) fn update_residual(&mut self) -> &Field {
        let mut r = core::mem::replace(&mut self.r, Field::without_rows(self.u.grid()));
        r.hold(usize::MAX);
        self.residual_into(&mut r);
        self.r = r;
        &self.r
    }
}

impl<T: Real> PlaneLevel<T> {
    /// Allocates a level. `method` is `None` if the level is solved directly, and only a level that sweeps needs a
    /// `relaxation`.
    pub(crate) fn new(
        operators: Operators<T>,
        method: Option<&Recipe>,
        relaxation: Option<Relaxation<T>>,
    ) -> Self {
        let grid = operators.operator.grid();
        let coarse = operators.restriction().map_or(grid.coarsened(), StencilField::grid);
        let transfer_spans = |coupling: &Coupling<T>| TransferSpans {
            restriction: Spans::of_restriction(&coupling.restriction, grid),
            prolongation: Spans::of_prolongation(&coupling.prolongation, grid),
        };
        let longest = grid.x.cells.max(grid.y.cells) + 1;
        Self {
            spans: Spans::of_operator(&operators.operator),
            cycle_spans: operators.cycle.as_ref().map(transfer_spans),
            nested_spans: operators.nested.as_ref().map(transfer_spans),
            overweight: method.map_or(1.0, |method| method.options.overweight),
            star: method.and_then(|method| Star::new(&operators.operator, coarse, method)),
            relaxation,
            operators,
            solved: Parities::NONE,
            starts_from_zero: false,
            u: Field::zeros(grid),
            f: Field::zeros(grid),
            r: Field::without_rows(grid),
            prolonger: Prolonger::new(grid, coarse),
            scratch: [(); 2].map(|()| vec![T::zero(); longest]),
            line: vec![0.0; longest],
        }
    }

    /// The grid of the level.
    pub fn grid(&self) -> Grid {
        self.operator().grid()
    }

    /// The operator, with the boundary conditions folded in.
    pub fn operator(&self) -> &StencilField<T> {
        &self.operators.operator
    }

    /// The restriction to the next coarser level.
    pub fn restriction(&self) -> Option<&StencilField<T>> {
        self.operators.restriction()
    }

    /// The prolongation from the next coarser level.
    pub fn prolongation(&self) -> Option<&StencilField<T>> {
        self.operators.prolongation()
    }

    /// The residual after an executed `Residual` step, or the correction after a `Prolong` step. At other times the
    /// field is working space, or `None`.
    pub fn r(&self) -> Option<&Field<T>> {
        (self.r.rows() == self.grid().y.width()).then_some(&self.r)
    }

    pub(crate) fn write_residual(&self, out: &mut [T]) {
        let (grid, width) = (self.grid(), self.grid().x.width());
        grid.y.unknowns().for_each(|j| self.equation().residual(&self.u, j, &mut out[j * width..]));
        grid.dirichlet_points().for_each(|(i, j)| out[self.u.index(i, j)] = T::zero());
    }

    /// The values of u and f, for a change from outside a fused pass.
    pub(crate) fn data_mut(&mut self) -> [&mut [T]; 2] {
        self.solved = Parities::NONE;
        self.clear_if_due();
        [self.u.values_mut(), self.f.values_mut()]
    }

    fn equation(&self) -> System<'_, T> {
        System { operator: self.operator(), spans: &self.spans, f: &self.f }
    }

    pub(crate) fn clear_if_due(&mut self) {
        if core::mem::take(&mut self.starts_from_zero) {
            self.u.fill(T::zero());
        }
    }

    /// The Euclidean norm of the residual, computed so that its squares neither overflow nor underflow.
    pub(crate) fn extreme_residual_norm(&self) -> f64 {
        let residuals = self.grid().unknowns().map(|(i, j)| self.equation().residual_at(&self.u, i, j));
        residuals.fold(0.0, libm::hypot)
    }

    /// Restricts the right-hand side and the values on Dirichlet sides to the next coarser level, for full multigrid.
    pub(crate) fn restrict_problem(&mut self, coarser: &mut Self) {
        let Some((nested, spans)) = self.operators.nested.as_ref().zip(self.nested_spans.as_ref()) else {
            return;
        };
        for j in coarser.grid().y.unknowns() {
            restrict_row(
                (&nested.restriction, &spans.restriction),
                (&self.f, Ring::WHOLE, Parities::NONE),
                j,
                &mut coarser.f,
                &mut self.scratch[0],
            );
        }
        let (sx, sy) = self.grid().strides(coarser.grid());
        coarser.grid().dirichlet_points().for_each(|(i, j)| coarser.u.set(i, j, self.u.get(sx * i, sy * j)));
    }
}
