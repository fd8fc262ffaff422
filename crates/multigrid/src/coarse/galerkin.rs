//! The Galerkin coarse operator RAP/α.

use alloc::{collections::BTreeMap, vec::Vec};

use super::Coupling;
use crate::kernel::{Sum, Target, Weight};
use crate::{Offset, Stencil, StencilField};

pub(super) fn product(operator: &StencilField, coupling: &Coupling, alpha: f64) -> StencilField {
    let Coupling { restriction, prolongation } = coupling;
    let coarse = restriction.grid();
    let gathered = restriction.reach().largest();
    let reach = (gathered + operator.reach().largest() + prolongation.reach().largest()) / 2;
    let mut product = Product { operator, coupling, alpha, reach: reach as i32, row: Stencil::default() };
    let Some((restricted, prolonged)) = restriction.margin().zip(prolongation.margin()) else {
        return StencilField::from_points(coarse, |i, j| product.at(i, j));
    };
    let margin = restricted.max(prolonged + reach).max(gathered);
    if let Some(fine) = operator.margin() {
        let margin = margin.max((fine + gathered).div_ceil(2));
        return StencilField::uniform(coarse, margin, |i, j| product.at(i, j));
    }
    let mut field = product.interior(margin);
    coarse.near_sides(margin).for_each(|(i, j)| field.set(i, j, product.at(i, j).entries()));
    field
}

struct Product<'a> {
    operator: &'a StencilField,
    coupling: &'a Coupling,
    alpha: f64,
    /// The largest offset that RAP can have.
    reach: i32,
    /// One row of RA, by fine offsets.
    row: Stencil,
}

impl Product<'_> {
    fn at(&mut self, i: usize, j: usize) -> Stencil {
        let Coupling { restriction, prolongation } = self.coupling;
        self.row.clear();
        for ((rx, ry), r) in restriction.entries(i, j) {
            let Some((x, y)) = self.operator.grid().neighbour(2 * i, 2 * j, (rx, ry)) else { continue };
            self.operator.entries(x, y).for_each(|((ax, ay), a)| self.row.add((rx + ax, ry + ay), r * a));
        }
        let mut stencil = Stencil::default();
        for dy in -self.reach..=self.reach {
            for dx in -self.reach..=self.reach {
                let Some((x, y)) = restriction.grid().neighbour(i, j, (dx, dy)) else { continue };
                let terms = prolongation
                    .entries(x, y)
                    .map(|((px, py), p)| p * self.row.get((2 * dx + px, 2 * dy + py)));
                let weight = terms.sum::<f64>() / self.alpha;
                if weight != 0.0 {
                    stencil.add((dx, dy), weight);
                }
            }
        }
        stencil
    }

    /// The stencils at least `margin` points from the sides, for uniform transfers. Each coarse weight is
    /// then the same combination of fine weights everywhere, and whole rows go through SIMD.
    fn interior(&self, margin: usize) -> StencilField {
        let Coupling { restriction, prolongation } = self.coupling;
        let coarse = restriction.grid();
        let (i, j) = (coarse.x.cells / 2, coarse.y.cells / 2);
        let mut terms: BTreeMap<Offset, Vec<(Offset, usize, f64)>> = BTreeMap::new();
        for ((rx, ry), r) in restriction.entries(i, j) {
            for (plane, (ax, ay)) in self.operator.offsets().iter().enumerate() {
                for ((px, py), p) in prolongation.entries(i, j) {
                    let (dx, dy) = (rx + ax - px, ry + ay - py);
                    if dx % 2 == 0 && dy % 2 == 0 {
                        terms.entry((dx / 2, dy / 2)).or_default().push((
                            (rx, ry),
                            plane,
                            r * p / self.alpha,
                        ));
                    }
                }
            }
        }
        let count = coarse.x.width().saturating_sub(2 * margin);
        let has_interior = |j: usize| coarse.y.cells == 0 || j >= margin && j + margin < coarse.y.width();
        let offsets: Vec<Offset> = terms.keys().copied().collect();
        StencilField::from_rows(coarse, &offsets, |j, rows| {
            for (terms, row) in terms.values().zip(rows).filter(|_| count > 0 && has_interior(j)) {
                let mut sum = Sum::new(&mut row[margin..][..count], Target::Set);
                for &((rx, ry), plane, factor) in terms {
                    let (x, y) = ((2 * margin as i32 + rx) as usize, (2 * j as i32 + ry) as usize);
                    if let Weight::Each(weights) = self.operator.weights(plane, x, y, count) {
                        sum.add(Weight::Same(factor), weights);
                    }
                }
                sum.finish();
            }
        })
    }
}
