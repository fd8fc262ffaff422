//! From stencils on a grid to a sparse matrix, with the boundary conditions built in.

use alloc::vec::Vec;
use core::array::from_fn;
use core::ops::Range;
use core::slice;

use crate::error::SetupError;
use crate::matrix::assembly::tidy;
use crate::matrix::csr::Csr;
use crate::space::equation::Stencils;
use crate::space::grid::Side;
use crate::space::lattice::{Lattice, Point};
use crate::space::stencil::sums_to_zero;
use crate::space::{Space, StencilMatrix};

impl Stencils<'_> {
    /// The operator with the boundary conditions built in, on the slots of `Space::from(lattice)`.
    pub fn matrix(&self, lattice: &Lattice) -> Csr {
        assemble(&Space::from(*lattice), |_| slice::from_ref(self))
    }
}

impl StencilMatrix<Stencils<'_>> {
    /// The operator with the boundary conditions built in, with a row and a column for each slot of a whole grid.
    pub fn matrix(&self, space: &Space) -> Result<Csr, SetupError> {
        if !space.is_whole_grid() {
            return Err(SetupError::NeedsGrid);
        }
        let mut lines =
            (0..).map_while(|it| space.component(it)).flat_map(|component| component.lattice().lines);
        if lines.any(|line| line.axis.is_periodic() != (line.axis.high == Side::Periodic)) {
            return Err(SetupError::UnpairedPeriodicSide);
        }
        if self.components() != space.components() {
            return Err(SetupError::ComponentCount {
                operator: self.components(),
                space: space.components(),
            });
        }
        Ok(assemble(space, |component| self.row(component)))
    }
}

/// The matrix whose equations for each component are `row_of(component)`.
fn assemble<'a, 'b: 'a>(space: &Space, row_of: impl Fn(usize) -> &'a [Stencils<'b>]) -> Csr {
    let components = (0..space.components()).filter_map(|component| space.component(component));
    let lattices: Vec<Lattice> = components.map(|component| component.mirrors()).collect();
    let (mut matrix, mut row) = (Csr::growing(space.slots(), space.slots()), Vec::new());
    for (component, lattice) in lattices.iter().enumerate() {
        let equation = Equations { space, lattices: &lattices, component, stencils: row_of(component) };
        let (repeating, is_split) = (equation.repeating_columns(), space.is_split());
        for (j, k) in lattice.rows() {
            for i in 0..lattice.lines[0].width() {
                if repeating.contains(&i) && !row.is_empty() {
                    matrix.repeat(matrix.rows() - 1, 1);
                    continue;
                }
                row.clear();
                let point = if is_split { space.point(matrix.rows()) } else { [i, j, k] };
                if lattice.is_unknown(point) {
                    equation.write_row(point, &mut row);
                }
                matrix.append(&mut row);
            }
        }
    }
    matrix.trimmed()
}

/// The equations of one component.
struct Equations<'a, 'b> {
    space: &'a Space,
    /// The lattice of every component.
    lattices: &'a [Lattice],
    component: usize,
    /// The stencils by which the equations read each component.
    stencils: &'a [Stencils<'b>],
}

impl Equations<'_, '_> {
    /// What to add to an index along an axis, to get the index in another component that lies at the shift zero.
    fn lead(&self, other: usize, axis: usize) -> isize {
        let first_cell = |component: usize| isize::from(self.lattices[component].lines[axis].is_centred());
        first_cell(other) - first_cell(self.component)
    }

    /// The indices along x at which a point's row is that of the point before it, moved by one column.
    fn repeating_columns(&self) -> Range<usize> {
        let own = &self.lattices[self.component];
        let mut range = own.lines[0].unknowns();
        for (other, stencils) in self.stencils.iter().enumerate() {
            let (Stencils::Constant(weights), false) = (stencils, own.is_rotated() || self.space.is_split())
            else {
                return 0..0;
            };
            let (inside, back) = (self.lattices[other].lines[0].unknowns(), -self.lead(other, 0));
            range.start = range.start.max((inside.start + weights.radius()).saturating_add_signed(back));
            range.end =
                range.end.min(inside.end.saturating_add_signed(back).saturating_sub(weights.radius()));
        }
        range.start + 1..range.end
    }

    fn write_row(&self, point: Point, row: &mut Vec<(usize, f64)>) {
        let mut folded_magnitude = None;
        for (other, (stencils, lattice)) in self.stencils.iter().zip(self.lattices).enumerate() {
            let (unknowns, weights) = (lattice.lines.map(|line| line.unknowns()), stencils.at(point));
            let base: Point = from_fn(|axis| point[axis].wrapping_add_signed(self.lead(other, axis)));
            for (shift, weight) in weights.entries() {
                let target: Point = from_fn(|axis| base[axis].wrapping_add_signed(shift[axis] as isize));
                if (0..3).all(|axis| unknowns[axis].contains(&target[axis])) {
                    row.push((self.space.slot_of(other, target), weight));
                    continue;
                }
                lattice.reflect(base, shift, weight, &mut |shift, weight| {
                    row.push((self.space.slot_of(other, lattice.shifted(base, shift)), weight));
                });
                if other == self.component {
                    folded_magnitude.get_or_insert_with(|| weights.magnitude());
                }
            }
        }
        if let Some(magnitude) = folded_magnitude {
            self.restore_zero_sum(self.space.slot_of(self.component, point), magnitude, row);
        }
    }

    /// Recomputes the diagonal entry of a row that would add up to zero but for cancellation.
    ///
    /// At a Neumann side a large weight can be folded back onto the diagonal. What is left of the row may be so much
    /// smaller than the stencil's `magnitude` that its round-off would hide the operator's null space.
    fn restore_zero_sum(&self, slot: usize, magnitude: f64, row: &mut Vec<(usize, f64)>) {
        tidy(row);
        let own = || row.iter().filter(|entry| self.space.component_of(entry.0) == self.component);
        let (sum, left) = own().fold((0.0, 0.0), |(sum, size), entry| (sum + entry.1, size + entry.1.abs()));
        if sums_to_zero(sum, magnitude) && !sums_to_zero(sum, left) {
            let others: f64 = own().filter(|entry| entry.0 != slot).map(|entry| entry.1).sum();
            row.retain(|entry| entry.0 != slot);
            row.push((slot, -others));
        }
    }
}
