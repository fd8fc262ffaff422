//! The fine symbol against those of the three coarse operators, over the low frequencies.

use std::f64::consts::PI;
use std::mem::discriminant;

use multigrid::{CoarseOperator, Dimension, Fca, Galerkin, Pattern};
use serde::Serialize;

use super::grids::{Band, endless};
use super::linearization::analysed;
use super::place::Place;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::rules::table::check_rediscretization;
use crate::text::refusal::Refusal;

const POINTS: u32 = 64;

/// Symbols along a ray from θ = 0 to the edge of the low frequencies.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SymbolCurves {
    /// |θ| at each point.
    pub distances: Vec<f64>,
    /// The fine operator, then each coarse operator that can be built.
    pub curves: Vec<SymbolCurve>,
}

/// One operator's symbol, divided by the largest weight of the fine stencil.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SymbolCurve {
    /// `fine`, or a value of the link key `coarse`.
    pub operator: &'static str,
    /// The real parts.
    pub real: Vec<f64>,
    /// The imaginary parts.
    pub imaginary: Vec<f64>,
}

/// The symbol of the fine operator and of each coarse one, along the ray at `direction` degrees from θx and, in a
/// box, `elevation` degrees towards θz. The experiment's own strategy keeps
/// its parameters; the others take their defaults, and FCA points upstream in a flow.
///
/// # Errors
///
/// If the experiment's own coarse operator cannot be built.
pub fn symbols(plan: &Plan, place: Place, direction: f64, elevation: f64) -> Result<SymbolCurves, Refusal> {
    let plan = &analysed(plan)?;
    let direction = if plan.dimension == Dimension::One { 0.0 } else { direction };
    let elevation = if plan.dimension == Dimension::Three { elevation } else { 0.0 };
    let [(sine, cosine), (rise, run)] =
        [direction, elevation].map(|degrees| libm::sincos(degrees * PI / 180.0));
    let own = place.analysis(plan, 2)?;
    let (ray, low) = ([run * cosine, run * sine, rise], Band::low(plan));
    let distances: Vec<_> =
        (0..=POINTS).map(|index| f64::from(index) / f64::from(POINTS) / low.reach(ray)).collect();

    let scale = own.weights(0).entries().map(|(_, weight)| weight.abs()).fold(f64::MIN_POSITIVE, f64::max);
    let curve = |operator, weights: &_, ray: [f64; 3]| {
        let values = distances.iter().map(|t| fourier::symbol_of(weights, ray.map(|part| t * part)) / scale);
        let (real, imaginary) = values.map(|value| (value.re, value.im)).unzip();
        SymbolCurve { operator, real, imaginary }
    };

    let has_flow = matches!(plan.problem, Problem::Convection { .. });
    let pattern = if has_flow { Pattern::Upwind } else { Pattern::default() };
    let strategies = [
        ("rediscretize", CoarseOperator::Rediscretize),
        ("galerkin", CoarseOperator::Galerkin(Galerkin::default())),
        ("fca", CoarseOperator::Fca(Fca { pattern, ..Fca::default() })),
    ];
    let mut curves = vec![curve("fine", own.weights(0), ray)];
    for (name, coarsening) in strategies {
        let mut other = plan.clone();
        if discriminant(&coarsening) != discriminant(&other.method.coarsening) {
            (other.method.coarsening, other.mean) = (coarsening, None);
        }
        if check_rediscretization(&other, &endless(&other, 2)).is_err() {
            continue;
        }
        curves.extend(
            place.analysis(&other, 2).ok().map(|analysis| curve(name, analysis.weights(1), low.seen(ray))),
        );
    }
    Ok(SymbolCurves { distances, curves })
}
