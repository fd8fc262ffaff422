//! The fine symbol against those of the three coarse operators, over the low frequencies.

use std::f64::consts::{FRAC_PI_2, PI};
use std::mem::discriminant;

use multigrid::{Coarsening, Dimension, Fca, Galerkin, Pattern};
use serde::Serialize;

use super::place::Place;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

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

/// L_h(θ) and each L_2h(2θ) along the ray at `direction` degrees. The experiment's own strategy
/// keeps its parameters; the others take their defaults, and FCA points upstream in a flow.
///
/// # Errors
///
/// If the experiment's own coarse operator cannot be built.
pub fn symbols(plan: &Plan, place: Place, direction: f64) -> Result<SymbolCurves, Refusal> {
    let direction = if plan.dimension == Dimension::One { 0.0 } else { direction };
    let (sine, cosine) = libm::sincos(direction * PI / 180.0);
    let edge = FRAC_PI_2 / sine.abs().max(cosine.abs());
    let distances: Vec<_> = (0..=POINTS).map(|index| edge * f64::from(index) / f64::from(POINTS)).collect();

    let own = place.analysis(plan, 2)?;
    let scale = own.operator(0).entries().map(|(_, weight)| weight.abs()).fold(f64::MIN_POSITIVE, f64::max);
    let curve = |operator, stencil: &_, stretch: f64| {
        let values = distances
            .iter()
            .map(|t| fourier::symbol(stencil, [stretch * t * cosine, stretch * t * sine]) / scale);
        let (real, imaginary) = values.map(|value| (value.re, value.im)).unzip();
        SymbolCurve { operator, real, imaginary }
    };

    let has_flow = matches!(plan.problem, Problem::Convection { .. });
    let pattern = if has_flow { Pattern::Upwind } else { Pattern::default() };
    let strategies = [
        ("rediscretize", Coarsening::Rediscretize),
        ("galerkin", Coarsening::Galerkin(Galerkin::default())),
        ("fca", Coarsening::Fca(Fca { pattern, ..Fca::default() })),
    ];
    let mut curves = vec![curve("fine", own.operator(0), 1.0)];
    for (name, coarsening) in strategies {
        let mut other = plan.clone();
        if discriminant(&coarsening) != discriminant(&other.method.coarsening) {
            other.method.coarsening = coarsening;
        }
        curves.extend(place.analysis(&other, 2).ok().map(|analysis| curve(name, analysis.operator(1), 2.0)));
    }
    Ok(SymbolCurves { distances, curves })
}
