//! The Galerkin coarse operator RAP/α.

use alloc::{collections::BTreeMap, vec::Vec};

use crate::levels::tuned::plane::kernel::{Sum, Target, Weight};
use crate::levels::tuned::plane::operators::Coupling;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::grid::Offset;
use crate::space::stencil::Stencil;

pub(super) fn product(operator: &StencilField, coupling: &Coupling, alpha: f64) -> StencilField {
    let Coupling { restriction, prolongation } = coupling;
    let coarse = restriction.grid();
    let gathered = restriction.reach().largest();
    let (sx, sy) = operator.grid().strides(coarse);
    let sum = |axis: usize| {
        [restriction, operator, prolongation].iter().map(|field| field.reach().by_axis()[axis]).sum::<i32>()
    };
    let reach = (sum(0) / sx as i32, sum(1) / sy as i32);
    let mut product = Product { operator, coupling, alpha, reach, row: Stencil::default() };
    let Some((restricted, prolonged)) = restriction.margin().zip(prolongation.margin()) else {
        return StencilField::from_points(coarse, |i, j| product.at(i, j));
    };
    let margin = restricted.max(prolonged + reach.0.max(reach.1) as usize).max(gathered);
    let is_full = coarse == operator.grid().coarsened();
    match operator.margin() {
        None if is_full => product.by_rows(margin),
        fine => {
            let margin = fine.map(|fine| margin.max((fine + gathered).div_ceil(if is_full { 2 } else { 1 })));
            StencilField::operator(coarse, margin, |i, j| product.at(i, j))
        }
    }
}

struct Product<'a> {
    operator: &'a StencilField,
    coupling: &'a Coupling,
    alpha: f64,
    /// The largest offsets that RAP can have.
    reach: Offset,
    /// One row of the product RA, indexed by fine offsets.
    row: Stencil,
}

impl Product<'_> {
    fn at(&mut self, i: usize, j: usize) -> Stencil {
        let Coupling { restriction, prolongation } = self.coupling;
        if !restriction.grid().is_unknown(i, j) {
            return Stencil::default();
        }
        let (sx, sy) = self.operator.grid().strides(restriction.grid());
        self.row.clear();
        for ((rx, ry), r) in restriction.entries(i, j) {
            let Some((x, y)) = self.operator.grid().neighbour(sx * i, sy * j, (rx, ry)) else { continue };
            self.operator.entries(x, y).for_each(|((ax, ay), a)| self.row.add((rx + ax, ry + ay), r * a));
        }
        let mut stencil = Stencil::default();
        for dy in -self.reach.1..=self.reach.1 {
            for dx in -self.reach.0..=self.reach.0 {
                let Some((x, y)) = restriction.grid().neighbour(i, j, (dx, dy)) else { continue };
                let terms = prolongation
                    .entries(x, y)
                    .map(|((px, py), p)| p * self.row.get((sx as i32 * dx + px, sy as i32 * dy + py)));
                let weight = terms.sum::<f64>() / self.alpha;
                if weight != 0.0 {
                    stencil.add((dx, dy), weight);
                }
            }
        }
        stencil
    }

    /// Computes the interior of RAP for uniform transfers under full coarsening. At least `margin` points from the
    /// sides, each coarse weight is the same combination of fine weights, so whole rows go through SIMD.
    fn by_rows(&mut self, margin: usize) -> StencilField {
        let (coarse, combinations) = (self.coupling.restriction.grid(), self.combinations());
        let count = coarse.x.width().saturating_sub(2 * margin);
        let has_interior = |j: usize| coarse.y.cells == 0 || j >= margin && j + margin < coarse.y.width();
        let offsets: Vec<Offset> = combinations.keys().copied().collect();
        let (mut near_sides, mut outer) = (coarse.near_sides(margin).peekable(), Vec::new());
        let mut field = StencilField::from_rows(coarse, &offsets, |j, rows| {
            for (terms, row) in combinations.values().zip(rows).filter(|_| count > 0 && has_interior(j)) {
                let mut sum = Sum::new(&mut row[margin..][..count], Target::Set);
                for (&(plane, (dx, dy)), &factor) in terms {
                    let (x, y) = ((2 * margin as i32 + dx) as usize, (2 * j as i32 + dy) as usize);
                    if let Weight::Each(weights) = self.operator.weights(plane, x, y, count) {
                        sum.add(Weight::Same(factor), weights);
                    }
                }
                sum.finish();
            }
            // The fine rows are still in the cache at this point.
            while let Some((i, _)) = near_sides.next_if(|&(_, row)| row == j) {
                outer.push((i, j, self.at(i, j)));
            }
        });
        outer.iter().for_each(|(i, j, stencil)| field.set(*i, *j, stencil.entries()));
        field
    }

    /// Lists, for each coarse offset, the factor by which the fine weight in each plane and at each offset enters RAP.
    fn combinations(&self) -> BTreeMap<Offset, BTreeMap<(usize, Offset), f64>> {
        let Coupling { restriction, prolongation } = self.coupling;
        let (i, j) = (restriction.grid().x.cells / 2, restriction.grid().y.cells / 2);
        let mut combinations: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
        for ((rx, ry), r) in restriction.entries(i, j) {
            for (plane, &(ax, ay)) in self.operator.offsets().iter().enumerate() {
                let link =
                    self.operator.twin(plane).map_or((plane, (rx, ry)), |twin| (twin, (rx + ax, ry + ay)));
                for ((px, py), p) in prolongation.entries(i, j) {
                    let (dx, dy) = (rx + ax - px, ry + ay - py);
                    if dx % 2 == 0 && dy % 2 == 0 {
                        *combinations.entry((dx / 2, dy / 2)).or_default().entry(link).or_default() +=
                            r * p / self.alpha;
                    }
                }
            }
        }
        combinations
    }
}
