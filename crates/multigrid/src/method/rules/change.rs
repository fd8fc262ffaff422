//! The parts that a rule can blame, and the changes that it can offer.

use crate::method::{Cycle, Krylov, Pattern, Prolongation, Restriction};
use crate::relax::catalogue::Smoother;

/// The part of a recipe that breaks a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// The smoother.
    Smoother,
    /// The choice of the coarse points.
    Coarsening,
    /// The restriction.
    Restriction,
    /// The prolongation.
    Prolongation,
    /// The way in which the coarse operators are made.
    CoarseOperator,
    /// The pattern of FCA's stencils.
    Pattern,
    /// The Krylov method.
    Krylov,
    /// The first pass of full multigrid.
    FullMultigrid,
}

/// A change of one part of a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// Use this smoother.
    Smoother(Smoother),
    /// Halve every axis on every level.
    FullCoarsening,
    /// Coarsen algebraically, as Ruge and Stüben do.
    ClassicalCoarsening,
    /// Use this restriction.
    Restriction(Restriction),
    /// Use this prolongation.
    Prolongation(Prolongation),
    /// Rediscretize the equation on the coarse grids.
    Rediscretize,
    /// Use Galerkin coarse operators.
    Galerkin,
    /// Use this pattern in FCA.
    Pattern(Pattern),
    /// Use this Krylov method.
    Krylov(Krylov),
    /// Use this cycle.
    Cycle(Cycle),
    /// Leave out the pass of full multigrid.
    NoFullMultigrid,
    /// Solve the nonlinear problem by Newton's method in place of FAS. This is no change of the recipe.
    Newton,
}
