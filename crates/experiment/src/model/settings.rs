//! The choices that a [`crate::Plan`] holds beside its [`crate::Experiment`].

use crate::formula::Formula;

/// The part of a rectangle on which the equation holds. The named shapes stretch with its sides.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Domain {
    /// The whole rectangle.
    #[default]
    Box,
    /// The rectangle without its north-east quarter.
    LShape,
    /// The largest disc in the rectangle.
    Disc,
    /// The largest disc, with a hole of two fifths of its radius.
    Ring,
    /// The rectangle with a cut from its centre to its east side.
    Slit,
    /// The points at which this formula is positive.
    Formula(Formula),
}

/// Where the unknowns of a domain lie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mesh {
    /// At the points of the box's grid.
    #[default]
    Grid,
    /// At the corners of an unstructured mesh, with linear finite elements.
    Triangles,
}

/// How a nonlinear problem is solved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum NonlinearMethod {
    /// The full approximation scheme.
    #[default]
    Fas,
    /// Newton's method, with linear cycles for each step.
    Newton,
}

/// The mean that a coarse cell takes of the coefficients in its fine cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mean {
    /// The arithmetic mean, which is exact for conductors side by side.
    Arithmetic,
    /// The harmonic mean, which is exact for conductors one after the other.
    Harmonic,
}

/// The quantity whose discrete L² norm must fall below the tolerance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StopOn {
    /// The residual f − Au.
    #[default]
    Residual,
    /// The algebraic error, which is the difference from the solution of the discrete equations.
    Error,
}

/// What a tolerance multiplies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RelativeTo {
    /// The norm of the initial guess's residual, or of its error if the run stops on the error.
    #[default]
    Guess,
    /// The norm of the right-hand side with the boundary values: the residual of a zero guess. If the run stops on
    /// the error, it is the error of a zero guess.
    Rhs,
    /// Nothing: the tolerance is absolute.
    None,
}

/// The kind of discretization that a plan's domain, mesh and files amount to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Geometry {
    /// The unknowns are all the points of the box's grid.
    WholeBox,
    /// The unknowns are the points of the box's grid that lie in a domain.
    CutGrid,
    /// The unknowns are the corners of an unstructured mesh.
    Triangles,
    /// The unknowns are the rows of the user's own matrix.
    Matrix,
}
