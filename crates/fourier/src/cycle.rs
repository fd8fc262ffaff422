//! The block of a k-grid cycle on the harmonics of one frequency, by recursion over the grids:
//!
//! M_h = S^ν2 (I − P (I − M_2h^γ) L_2h⁻¹ R L_h) S^ν1, with M = 0 on the coarsest grid.

use alloc::vec::Vec;

use multigrid::Cycle;
use num_complex::Complex64;

use crate::eigenvalues::Matrix;
use crate::harmonics::Harmonics;
use crate::level::{InfiniteGrid, Symbols};
use crate::operator::{I, Operator};
use crate::symbol::Wave;

/// The symbols of all grids on the modes that a cycle couples with one frequency.
pub(crate) struct Block {
    /// The symbols of each grid but the coarsest.
    levels: Vec<Symbols>,
    /// The inverse L⁻¹ on the coarsest grid.
    exact: Operator,
    /// The finest grid's mode that is a singular operator's constant.
    constant: Option<usize>,
}

impl Block {
    /// The matrix M by which a cycle that starts on `level` multiplies the error.
    fn iteration(&self, level: usize, cycle: Cycle) -> Operator {
        let Symbols { operator: l, pre, post, restriction: r, prolongation: p } = &self.levels[level];
        let coarse_inverse = self.approximate_inverse(level + 1, cycle.coarse_cycles());
        post * (I - p * coarse_inverse * r * l) * pre
    }

    /// The matrix (I − M_last ⋯ M_first) L⁻¹, by which `cycles` on `level` turn a residual into a correction.
    fn approximate_inverse(&self, level: usize, cycles: &[Cycle]) -> Operator {
        if level == self.levels.len() && !cycles.is_empty() {
            return self.exact.clone();
        }
        match cycles.iter().map(|&cycle| self.iteration(level, cycle)).reduce(|first, next| next * &first) {
            Some(error) => (I - error) * &self.levels[level].operator.clone().inverted(),
            None => {
                let size = self.levels[level - 1].restriction.0.nrows();
                Operator::zeros(size, size)
            }
        }
    }

    /// The matrix M on the finest grid. The constant that a singular operator leaves open does not count as an error.
    pub fn error_iteration(&self, cycle: Cycle) -> Matrix {
        let Operator(mut matrix) = self.iteration(0, cycle);
        if let Some(mode) = self.constant {
            let components = self.levels[0].operator.columns;
            matrix.rows_mut(mode * components, components).fill(Complex64::ZERO);
            matrix.columns_mut(mode * components, components).fill(Complex64::ZERO);
        }
        matrix
    }

    /// The matrix L M L⁻¹ by which a cycle multiplies the residual.
    pub fn residual_iteration(&self, cycle: Cycle) -> Matrix {
        let l = &self.levels[0].operator;
        (Operator::from(l) * &Operator(self.error_iteration(cycle)) * &l.clone().inverted()).0
    }

    /// The block of θ. It is `None` if a symbol is singular at any mode but the `constant`, which the coarsest grid
    /// leaves alone.
    pub fn new(
        levels: &[InfiniteGrid],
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
        let mut exact = last.operator(&last.phases(theta), coarsest, alias)?.inverted();
        alias.into_iter().for_each(|mode| exact.set_scalar(mode, 0.0));
        Some(Self { levels: symbols, exact: Operator::from(&exact), constant })
    }
}
