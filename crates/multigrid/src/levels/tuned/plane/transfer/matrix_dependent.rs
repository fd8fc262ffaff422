//! Prolongations whose weights come from the operator.
//!
//! A fine point between two coarse ones takes weights from its own stencil. A point at the centre of a
//! coarse cell then solves its own homogeneous equation.
//!
//! The rules are Dendy's (Appl. Math. Comput. 13, 1983) and de Zeeuw's (J. Comput. Appl. Math. 33, 1990), as
//! Wienands and Oosterlee use them.

use super::Builder;
use crate::space::grid::Offset;
use crate::space::stencil::Stencil;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rule {
    /// Dendy's rule is applied to the symmetric part of the operator.
    DendySymmetric,
    /// Dendy's rule is applied to the adjoint of the operator.
    DendyAdjoint,
    Zeeuw,
}

/// A 3×3 stencil.
#[derive(Clone, Copy)]
struct Compact([f64; 9]);

impl Compact {
    fn get(&self, (dx, dy): Offset) -> f64 {
        self.0[(3 * dy + dx + 4) as usize]
    }

    /// The sum of a times this stencil and b times its mirror image.
    fn mixed(self, a: f64, b: f64) -> Self {
        Self(core::array::from_fn(|index| a * self.0[index] + b * self.0[8 - index]))
    }

    /// The three weights that lie `steps` along `direction`, from one end of that side of the stencil to the other.
    fn side(&self, (dx, dy): Offset, steps: i32) -> [f64; 3] {
        [-1, 0, 1].map(|across| self.get((steps * dx + across * dy, steps * dy + across * dx)))
    }

    fn side_sum(&self, direction: Offset, steps: i32) -> f64 {
        self.side(direction, steps).iter().sum()
    }
}

impl Builder<'_> {
    /// The weights that coarse point `(i, j)` gives to the fine points around it.
    pub(super) fn column(self, rule: Rule, i: usize, j: usize) -> Stencil {
        let (grid, (sx, sy)) = (self.operator.grid(), self.strides());
        let mut column = Stencil::from_entries([((0, 0), 1.0)]);
        for (dx, dy) in self.neighbours() {
            let Some((x, y)) = grid.neighbour(sx * i, sy * j, (dx, dy)) else { continue };
            let weight = match rule {
                _ if !grid.is_unknown(x, y) => 0.5,
                Rule::Zeeuw => self.zeeuw(self.compact(x, y), (-dx, -dy)),
                _ => dendy(self.equation(rule, x, y), (-dx, -dy)),
            };
            column.add((dx, dy), weight);
        }
        for (dx, dy) in [(-1, -1), (1, -1), (-1, 1), (1, 1)].into_iter().filter(|_| (sx, sy) == (2, 2)) {
            let Some((x, y)) = grid.neighbour(2 * i, 2 * j, (dx, dy)) else { continue };
            let equation = self.equation(rule, x, y);
            let known = equation.get((-dx, -dy))
                + equation.get((0, -dy)) * column.get((dx, 0))
                + equation.get((-dx, 0)) * column.get((0, dy));
            column.add((dx, dy), ratio(-known, equation.get((0, 0)), 0.25));
        }
        column
    }

    /// The stencil at a point, with each weight outside the 3×3 square added to the nearest one inside.
    fn compact(self, i: usize, j: usize) -> Compact {
        let mut weights = [0.0; 9];
        for ((dx, dy), weight) in self.operator.entries(i, j) {
            weights[(3 * dy.signum() + dx.signum() + 4) as usize] += weight;
        }
        Compact(weights)
    }

    /// The stencil that the rule works on.
    fn equation(self, rule: Rule, i: usize, j: usize) -> Compact {
        let stencil = self.compact(i, j);
        match rule {
            Rule::DendySymmetric if !self.self_adjoint => stencil.mixed(0.5, 0.5),
            Rule::DendyAdjoint if !self.self_adjoint => stencil.mixed(0.0, 1.0),
            _ => stencil,
        }
    }

    /// The weight of the coarse point that lies in the direction `towards` from a fine point.
    fn zeeuw(self, stencil: Compact, towards: Offset) -> f64 {
        let mirrored = if self.self_adjoint { 0.0 } else { 0.5 };
        let (symmetric, skew) = (stencil.mixed(1.0 - mirrored, mirrored), stencil.mixed(mirrored, -mirrored));
        let strength = |direction: Offset| {
            let [first, middle, last] = symmetric.side(direction, 1);
            (first + middle + last).abs().max(first.abs()).max(last.abs())
        };
        let (near, far) = (strength(towards), strength((-towards.0, -towards.1)));
        let total: f64 = [(-1, 0), (1, 0), (0, -1), (0, 1)].map(strength).iter().sum();
        let sum: f64 = symmetric.0.iter().sum();
        let sigma = 0.5 * (1.0 - ratio(sum, symmetric.get((0, 0)), 0.0)).abs().min(1.0);
        let flow = skew.side_sum(towards, -1) - skew.side_sum(towards, 1);
        sigma * (1.0 + ratio(near - far, near + far, 0.0) + ratio(flow, total, 0.0)).clamp(0.0, 2.0)
    }
}

/// Collapses a stencil onto the line through the two coarse points, and solves the equation on that line.
fn dendy(stencil: Compact, towards: Offset) -> f64 {
    let centre = stencil.side_sum(towards, 0);
    // With no coupling along the line, only round-off is left of the centre.
    let is_coupled = centre.abs() > 1e-13 * stencil.get((0, 0)).abs();
    if is_coupled { -stencil.side_sum(towards, 1) / centre } else { 0.5 }
}

fn ratio(numerator: f64, denominator: f64, undefined: f64) -> f64 {
    if denominator == 0.0 { undefined } else { numerator / denominator }
}
