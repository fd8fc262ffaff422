//! An unstructured mesh: points along the edge and scattered inside, joined by Delaunay's rule and evened out.

use std::cell::RefCell;
use std::sync::Arc;

use multigrid::Csr;
use spade::{DelaunayTriangulation, Point2, Triangulation};

use super::outline::Marks;
use super::shape::{Place, Shape, centroid, turn};
use crate::model::plan::Plan;
use crate::model::random::random;
use crate::model::settings::Domain;

/// Inner points keep this many mesh sizes from the edge. With more than one half, Delaunay's rule joins
/// neighbouring points of the edge.
const CLEARANCE: f64 = 0.6;
/// How far a point strays from its place on a grid, in mesh sizes.
const SCATTER: f64 = 0.3;

/// A mesh of triangles.
pub(crate) struct Triangles {
    /// The points, numbered roughly row by row.
    pub points: Vec<Place>,
    /// The numbers of each triangle's corners, counterclockwise.
    pub corners: Vec<[u32; 3]>,
    /// For each triangle, whether the side from each corner to the next lies on the domain's edge.
    pub is_outer: Vec<[bool; 3]>,
}

/// The mesh size of the triangles: the side of a square that has the area of one cell of the box's grid.
pub(crate) fn mesh_size(plan: &Plan) -> f64 {
    libm::sqrt(plan.lattice().cell_size())
}

impl Triangles {
    /// Meshes a plan's domain. The latest mesh is kept, since a run, its reference solution and its pictures all need it.
    pub fn of(plan: &Plan) -> Arc<Self> {
        thread_local! {
            static LATEST: RefCell<Option<(Shape, f64, Arc<Triangles>)>> = const { RefCell::new(None) };
        }
        let (shape, h) = (Shape::of(plan), mesh_size(plan));
        let kept = LATEST.take().filter(|latest| latest.0 == shape && latest.1 == h);
        let mesh = kept.map_or_else(|| Arc::new(Self::new(&shape, h)), |latest| latest.2);
        LATEST.set(Some((shape, h, Arc::clone(&mesh))));
        mesh
    }

    fn new(shape: &Shape, h: f64) -> Self {
        let mut edge = Marks::new(shape, h);
        shape.outline(h / 3.0).into_iter().flatten().for_each(|point| edge.add(point));
        let is_clear = |point| shape.contains(point) && !edge.is_near(point, CLEARANCE * h);

        let mut points = shape.edge_points(h);
        let (held, mut state) = (points.len(), 0);
        let [columns, rows] = shape.lengths.map(|length| libm::round(length / h).max(2.0));
        for (j, i) in (1..rows as usize).flat_map(|j| (1..columns as usize).map(move |i| (j, i))) {
            let mut stray = |index: usize, count: f64| (index as f64 + SCATTER * random(&mut state)) / count;
            let point = [stray(i, columns) * shape.lengths[0], stray(j, rows) * shape.lengths[1]];
            points.extend(is_clear(point).then_some(point));
        }
        // Laplace's smoothing: each inner point moves to the mean of its neighbours.
        let corners = delaunay(shape, &points, h);
        for _ in 0..4 {
            let mut sums = vec![[0.0; 3]; points.len()];
            for triangle in &corners {
                let [x, y] = centroid(triangle.map(|corner| points[corner as usize]));
                triangle.iter().for_each(|&corner| {
                    sums[corner as usize].iter_mut().zip([x, y, 1.0]).for_each(|(sum, term)| *sum += term)
                });
            }
            for (point, [x, y, count]) in points.iter_mut().zip(sums).skip(held) {
                *point = Some([x / count, y / count]).filter(|&mean| is_clear(mean)).unwrap_or(*point);
            }
        }
        let mut corners = delaunay(shape, &points, h);
        if shape.domain == Domain::Slit {
            open_slit(shape, &mut points, &mut corners);
        }
        Self::numbered(&points, corners, h)
    }

    /// Drops the points that belong to no triangle, and numbers the rest so that neighbours lie near each other in
    /// memory.
    fn numbered(points: &[Place], mut corners: Vec<[u32; 3]>, h: f64) -> Self {
        let mut numbers = vec![u32::MAX; points.len()];
        corners.as_flattened().iter().for_each(|&corner| numbers[corner as usize] = 0);
        let key = |index: usize| {
            [(points[index][1] / h + 0.5) as usize, (points[index][0] / h * 64.0) as usize, index]
        };
        let mut order: Vec<_> = (0..points.len()).filter(|&index| numbers[index] == 0).map(key).collect();
        order.sort_by(Ord::cmp);
        order.iter().zip(0..).for_each(|(key, number)| numbers[key[2]] = number);
        corners.as_flattened_mut().iter_mut().for_each(|corner| *corner = numbers[*corner as usize]);

        // A side lies on the edge unless another triangle has it the other way round.
        let sides =
            |[a, b, c]: [u32; 3]| [[a, b], [b, c], [c, a]].map(|side| side.map(|corner| corner as usize));
        let all: Vec<_> =
            corners.iter().flat_map(|&triangle| sides(triangle)).map(|[a, b]| (a, b, 1.0)).collect();
        let all = Csr::from_entries(order.len(), order.len(), &all);
        let is_outer =
            corners.iter().map(|&triangle| sides(triangle).map(|[a, b]| all.get(b, a) == 0.0)).collect();
        Self { points: order.iter().map(|key| points[key[2]]).collect(), corners, is_outer }
    }

    /// The places of a triangle's corners.
    pub fn places(&self, corners: [u32; 3]) -> [Place; 3] {
        corners.map(|corner| self.points[corner as usize])
    }
}

/// The Delaunay triangles that lie inside.
fn delaunay(shape: &Shape, points: &[Place], h: f64) -> Vec<[u32; 3]> {
    // The coordinates are measured in mesh sizes and shifted by one, because the library refuses coordinates that are
    // very close to zero.
    let vertices = points.iter().map(|&[x, y]| Point2::new(x / h + 1.0, y / h + 1.0)).collect();
    let mesh = DelaunayTriangulation::<Point2<f64>>::bulk_load_stable(vertices).unwrap_or_default();
    let faces = mesh.inner_faces().map(|face| face.vertices().map(|vertex| vertex.fix().index() as u32));
    let is_inside = |corners: &[u32; 3]| {
        let places = corners.map(|corner| points[corner as usize]);
        // Three points of a straight edge are in line only up to round-off.
        turn(places) > 1e-6 * h * h && shape.contains(centroid(places))
    };
    // Points that coincide would have been merged, and the numbers would be wrong.
    faces.filter(|corners| mesh.num_vertices() == points.len() && is_inside(corners)).collect()
}

/// Gives the triangles south of the slit points of their own on it. Each bank's points move a hair towards it, so that
/// a formula which jumps across the slit takes that bank's value.
fn open_slit(shape: &Shape, points: &mut Vec<Place>, corners: &mut [[u32; 3]]) {
    let ([x, y], hair) = (shape.lengths.map(|length| length / 2.0), 1e-12 * shape.lengths[1]);
    let mut copies = vec![None; points.len()];
    for index in 0..points.len() {
        if points[index][1] == y && points[index][0] > x {
            copies[index] = Some(points.len() as u32);
            points.push([points[index][0], y - hair]);
            points[index][1] += hair;
        }
    }
    for triangle in
        corners.iter_mut().filter(|triangle| centroid(triangle.map(|corner| points[corner as usize]))[1] < y)
    {
        *triangle = triangle.map(|corner| copies[corner as usize].unwrap_or(corner));
    }
}
