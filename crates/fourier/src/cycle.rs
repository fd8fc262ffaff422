//! The block of a k-grid cycle on the harmonics of one frequency, by recursion over the grids:
//!
//! M_h = S^ν2 (I − P (I − M_2h^γ) L_2h⁻¹ R L_h) S^ν1, with M = 0 on the coarsest grid.
//!
//! Harmonic α of the coarse grid's mode number j is the fine grid's mode number 2^d j + α.

use alloc::{vec, vec::Vec};

use multigrid::Cycle;
use num_complex::Complex64;

use crate::eigenvalues::Matrix;
use crate::level::{Harmonics, Level};
use crate::symbol::{Frequency, harmonic};

/// The symbols of all grids on the modes that a cycle couples with one frequency.
pub(crate) struct Block {
    /// 2^d.
    width: usize,
    /// For each grid but the coarsest, one entry for each mode of the next grid.
    levels: Vec<Vec<Harmonics>>,
    /// `None` in the block of θ = 0 of a singular operator, where the coarsest grid corrects nothing.
    coarsest: Option<Complex64>,
    /// The frequencies of the finest grid's modes.
    pub modes: Vec<Frequency>,
}

impl Block {
    /// Starts from the coarsest grid's one mode and its symbol. `None` if a symbol vanishes.
    pub fn new(levels: &[Level], width: usize, mode: Frequency, coarsest: Option<Complex64>) -> Option<Self> {
        let mut block = Self { width, levels: Vec::new(), coarsest, modes: vec![mode] };
        for level in levels.iter().rev() {
            let halved = block.modes.iter().map(|mode| mode.map(|angle| angle / 2.0));
            let harmonics = |theta| level.harmonics(theta, coarsest.is_none() && theta == [0.0; 2]);
            block.levels.insert(0, halved.clone().map(harmonics).collect::<Option<_>>()?);
            block.modes =
                halved.flat_map(|theta| (0..width).map(move |alpha| harmonic(theta, alpha))).collect();
        }
        Some(block)
    }

    /// The diagonal of L on a level but the coarsest.
    fn operator(&self, level: usize, mode: usize) -> Complex64 {
        self.levels[level][mode / self.width].operator[mode % self.width]
    }

    /// M on the finest grid. The constant that a singular operator leaves open is no error.
    pub fn error_iteration(&self, cycle: Cycle) -> Matrix {
        let mut matrix = self.iteration(0, cycle);
        if self.coarsest.is_none() {
            matrix.row_mut(0).fill(Complex64::ZERO);
            matrix.column_mut(0).fill(Complex64::ZERO);
        }
        matrix
    }

    /// M: what a cycle that starts on `level` does to the error.
    fn iteration(&self, level: usize, cycle: Cycle) -> Matrix {
        let groups = &self.levels[level];
        let inverse = self.approximate_inverse(level + 1, cycle.coarse_cycles());
        let width = self.width;
        let mut matrix = Matrix::zeros(width * groups.len(), width * groups.len());
        for (j, from) in groups.iter().enumerate() {
            for beta in 0..width {
                let mut column = matrix.column_mut(width * j + beta);
                for (i, to) in groups.iter().enumerate() {
                    let coarse = inverse[(i, j)] * from.residual[beta];
                    for alpha in 0..width {
                        let smoothed = if i == j { to.smoothing[(alpha, beta)] } else { Complex64::ZERO };
                        column[width * i + alpha] = smoothed - to.correction[alpha] * coarse;
                    }
                }
            }
        }
        matrix
    }

    /// (I − M_last ⋯ M_first) L⁻¹: what `cycles` on `level`, from a zero guess, make of a residual.
    fn approximate_inverse(&self, level: usize, cycles: &[Cycle]) -> Matrix {
        if level == self.levels.len() && !cycles.is_empty() {
            return Matrix::from_element(1, 1, self.coarsest.map_or(Complex64::ZERO, |symbol| symbol.inv()));
        }
        let size = self.levels[level - 1].len();
        let error =
            cycles.iter().map(|&cycle| self.iteration(level, cycle)).reduce(|first, next| next * first);
        let Some(error) = error else { return Matrix::zeros(size, size) };
        let mut inverse = Matrix::identity(size, size) - error;
        for (mode, mut column) in inverse.column_iter_mut().enumerate() {
            column *= self.operator(level, mode).inv();
        }
        inverse
    }

    /// L M L⁻¹: what a cycle does to the residual.
    pub fn residual_iteration(&self, cycle: Cycle) -> Matrix {
        let mut matrix = self.error_iteration(cycle);
        let operator: Vec<_> = (0..self.modes.len()).map(|mode| self.operator(0, mode)).collect();
        for (mut column, from) in matrix.column_iter_mut().zip(&operator) {
            let inverse = from.inv();
            column.iter_mut().zip(&operator).for_each(|(entry, to)| *entry *= to * inverse);
        }
        matrix
    }
}
