//! The analysis of lines and squares under full coarsening. Each function is a view of a general one.

use multigrid::{Boundaries, Cycle, Dimension, Grid, Lattice, Method, Recipe, SetupError, Stencil, Weights};
use num_complex::Complex64;

use crate::analysis::{Analysis, Factor};
use crate::gmres::Preconditioned;
use crate::search::{Search, Worst};
use crate::symbol::symbol_of;

/// A frequency (θx, θy) in radians per grid step. In one dimension θy is zero.
pub type Frequency = [f64; 2];

/// The value of [`symbol_of`] for a stencil and a frequency in the plane.
///
/// ```
/// use multigrid::{Dimension, Stencil};
///
/// let laplacian = Stencil::laplacian(Dimension::One, 1.0);
/// let highest = fourier::symbol(&laplacian, [std::f64::consts::PI, 0.0]);
/// assert!((highest.re - 4.0).abs() < 1e-12);
/// ```
pub fn symbol(stencil: &Stencil, [x, y]: Frequency) -> Complex64 {
    symbol_of(&stencil.into(), [x, y, 0.0])
}

impl Analysis {
    /// Calls [`Analysis::on`] with `grids` grids, and at least two, that halve every axis. `operator` gives the
    /// discretization on a level, where 0 is the finest.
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
        let halving = Recipe::from(Method { grids: Some(grids.max(2)), cycle: Cycle::V, ..method.clone() });
        let finest = Grid::new(dimension, 1 << 28, Boundaries::default()).into();
        let lattices = halving.lattices(finest, &|_: &Lattice| Weights::default())?;
        Self::on(&method.clone().into(), &lattices, &|level| (&operator(level)).into())
    }

    /// The operator of [`Analysis::weights`] as a stencil in the plane.
    pub fn operator(&self, level: usize) -> &Stencil {
        &self.planar_operators[level]
    }

    /// The value of [`Analysis::factor_at`] for a frequency in the plane.
    pub fn at(&self, factor: Factor, [x, y]: Frequency) -> Option<f64> {
        self.factor_at(factor, [x, y, 0.0])
    }

    /// The value of [`Analysis::damping_at`] for a frequency in the plane.
    pub fn damping(&self, [x, y]: Frequency) -> Option<f64> {
        self.damping_at([x, y, 0.0])
    }

    /// The result of [`Analysis::slowest_wave`] for a frequency in the plane.
    pub fn slowest_mode(&self, factor: Factor, [x, y]: Frequency) -> Option<Frequency> {
        self.slowest_wave(factor, [x, y, 0.0]).map(|[x, y, _]| [x, y])
    }

    /// Calls [`Analysis::worst_among`] with the same n along every axis.
    pub fn worst(&self, factor: Factor, n: usize) -> Option<Worst> {
        self.worst_among(factor, [n; 3])
    }

    /// Calls [`Analysis::worst_plain_among`] with the same n along every axis.
    pub fn worst_plain(&self, factor: Factor, n: usize) -> Option<Worst> {
        self.worst_plain_among(factor, [n; 3])
    }
}

impl<'a> Search<'a> {
    /// Calls [`Search::among`] with the same n along every axis.
    pub fn new(analysis: &'a Analysis, factor: Factor, n: usize) -> Self {
        Self::among(analysis, factor, [n; 3])
    }
}

impl Preconditioned {
    /// Calls [`Preconditioned::among`] with the same n along every axis.
    pub fn new(analysis: &Analysis, grids: usize, n: usize) -> Self {
        Self::among(analysis, grids, [n; 3])
    }
}
