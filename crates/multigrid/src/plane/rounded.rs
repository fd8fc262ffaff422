//! Lines and rectangles in single precision, beside those in double precision.

use crate::error::SetupError;
use crate::method::recipe::Recipe;
use crate::plane::{Plane, levels, relaxations};
use crate::precision::tuned::{Roundable, Visitor, is_in_range};

impl Roundable for Plane {
    type Single = Plane<f32>;

    fn rounded(&mut self, recipe: &Recipe) -> Result<Option<Plane<f32>>, SetupError> {
        let operators = self.levels.iter().map(|level| &level.operators);
        let rounded: alloc::vec::Vec<_> = operators.clone().map(|level| level.rounded()).collect();
        for operator in rounded.iter().map(|level| &level.operator) {
            if !operator.plane_of((0, 0)).is_some_and(|centre| is_in_range(operator.plane(centre))) {
                return Ok(None);
            }
        }
        let levels = levels(rounded, relaxations(operators, recipe)?, recipe);
        self.levels.iter_mut().for_each(|level| level.relaxation = None);
        let (spaces, sweep) = (self.spaces.clone(), self.sweep.clone());
        let (direct, plans) = (self.direct.take(), Default::default());
        Ok(Some(Plane { levels, spaces, direct, sweep, plans, is_singular: self.is_singular }))
    }

    fn visit_residual(&mut self, visitor: &mut dyn Visitor) {
        let level = &mut self.levels[0];
        let (grid, reach) = (level.grid(), level.operator().reach().largest());
        let (width, rows, mut ready) = (grid.x.width(), grid.y.width(), 0);
        let mut row = core::mem::take(&mut level.line);
        row.fill(0.0);
        for j in grid.y.unknowns() {
            let needed = if grid.y.is_periodic() { rows } else { rows.min(j + reach + 1) };
            visitor.update(ready * width, &mut level.u.values_mut()[ready * width..needed * width]);
            ready = needed;
            level.equation().residual(&level.u, j, &mut row);
            visitor.take(j * width, &row[..width]);
        }
        level.line = row;
    }
}
