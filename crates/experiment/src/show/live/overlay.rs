//! The coefficient and the flow, as lines to draw over a field.

use multigrid::Dimension;
use serde::Serialize;

use crate::discretize::pde::operator::Operator;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::slice::Slice;

/// Cells a side at which the coefficient is sampled.
const SAMPLES: usize = 96;
/// Arrows a side.
const ARROWS: usize = 9;

/// A line from `[x, y, ..]` to `[.., x, y]` in shares of the sides.
type Segment = [f64; 4];

/// What distinguishes one place or direction from another in a problem.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Overlay {
    /// Level lines of a varying coefficient k. In 1D, its graph, scaled to run from 0 to 1.
    pub contours: Vec<[f64; 4]>,
    /// `[x, y, k]` where k is least and where it is greatest.
    pub extremes: Vec<[f64; 3]>,
    /// The flow, in proportion to its speed.
    pub arrows: Vec<[f64; 4]>,
    /// The direction of strong coupling in an anisotropic problem.
    pub grain: Vec<[f64; 4]>,
}

impl Overlay {
    /// The overlay of an experiment's problem. It is empty if there is nothing to show.
    pub fn from_plan(plan: &Plan) -> Self {
        Self::on_slice(plan, Slice::default())
    }

    /// The same on one slice of a box, with the parts of the flow and of the coupling that lie in it.
    pub fn on_slice(plan: &Plan, slice: Slice) -> Self {
        let plan = &plan.linear_part();
        let slice = if plan.dimension == Dimension::Three { slice } else { Slice::default() };
        let rows = |count| if plan.dimension == Dimension::One { 1 } else { count };
        let lattice = || centres(ARROWS, rows(ARROWS));
        let [across, up, _] = slice.axes();
        let [lx, ly, lz] = slice.axes().map(|axis| plan.lengths[axis]);
        let position = |x: f64, y: f64| slice.in_box([x * lx, y * ly, slice.at * lz]);
        // A direction in shares of the sides, so that it is true on the domain.
        let shares = |(a, b): (f64, f64)| (a * (lx.min(ly) / lx), b * (lx.min(ly) / ly));
        match Operator::of(plan) {
            Operator::Convection { flow, .. } => {
                let flow = |x, y| flow.at(position(x, y)).value;
                let arrows = needles(lattice(), |x, y| shares((flow(x, y)[across], flow(x, y)[up])));
                Self { arrows, ..Self::default() }
            }
            Operator::Terms(_) => {
                let Problem::Anisotropic { eps, angle } = plan.problem else { return Self::default() };
                let (sine, cosine) = libm::sincos(angle.to_radians());
                let coupling =
                    [1.0 + (eps - 1.0) * sine * sine, 1.0 + (eps - 1.0) * cosine * cosine, plan.eps_z];
                // The slice's own anisotropy. The axes turn about z, so an upright slice has them along its sides.
                let (angle, eps) = if up == 1 { (angle, eps) } else { (0.0, coupling[2] / coupling[across]) };
                let (sine, cosine) =
                    libm::sincos((if eps < 1.0 { angle } else { angle + 90.0 }).to_radians());
                let points = lattice().filter(|_| (eps - 1.0).abs() > 1e-12);
                Self { grain: needles(points, |_, _| shares((cosine, sine))), ..Self::default() }
            }
            Operator::Diffusion(k) => {
                let sample = |(x, y)| [x, y, k.at(position(x, y))];
                Self::of_coefficient(&centres(SAMPLES, rows(SAMPLES)).map(sample).collect::<Vec<_>>())
            }
            Operator::LongLaplacian | Operator::Stencil(_) => Self::default(),
        }
    }

    fn of_coefficient(samples: &[[f64; 3]]) -> Self {
        let values = || samples.iter().map(|sample| sample[2]);
        let (least, most) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        if least >= most || !(most - least).is_finite() {
            return Self::default();
        }
        let measure = |k: f64| if least > 0.0 && most > 10.0 * least { libm::log(k) } else { k };
        let share = |k| (measure(k) - measure(least)) / (measure(most) - measure(least));
        let surface: Vec<_> = samples.iter().map(|&[x, y, k]| [x, y, share(k)]).collect();
        let contours = if samples.len() == SAMPLES {
            surface.windows(2).map(|pair| [pair[0][0], pair[0][2], pair[1][0], pair[1][2]]).collect()
        } else if values().all(|k| k == least || k == most) {
            level_line(&surface, 0.5)
        } else {
            [0.1, 0.3, 0.5, 0.7, 0.9].into_iter().flat_map(|level| level_line(&surface, level)).collect()
        };
        // Of the places where k takes a value, one well inside its region leaves room for a label.
        let label = |k: f64| {
            let crowding = |index: usize| {
                let near = [3, 8, 3 * SAMPLES, 8 * SAMPLES].into_iter();
                let near = near.flat_map(|step| [index.wrapping_sub(step), index + step]);
                near.filter(|&other| samples.get(other).is_none_or(|sample| sample[2] != k)).count()
            };
            let places = (0..samples.len()).filter(|&index| samples[index][2] == k);
            places.min_by_key(|&index| crowding(index)).map(|index| samples[index])
        };
        Self { contours, extremes: [least, most].into_iter().filter_map(label).collect(), ..Self::default() }
    }
}

fn centres(columns: usize, rows: usize) -> impl Iterator<Item = (f64, f64)> {
    let centre = |index: usize, count: usize| (index as f64 + 0.5) / count as f64;
    (0..rows).flat_map(move |j| (0..columns).map(move |i| (centre(i, columns), centre(j, rows))))
}

/// A segment centred on each point, along the vector there.
fn needles(
    points: impl Iterator<Item = (f64, f64)>,
    vector: impl Fn(f64, f64) -> (f64, f64),
) -> Vec<Segment> {
    let vectors: Vec<_> = points.map(|(x, y)| ((x, y), vector(x, y))).collect();
    let fastest = vectors.iter().map(|(_, (a, b))| libm::hypot(*a, *b)).fold(0.0, f64::max);
    // A flow through a slice leaves only round-off in it.
    if fastest < 1e-13 {
        return Vec::new();
    }
    let half = 0.3 / (ARROWS as f64 * fastest);
    vectors.iter().map(|((x, y), (a, b))| [x - half * a, y - half * b, x + half * a, y + half * b]).collect()
}

/// Marching squares over a square lattice of `[x, y, height]`.
fn level_line(surface: &[[f64; 3]], level: f64) -> Vec<Segment> {
    let mut segments = Vec::new();
    for corner in (0..SAMPLES * (SAMPLES - 1)).filter(|corner| corner % SAMPLES != SAMPLES - 1) {
        let around = [0, 1, SAMPLES + 1, SAMPLES, 0].map(|step| surface[corner + step]);
        let crossed = around.windows(2).filter(|edge| (edge[0][2] < level) != (edge[1][2] < level));
        let crossings: Vec<_> = crossed
            .map(|edge| {
                let share = (level - edge[0][2]) / (edge[1][2] - edge[0][2]);
                [0, 1].map(|axis| edge[0][axis] + share * (edge[1][axis] - edge[0][axis]))
            })
            .collect();
        segments
            .extend(crossings.chunks_exact(2).map(|ends| [ends[0][0], ends[0][1], ends[1][0], ends[1][1]]));
    }
    segments
}
