//! The spectrum of the preconditioned operator, and what it promises for GMRES(m).

use std::collections::BTreeSet;

use fourier::{Complex64, Ellipse, Factor, Preconditioned};
use multigrid::Dimension;
use serde::Serialize;

use super::linearization::analysed;
use super::peak::Estimate;
use super::place::Place;
use super::samples::{MOST_SAMPLES, for_spectrum, rows};
use crate::model::plan::Plan;
use crate::solve::task::{Pace, Task};
use crate::text::refusal::Refusal;

/// Eigenvalues closer than this part of the spectrum's size are drawn as one.
const RESOLUTION: f64 = 1.0 / 400.0;

/// The eigenvalues of I − LML⁻¹, for the cycle on two or three grids.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CycleSpectrum {
    /// The number of grids.
    pub grids: usize,
    /// The m of GMRES(m).
    pub restart: usize,
    /// Real and imaginary parts in the upper half plane, thinned to a screen's resolution. The
    /// conjugates are eigenvalues too.
    pub eigenvalues: Vec<[f64; 2]>,
    /// The average factor per step of GMRES(m).
    pub accelerated: Option<f64>,
    /// The best ellipse, unless every ellipse around the spectrum holds the origin.
    pub ellipse: Option<BestEllipse>,
}

/// An ellipse around the spectrum, with its two estimates of the accelerated factor.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BestEllipse {
    /// Its centre on the real line.
    pub centre: f64,
    /// The semiaxes along and across the real line.
    pub semiaxes: [f64; 2],
    /// T, from the eigenvalues alone.
    pub estimate: f64,
    /// N, a strict bound.
    pub bound: f64,
}

/// Starts on the spectrum of the experiment's cycle, with coefficients frozen at `place`.
pub fn spectrum(plan: &Plan, place: Place) -> Task<Result<CycleSpectrum, Refusal>> {
    let plan = plan.clone();
    Task::new(move |pace| async move { analyse_spectrum(&analysed(&plan)?, place, MOST_SAMPLES, pace).await })
}

fn system(plan: &Plan, place: Place, most: usize) -> Result<Preconditioned, Refusal> {
    let grids = Estimate::nearest(plan).grids();
    let analysis = place.analysis(plan, grids)?;
    Ok(Preconditioned::among(
        &analysis,
        grids,
        for_spectrum(plan, rows(&analysis, Factor::Grids(grids)), most),
    ))
}

async fn last_average(system: &Preconditioned, restart: usize, pace: Pace) -> Option<f64> {
    pace.collect(system.accelerated(restart), 1).await.pop().filter(|factor| factor.is_finite())
}

/// The accelerated factor alone, which needs no eigenvalues.
pub(crate) async fn accelerated(plan: &Plan, place: Place, pace: Pace) -> Result<Option<f64>, Refusal> {
    let system = system(plan, place, MOST_SAMPLES)?;
    Ok(last_average(&system, plan.method.restart, pace).await)
}

pub(super) async fn analyse_spectrum(
    plan: &Plan,
    place: Place,
    most: usize,
    pace: Pace,
) -> Result<CycleSpectrum, Refusal> {
    let (system, restart) = (system(plan, place, most)?, plan.method.restart);
    let accelerated = last_average(&system, restart, pace.between(0.0, 0.2)).await;
    let per_slice = if plan.dimension == Dimension::Three { 1 } else { 32 };
    let blocks: Option<Vec<_>> =
        pace.between(0.2, 0.8).collect(system.eigenvalues(), per_slice).await.into_iter().collect();
    let eigenvalues = blocks.unwrap_or_default().concat();
    let mut ellipse = None;
    if let Some(best) = Ellipse::best(&eigenvalues, restart) {
        let bound = pace.between(0.8, 1.0).collect(system.bound(best, restart), per_slice).await.pop();
        ellipse = bound.map(|bound| BestEllipse {
            centre: best.centre,
            semiaxes: [best.real_semiaxis, best.imaginary_semiaxis],
            estimate: best.estimate(restart),
            bound,
        });
    }
    let grids = Estimate::nearest(plan).grids();
    Ok(CycleSpectrum { grids, restart, eigenvalues: thinned(&eigenvalues), accelerated, ellipse })
}

/// The first eigenvalue in each cell of a fine raster around 1.
fn thinned(eigenvalues: &[Complex64]) -> Vec<[f64; 2]> {
    let cell = RESOLUTION * eigenvalues.iter().map(|value| (value - 1.0).l1_norm()).fold(1e-9, f64::max);
    let mut taken = BTreeSet::new();
    let points = eigenvalues.iter().map(|value| [value.re, value.im.abs()]);
    points.filter(|[re, im]| taken.insert((((re - 1.0) / cell) as i32, (im / cell) as i32))).collect()
}
