//! The block of a k-grid cycle on the harmonics of one frequency, by recursion over the grids:
//!
//! M_h = S^ν2 (I − P (I − M_2h^γ) L_2h⁻¹ R L_h) S^ν1, with M = 0 on the coarsest grid.

use alloc::vec::Vec;

use multigrid::Cycle;
use num_complex::Complex64;

use crate::eigenvalues::Matrix;
use crate::harmonics::Harmonics;
use crate::level::{Level, Symbols};
use crate::operator::{I, Operator};
use crate::symbol::Wave;

/// The symbols of all grids on the modes that a cycle couples with one frequency.
pub(crate) struct Block {
    /// Of each grid but the coarsest.
    levels: Vec<Symbols>,
    /// L⁻¹ on the coarsest.
    exact: Operator,
    /// The finest grid's mode that is a singular operator's constant.
    constant: Option<usize>,
}

impl Block {
    /// M: what a cycle that starts on `level` does to the error.
    fn iteration(&self, level: usize, cycle: Cycle) -> Operator {
        let Symbols { operator: l, pre, post, restriction: r, prolongation: p } = &self.levels[level];
        let coarse_inverse = self.approximate_inverse(level + 1, cycle.coarse_cycles());
        post * (I - p * coarse_inverse * r * &l[..]) * pre
    }

    /// (I − M_last ⋯ M_first) L⁻¹: what `cycles` on `level`, from a zero guess, make of a residual.
    fn approximate_inverse(&self, level: usize, cycles: &[Cycle]) -> Operator {
        if level == self.levels.len() && !cycles.is_empty() {
            return self.exact.clone();
        }
        match cycles.iter().map(|&cycle| self.iteration(level, cycle)).reduce(|first, next| next * &first) {
            Some(error) => (I - error) * &inverses(&self.levels[level].operator)[..],
            None => I - Operator::identity(self.levels[level - 1].restriction.0.nrows()),
        }
    }

    /// M on the finest grid. The constant that a singular operator leaves open is no error.
    pub fn error_iteration(&self, cycle: Cycle) -> Matrix {
        let Operator(mut matrix) = self.iteration(0, cycle);
        if let Some(mode) = self.constant {
            matrix.row_mut(mode).fill(Complex64::ZERO);
            matrix.column_mut(mode).fill(Complex64::ZERO);
        }
        matrix
    }

    /// L M L⁻¹: what a cycle does to the residual.
    pub fn residual_iteration(&self, cycle: Cycle) -> Matrix {
        let l = &self.levels[0].operator[..];
        (Operator::identity(l.len()) * l * &Operator(self.error_iteration(cycle)) * &inverses(l)[..]).0
    }

    /// `None` if a symbol vanishes at any mode but the `constant`, which the coarsest grid leaves alone.
    pub fn new(
        levels: &[Level],
        harmonics: &Harmonics,
        theta: Wave,
        constant: Option<usize>,
    ) -> Option<Self> {
        let (coarsest, finer) = harmonics.0.split_last()?;
        let (mut symbols, mut alias) = (Vec::with_capacity(finer.len()), constant);
        for (level, modes) in levels.iter().zip(finer) {
            symbols.push(level.symbols(theta, modes, alias)?);
            alias = alias.map(|mode| modes.aliases[mode]);
        }
        let last = &levels[finer.len()];
        let operator = last.operator(&last.phases(theta), coarsest, alias)?;
        let regular = operator.iter().enumerate().filter(|&(mode, _)| Some(mode) != alias);
        let entries = regular.map(|(mode, value)| (mode, mode, value.inv()));
        Some(Self {
            levels: symbols,
            exact: Operator::new(operator.len(), operator.len(), entries),
            constant,
        })
    }
}

fn inverses(diagonal: &[Complex64]) -> Vec<Complex64> {
    diagonal.iter().map(Complex64::inv).collect()
}
