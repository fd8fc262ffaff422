//! Factors as functions of frequency, and the initial guess that holds one mode.

use std::f64::consts::{PI, TAU};

use fourier::{Atlas, Wave};
use multigrid::{Centring, Dimension, Line, Side};
use serde::{Deserialize, Serialize};

use super::grids::Band;
use super::linearization::analysed;
use super::peak::Estimate;
use super::place::Place;
use super::samples::{capped, cost, for_search, most_samples, rows};
use crate::formula::decimal;
use crate::model::plan::Plan;
use crate::solve::task::Task;
use crate::text::refusal::Refusal;

/// A plane in the cube of frequencies.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct FrequencySlice {
    /// The axis at right angles to it: 0 for x, 1 for y and 2 for z.
    pub normal: usize,
    /// θ along that axis.
    pub theta: f64,
}

/// θz = 0, which holds all the frequencies of a line or a plane.
impl Default for FrequencySlice {
    fn default() -> Self {
        Self { normal: 2, theta: 0.0 }
    }
}

/// A factor at θ = 2πj/n, for j from −n/2 to n/2 along the two axes of a slice.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FactorMap {
    /// Which factor it is. For the smoother, each mode's own damping by one sweep.
    pub estimate: Estimate,
    /// One less than the points of a row.
    pub samples: usize,
    /// How many modes along x look alike on the coarsest grid: under full coarsening, 2 on two grids and 4 on three.
    pub harmonics: usize,
    /// Rows of rising θ along the slice's first axis, by rising θ along its second: one row in 1D. NaN where a
    /// block is left out.
    pub values: Vec<f64>,
    /// n along each axis of the grid.
    pub counts: Vec<usize>,
    /// The sampled plane that is nearest to the one asked for.
    pub slice: FrequencySlice,
    /// The frequencies that each coarser grid can hold.
    pub bands: Vec<Band>,
    /// What can be added to a frequency without changing the mode on the coarsest grid, zero first.
    pub aliases: Vec<[f64; 3]>,
}

/// Starts on the map of a factor over a slice of the frequencies, with coefficients frozen at `place`.
pub fn factor_map(
    plan: &Plan,
    estimate: Estimate,
    place: Place,
    slice: FrequencySlice,
) -> Task<Result<FactorMap, Refusal>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let plan = analysed(&plan)?;
        let (analysis, factor) = (place.analysis(&plan, estimate.grids())?, estimate.factor());
        let (wanted, normal) = if plan.dimension == Dimension::Three {
            // As in the report, whose worst mode then lies on a slice.
            let places = Place::all(&plan);
            (for_search(&plan, &analysis, factor, most_samples(&places), places.len()), slice.normal.min(2))
        } else {
            (capped(&plan, 128).map(|n| n.min(512)), 2)
        };
        // Both edges, −π and π, are samples.
        let counts = analysis.samples(factor, wanted.map(|n| n.next_multiple_of(2)));
        let halves = counts.map(|n| n as i32 / 2);
        let depth = (libm::round(slice.theta / PI * f64::from(halves[normal])) as i32)
            .clamp(-halves[normal], halves[normal]);
        let [across, up] = [[1, 2], [0, 2], [0, 1]][normal];

        let (mut atlas, mut values) = (Atlas::new(&analysis, factor, counts), Vec::new());
        let total = (2 * halves[across] + 1) * (2 * halves[up] + 1);
        let per_slice = (cost(64) / cost(rows(&analysis, factor))).max(4);
        for row in -halves[up]..=halves[up] {
            for column in -halves[across]..=halves[across] {
                let mut index = [depth; 3];
                (index[across], index[up]) = (column, row);
                values.push(atlas.at(index).unwrap_or(f64::NAN));
                if values.len() % per_slice == 0 {
                    pace.reach(values.len() as f64 / f64::from(total)).await;
                }
            }
        }
        let bands = Band::all(&plan, estimate.grids());
        let coarsest = &bands[bands.len() - 1];
        Ok(FactorMap {
            estimate,
            samples: counts[across],
            harmonics: libm::round(PI / coarsest.limits[0]) as usize,
            values,
            counts: counts[..plan.dimension.count()].into(),
            slice: FrequencySlice { normal, theta: TAU * f64::from(depth) / counts[normal] as f64 },
            aliases: analysis
                .harmonics_of(factor, [0.0; 3])
                .into_iter()
                .filter(|&shift| coarsest.hides(shift))
                .collect(),
            bands,
        })
    })
}

/// A formula for the wave of frequency θ on the experiment's grid. It fades towards Dirichlet
/// sides, where a plain wave would end in a step and bring in every other frequency.
pub fn mode_guess(plan: &Plan, theta: Wave) -> String {
    let lattice = plan.lattice();
    let is_fixed = |line: Line| line.axis.low == Side::Dirichlet || line.axis.high == Side::Dirichlet;
    let is_centred = lattice.centring() == Centring::Cell;
    // θ·i = kπx on a side of length one, and a periodic side needs an even k.
    let cells = lattice.cells().map(|cells| cells as f64);
    let wavenumber = |axis: usize| 2 * libm::round(theta[axis] * cells[axis] / TAU) as i64;
    let share = |axis: usize| match (["x", "y", "z"][axis], plan.lengths[axis]) {
        (name, 1.0) => name.to_string(),
        (name, length) => format!("{name}/{}", decimal(length)),
    };
    if plan.dimension == Dimension::One {
        // At θ = π the sine vanishes on the vertices, and the cosine on the centres.
        let k = wavenumber(0).abs();
        let is_sine = if k >= plan.n as i64 { is_centred } else { is_fixed(lattice.lines[0]) && k != 0 };
        return format!("{}({k}*pi*{})", if is_sine { "sin" } else { "cos" }, share(0));
    }
    let mut phase: String =
        lattice.axes().map(|axis| format!("{:+}*{}", wavenumber(axis), share(axis))).collect();
    if is_centred {
        // The first centre lies on a crest.
        let offset: f64 = lattice.axes().map(|axis| wavenumber(axis) as f64 / (2.0 * cells[axis])).sum();
        phase += &format!("{:+.4}", -offset);
    }
    let fixed = lattice.axes().filter(|&axis| is_fixed(lattice.lines[axis]));
    let fade: String = fixed.map(|axis| format!("*sin(pi*{})", share(axis))).collect();
    format!("cos(pi*({})){fade}", phase.trim_start_matches('+'))
}
