//! Transfers between any two lattices on one box, by interpolation along each axis.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::method::{Prolongation, Restriction};
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::space::line::{Ends, Line};

const NEEDS_PLANE: SetupError = SetupError::Unsupported(
    "matrix-dependent transfers need nested vertex-centred grids in one or two dimensions",
);

/// Two neighbouring levels.
#[derive(Clone, Copy)]
pub(crate) struct Pair<'a> {
    pub fine: &'a Lattice,
    pub coarse: &'a Lattice,
}

impl Pair<'_> {
    pub fn prolongation(self, kind: Prolongation, ends: Ends) -> Result<Csr, SetupError> {
        let nodes = kind.nodes().ok_or(NEEDS_PLANE)?;
        if nodes != 2 && (self.fine.is_turned || self.coarse.is_turned) {
            return Err(SetupError::Unsupported("red-black coarsening has linear interpolation only"));
        }
        if !self.coarse.is_turned {
            return Ok(interpolation(self.coarse, self.fine, (nodes, 0.0), ends));
        }
        // A dropped point takes the mean of its four neighbours.
        let (fine, space) = (self.fine, Space::from(*self.fine));
        Ok(Csr::from_rows(space.slots(), space.slots(), |slot, row| {
            let point = space.point(slot);
            if self.coarse.is_unknown(point) || fine.is_fixed(point) {
                return row.push((slot, 1.0));
            }
            let mirrors = Lattice { lines: fine.lines.map(|line| Line::from(line.axis)), ..*fine };
            for shift in [[-1, 0, 0], [1, 0, 0], [0, -1, 0], [0, 1, 0]] {
                mirrors.reflect(point, shift, 0.25, &mut |shift, weight| {
                    row.push((space.slot(fine.shifted(point, shift)), weight));
                });
            }
        }))
    }

    pub fn restriction(self, kind: Restriction) -> Result<Csr, SetupError> {
        let constant = |lead| interpolation(self.coarse, self.fine, (1, lead), Ends::Reflected);
        let linear = || self.prolongation(Prolongation::Linear, Ends::Reflected);
        let is_red_black = self.fine.is_turned || self.coarse.is_turned;
        Ok(match kind {
            Restriction::Full => self.transpose(&linear()?),
            Restriction::Half if is_red_black => self.transpose(&linear()?),
            Restriction::Half => self.injection(Lattice::is_unknown).times(&self.half_weights()),
            Restriction::Injection => self.injection(Lattice::is_unknown),
            Restriction::HalfInjection => self.injection(Lattice::is_unknown).scaled(0.5),
            Restriction::Average | Restriction::AverageShifted if is_red_black => {
                return Err(SetupError::Unsupported("red-black coarsening has no cells to average over"));
            }
            Restriction::Average => self.transpose(&constant(0.0)),
            Restriction::AverageShifted => self.transpose(&constant(0.5)),
            Restriction::Dendy | Restriction::Zeeuw => return Err(NEEDS_PLANE),
        })
    }

    /// The adjoint of a prolongation in the trapezoidal rule. It keeps a compatible right-hand side compatible.
    fn transpose(self, prolongation: &Csr) -> Csr {
        let (fine, coarse) = (Space::from(*self.fine), Space::from(*self.coarse));
        let (columns, ratio) = (prolongation.transposed(), self.coarse.cell_count() / self.fine.cell_count());
        let weights: Vec<f64> = (0..fine.slots()).map(|slot| self.fine.weight(fine.point(slot))).collect();
        Csr::from_rows(coarse.slots(), fine.slots(), |slot, row| {
            if coarse.is_unknown(slot) {
                let scale = ratio / self.coarse.weight(coarse.point(slot));
                row.extend(columns.row(slot).map(|(other, weight)| (other, scale * weight * weights[other])));
            }
        })
    }

    /// The fine values at some of the coarse points, interpolated where the two do not coincide.
    pub fn injection(self, is_chosen: fn(&Lattice, [usize; 3]) -> bool) -> Csr {
        let (all, coarse) =
            (interpolation(self.fine, self.coarse, (2, 0.0), Ends::OneSided), Space::from(*self.coarse));
        Csr::from_rows(all.rows(), all.width(), |slot, row| {
            row.extend(all.row(slot).filter(|_| is_chosen(self.coarse, coarse.point(slot))));
        })
    }

    /// ½ at each fine point, and the other half shared by its neighbours along the coarsened axes.
    fn half_weights(self) -> Csr {
        let fine =
            &Lattice { lines: self.fine.lines.map(|line| Line { robin: [0.0; 2], ..line }), ..*self.fine };
        let axes: Vec<_> =
            fine.axes().filter(|&axis| fine.cells()[axis] != self.coarse.cells()[axis]).collect();
        let space = Space::from(*fine);
        Csr::from_rows(space.slots(), space.slots(), |slot, row| {
            let point = space.point(slot);
            for (&axis, step) in
                axes.iter().flat_map(|axis| [(axis, -1), (axis, 1)]).filter(|_| fine.is_unknown(point))
            {
                let (shift, share) =
                    (from_fn(|other| if other == axis { step } else { 0 }), 0.25 / axes.len() as f64);
                row.push((slot, share));
                fine.reflect(point, shift, share, &mut |shift, weight| {
                    row.push((space.slot(fine.shifted(point, shift)), weight));
                });
            }
        })
    }
}

/// Interpolation through `nodes` points along each axis, `lead` of their mesh sizes ahead of each new point.
fn interpolation(from: &Lattice, to: &Lattice, (nodes, lead): (i32, f64), ends: Ends) -> Csr {
    let [x, y, z]: [Vec<_>; 3] = from_fn(|axis| {
        let (from, to) = (from.lines[axis], to.lines[axis]);
        let weights = |index: usize| {
            if from.cells() == to.cells() {
                return vec![(index, 1.0)];
            } else if !to.unknowns().contains(&index) {
                return vec![(if index == 0 { 0 } else { from.width() - 1 }, 1.0)];
            }
            let (place, mut weights) =
                (to.place(index as i32) * from.cells() as f64 / to.cells() as f64, Vec::new());
            from.interpolate(place + lead, nodes, ends, &mut |node, weight| {
                weights.push((from.wrap(node), weight))
            });
            weights
        };
        (0..to.width()).map(weights).collect()
    });
    let (source, target) = (Space::from(*from), Space::from(*to));
    let [width, height, _] = source.widths();
    Csr::from_rows(target.slots(), source.slots(), |slot, row| {
        let point @ [i, j, k] = target.point(slot);
        if to.is_unknown(point) || to.is_fixed(point) {
            for &(k, c) in &z[k] {
                for &(j, b) in &y[j] {
                    row.extend(x[i].iter().map(|&(i, a)| ((k * height + j) * width + i, a * b * c)));
                }
            }
        }
    })
}
