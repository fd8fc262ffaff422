//! Where a given solution, or its flux, jumps. Differentiating its formula misses the delta function there.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use super::domain::shape::Shape;
use super::pde::operator::Operator;
use crate::formula::COORDINATES;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::settings::Domain;

/// The number of sample lines along each axis. `INTERVALS` is the number of intervals on each line.
const LINES: u32 = 16;
const INTERVALS: u32 = 96;
/// This offset keeps the samples away from round numbers, at which the jumps of formulas usually lie.
const OFFSET: f64 = 0.381_966_011_250_105;

/// A place at which the flux jumps, or the solution itself.
pub(crate) struct Kink {
    pub position: [f64; 3],
    pub is_jump: bool,
}

/// Looks for a place at which the plan's known solution, or its flux, jumps.
pub(crate) fn find(plan: &Plan) -> Option<Kink> {
    if let Some((diffusion, _)) = plan.along_solution() {
        return find(&diffusion);
    }
    let u = plan.solution.as_ref()?;
    if !u.may_break()
        && !matches!(&plan.problem, Problem::Diffusion { coefficient } if coefficient.may_break())
    {
        return None;
    }
    let (gradient, count) = (COORDINATES.map(|by| u.derivative(by)), plan.dimension.count());
    let (shape, operator) = (Shape::of(plan), Operator::of(plan));
    let flux =
        |axis: usize, at: [f64; 3]| operator.coefficient().map_or(1.0, |k| k.at(at)) * gradient[axis].at(at);
    let mut lines = (0..count)
        .flat_map(|axis| (0..LINES.pow(count as u32 - 1).min(4 * LINES)).map(move |line| (axis, line)));
    lines.find_map(|(axis, line)| {
        let across =
            [(f64::from(line % LINES) + OFFSET) / f64::from(LINES), f64::from(line + 1) * OFFSET % 1.0];
        let point = |along: f64| -> [f64; 3] {
            let shares = [along, across[0], across[1]];
            from_fn(|other| {
                if other < count { plan.lengths[other] * shares[(other + count - axis) % count] } else { 0.0 }
            })
        };
        let is_inside = |&(along, _): &(f64, f64)| {
            plan.domain == Domain::Box || shape.surrounds([0, 1].map(|axis| point(along)[axis]), 1e-6)
        };
        if let Some((along, _)) = jumps(&|along| u.at(point(along))).into_iter().find(is_inside) {
            return Some(Kink { position: point(along), is_jump: true });
        }
        // The flux along an oblique interface may jump. Only a jump of the flux across the interface needs a source.
        let mut found = jumps(&|along| flux(axis, point(along))).into_iter().filter(is_inside);
        let radius = 1e-6 * plan.lengths[axis];
        let source = found.find(|&(along, size)| {
            count == 1 || outflow(&flux, point(along), radius, count).abs() > 0.05 * size
        });
        source.map(|(along, _)| Kink { position: point(along), is_jump: false })
    })
}

/// The places in (0, 1) at which a function jumps, and by how much.
fn jumps(function: &dyn Fn(f64) -> f64) -> Vec<(f64, f64)> {
    let place = |index: u32| (f64::from(index) + OFFSET) / f64::from(INTERVALS);
    let values: Vec<f64> = (0..INTERVALS).map(|index| function(place(index))).collect();
    let least = 1e-6 * values.iter().fold(1e-9, |largest: f64, value| largest.max(value.abs()));
    // A second difference is O(h²) where the function is smooth, and as large as a jump inside it.
    let bend = |left: f64, width: f64| {
        (function(left) - 2.0 * function(left + width / 2.0) + function(left + width)).abs()
    };
    let narrow = |index: u32| {
        let (mut left, mut width, mut size) = (place(index), 1.0 / f64::from(INTERVALS), 0.0);
        for _ in 0..36 {
            width /= 2.0;
            let (first, second) = (bend(left, width), bend(left + width, width));
            (left, size) = if first >= second { (left, first) } else { (left + width, second) };
            if size <= least || size.is_nan() {
                return None;
            }
        }
        Some((left, size))
    };
    (0..INTERVALS - 1).filter_map(narrow).collect()
}

/// The flux out of a tiny circle or sphere, divided by its cross-section.
fn outflow(flux: &dyn Fn(usize, [f64; 3]) -> f64, centre: [f64; 3], radius: f64, dimensions: usize) -> f64 {
    const POINTS: u32 = 720;
    let outward = |index: u32| {
        let share = (f64::from(index) + OFFSET) / f64::from(POINTS);
        // A spiral that turns by the golden angle covers a sphere evenly.
        let (turn, height) =
            if dimensions == 2 { (share, 0.0) } else { (f64::from(index) * OFFSET, 2.0 * share - 1.0) };
        let ((sine, cosine), across) = (libm::sincos(TAU * turn), libm::sqrt(1.0 - height * height));
        let normal = [across * cosine, across * sine, height];
        let at = from_fn(|axis| centre[axis] + radius * normal[axis]);
        (0..dimensions).map(|axis| normal[axis] * flux(axis, at)).sum::<f64>()
    };
    (0..POINTS).map(outward).sum::<f64>() / f64::from(POINTS) * if dimensions == 2 { PI } else { 4.0 }
}
