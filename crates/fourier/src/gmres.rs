//! A cycle as the right preconditioner of GMRES(m).

use alloc::vec::Vec;
use core::f64::consts::PI;

use nalgebra::DVector;
use num_complex::Complex64;

use crate::analysis::{Analysis, Factor, norm_unless_below};
use crate::eigenvalues::{Matrix, eigenvalues};
use crate::ellipse::Ellipse;

type Vector = DVector<Complex64>;

/// The number of restarts that Wienands and Oosterlee use, after which the average factor has settled.
const RESTARTS: usize = 20;

/// A vector that has shrunk below this fraction of its first length is round-off.
const ROUND_OFF: f64 = 1e-14;

/// The preconditioned operator LC⁻¹ = I − LML⁻¹, as its blocks. Of two conjugate blocks it keeps one.
///
/// ```
/// use fourier::{Analysis, Ellipse, Preconditioned};
/// use multigrid::{Dimension, Method, Stencil};
///
/// let operator = |level| Stencil::laplacian(Dimension::Two, f64::from(1 << level) / 32.0);
/// let analysis = Analysis::new(&Method::default(), Dimension::Two, 3, operator)?;
/// let system = Preconditioned::new(&analysis, 3, 32);
///
/// let spectrum: Vec<_> = system.eigenvalues().flatten().flatten().collect();
/// let ellipse = Ellipse::best(&spectrum, 5).unwrap();
/// let accelerated = system.accelerated(5).last().unwrap();
/// assert!(accelerated < ellipse.estimate(5) && ellipse.estimate(5) < 0.106);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Preconditioned {
    blocks: Vec<Matrix>,
}

impl Preconditioned {
    /// The blocks of the cycle on `grids` grids at θ = 2πj/n, except those in which an operator's symbol is singular.
    pub fn among(analysis: &Analysis, grids: usize, n: [usize; 3]) -> Self {
        let sampling = analysis.sampling(Factor::Grids(grids), n);
        let blocks = sampling.up_to_conjugation().filter_map(|index| {
            let cycle = analysis.block(grids, sampling.wave(index))?.residual_iteration(analysis.cycle);
            Some(Matrix::identity(cycle.nrows(), cycle.ncols()) - cycle)
        });
        Self { blocks: blocks.collect() }
    }

    /// The eigenvalues of each block in turn, or `None` for a block that has overflowed. The whole
    /// spectrum is these and their conjugates.
    pub fn eigenvalues(&self) -> impl ExactSizeIterator<Item = Option<Vec<Complex64>>> {
        self.blocks.iter().map(eigenvalues)
    }

    /// Runs GMRES(`restart`) from a fixed pseudo-random residual. Each item is the average factor per step after one
    /// more restart, and the last of the twenty items is the accelerated factor.
    pub fn accelerated(&self, restart: usize) -> impl ExactSizeIterator<Item = f64> {
        // Phases that grow with the square of the index never line up, so they give white noise without a seed.
        let noise = |index: usize, _| {
            let (sine, cosine) =
                libm::sincos(2.0 * PI * libm::fmod(index as f64 * index as f64 * 0.618_033_988_749_895, 1.0));
            Complex64::new(cosine, sine)
        };
        let mut residual = Vector::from_fn(self.blocks.iter().map(Matrix::nrows).sum(), noise);
        let (mut logarithm, mut steps) = (0.0, 0);
        (0..RESTARTS).map(move |_| {
            if normalize(&mut residual) > 0.0 {
                steps += self.minimize(&mut residual, restart);
                logarithm += libm::log(libm::sqrt(residual.norm_squared()));
            }
            libm::exp(logarithm / steps as f64)
        })
    }

    /// The strict bound N = ‖t_m(LC⁻¹)‖₂^(1/m) on the accelerated factor, where t_m is the ellipse's Chebyshev
    /// polynomial. Each item takes in one more block, so the last item is N.
    pub fn bound(&self, ellipse: Ellipse, restart: usize) -> impl ExactSizeIterator<Item = f64> {
        let focal = ellipse.focal_distance_squared() / (ellipse.centre * ellipse.centre);
        let mut largest = 0.0;
        self.blocks.iter().map(move |block| {
            // t_{k+1} = w (I − A/c) t_k + (1 − w) t_{k−1}, with weights that keep t(0) = 1.
            let identity = Matrix::identity(block.nrows(), block.ncols());
            let step = &identity - block.unscale(ellipse.centre);
            let (mut previous, mut current, mut weight) = (identity, step.clone(), 2.0);
            for _ in 1..restart {
                weight = 1.0 / (1.0 - focal * weight / 4.0);
                previous.gemm(weight.into(), &step, &current, (1.0 - weight).into());
                core::mem::swap(&mut previous, &mut current);
            }
            largest = norm_unless_below(&current, largest).map_or(largest, |norm| norm.max(largest));
            libm::pow(largest, 1.0 / restart as f64)
        })
    }

    fn apply(&self, vector: &Vector) -> Vector {
        let mut product = Vector::zeros(vector.len());
        for (index, block) in self.blocks.iter().enumerate() {
            let (start, size) = (index * block.nrows(), block.nrows());
            block.mul_to(&vector.rows(start, size), &mut product.rows_mut(start, size));
        }
        product
    }

    /// Does one restart, which removes from a unit residual r its part in the span of Ar, …, A^m r. It returns the
    /// number of steps, which is less than m once only round-off is left.
    fn minimize(&self, residual: &mut Vector, restart: usize) -> usize {
        // The conjugate blocks that are not stored cancel the imaginary part of each inner product.
        let remove = |vector: &mut Vector, unit: &Vector| {
            vector.axpy((-unit.dotc(vector).re).into(), unit, Complex64::ONE)
        };
        let mut basis: Vec<Vector> = Vec::new();
        while basis.len() < restart && residual.norm_squared() > ROUND_OFF * ROUND_OFF {
            let mut next = self.apply(basis.last().unwrap_or(residual));
            normalize(&mut next);
            basis.iter().for_each(|unit| remove(&mut next, unit));
            if normalize(&mut next) <= ROUND_OFF {
                break;
            }
            remove(residual, &next);
            basis.push(next);
        }
        basis.len().max(1)
    }
}

/// Scales a nonzero vector to length 1, and returns the length it had.
fn normalize(vector: &mut Vector) -> f64 {
    let length = libm::sqrt(vector.norm_squared());
    if length > 0.0 {
        vector.unscale_mut(length);
    }
    length
}
