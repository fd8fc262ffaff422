//! Transfers between any two grids on one box, by interpolation along each axis at the true places of the points.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::method::rules::reason::Reason;
use crate::method::{Prolongation, Restriction};
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Centring;
use crate::space::line::{Ends, Line};
use crate::space::{Component, Space};

/// Why two lattices that the plane's kernels do not hold have no matrix-dependent transfers.
fn lacks_matrix_dependent(lattices: [&Lattice; 2]) -> SetupError {
    let has_vertices = |lattice: &&Lattice| lattice.centring() == Centring::Vertex && !lattice.is_rotated();
    SetupError::from(match lattices[0].axes().len() {
        3 => Reason::MatrixDependentNeedsPlane,
        _ if !lattices.iter().all(has_vertices) => Reason::MatrixDependentNeedsVertices,
        _ => Reason::MatrixDependentNeedsNesting,
    })
}

/// The lattices of two neighbouring levels. Its transfers are those of a scalar equation on uniform grids.
#[derive(Clone, Copy)]
pub(crate) struct Pair<'a> {
    pub fine: &'a Lattice,
    pub coarse: &'a Lattice,
}

impl Pair<'_> {
    fn grids(self) -> Grids {
        Grids { fine: (*self.fine).into(), coarse: (*self.coarse).into() }
    }

    pub fn prolongation(self, kind: Prolongation, ends: Ends) -> Result<Csr, SetupError> {
        self.grids().prolongation(kind, ends)
    }

    pub fn restriction(self, kind: Restriction) -> Result<Csr, SetupError> {
        self.grids().restriction(kind)
    }

    pub fn injection(self, is_chosen: fn(&Lattice, Point) -> bool) -> Csr {
        self.grids().injection(is_chosen)
    }
}

/// The transfer between two spaces that treats each component by itself. It is a block-diagonal matrix.
pub(crate) fn by_component(
    fine: &Space,
    coarse: &Space,
    transfer: impl Fn(Grids) -> Result<Csr, SetupError>,
) -> Result<Csr, SetupError> {
    Grids::of(fine, coarse).map(transfer).collect::<Result<_, _>>().map(Csr::block_diagonal)
}

/// The points of one component on two neighbouring levels.
pub(crate) struct Grids {
    pub fine: Component,
    pub coarse: Component,
}

impl Grids {
    /// The points of each component of two spaces.
    pub fn of(fine: &Space, coarse: &Space) -> impl Iterator<Item = Self> {
        (0..).map_while(|it| {
            Some(Self { fine: fine.component(it)?.clone(), coarse: coarse.component(it)?.clone() })
        })
    }

    fn lattices(&self) -> [&Lattice; 2] {
        [self.fine.lattice(), self.coarse.lattice()]
    }

    /// Spaces that number the fine and the coarse points.
    pub fn numberings(&self) -> [Space; 2] {
        self.lattices().map(|&lattice| lattice.into())
    }

    pub fn prolongation(&self, kind: Prolongation, ends: Ends) -> Result<Csr, SetupError> {
        let (nodes, [fine, coarse]) =
            (kind.nodes().ok_or_else(|| lacks_matrix_dependent(self.lattices()))?, self.lattices());
        if nodes != 2 && (fine.is_rotated() || coarse.is_rotated()) {
            return Err(Reason::RedBlackInterpolatesLinearly.into());
        }
        if !coarse.is_rotated() {
            return Ok(interpolation(&self.coarse, &self.fine, (nodes, 0.0), ends));
        }
        // A point that red-black coarsening drops takes the mean of its four neighbours.
        let space = Space::from(*fine);
        Ok(Csr::from_rows(space.slots(), space.slots(), |slot, row| {
            let point = space.point(slot);
            if coarse.is_unknown(point) || fine.is_fixed(point) {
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

    pub fn restriction(&self, kind: Restriction) -> Result<Csr, SetupError> {
        let constant = |lead| interpolation(&self.coarse, &self.fine, (1, lead), Ends::Reflected);
        let linear = || self.prolongation(Prolongation::Linear, Ends::Reflected);
        let is_red_black = self.lattices().iter().any(|lattice| lattice.is_rotated());
        Ok(match kind {
            Restriction::Full => self.transpose(&linear()?),
            Restriction::Half if is_red_black => self.transpose(&linear()?),
            Restriction::Half => self.injection(Lattice::is_unknown).times(&self.half_weights()),
            Restriction::Injection => self.injection(Lattice::is_unknown),
            Restriction::HalfInjection => self.injection(Lattice::is_unknown).scaled(0.5),
            Restriction::Average | Restriction::AverageShifted if is_red_black => {
                return Err(Reason::RedBlackHasNoCells.into());
            }
            Restriction::Average => self.transpose(&constant(0.0)),
            Restriction::AverageShifted => self.transpose(&constant(0.5)),
            Restriction::Dendy | Restriction::Zeeuw => return Err(lacks_matrix_dependent(self.lattices())),
        })
    }

    /// The adjoint of a prolongation, weighted by the points' volumes. It keeps a compatible right-hand side compatible.
    fn transpose(&self, prolongation: &Csr) -> Csr {
        let [fine, coarse] = self.numberings();
        let ratio = self.coarse.lattice().cell_count() / self.fine.lattice().cell_count();
        let volume = |grid: &Component, point: Point| grid.lattice().weight(point) * grid.stretch(point);
        let volumes: Vec<f64> = (0..fine.slots()).map(|slot| volume(&self.fine, fine.point(slot))).collect();
        let columns = prolongation.transposed();
        Csr::from_rows(coarse.slots(), fine.slots(), |slot, row| {
            if coarse.is_unknown(slot) {
                let scale = ratio / volume(&self.coarse, coarse.point(slot));
                row.extend(columns.row(slot).map(|(other, weight)| (other, scale * weight * volumes[other])));
            }
        })
    }

    /// The map that takes the fine values to the chosen coarse points. It interpolates where the points do not coincide.
    pub fn injection(&self, is_chosen: fn(&Lattice, Point) -> bool) -> Csr {
        let all = interpolation(&self.fine, &self.coarse, (2, 0.0), Ends::OneSided);
        let (lattice, [_, coarse]) = (self.coarse.lattice(), self.numberings());
        Csr::from_rows(all.rows(), all.width(), |slot, row| {
            row.extend(all.row(slot).filter(|_| is_chosen(lattice, coarse.point(slot))));
        })
    }

    /// The map that gives each fine point the weight ½, and shares the other half among its neighbours along the
    /// coarsened axes.
    fn half_weights(&self) -> Csr {
        let [fine, coarse] = self.lattices();
        let fine = &Lattice { lines: fine.lines.map(|line| Line { robin: [0.0; 2], ..line }), ..*fine };
        let axes: Vec<_> = fine.axes().filter(|&axis| fine.cells()[axis] != coarse.cells()[axis]).collect();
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

/// Lagrange interpolation through `nodes` points along each axis. The nodes are chosen around a place that lies `lead`
/// of their mesh sizes ahead of each new point.
fn interpolation(old: &Component, new: &Component, (nodes, lead): (i32, f64), ends: Ends) -> Csr {
    let (from, to) = (&old.mirrors(), new.lattice());
    let [x, y, z]: [Vec<_>; 3] = from_fn(|axis| {
        let (from, to) = (from.lines[axis], to.lines[axis]);
        let weights = |index: usize| {
            if from.cells() == to.cells() {
                return vec![(index, 1.0)];
            } else if !to.unknowns().contains(&index) {
                return vec![(if index == 0 { 0 } else { from.width() - 1 }, 1.0)];
            }
            let place = to.place(index as i32) * from.cells() as f64 / to.cells() as f64 + lead;
            let mut weights = Vec::new();
            let add = &mut |node, weight| weights.push((from.wrap(node), weight));
            if old.is_stretched(axis) {
                let (nodes, at) = (from.nodes(place, nodes, ends), new.coordinate(axis, index as i32));
                from.lagrange(nodes, &|node| old.coordinate(axis, node), at, add);
            } else {
                from.interpolate(place, nodes, ends, add);
            }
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
