//! One row of a refinement study.

use serde::Serialize;

use super::summary::Summary;

/// The figures of one grid. Errors are in the maximum norm, unless their name gives another.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GridResult {
    /// Cells a side.
    pub n: usize,
    /// The number of unknowns.
    pub unknowns: usize,
    /// The link that repeats this run.
    pub link: String,
    /// How the run went.
    pub summary: Summary,
    /// The distance from the discrete solution, at the start and after each cycle. It is empty if no
    /// method finds that solution.
    pub algebraic_errors: Vec<f64>,
    /// The discrete solution's distance from the exact one. Where none is given, its distance from the
    /// previous grid's discrete solution, which falls at the same order.
    pub discretization_error: Option<f64>,
    /// log₂ of the factor by which `discretization_error` fell from the previous grid, unless `remark` says otherwise.
    pub order: Option<f64>,
    /// Why there is no order, or what to know about it.
    pub remark: Option<OrderRemark>,
    /// With an exact solution: the discrete L² norm of the difference from it, at the start and after each cycle.
    pub l2_errors: Vec<f64>,
    /// The energy norm of that error, at the start and after each cycle. It is empty if the operator defines no norm.
    pub energy_errors: Vec<f64>,
    /// log₂ of the factor by which the last of `l2_errors` fell from the previous grid.
    pub l2_order: Option<f64>,
    /// log₂ of the factor by which the last of `energy_errors` fell from the previous grid.
    pub energy_order: Option<f64>,
    /// The cycles after which the algebraic error was first below the discretization error.
    pub cycles_needed: Option<usize>,
    /// The time for set-up, banded LU and one solve, unless the grid is too large for that.
    pub lu_seconds: Option<f64>,
}

/// Why a grid has no order, or one that needs a note.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OrderRemark {
    /// There is no order, since the run on this grid or on one that it is compared with did not converge.
    NotConverged,
    /// There is no order, since round-off accounts for a part of the error.
    RoundOff,
    /// The order is that of the discrete solutions. The runs stop so early that their own errors show another.
    AlgebraicError,
    /// The order is that of the runs' own errors, since a discrete solution is unknown.
    Unchecked,
}
