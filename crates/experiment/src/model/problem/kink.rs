//! Where a given solution, or its flux, jumps. Differentiating its formula misses the delta function there.

use std::f64::consts::TAU;

use multigrid::Dimension;

use crate::model::experiment::Problem;
use crate::model::formula::Variable;
use crate::model::plan::Plan;

/// Lines along each axis, and intervals along each line.
const LINES: u32 = 16;
const INTERVALS: u32 = 96;
/// Keeps the samples off the round numbers at which formulas break.
const OFFSET: f64 = 0.381_966_011_250_105;

/// A place at which the flux jumps, or the solution itself.
pub(crate) struct Kink {
    pub x: f64,
    pub y: f64,
    pub is_jump: bool,
}

impl Plan {
    pub(crate) fn kink(&self) -> Option<Kink> {
        let u = self.solution.as_ref()?;
        if !u.may_break()
            && !matches!(&self.problem, Problem::Diffusion { coefficient } if coefficient.may_break())
        {
            return None;
        }
        let gradient = [Variable::X, Variable::Y].map(|by| u.derivative(by));
        let flux = |axis: usize, [x, y]: [f64; 2]| {
            self.coefficient_at(x, y).unwrap_or(1.0) * gradient[axis].eval(x, y)
        };
        let is_flat = self.dimension == Dimension::One;
        let mut lines = (0..self.dimension.count())
            .flat_map(|axis| (0..if is_flat { 1 } else { LINES }).map(move |line| (axis, line)));
        lines.find_map(|(axis, line)| {
            let across = (f64::from(line) + OFFSET) / f64::from(LINES);
            let point = |along: f64| if axis == 0 { [along, across] } else { [across, along] };
            let kink = |along, is_jump| Kink { x: point(along)[0], y: point(along)[1], is_jump };
            if let Some(&(along, _)) = jumps(&|along| u.eval(point(along)[0], point(along)[1])).first() {
                return Some(kink(along, true));
            }
            // The flux along an oblique interface may jump. Only that across it makes a source.
            let mut found = jumps(&|along| flux(axis, point(along))).into_iter();
            let source =
                found.find(|&(along, size)| is_flat || outflow(&flux, point(along)).abs() > 0.05 * size);
            source.map(|(along, _)| kink(along, false))
        })
    }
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

/// The flux out of a tiny circle, divided by its diameter.
fn outflow(flux: &dyn Fn(usize, [f64; 2]) -> f64, [x, y]: [f64; 2]) -> f64 {
    const POINTS: u32 = 720;
    let outward = |index: u32| {
        let (sine, cosine) = libm::sincos(TAU * (f64::from(index) + OFFSET) / f64::from(POINTS));
        let point = [x + 1e-9 * cosine, y + 1e-9 * sine];
        cosine * flux(0, point) + sine * flux(1, point)
    };
    (0..POINTS).map(outward).sum::<f64>() * TAU / f64::from(2 * POINTS)
}
