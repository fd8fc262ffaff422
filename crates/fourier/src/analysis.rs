//! A method's factors at one frequency.

use alloc::vec::Vec;
use core::f64::consts::{FRAC_PI_2, PI};

use multigrid::{Cycle, Dimension, Method, SetupError, Stencil, stencil_levels};
use nalgebra::Matrix4;
use num_complex::Complex64;

use crate::cycle::Block;
use crate::eigenvalues::{Matrix, high_power, is_provably_within, spectral_radius};
use crate::level::Level;
use crate::reflection::Reflection;
use crate::sampling::{Sampling, Symmetry};
use crate::symbol::{Frequency, Symbol, harmonic, symbol, wrapped};

/// A measure of how much of the error survives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Factor {
    /// μ = ρ(QS) for one sweep, where Q is the ideal correction, which removes the low frequency.
    Smoothing,
    /// ρ(QS^ν) for all ν = ν1 + ν2 sweeps.
    OneGrid,
    /// ρ(M) for the cycle on this many grids, from two up.
    Grids(usize),
    /// σ = ‖LML⁻¹‖₂ for the cycle on this many grids: the most residual that one cycle can leave.
    Norm(usize),
}

/// A multigrid method for an operator with constant coefficients, on infinite grids.
///
/// # Panics
///
/// Its methods panic when asked about fewer than two grids, or more than it was made with.
#[derive(Clone, Debug)]
pub struct Analysis {
    dimension: Dimension,
    pub(crate) cycle: Cycle,
    pub(crate) symmetry: Symmetry,
    levels: Vec<Level>,
    /// Whether the block of θ = 0 counts, all but its constant mode.
    keeps_zero_block: bool,
    operators: Vec<(Stencil, Symbol)>,
}

impl Analysis {
    /// Prepares for cycles on up to `grids` grids, and at least two. `operator` gives the
    /// discretization on a level, where 0 is the finest. The method's own `grids`, `fmg` and `krylov`
    /// are not read.
    ///
    /// # Errors
    ///
    /// If the solver could not build the method's coarse operators either.
    pub fn new(
        method: &Method,
        dimension: Dimension,
        grids: usize,
        operator: impl Fn(usize) -> Stencil,
    ) -> Result<Self, SetupError> {
        let stencils = stencil_levels(method, dimension, grids.max(2), operator)?;
        let levels: Vec<_> = (stencils[..stencils.len() - 1].iter().enumerate())
            .map(|(index, level)| {
                Level::new(
                    method,
                    dimension,
                    index,
                    [&level.operator, &level.restriction, &level.prolongation],
                )
            })
            .collect();
        let operators: Vec<_> = stencils
            .into_iter()
            .map(|level| (level.operator.clone(), Symbol::new(level.operator.entries())))
            .collect();
        let mut analysis = Self {
            dimension,
            cycle: method.cycle,
            symmetry: Symmetry::default(),
            levels,
            keeps_zero_block: false,
            operators,
        };
        let keeps = |reflection| dimension == Dimension::Two && analysis.is_image_of(&analysis, reflection);
        analysis.symmetry = Symmetry {
            mirror: keeps(Reflection::OF_X) || keeps(Reflection::OF_Y),
            diagonal: keeps(Reflection::DIAGONAL),
        };
        Ok(analysis)
    }

    /// The same for a grid on which the constant is a mode, as it is with periodic sides. If the operator
    /// annihilates it, only that mode is left out, and its harmonics count.
    #[must_use]
    pub fn with_constant_mode(self) -> Self {
        Self { keeps_zero_block: self.operator(0).annihilates_constants(), ..self }
    }

    /// Whether θ is the frequency zero, and its block is kept.
    fn is_kept_zero(&self, theta: Frequency) -> bool {
        self.keeps_zero_block && wrapped(theta).iter().all(|angle| angle.abs() < 1e-12)
    }

    /// S^sweeps on the harmonics of the low frequency θ.
    fn smoothing(&self, theta: Frequency, sweeps: usize) -> Option<Matrix4<Complex64>> {
        self.levels[0].smoothing(theta, sweeps, self.is_kept_zero(theta))
    }

    pub(crate) fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        (self.dimension, self.cycle, self.levels.len()) == (other.dimension, other.cycle, other.levels.len())
            && self
                .operators
                .iter()
                .zip(&other.operators)
                .all(|(own, other)| own.1.is_image_of(&other.1, reflection))
            && self.levels.iter().zip(&other.levels).all(|(own, other)| own.is_image_of(other, reflection))
    }

    /// The operator of a level, where 0 is the finest.
    pub fn operator(&self, level: usize) -> &Stencil {
        &self.operators[level].0
    }

    /// The factor of the block that holds the frequency θ. `None` if a symbol vanishes in it.
    pub fn at(&self, factor: Factor, theta: Frequency) -> Option<f64> {
        self.unless_below(factor, theta, 0.0)
    }

    /// How much of the mode θ one sweep leaves. Its supremum over the high frequencies is μ.
    ///
    /// A smoother with colours mixes θ with some of its harmonics. Then this is the spectral radius
    /// on those modes: on the high ones among them if θ is high, as for μ.
    pub fn damping(&self, theta: Frequency) -> Option<f64> {
        let (low, alpha) = split(theta);
        let level = &self.levels[0];
        let is_kept = |beta| level.sweep.couples(alpha, beta) && (alpha == 0 || beta != 0);
        Some(spectral_radius(&self.restricted(&self.smoothing(low, 1)?, is_kept)))
    }

    /// Among the harmonics of θ, the one that makes up most of the slowest error. Of the pair
    /// ±θ, which is one real wave, it gives the one with θx ≥ 0.
    pub fn slowest_mode(&self, factor: Factor, theta: Frequency) -> Option<Frequency> {
        let (_, power) = high_power(&self.matrix(factor, theta)?);
        let modes: Vec<_> = match factor {
            Factor::Smoothing | Factor::OneGrid => {
                (1..self.width()).map(|alpha| harmonic(split(theta).0, alpha)).collect()
            }
            Factor::Grids(grids) | Factor::Norm(grids) => self.block(grids, theta)?.modes,
        };
        let shares = power.row_iter().map(|row| row.norm_squared()).zip(modes);
        // Round-off must not decide between modes of equal share.
        let largest = shares.reduce(|best, next| if next.0 > best.0 * (1.0 + 1e-6) { next } else { best });
        let mode = wrapped(largest?.1);
        let points_west = mode[0] < -1e-12 || (mode[0] < 1e-12 && mode[1] < 0.0);
        Some(if points_west { wrapped(mode.map(|angle| -angle)) } else { mode })
    }

    /// As [`Analysis::at`], but also `None` if a cheap bound shows the factor to be at most `floor`.
    pub(crate) fn unless_below(&self, factor: Factor, theta: Frequency, floor: f64) -> Option<f64> {
        let matrix = self.matrix(factor, theta)?;
        match factor {
            Factor::Norm(_) => norm_unless_below(&matrix, floor),
            _ => (!is_provably_within(&matrix, floor)).then(|| spectral_radius(&matrix)),
        }
    }

    fn matrix(&self, factor: Factor, theta: Frequency) -> Option<Matrix> {
        let finest = &self.levels[0];
        let high_part =
            |sweeps| Some(self.restricted(&self.smoothing(split(theta).0, sweeps)?, |alpha| alpha != 0));
        match factor {
            Factor::Smoothing => high_part(1),
            Factor::OneGrid => high_part(finest.pre + finest.post),
            Factor::Grids(grids) => Some(self.block(grids, theta)?.error_iteration(self.cycle)),
            Factor::Norm(grids) => Some(self.block(grids, theta)?.residual_iteration(self.cycle)),
        }
    }

    pub(crate) fn block(&self, grids: usize, theta: Frequency) -> Option<Block> {
        assert!((2..=self.operators.len()).contains(&grids), "the analysis was not made for {grids} grids");
        let mode = theta.map(|angle| angle * f64::from(1 << (grids - 1)));
        if self.is_kept_zero(mode) {
            return Block::new(&self.levels[..grids - 1], self.width(), [0.0; 2], None);
        }
        let (stencil, coarsest) = &self.operators[grids - 1];
        let value = symbol(stencil, mode);
        (!coarsest.vanishes(value))
            .then(|| Block::new(&self.levels[..grids - 1], self.width(), mode, Some(value)))?
    }

    pub(crate) fn sampling(&self, factor: Factor, n: usize) -> Sampling {
        match factor {
            Factor::Smoothing | Factor::OneGrid => Sampling::new(self.dimension, 2, n),
            Factor::Grids(grids) | Factor::Norm(grids) => Sampling::new(self.dimension, grids, n),
        }
    }

    /// How many modes of a grid look the same on the next.
    fn width(&self) -> usize {
        1 << self.dimension.count()
    }

    /// The rows and columns of the chosen harmonics.
    fn restricted(&self, matrix: &Matrix4<Complex64>, is_kept: impl Fn(usize) -> bool) -> Matrix {
        let kept: Vec<_> = (0..self.width()).filter(|&alpha| is_kept(alpha)).collect();
        Matrix::from_fn(kept.len(), kept.len(), |row, column| matrix[(kept[row], kept[column])])
    }
}

/// ‖M‖₂ = √ρ(MᴴM), or `None` if a cheap bound shows it to be at most `floor`.
pub(crate) fn norm_unless_below(matrix: &Matrix, floor: f64) -> Option<f64> {
    if matrix.norm_squared() < floor * floor {
        return None;
    }
    let gram = matrix.ad_mul(matrix);
    (!is_provably_within(&gram, floor * floor)).then(|| libm::sqrt(spectral_radius(&gram)))
}

/// θ as a low frequency in [−π/2, π/2]² and the number of its harmonic.
fn split(theta: Frequency) -> (Frequency, usize) {
    let theta = wrapped(theta);
    let is_high = theta.map(|angle| angle.abs() > FRAC_PI_2 + 1e-12);
    let low =
        [0, 1].map(|axis| if is_high[axis] { theta[axis] - PI.copysign(theta[axis]) } else { theta[axis] });
    (low, usize::from(is_high[0]) + 2 * usize::from(is_high[1]))
}
