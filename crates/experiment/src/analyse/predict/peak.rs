//! The supremum of a factor over frequencies and places.

use fourier::{Analysis, Factor, Search, Worst};
use multigrid::Cycle;
use serde::{Deserialize, Serialize};

use super::place::Place;
use super::samples::{MOST_ROWS, cost, for_search, rows};
use crate::model::plan::Plan;
use crate::solve::task::Pace;
use crate::text::refusal::Refusal;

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
    /// The cycle with an exact solve on the second grid.
    TwoGrid,
    /// The cycle with an exact solve on the third.
    ThreeGrid,
    /// The cycle with an exact solve on the fourth.
    FourGrid,
    /// The three-grid defect norm σ.
    Norm,
}

impl Estimate {
    /// The one of the report's factors that is nearest to the experiment's own cycle.
    pub(super) fn nearest(plan: &Plan) -> Self {
        match (plan.method.cycle, plan.lattices().len()) {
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
    /// The same with θz, which is zero but in a box.
    pub wave: [f64; 3],
    /// How many frequencies were sampled along each axis.
    pub samples: [usize; 3],
    /// Where the coefficients are frozen.
    pub place: Place,
}

/// What a search has found at one place.
struct Found {
    place: Place,
    analysis: Analysis,
    worst: Worst,
    samples: [usize; 3],
}

/// The worst block at each place that has one. `most` bounds the frequencies along an axis of the plane.
async fn worst_blocks(
    plan: &Plan,
    estimate: Estimate,
    places: &[Place],
    most: usize,
    pace: Pace,
) -> Result<Vec<Found>, Refusal> {
    let (mut found, mut searched, factor) = (Vec::<Found>::new(), Vec::<usize>::new(), estimate.factor());
    for (index, &place) in places.iter().enumerate() {
        let analysis = place.analysis(plan, estimate.grids())?;
        let rows = rows(&analysis, factor);
        if rows > MOST_ROWS {
            let grids = estimate.grids();
            return Err(Refusal::general(format!(
                "On {grids} grids this method couples {rows} modes, past the analysis's limit of {MOST_ROWS}."
            )));
        }
        let samples = analysis.samples(factor, for_search(plan, &analysis, factor, most, places.len()));
        // A turned image has the same samples only if both axes do.
        let mut earlier = searched
            .iter()
            .map(|&at| &found[at])
            .filter(|other| other.samples == samples && samples[0] == samples[1]);
        let known = earlier.find_map(|other| analysis.worst_by_symmetry(&other.analysis, other.worst));
        let worst = match known {
            None => {
                search(Search::among(&analysis, factor, samples), rows, pace.part(index, places.len())).await
            }
            known => known,
        };
        let Some(worst) = worst else { continue };
        searched.extend(known.is_none().then_some(found.len()));
        found.push(Found { place, analysis, worst, samples });
    }
    Ok(found)
}

/// The factor at each place, but for places where every block is left out.
pub(super) async fn peaks(
    plan: &Plan,
    estimate: Estimate,
    places: &[Place],
    most: usize,
    pace: Pace,
) -> Result<Vec<Peak>, Refusal> {
    let mut peaks = Vec::new();
    for Found { place, analysis, worst, samples } in
        worst_blocks(plan, estimate, places, most, pace.between(0.0, 1.0)).await?
    {
        let wave = analysis.slowest_wave(estimate.factor(), worst.wave).unwrap_or(worst.wave);
        peaks.push(Peak { estimate, value: worst.value, mode: [wave[0], wave[1]], wave, samples, place });
        pace.reach(1.0).await;
    }
    Ok(peaks)
}

async fn search(mut search: Search<'_>, rows: usize, pace: Pace) -> Option<Worst> {
    let mut done = 0.0;
    while done < 1.0 {
        done = search.advance((2 * cost(64) / cost(rows)).max(1));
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
    most: usize,
    pace: Pace,
) -> f64 {
    let found = worst_blocks(plan, estimate, places, most, pace).await.unwrap_or_default();
    found.iter().map(|found| found.worst.value).reduce(f64::max).unwrap_or(f64::INFINITY)
}
