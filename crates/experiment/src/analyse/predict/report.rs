//! The `predict` report.

use multigrid::{Cycle, Krylov};
use serde::Serialize;

use super::caveat::{Caveat, caveats, decisive, remark};
use super::diagnosis::{Diagnosis, diagnose};
use super::freezing::{contradiction, state};
use super::levels::bad_grid;
use super::linearization::analysed;
use super::peak::{Estimate, Peak, highest, peaks};
use super::place::Place;
use super::samples::{MOST_ROWS, MOST_SAMPLES, capped, most_samples, rows};
use super::scope::obstacle;
use super::spectrum::analyse_spectrum;
use crate::model::factor::figure;
use crate::model::plan::Plan;
use crate::solve::task::Task;
use crate::text::refusal::Refusal;

/// Frequencies along an axis in a preview.
const PREVIEW_SAMPLES: usize = 32;

/// The most unknowns of a run that tests a suspect grid, in the report and in a preview.
const TRIAL_UNKNOWNS: usize = 17_000;
const PREVIEW_UNKNOWNS: usize = 4_300;

/// What Fourier analysis says about an experiment. A factor is absent where it has no meaning or
/// no finite value, and `caveats` then says why.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Prediction {
    /// The canonical link.
    pub link: String,
    /// What deserves a second look, including any reason that the analysis does not apply.
    pub warnings: Vec<String>,
    /// The smoothing factor μ of one sweep.
    pub smoothing: Option<f64>,
    /// The smoothing factor of all ν1 + ν2 sweeps.
    pub one_grid: Option<f64>,
    /// The factor of the cycle on two grids.
    pub two_grid: Option<f64>,
    /// The factor of the cycle on three grids.
    pub three_grid: Option<f64>,
    /// The three-grid defect norm σ.
    pub norm: Option<f64>,
    /// With GMRES(m): the average factor per step.
    pub accelerated: Option<f64>,
    /// With GMRES(m): the estimate T from the best ellipse around the spectrum.
    pub ellipse: Option<f64>,
    /// With GMRES(m): the bound N from that ellipse.
    pub ellipse_bound: Option<f64>,
    /// With several cycles in each step of Newton's method: the factor of a whole step, as `measure` gives it.
    pub newton_step: Option<f64>,
    /// For a nonlinear problem: the state at which it is linearized, such as `the solution`.
    pub linearized_at: Option<String>,
    /// Which factor is nearest to the experiment's own cycle.
    pub nearest: Estimate,
    /// The Krylov method that the factors leave out, if the experiment has one.
    pub omits: Option<&'static str>,
    /// How many grids that cycle has.
    pub grids: usize,
    /// The frequencies sampled along x. Each of `worst` has its own along every axis.
    pub samples: usize,
    /// Whether the factors describe this experiment: false if a caveat is decisive.
    pub applies: bool,
    /// Whether there is an analysis at all. If not, the one caveat says why.
    pub is_analysed: bool,
    /// Whether the blocks of four grids are small enough for [`estimate`].
    pub allows_four_grids: bool,
    /// What the analysis does not see here.
    pub caveats: Vec<Caveat>,
    /// For each factor, the mode and the place that decide it.
    pub worst: Vec<Peak>,
    /// For a rotating flow: each factor in each direction.
    pub frozen: Vec<Peak>,
    /// What limits the method, in words.
    pub diagnosis: Option<Diagnosis>,
}

impl Prediction {
    /// Starts the analysis that [`predict`](crate::predict()) runs to its end.
    pub fn from_plan(plan: &Plan) -> Task<Result<Self, Refusal>> {
        Self::start_with(plan.clone(), None)
    }

    /// Starts a rough analysis, from few frequencies and places, that keeps up with a slider.
    pub fn preview_from_plan(plan: &Plan) -> Task<Result<Self, Refusal>> {
        Self::start_with(plan.clone(), Some(PREVIEW_SAMPLES))
    }

    /// The report without a factor.
    fn empty(plan: &Plan, warnings: Vec<String>, caveats: Vec<Caveat>) -> Self {
        let decisive =
            || caveats.iter().filter(|caveat| caveat.decisive).map(|caveat| caveat.message.clone());
        Self {
            link: plan.link(),
            warnings: warnings.into_iter().chain(decisive()).collect(),
            smoothing: None,
            one_grid: None,
            two_grid: None,
            three_grid: None,
            norm: None,
            accelerated: None,
            ellipse: None,
            ellipse_bound: None,
            newton_step: None,
            linearized_at: plan.linearized_at().map(str::to_owned),
            nearest: Estimate::nearest(plan),
            omits: match plan.method.krylov {
                krylov if krylov.is_conjugate_gradients() => Some("CG"),
                Krylov::GmresCoarse => Some("GMRES"),
                _ => None,
            },
            grids: plan.lattices().len(),
            samples: 0,
            applies: decisive().count() == 0,
            is_analysed: false,
            allows_four_grids: false,
            caveats,
            worst: Vec::new(),
            frozen: Vec::new(),
            diagnosis: None,
        }
    }

    fn start_with(plan: Plan, preview: Option<usize>) -> Task<Result<Self, Refusal>> {
        Task::new(move |pace| async move {
            let plan = &plan;
            let warnings: Vec<_> = plan.validate()?.into_iter().map(|warning| warning.message).collect();
            if let Some((title, message)) = obstacle(plan) {
                return Ok(Self::empty(plan, warnings, vec![decisive(title, message)]));
            }
            let plan = &match analysed(plan) {
                Ok(linear) => linear,
                Err(refusal) => {
                    return Ok(Self::empty(
                        plan,
                        warnings,
                        vec![decisive("No solution was found", &refusal.message)],
                    ));
                }
            };
            let places = if preview.is_some() { Place::few(plan) } else { Place::all(plan) };
            if places.is_empty() {
                let message = "At the solution the coefficient k is zero at every point, so there is no diffusion to analyse.";
                return Ok(Self::empty(plan, warnings, vec![decisive("The coefficient vanishes", message)]));
            }
            let most = preview.unwrap_or(most_samples(&places));
            let has_cycle = plan.method.cycle != Cycle::None;
            let has_gmres = plan.method.krylov == Krylov::Gmres;

            let (mut worst, mut frozen) = (Vec::new(), Vec::new());
            let search = pace.between(0.0, if has_gmres && places.len() == 1 { 0.2 } else { 0.95 });
            let estimates = Estimate::ladder(plan).iter().chain(has_cycle.then_some(&Estimate::Norm));
            // The shares of the time that the five estimates take, summed up.
            for (&estimate, share) in estimates.zip([0.0, 0.1, 0.2, 0.35, 0.75, 1.0].windows(2)) {
                let peaks = peaks(plan, estimate, &places, most, search.between(share[0], share[1])).await?;
                worst.extend(highest(&peaks));
                frozen.extend(peaks.into_iter().filter(|peak| matches!(peak.place, Place::Flow { .. })));
            }
            let peak = |estimate| worst.iter().find(|peak: &&Peak| peak.estimate == estimate);
            let value = |estimate| peak(estimate).map(|peak| peak.value).filter(|value| value.is_finite());

            let nearest = Estimate::nearest(plan);
            let place = peak(nearest).map_or(places[0], |peak| peak.place);
            let spectrum = if has_gmres {
                Some(
                    analyse_spectrum(plan, place, preview.unwrap_or(MOST_SAMPLES), pace.between(0.2, 1.0))
                        .await?,
                )
            } else {
                None
            };
            let ellipse = spectrum.as_ref().and_then(|spectrum| spectrum.ellipse);

            let unknowns = if preview.is_some() { PREVIEW_UNKNOWNS } else { TRIAL_UNKNOWNS };
            let bad_grid =
                bad_grid(plan, value(nearest).unwrap_or(f64::INFINITY), unknowns, pace.between(0.95, 1.0))
                    .await;
            let freezing = contradiction(plan, unknowns, &pace.between(1.0, 1.0)).await;
            let mut caveats = caveats(plan, [bad_grid, state(plan), freezing], value(nearest).is_some());
            let accelerated = spectrum.and_then(|spectrum| spectrum.accelerated);
            let newton_step = newton_step(plan, accelerated.or(value(nearest)), &mut caveats);
            let four = Estimate::FourGrid;
            let fits = |analysis| rows(&analysis, four.factor()) <= MOST_ROWS;
            Ok(Self {
                smoothing: value(Estimate::Smoothing),
                one_grid: value(Estimate::OneGrid),
                two_grid: value(Estimate::TwoGrid),
                three_grid: value(Estimate::ThreeGrid),
                norm: value(Estimate::Norm),
                accelerated,
                newton_step,
                ellipse: ellipse.map(|ellipse| ellipse.estimate),
                ellipse_bound: ellipse.map(|ellipse| ellipse.bound),
                samples: capped(plan, most)[0].min(worst.first().map_or(usize::MAX, |peak| peak.samples[0])),
                is_analysed: true,
                allows_four_grids: has_cycle && place.analysis(plan, four.grids()).is_ok_and(fits),
                diagnosis: diagnose(plan, &worst, &caveats),
                worst,
                frozen,
                ..Self::empty(plan, warnings, caveats)
            })
        })
    }
}

/// The factor of a step of Newton's method that runs several cycles with this `factor`. It adds the caveat that says so.
fn newton_step(plan: &Plan, factor: Option<f64>, caveats: &mut Vec<Caveat>) -> Option<f64> {
    let cycles =
        Some(plan.cycles_an_iteration()).filter(|&cycles| cycles > 1 && plan.method.cycle != Cycle::None)?;
    let step = Some(libm::pow(factor?, cycles as f64)).filter(|step| step.is_finite())?;
    let message = format!(
        "The factors are those of one linear cycle. Each step of Newton's method runs {cycles} of them, for which the \
         analysis gives {}.",
        figure(step)
    );
    caveats.push(remark("Newton's method", &message));
    Some(step)
}

/// Starts on one factor alone: the worst case over all places. This is the way to four grids.
pub fn estimate(plan: &Plan, estimate: Estimate) -> Task<Result<Option<Peak>, Refusal>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let plan = analysed(&plan)?;
        let places = Place::all(&plan);
        // A four-grid block of the plane has 64 rows.
        let most = match estimate {
            Estimate::FourGrid if places.len() > 1 => 64,
            Estimate::FourGrid => MOST_SAMPLES,
            _ => most_samples(&places),
        };
        Ok(highest(&peaks(&plan, estimate, &places, most, pace).await?))
    })
}

/// The value that [`estimate`] finds, by a full Schur decomposition of every block. It is the
/// baseline of the benchmark.
///
/// # Errors
///
/// If the experiment's coarse operators cannot be built.
pub fn estimate_plain(plan: &Plan, estimate: Estimate) -> Result<Option<f64>, Refusal> {
    let plan = &analysed(plan)?;
    let mut largest: Option<f64> = None;
    for place in Place::all(plan) {
        let worst = place
            .analysis(plan, estimate.grids())?
            .worst_plain_among(estimate.factor(), plan.lattice().cells());
        largest = largest.into_iter().chain(worst.map(|worst| worst.value)).reduce(f64::max);
    }
    Ok(largest)
}
