//! Matrices of stencils, whose symbol at each mode is a small matrix. A scalar equation has matrices of size 1.

use alloc::{vec, vec::Vec};

use multigrid::Weights;
use num_complex::Complex64;

use crate::eigenvalues::Matrix;
use crate::modes::Modes;
use crate::reflection::Reflection;
use crate::symbol::{Phases, Symbol};

/// A matrix of stencils, ready to be evaluated at many frequencies.
#[derive(Clone, Debug)]
pub(crate) struct SymbolMatrix {
    columns: usize,
    /// The entries, row by row.
    pub entries: Vec<Symbol>,
}

impl SymbolMatrix {
    pub fn new(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> Weights) -> Self {
        let entries = (0..rows * columns).map(|index| entry(index / columns, index % columns).into());
        Self { columns, entries: entries.collect() }
    }

    /// The symbol at each mode of a block.
    pub fn at(&self, phases: &Phases, modes: &Modes) -> ModeMatrices {
        let mut values = vec![Complex64::ZERO; self.entries.len() * modes.shifts.len()];
        for (index, entry) in self.entries.iter().enumerate() {
            entry.add_to(&mut values[index * modes.shifts.len()..], phases, modes);
        }
        ModeMatrices { columns: self.columns, modes: modes.shifts.len(), values }
    }

    /// Whether this matrix's symbol is so far from singular, at every mode, that round-off cannot make it so.
    pub fn is_regular(&self, symbol: &ModeMatrices) -> bool {
        if let [entry] = &self.entries[..] {
            return symbol.values.iter().all(|&value| !entry.vanishes(value));
        }
        // Errors δ in the entries change the determinant by the fraction Σ (L⁻¹)ⱼᵢ δᵢⱼ.
        let (size, inverse) = (self.columns, symbol.clone().inverted());
        let share = |mode: usize, (index, entry): (usize, &Symbol)| {
            inverse.entry(index % size, index / size)[mode].l1_norm() * entry.round_off()
        };
        (0..symbol.modes)
            .all(|mode| self.entries.iter().enumerate().map(|it| share(mode, it)).sum::<f64>() < 1.0)
    }

    /// The longest step along an axis in any entry.
    pub fn radius(&self) -> usize {
        self.entries.iter().map(Symbol::radius).fold(0, usize::max)
    }

    /// Whether each entry is that of `other` reflected, but for round-off.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        (self.columns, self.entries.len()) == (other.columns, other.entries.len())
            && self.entries.iter().zip(&other.entries).all(|(own, other)| own.is_image_of(other, reflection))
    }
}

/// One small matrix for each mode of a block. Together they form a block-diagonal matrix.
#[derive(Clone, Debug)]
pub(crate) struct ModeMatrices {
    pub columns: usize,
    pub modes: usize,
    /// The entries row by row, each with its values at all the modes.
    values: Vec<Complex64>,
}

impl ModeMatrices {
    pub fn zeros(rows: usize, columns: usize, modes: usize) -> Self {
        Self { columns, modes, values: vec![Complex64::ZERO; rows * columns * modes] }
    }

    /// The values of one entry at all the modes.
    pub fn entry(&self, row: usize, column: usize) -> &[Complex64] {
        &self.values[(row * self.columns + column) * self.modes..][..self.modes]
    }

    pub fn entry_mut(&mut self, row: usize, column: usize) -> &mut [Complex64] {
        &mut self.values[(row * self.columns + column) * self.modes..][..self.modes]
    }

    /// The matrix of one mode.
    pub fn matrix(&self, mode: usize) -> Matrix {
        let rows = self.values.len() / (self.columns * self.modes);
        Matrix::from_fn(rows, self.columns, |row, column| self.entry(row, column)[mode])
    }

    /// The inverse of each square matrix. Its entries are NaN where there is none.
    pub fn inverted(mut self) -> Self {
        if self.columns == 1 {
            self.values.iter_mut().for_each(|value| *value = value.inv());
            return self;
        }
        for mode in 0..self.modes {
            self.set_matrix(mode, self.matrix(mode).lu().try_inverse());
        }
        self
    }

    /// Sets the matrix of one mode. `None` stands for a matrix of NaN.
    pub fn set_matrix(&mut self, mode: usize, matrix: Option<Matrix>) {
        for (index, values) in self.values.chunks_exact_mut(self.modes).enumerate() {
            let place = (index / self.columns, index % self.columns);
            values[mode] = matrix.as_ref().map_or(f64::NAN.into(), |matrix| matrix[place]);
        }
    }

    /// Makes the matrix of one mode a multiple of the identity.
    pub fn set_scalar(&mut self, mode: usize, value: f64) {
        for (index, values) in self.values.chunks_exact_mut(self.modes).enumerate() {
            values[mode] = if index / self.columns == index % self.columns { value } else { 0.0 }.into();
        }
    }
}
