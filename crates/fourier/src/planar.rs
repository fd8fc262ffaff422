//! The analysis of lines and squares under full coarsening, in their own terms: views of the general one.

use multigrid::{Boundaries, Cycle, Dimension, Grid, Lattice, Method, Recipe, SetupError, Stencil, Weights};
use num_complex::Complex64;

use crate::analysis::{Analysis, Factor};
use crate::gmres::Preconditioned;
use crate::search::{Search, Worst};
use crate::symbol::symbol_of;

/// A frequency (θx, θy) in radians per grid step. In one dimension θy is zero.
pub type Frequency = [f64; 2];

/// [`symbol_of`] in the plane.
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
    /// [`Analysis::on`] up to `grids` grids, and at least two, that halve every axis. `operator` gives the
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

    /// [`Analysis::weights`] in the plane.
    pub fn operator(&self, level: usize) -> &Stencil {
        &self.planar_operators[level]
    }

    /// [`Analysis::factor_at`] in the plane.
    pub fn at(&self, factor: Factor, [x, y]: Frequency) -> Option<f64> {
        self.factor_at(factor, [x, y, 0.0])
    }

    /// [`Analysis::damping_at`] in the plane.
    pub fn damping(&self, [x, y]: Frequency) -> Option<f64> {
        self.damping_at([x, y, 0.0])
    }

    /// [`Analysis::slowest_wave`] in the plane.
    pub fn slowest_mode(&self, factor: Factor, [x, y]: Frequency) -> Option<Frequency> {
        self.slowest_wave(factor, [x, y, 0.0]).map(|[x, y, _]| [x, y])
    }

    /// [`Analysis::worst_among`] the same n along every axis.
    pub fn worst(&self, factor: Factor, n: usize) -> Option<Worst> {
        self.worst_among(factor, [n; 3])
    }

    /// [`Analysis::worst_plain_among`] the same n along every axis.
    pub fn worst_plain(&self, factor: Factor, n: usize) -> Option<Worst> {
        self.worst_plain_among(factor, [n; 3])
    }
}

impl<'a> Search<'a> {
    /// [`Search::among`] the same n along every axis.
    pub fn new(analysis: &'a Analysis, factor: Factor, n: usize) -> Self {
        Self::among(analysis, factor, [n; 3])
    }
}

impl Preconditioned {
    /// [`Preconditioned::among`] the same n along every axis.
    pub fn new(analysis: &Analysis, grids: usize, n: usize) -> Self {
        Self::among(analysis, grids, [n; 3])
    }
}
