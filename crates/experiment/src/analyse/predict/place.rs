//! Frozen coefficients: the constant-coefficient problems that stand in for a variable one.

use std::fmt;

use fourier::Analysis;
use multigrid::{Dimension, Lattice, SetupError, Weights};
use serde::{Deserialize, Serialize};

use super::contrast::contrast;
use super::grids::endless;
use super::linearization::Tangent;
use super::scope::obstacle;
use crate::discretize::pde::operator::Operator;
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;
use crate::model::sides::Condition;
use crate::text::refusal::Refusal;

/// Where the coefficients are frozen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Place {
    /// The coefficients are the same everywhere, or everywhere but at a jump.
    #[default]
    Everywhere,
    /// Where the flow has this direction.
    Flow {
        /// In degrees, counterclockwise from x.
        angle: f64,
    },
    /// The point at which a coefficient changes fastest, or at which a linearized reaction has an extreme value.
    Point {
        /// From 0 to the length of the side.
        x: f64,
        /// Absent in one dimension.
        y: Option<f64>,
    },
    /// The same in a box.
    Interior {
        /// From west to east.
        x: f64,
        /// From south to north.
        y: f64,
        /// From bottom to top.
        z: f64,
    },
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Everywhere => write!(formatter, "everywhere"),
            Self::Flow { angle } => write!(formatter, "where the flow points at {angle}°"),
            Self::Point { x, y: None } => write!(formatter, "at x = {x:.2}"),
            Self::Point { x, y: Some(y) } => write!(formatter, "at ({x:.2}, {y:.2})"),
            Self::Interior { x, y, z } => write!(formatter, "at ({x:.2}, {y:.2}, {z:.2})"),
        }
    }
}

impl Place {
    pub(super) fn at(plan: &Plan, [x, y, z]: [f64; 3]) -> Self {
        if plan.dimension == Dimension::Three {
            Self::Interior { x, y, z }
        } else {
            Self::Point { x, y: (plan.dimension == Dimension::Two).then_some(y) }
        }
    }

    /// Every place at which the experiment is analysed.
    pub(super) fn all(plan: &Plan) -> Vec<Self> {
        if let Some(tangent) = Tangent::of(plan) {
            let extremes = tangent.extremes().into_iter().map(|frozen| Self::at(plan, frozen.position));
            return if tangent.is_uniform() { vec![Self::Everywhere] } else { extremes.collect() };
        }
        match plan.problem {
            Problem::Convection { flow: Flow::Rotating, .. } => {
                (0..360).step_by(3).map(|angle| Self::Flow { angle: f64::from(angle) }).collect()
            }
            Problem::Diffusion { .. } if !plan.has_constant_coefficients() => {
                vec![Self::at(plan, contrast(plan).centre)]
            }
            _ => vec![Self::Everywhere],
        }
    }

    /// About a dozen places, for searches that try many methods.
    pub(super) fn few(plan: &Plan) -> Vec<Self> {
        match Self::all(plan) {
            // Methods fail near the axes and on the diagonals, and some in one quadrant only.
            all if matches!(all[..], [Self::Flow { .. }, ..]) => {
                [0, 3, 6, 18, 45, 84, 135, 186, 225, 273, 315].map(|angle| all[angle / 3]).into()
            }
            few => few,
        }
    }

    /// The discretization on a lattice, frozen here.
    pub(super) fn weights(self, plan: &Plan, lattice: &Lattice) -> Weights {
        let position = match self {
            Self::Point { x, y } => [x, y.unwrap_or(0.0), 0.0],
            Self::Interior { x, y, z } => [x, y, z],
            Self::Everywhere | Self::Flow { .. } => plan.lengths.map(|side| side / 2.0),
        };
        if let Some(tangent) = Tangent::of(plan) {
            return tangent.weights(lattice, position);
        }
        let problem = match (self, &plan.problem) {
            (Self::Flow { angle }, &Problem::Convection { eps, scheme, .. }) => {
                Problem::Convection { eps, angle, flow: Flow::Constant, scheme }
            }
            // On either side of a jump the operator is a multiple of −Δ.
            (Self::Everywhere | Self::Flow { .. }, Problem::Jumps { .. }) => Problem::Poisson,
            _ => return Operator::of(plan).weights_at(lattice, position),
        };
        Operator::of(&plan.changed(|plan| plan.problem = problem)).weights_at(lattice, position)
    }

    /// The analysis of the experiment's method on up to `grids` grids, frozen here.
    pub(super) fn analysis(self, plan: &Plan, grids: usize) -> Result<Analysis, Refusal> {
        if let Some((title, message)) = obstacle(plan) {
            return Err(Refusal::general(format!("{title}. {message}")));
        }
        let lattices = endless(plan, grids);
        let analysis = Analysis::on(&plan.recipe(), &lattices, &|level| self.weights(plan, &lattices[level]));
        let has_constant_mode =
            !plan.has_side(Condition::Dirichlet) && (!plan.has_side(Condition::Robin) || plan.robin == 0.0);
        analysis
            .map(|analysis| if has_constant_mode { analysis.with_constant_mode() } else { analysis })
            .map_err(|error| {
                // The error's own text names a grid size, which an infinite grid does not have.
                let cause = match error {
                    SetupError::NotFinite { .. } => "an operator is not finite".into(),
                    SetupError::ZeroDiagonal { .. } => "an operator has a zero diagonal".into(),
                    other => other.to_string(),
                };
                Refusal::general(format!("Fourier analysis on {grids} grids is not possible: {cause}."))
            })
    }
}
