//! The triangles that finite elements are summed over: those of a mesh, or the halves of cells cut to the domain.

use multigrid::{Lattice, Space};

use super::shape::{Place, Shape, between, centroid, turn};
use super::triangles::Triangles;

/// A piece that has less than this fraction of its triangle's area is dropped.
const CRUMB: f64 = 1e-8;
/// A place on the edge is moved this fraction of the way towards the middle of its triangle before it is tested for
/// lying inside.
const NUDGE: f64 = 1e-7;

/// The part of one triangle that lies in the domain.
pub(super) struct Piece<'a> {
    pub slots: [usize; 3],
    pub corners: [Place; 3],
    /// The corners of the piece, counterclockwise. Each tells whether the side to the next corner lies on the domain's
    /// edge.
    pub polygon: &'a [(Place, bool)],
    /// The factor by which the piece's integrals are multiplied.
    pub weight: f64,
}

pub(super) type Visit<'a> = &'a mut dyn FnMut(&Piece);

pub(super) fn of_mesh(mesh: &Triangles, visit: Visit) {
    for (&triangle, is_outer) in mesh.corners.iter().zip(&mesh.is_outer) {
        let corners = mesh.places(triangle);
        let polygon = &[0, 1, 2].map(|corner| (corners[corner], is_outer[corner]));
        visit(&Piece { slots: triangle.map(|corner| corner as usize), corners, polygon, weight: 1.0 });
    }
}

/// Visits the pieces of the grid's cells. Each cell is halved along both diagonals, and each of the two halvings has
/// the weight ½. Away from the edge, these elements give the same stencils as the box has.
pub(super) fn of_grid(shape: &Shape, lattice: &Lattice, visit: Visit) {
    let (space, [columns, rows, _], mut polygon) = (Space::from(*lattice), lattice.cells(), Vec::new());
    let place = |(i, j)| [lattice.lines[0].coordinate(i), lattice.lines[1].coordinate(j)];
    let row = |j: usize| (0..=columns).map(|i| shape.contains(place((i, j)))).collect::<Vec<_>>();
    let mut below = row(0);
    for j in 0..rows {
        let above = row(j + 1);
        for i in 0..columns {
            let around = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
            let inside = [below[i], below[i + 1], above[i], above[i + 1]];
            if inside == [false; 4] && !shape.contains(between(place(around[0]), place(around[2]), 0.5)) {
                continue;
            }
            for first in 0..4 {
                let points = [0, 1, 2].map(|corner| around[(first + corner) % 4]);
                let corners = points.map(place);
                polygon.clear();
                if inside == [true; 4] {
                    polygon.extend(corners.map(|corner| (corner, false)));
                } else {
                    clip(shape, corners, &mut polygon);
                }
                if fan(&polygon).map(turn).sum::<f64>() > CRUMB * turn(corners) {
                    visit(&Piece {
                        slots: points.map(|(i, j)| space.slot([i, j, 0])),
                        corners,
                        polygon: &polygon,
                        weight: 0.5,
                    });
                }
            }
        }
        below = above;
    }
}

/// Cuts a triangle along the chord between the places where the edge crosses its sides.
fn clip(shape: &Shape, corners: [Place; 3], polygon: &mut Vec<(Place, bool)>) {
    let middle = centroid(corners);
    let nudged = corners.map(|corner| between(corner, middle, NUDGE));
    let inside = nudged.map(|corner| shape.contains(corner));
    let crossing = |from: usize, to: usize| {
        between(corners[from], corners[to], shape.exit(nudged[from], nudged[to]).unwrap_or(1.0))
    };
    let lies_on_edge = |from: Place, to: Place| {
        let [inner, outer] =
            [NUDGE, -NUDGE].map(|share| shape.contains(between(between(from, to, 0.5), middle, share)));
        inner && !outer
    };
    for (from, to) in [(0, 1), (1, 2), (2, 0)] {
        match (inside[from], inside[to]) {
            (true, true) => polygon.push((corners[from], lies_on_edge(corners[from], corners[to]))),
            (true, false) => {
                let end = crossing(from, to);
                polygon.extend([(corners[from], lies_on_edge(corners[from], end)), (end, true)]);
            }
            (false, true) => {
                let start = crossing(to, from);
                polygon.push((start, lies_on_edge(start, corners[to])));
            }
            (false, false) => {}
        }
    }
}

/// Divides a convex polygon into triangles.
pub(super) fn fan(polygon: &[(Place, bool)]) -> impl Iterator<Item = [Place; 3]> {
    polygon.windows(2).skip(1).map(|pair| [polygon[0].0, pair[0].0, pair[1].0])
}
