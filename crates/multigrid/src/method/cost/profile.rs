//! What the estimates need to know of a problem.

use crate::space::equation::Equation;
use crate::space::lattice::Lattice;

/// The size and the kind of a problem. Start from one of the constructors, and assign to the fields.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Profile<'a> {
    /// The grids that the cycle visits, finest first, and the linear operator on them. A bare matrix has none.
    pub(crate) grids: Option<(&'a [Lattice], &'a dyn Equation)>,
    /// The number of rows of the finest matrix.
    pub(crate) rows: f64,
    /// The number of entries in a typical row of that matrix.
    pub(crate) row_entries: f64,
    /// How far the finest stencil reaches along an axis.
    pub(crate) radius: usize,
    /// Whether all rows away from the boundary are alike, so that they are stored only once. The default is false.
    pub has_constant_coefficients: bool,
    /// Whether the matrix is symmetric, once its rows are weighted by the points' volumes. The default is true.
    pub is_symmetric: bool,
    /// Whether the unknowns are those of a domain that is cut from the grids. The default is false.
    pub is_cut: bool,
    /// The entries of the operator of each algebraic level that has been built so far, finest first.
    pub level_entries: &'a [f64],
    /// The cycles in one iteration, such as the linear cycles of a Newton step. The default is 1.
    pub cycles: usize,
    /// The nonlinear terms, if there are any. The other fields then describe the linear part.
    pub nonlinearity: Option<Nonlinearity>,
}

/// The nonlinear terms of a problem, and the method that solves it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Nonlinearity {
    /// Whether the method is Newton's, and not FAS.
    pub uses_newton: bool,
    /// About how many multiplications one evaluation of the reaction and its derivative takes.
    pub reaction_work: f64,
    /// About how many multiplications one evaluation of the coefficient takes, if the coefficient depends on u.
    pub coefficient_work: Option<f64>,
}

impl<'a> Profile<'a> {
    /// The profile of a matrix without a grid.
    pub fn of_matrix(rows: usize, entries: usize) -> Self {
        Self {
            grids: None,
            rows: rows as f64,
            row_entries: entries as f64 / rows.max(1) as f64,
            radius: 1,
            has_constant_coefficients: false,
            is_symmetric: true,
            is_cut: false,
            level_entries: &[],
            cycles: 1,
            nonlinearity: None,
        }
    }

    /// The profile of an equation on the grids that [`crate::Recipe::lattices`] gives.
    pub fn on_grids(lattices: &'a [Lattice], equation: &'a dyn Equation) -> Self {
        let Some(finest) = lattices.first() else { return Self::of_matrix(0, 0) };
        // This point lies on no axis of symmetry, where a flow could vanish.
        let weights =
            equation.frozen(finest, finest.nearest_unknown(finest.lines.map(|line| 0.3 * line.length)));
        Self {
            grids: Some((lattices, equation)),
            rows: slots(finest),
            row_entries: weights.entries().count().max(2 * finest.axes().len() + 1) as f64,
            radius: weights.radius().max(1),
            ..Self::of_matrix(0, 0)
        }
    }

    /// The number of axes of the grids. A matrix without a grid counts as two-dimensional.
    pub(crate) fn dimension(&self) -> usize {
        self.grids.map_or(2, |(lattices, _)| lattices[0].axes().len())
    }
}

/// The length of a vector on a lattice.
pub(crate) fn slots(lattice: &Lattice) -> f64 {
    lattice.lines.iter().map(|line| line.width() as f64).product()
}
