//! The matrix M of a stage, written as a formula in the operator, masks and stencils.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::{Add, Mul, Sub};

use crate::relax::description::mask::Mask;
use crate::space::weights::Weights;

/// A matrix with a row and a column for each unknown of a level. Combine expressions with `+`, `-` and `*`.
///
/// ```
/// use multigrid::relax::description::Expression::{Operator, Stencil};
///
/// // A sparse approximate inverse of the Laplacian on a line, S D⁻¹.
/// let mass = [([-1, 0, 0], 1.0), ([0, 0, 0], 4.0), ([1, 0, 0], 1.0)].into_iter().collect();
/// let approximate_inverse = Stencil(mass) * Operator.inverse_diagonal();
/// // The matrix of ℓ¹-Jacobi.
/// let l1_jacobi = Operator.inverse_row_sums();
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Expression {
    /// The level's operator A.
    Operator,
    /// The diagonal matrix with ones at the unknowns of a mask. With [`Mask::ALL`] it is the identity.
    Mask(Mask),
    /// The same weights at every unknown, for each component by itself. They see zeros beyond a Dirichlet side, and mirror images beyond a Neumann
    /// side. On a rotated grid their shifts count steps along its own directions.
    Stencil(Weights),
    /// A number times a matrix.
    Scaled(f64, Box<Self>),
    /// The sum of two matrices.
    Sum(Box<[Self; 2]>),
    /// The product of two matrices, of which the second acts first.
    Product(Box<[Self; 2]>),
    /// The diagonal matrix that divides each row by a number from another matrix X. An empty row of X gives zero.
    Inverse(Divisor, Box<Self>),
}

/// The number that [`Expression::Inverse`] takes from row i of a matrix X.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Divisor {
    /// The diagonal entry xᵢᵢ.
    Diagonal,
    /// The sum Σⱼ |xᵢⱼ|.
    RowSum,
    /// The largest such sum over all rows, which is the norm ‖X‖∞.
    Norm,
}

impl Expression {
    /// The inverse of this matrix's diagonal. For the operator it is the D⁻¹ of Jacobi's method.
    #[must_use]
    pub fn inverse_diagonal(self) -> Self {
        Self::Inverse(Divisor::Diagonal, Box::new(self))
    }

    /// The diagonal matrix of 1/Σⱼ |xᵢⱼ|. For the operator it is the matrix of ℓ¹-Jacobi.
    #[must_use]
    pub fn inverse_row_sums(self) -> Self {
        Self::Inverse(Divisor::RowSum, Box::new(self))
    }

    /// The identity divided by this matrix's norm ‖X‖∞. For the operator it is the matrix of Richardson's method.
    #[must_use]
    pub fn inverse_norm(self) -> Self {
        Self::Inverse(Divisor::Norm, Box::new(self))
    }

    /// The transposed matrix, provided that the operator is symmetric.
    pub(crate) fn transposed(&self) -> Self {
        match self {
            Self::Operator | Self::Mask(_) | Self::Inverse(..) => self.clone(),
            Self::Stencil(weights) => Self::Stencil(weights.clone().mirrored()),
            Self::Scaled(factor, matrix) => *factor * matrix.transposed(),
            Self::Sum(terms) => terms[0].transposed() + terms[1].transposed(),
            Self::Product(factors) => factors[1].transposed() * factors[0].transposed(),
        }
    }

    /// Whether the formula alone shows the matrix to be diagonal.
    pub(crate) fn is_diagonal(&self) -> bool {
        match self {
            Self::Operator => false,
            Self::Mask(_) | Self::Inverse(..) => true,
            Self::Stencil(weights) => weights.radius() == 0,
            Self::Scaled(_, matrix) => matrix.is_diagonal(),
            Self::Sum(pair) | Self::Product(pair) => pair.iter().all(Self::is_diagonal),
        }
    }

    /// The operators, masks and stencils that the formula is made of, each as often as it occurs.
    pub(crate) fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Operator | Self::Mask(_) | Self::Stencil(_) => vec![self],
            Self::Scaled(_, matrix) | Self::Inverse(_, matrix) => matrix.leaves(),
            Self::Sum(pair) | Self::Product(pair) => pair.iter().flat_map(Self::leaves).collect(),
        }
    }

    /// A bound on the longest step along an axis in any part of the formula, given that of the operator.
    pub(crate) fn radius(&self, of_operator: usize) -> usize {
        match self {
            Self::Operator => of_operator,
            Self::Mask(_) => 0,
            Self::Stencil(weights) => weights.radius(),
            Self::Scaled(_, matrix) | Self::Inverse(_, matrix) => matrix.radius(of_operator),
            Self::Sum(terms) => terms[0].radius(of_operator).max(terms[1].radius(of_operator)),
            Self::Product(factors) => factors[0].radius(of_operator) + factors[1].radius(of_operator),
        }
    }
}

impl Add for Expression {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::Sum(Box::new([self, other]))
    }
}

impl Sub for Expression {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::Sum(Box::new([self, Self::Scaled(-1.0, Box::new(other))]))
    }
}

impl Mul for Expression {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::Product(Box::new([self, other]))
    }
}

impl Mul<Expression> for f64 {
    type Output = Expression;

    fn mul(self, matrix: Expression) -> Expression {
        Expression::Scaled(self, Box::new(matrix))
    }
}
