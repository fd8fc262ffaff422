//! Linear maps between the modes of a block, with the arithmetic that lets a cycle read as its formula.

use core::ops::{Mul, Sub};

use num_complex::Complex64;

use crate::eigenvalues::Matrix;
use crate::system::ModeMatrices;

/// A matrix whose products skip zeros, since sweeps and transfers couple each mode with only a few others.
#[derive(Clone, Debug)]
pub(crate) struct Operator(pub Matrix);

impl Operator {
    pub fn zeros(rows: usize, columns: usize) -> Self {
        Self(Matrix::from_vec(rows, columns, alloc::vec![Complex64::ZERO; rows * columns]))
    }

    pub fn identity(size: usize) -> Self {
        let mut matrix = Self::zeros(size, size);
        matrix.0.as_mut_slice().iter_mut().step_by(size + 1).for_each(|value| *value = Complex64::ONE);
        matrix
    }

    pub fn power(self, exponent: usize) -> Self {
        match exponent {
            0 => Self::identity(self.0.nrows()),
            1 => self,
            _ if exponent.is_multiple_of(2) => (&self * &self).power(exponent / 2),
            _ => self.clone().power(exponent - 1) * &self,
        }
    }
}

impl Mul<&Operator> for &Operator {
    type Output = Operator;

    fn mul(self, right: &Operator) -> Operator {
        let (rows, inner) = self.0.shape();
        let mut product = Operator::zeros(rows, right.0.ncols());
        let is_entry = |value: &Complex64| *value != Complex64::ZERO;
        for (k, column) in self.0.as_slice().chunks_exact(rows).enumerate() {
            let Some(first) = column.iter().position(is_entry) else { continue };
            let column = &column[first..=column.iter().rposition(is_entry).unwrap_or(first)];
            let factors = right.0.as_slice()[k..].iter().step_by(inner);
            for (sums, factor) in product.0.as_mut_slice().chunks_exact_mut(rows).zip(factors) {
                if is_entry(factor) {
                    sums[first..].iter_mut().zip(column).for_each(|(sum, value)| *sum += value * factor);
                }
            }
        }
        product
    }
}

impl Mul<Operator> for &Operator {
    type Output = Operator;

    fn mul(self, right: Operator) -> Operator {
        self * &right
    }
}

impl Mul<&Operator> for Operator {
    type Output = Self;

    fn mul(self, right: &Self) -> Self {
        &self * right
    }
}

/// The product with a block-diagonal matrix, which has one block for each mode.
impl Mul<&ModeMatrices> for Operator {
    type Output = Self;

    fn mul(mut self, right: &ModeMatrices) -> Self {
        if right.columns > 1 {
            return self * &Self::from(right);
        }
        let rows = self.0.nrows();
        for (column, factor) in self.0.as_mut_slice().chunks_exact_mut(rows).zip(right.entry(0, 0)) {
            column.iter_mut().for_each(|value| *value *= factor);
        }
        self
    }
}

impl From<&ModeMatrices> for Operator {
    fn from(blocks: &ModeMatrices) -> Self {
        let size = blocks.columns;
        let mut matrix = Self::zeros(size * blocks.modes, size * blocks.modes);
        for (row, column) in (0..size).flat_map(|row| (0..size).map(move |column| (row, column))) {
            for (mode, &value) in blocks.entry(row, column).iter().enumerate() {
                matrix.0[(mode * size + row, mode * size + column)] = value;
            }
        }
        matrix
    }
}

/// The identity matrix, of whatever size.
pub(crate) struct I;

impl Sub<Operator> for I {
    type Output = Operator;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "I − A is −A with ones added on the diagonal")]
    fn sub(self, mut right: Operator) -> Operator {
        let size = right.0.nrows();
        right.0.as_mut_slice().iter_mut().for_each(|value| *value = -*value);
        right.0.as_mut_slice().iter_mut().step_by(size + 1).for_each(|value| *value += 1.0);
        right
    }
}
