//! The single-precision twin of the levels of a line or a rectangle.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::levels::precision::convert::Exchange;
use crate::levels::precision::tuned::{Roundable, is_in_range};
use crate::levels::tuned::plane::kernel::System;
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::plane::{Plane, levels, relaxations};
use crate::method::recipe::Recipe;

impl Roundable for Plane {
    type Single = Plane<f32>;

    fn rounded(&mut self, recipe: &Recipe) -> Result<Option<Plane<f32>>, SetupError> {
        let operators = self.levels.iter().map(|level| &level.operators);
        let rounded: Vec<_> = operators.clone().map(|level| level.rounded()).collect();
        for operator in rounded.iter().map(|level| &level.operator) {
            if !operator.plane_of((0, 0)).is_some_and(|centre| is_in_range(operator.plane(centre))) {
                let exact = relaxations(operators, recipe)?;
                self.levels.iter_mut().zip(exact).for_each(|(level, exact)| level.relaxation = Some(exact));
                return Ok(None);
            }
        }
        let levels = levels(rounded, relaxations(operators, recipe)?, recipe);
        let (spaces, sweep) = (self.spaces.clone(), self.sweep.clone());
        let (direct, plans) = (self.direct.take(), Default::default());
        Ok(Some(Plane { levels, spaces, direct, sweep, plans, is_singular: self.is_singular }))
    }

    fn exchange(&mut self, pass: &mut Exchange) {
        let PlaneLevel { u, f, operators: Operators { operator, .. }, spans, line: row, .. } =
            &mut self.levels[0];
        let (grid, reach, equation) =
            (operator.grid(), operator.reach().largest(), System { operator, spans, f });
        let (width, rows, mut ready) = (grid.x.width(), grid.y.width(), 0);
        // On five points, only the span below reads a corrected value, so the correction can share that span's loop.
        let is_cross =
            !grid.y.is_periodic() && operator.offsets().iter().all(|(dx, dy)| dx.abs() + dy.abs() <= 1);
        row.fill(0.0);
        for j in grid.y.unknowns() {
            let is_fused = is_cross && j > 0 && j + 1 < rows;
            let needed = if grid.y.is_periodic() { rows } else { rows.min(j + reach + 1) };
            let end = ready.max(needed - usize::from(is_fused && reach > 0));
            pass.update(ready * width, &mut u.values_mut()[ready * width..end * width]);
            ready = needed;
            if end < needed {
                spans.row(j).iter().for_each(|span| equation.exchange_span(u, (span, j), pass, row));
            } else {
                equation.residual(u, j, row);
                pass.take(j * width, &row[..width]);
            }
        }
    }
}
