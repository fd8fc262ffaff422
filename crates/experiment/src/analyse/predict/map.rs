//! Factors as functions of frequency, and the initial guess that holds one mode.

use std::f64::consts::PI;

use multigrid::{Axis, Dimension, Side};
use serde::Serialize;

use super::peak::{Estimate, samples};
use super::place::Place;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::solve::task::Task;

/// A factor at θ = 2πj/`samples`, for j from −`samples`/2 to `samples`/2 along each axis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FactorMap {
    /// Which factor it is. For the smoother, each mode's own damping by one sweep.
    pub estimate: Estimate,
    /// One less than the points along an axis.
    pub samples: usize,
    /// How many modes along an axis share a block: 2 on two grids, 4 on three.
    pub harmonics: usize,
    /// Rows of rising θx, by rising θy: one row in 1D. NaN where a block is left out.
    pub values: Vec<f64>,
}

/// Starts on the map of a factor over all frequencies, with coefficients frozen at `place`.
pub fn factor_map(plan: &Plan, estimate: Estimate, place: Place) -> Task<Result<FactorMap, Refusal>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let analysis = place.analysis(&plan, estimate.grids())?;
        let harmonics = 1 << (estimate.grids() - 1);
        let samples = samples(&plan, 128).min(512).next_multiple_of(harmonics).max(2 * harmonics);
        let is_smoother = estimate == Estimate::Smoothing;
        // Harmonics share a block, so a cycle's map repeats one tile; θ and −θ share a value.
        let period = (if is_smoother { samples } else { samples / harmonics }) as i32;
        let half = samples as i32 / 2;
        let rows = if plan.dimension == Dimension::One { 0..=0 } else { -half..=half };
        let mut tile = vec![None; period as usize * period as usize];
        let slot = |x: i32, y: i32| (y.rem_euclid(period) * period + x.rem_euclid(period)) as usize;
        let mut values = Vec::new();
        for y in rows {
            values.extend((-half..=half).map(|x| {
                *tile[slot(x, y).min(slot(-x, -y))].get_or_insert_with(|| {
                    let theta = [x, y].map(|j| PI * f64::from(j) / f64::from(half));
                    let value = if is_smoother {
                        analysis.damping(theta)
                    } else {
                        analysis.at(estimate.factor(), theta)
                    };
                    value.unwrap_or(f64::NAN)
                })
            }));
            pace.reach((f64::from(y + half) / f64::from(period)).min(1.0)).await;
        }
        Ok(FactorMap { estimate, samples, harmonics, values })
    })
}

/// A formula for the wave of frequency θ on the experiment's grid. It fades towards Dirichlet
/// sides, where a plain wave would end in a step and bring in every other frequency.
pub fn mode_guess(plan: &Plan, theta: [f64; 2]) -> String {
    let grid = plan.grid();
    let is_fixed = |axis: Axis| axis.low == Side::Dirichlet || axis.high == Side::Dirichlet;
    // θ·i = kπx, and a periodic side needs an even k.
    let [k, l] = theta.map(|angle| 2 * libm::round(angle * plan.n as f64 / (2.0 * PI)) as i64);
    if plan.dimension == Dimension::One {
        let is_sine = is_fixed(grid.x) && k != 0 && k.unsigned_abs() < plan.n as u64;
        return format!("{}({}*pi*x)", if is_sine { "sin" } else { "cos" }, k.abs());
    }
    let fade = |axis, name| if is_fixed(axis) { format!("*sin(pi*{name})") } else { String::new() };
    format!("cos(pi*({k}*x{l:+}*y)){}{}", fade(grid.x, "x"), fade(grid.y, "y"))
}
