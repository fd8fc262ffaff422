//! The supremum of a factor over frequencies and places.

use fourier::{Analysis, Factor, Search, Worst};
use multigrid::{Cycle, Dimension};
use serde::{Deserialize, Serialize};

use super::place::Place;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::solve::task::Pace;

/// Frequencies along an axis for each of many places, and for GMRES, which keeps every block.
pub(super) const MOST_SAMPLES: usize = 256;

/// A factor that the analysis can give, named as in the report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Estimate {
    /// μ, for one sweep.
    Smoothing,
    /// The smoothing factor of all ν1 + ν2 sweeps.
    OneGrid,
    /// The cycle with an exact solve on the 2h grid.
    TwoGrid,
    /// The cycle with an exact solve on the 4h grid.
    ThreeGrid,
    /// The cycle with an exact solve on the 8h grid.
    FourGrid,
    /// The three-grid defect norm σ.
    Norm,
}

impl Estimate {
    /// The one of the report's factors that is nearest to the experiment's own cycle.
    pub(super) fn nearest(plan: &Plan) -> Self {
        match (plan.method.cycle, grid_count(plan)) {
            (Cycle::None, _) => Self::OneGrid,
            (_, ..=2) => Self::TwoGrid,
            _ => Self::ThreeGrid,
        }
    }

    /// The convergence factors that have a meaning for the experiment, by rising number of grids.
    pub(super) fn ladder(plan: &Plan) -> &'static [Self] {
        match plan.method.cycle {
            Cycle::None => &[Self::Smoothing, Self::OneGrid],
            _ => &[Self::Smoothing, Self::OneGrid, Self::TwoGrid, Self::ThreeGrid],
        }
    }

    pub(super) fn grids(self) -> usize {
        match self {
            Self::Smoothing | Self::OneGrid | Self::TwoGrid => 2,
            Self::ThreeGrid | Self::Norm => 3,
            Self::FourGrid => 4,
        }
    }

    pub(super) fn factor(self) -> Factor {
        match self {
            Self::Smoothing => Factor::Smoothing,
            Self::OneGrid => Factor::OneGrid,
            Self::Norm => Factor::Norm(self.grids()),
            _ => Factor::Grids(self.grids()),
        }
    }
}

/// A factor, with the mode and the place that decide it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Peak {
    /// Which factor it is.
    pub estimate: Estimate,
    /// Its value.
    pub value: f64,
    /// The frequency (θx, θy) that makes up most of the slowest error.
    pub mode: [f64; 2],
    /// Where the coefficients are frozen.
    pub place: Place,
}

/// How many grids the experiment's cycle visits.
pub(super) fn grid_count(plan: &Plan) -> usize {
    plan.method.grids.unwrap_or(usize::MAX).min(plan.grid().depth())
}

/// The frequencies to sample along an axis: n, but at most `most` in 2D, and as many in all in 1D.
pub(super) fn samples(plan: &Plan, most: usize) -> usize {
    plan.n.min(if plan.dimension == Dimension::One { most.saturating_mul(most) } else { most })
}

/// One place gets every frequency of the grid.
pub(super) fn most_samples(places: &[Place]) -> usize {
    if places.len() == 1 { usize::MAX } else { MOST_SAMPLES }
}

/// The factor at each place, but for places where every block is left out.
pub(super) async fn peaks(
    plan: &Plan,
    estimate: Estimate,
    places: &[Place],
    samples: usize,
    pace: Pace,
) -> Result<Vec<Peak>, Refusal> {
    let (mut peaks, mut searched) = (Vec::new(), Vec::new());
    for (index, &place) in places.iter().enumerate() {
        let analysis = place.analysis(plan, estimate.grids())?;
        let known = searched.iter().find_map(|(other, worst)| analysis.worst_by_symmetry(other, *worst));
        let worst = match known {
            None => search(&analysis, estimate, samples, pace.part(index, places.len())).await,
            known => known,
        };
        let Some(worst) = worst else { continue };
        let mode = analysis.slowest_mode(estimate.factor(), worst.frequency).unwrap_or(worst.frequency);
        peaks.push(Peak { estimate, value: worst.value, mode, place });
        searched.extend(known.is_none().then_some((analysis, worst)));
    }
    Ok(peaks)
}

async fn search(analysis: &Analysis, estimate: Estimate, samples: usize, pace: Pace) -> Option<Worst> {
    // A block costs about sixteen times more with each grid.
    let blocks_per_slice = 1024 >> (4 * (estimate.grids() - 2));
    let mut search = Search::new(analysis, estimate.factor(), samples);
    let mut done = 0.0;
    while done < 1.0 {
        done = search.advance(blocks_per_slice);
        pace.reach(done).await;
    }
    search.worst()
}

/// The largest peak: the first one, among those that only round-off tells apart.
pub(super) fn highest(peaks: &[Peak]) -> Option<Peak> {
    peaks
        .iter()
        .copied()
        .reduce(|best, next| if next.value > best.value * (1.0 + 1e-9) { next } else { best })
}

/// The worst case over `places`, or infinity if there is none, so that a search passes it over.
pub(super) async fn worst_case(
    plan: &Plan,
    estimate: Estimate,
    places: &[Place],
    samples: usize,
    pace: Pace,
) -> f64 {
    let peaks = peaks(plan, estimate, places, samples, pace).await;
    highest(&peaks.unwrap_or_default()).map_or(f64::INFINITY, |peak| peak.value)
}
