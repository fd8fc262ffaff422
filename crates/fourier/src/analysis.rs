//! A method's factors at one frequency.

use alloc::{borrow::Cow, vec::Vec};
use core::array::from_fn;

use multigrid::build::infinite_stencils;
use multigrid::space::StencilMatrix;
use multigrid::{Centring, Cycle, Lattice, Recipe, SetupError, Space, Stencil, Weights};

use crate::bound::is_provably_within;
use crate::cycle::Block;
use crate::eigenvalues::{Matrix, high_power, spectral_radius};
use crate::harmonics::Harmonics;
use crate::level::InfiniteGrid;
use crate::operator::Operator;
use crate::reflection::Reflection;
use crate::sampling::Sampling;
use crate::symbol::{Wave, wrapped};

/// The harmonics of cycles on up to this many grids are listed in advance.
const LISTED_GRIDS: usize = 4;
/// Beyond two grids, harmonics are listed only while a cell of the coarsest grid holds at most this many fine cells.
const LISTED_CELLS: i64 = 512;

/// A measure of how much of the error survives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Factor {
    /// The smoothing factor μ = ρ(QS) of the first sweep S. Q is the ideal correction, which removes the low
    /// frequencies.
    Smoothing,
    /// The one-grid factor ρ(QS^ν) of all ν = ν1 + ν2 sweeps.
    OneGrid,
    /// The spectral radius ρ(M) of the cycle on this many grids, which must be two or more.
    Grids(usize),
    /// The norm σ = ‖LML⁻¹‖₂ of the cycle on this many grids. It is the most residual that one cycle can leave.
    Norm(usize),
}

impl Factor {
    /// The number of grids that decide the factor's blocks. A smoothing factor needs a second grid to define the high
    /// frequencies.
    fn grids(self) -> usize {
        match self {
            Self::Smoothing | Self::OneGrid => 2,
            Self::Grids(grids) | Self::Norm(grids) => grids,
        }
    }
}

/// A multigrid method for an operator with constant coefficients, on infinite grids.
///
/// # Panics
///
/// Its methods panic when asked about fewer than two grids, or more than it was made with.
#[derive(Clone, Debug)]
pub struct Analysis {
    pub(crate) dimension: usize,
    pub(crate) cycle: Cycle,
    pub(crate) planar_operators: Vec<Stencil>,
    levels: Vec<InfiniteGrid>,
    /// The harmonics of a cycle on two grids, on three grids, and so on.
    harmonics: Vec<Harmonics>,
    /// Whether the block of θ = 0 is analysed, with only its constant mode left out.
    keeps_zero_block: bool,
}

impl Analysis {
    /// Prepares for cycles on the first two or more of `lattices`. Their sides and sizes play no part: an axis that has
    /// fewer cells than on the level above counts as coarsened by the recipe's `coarsen_by`. `discretize` gives the
    /// operator on a level, where 0 is the finest. The recipe's own `coarsen`, `grids`, `fmg` and `krylov` have no
    /// effect.
    ///
    /// ```
    /// use fourier::{Analysis, Factor};
    /// use multigrid::{Axis, Lattice, Line, Recipe, Side};
    ///
    /// // Red-black smoothing for the Poisson equation in a cube.
    /// let cube = |cells| Lattice::new(&[Line::from(Axis { cells, low: Side::Dirichlet, high: Side::Dirichlet }); 3]);
    /// let laplacian = |level: usize| {
    ///     let weight = 1.0 / f64::from(1 << (2 * level));
    ///     let along = |&step: &[i32; 3]| [(step, -weight), (step.map(|k| -k), -weight), ([0; 3], 2.0 * weight)];
    ///     cube(2).basis().iter().flat_map(along).collect()
    /// };
    /// let analysis = Analysis::on(&Recipe::default(), &[cube(32), cube(16)], &laplacian)?;
    /// assert!((analysis.worst(Factor::Smoothing, 32).unwrap().value - 4.0 / 9.0).abs() < 1e-9);
    /// # Ok::<(), multigrid::SetupError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are fewer than two lattices, if the solver could not build the method either, or if the smoother is not
    /// the same from one period of the grid to the next.
    pub fn on(
        recipe: &Recipe,
        lattices: &[Lattice],
        discretize: &dyn Fn(usize) -> Weights,
    ) -> Result<Self, SetupError> {
        let centring = lattices.first().map(centring);
        Self::of_components(recipe, centring.as_slice(), lattices, &|level| {
            StencilMatrix::scalar(discretize(level))
        })
    }

    /// Prepares for cycles on a system of equations, whose components may be staggered.
    ///
    /// `space` is the finest level, and `lattices` give the cells of each level as in [`Self::on`]. `discretize` gives
    /// the operator on a level's space, so the same function serves [`multigrid::Solver::on_space`].
    ///
    /// # Errors
    ///
    /// It fails where [`Self::on`] does, and if the space is not a uniform grid.
    pub fn on_system(
        recipe: &Recipe,
        space: &Space,
        lattices: &[Lattice],
        discretize: &dyn Fn(&Space) -> StencilMatrix,
    ) -> Result<Self, SetupError> {
        let uniform =
            |component| space.component(component).filter(|it| it.is_uniform()).map(|it| *it.lattice());
        let components: Option<Vec<_>> = (0..space.components()).map(uniform).collect();
        let components =
            components.ok_or(SetupError::Unsupported("Fourier analysis needs a uniform grid"))?;
        if lattices.iter().any(|lattice| lattice.is_rotated()) && !space.is_collocated() {
            return Err(SetupError::Unsupported("red-black coarsening needs a grid that is not staggered"));
        }
        let on_cells_of = |lattice: &Lattice| {
            let mut own: Vec<_> =
                components.iter().map(|component| component.with_cells(lattice.cells())).collect();
            own.iter_mut().for_each(|component| *component = component.rotated(lattice.is_rotated()));
            Space::system(&own)
        };
        let spaces: Vec<_> = lattices.iter().map(on_cells_of).collect::<Result<_, _>>()?;
        // The first component says where the points of the lattices lie.
        let lattices: Vec<_> =
            lattices.iter().map(|lattice| lattice.centred(&centring(&components[0]))).collect();
        let centrings: Vec<_> = components.iter().map(centring).collect();
        Self::of_components(recipe, &centrings, &lattices, &|level| discretize(&spaces[level]))
    }

    fn of_components(
        recipe: &Recipe,
        centrings: &[[Centring; 3]],
        lattices: &[Lattice],
        discretize: &dyn Fn(usize) -> StencilMatrix,
    ) -> Result<Self, SetupError> {
        if lattices.len() < 2 {
            return Err(SetupError::Unsupported("Fourier analysis needs two grids"));
        }
        let (mut levels, mut spacing) = (Vec::new(), [1; 3]);
        for (index, stencils) in
            infinite_stencils(recipe, centrings, lattices, discretize)?.into_iter().enumerate()
        {
            let next = from_fn(|axis| spacing[axis] * stencils.strides[axis] as i32);
            levels.push(InfiniteGrid::new(recipe, lattices, index, spacing, stencils)?);
            spacing = next;
        }
        let is_listed = |&grids: &usize| {
            grids == 2
                || levels[grids - 1].spacing.iter().map(|&step| i64::from(step)).product::<i64>()
                    <= LISTED_CELLS
        };
        let listed = (2..=levels.len().min(LISTED_GRIDS)).take_while(is_listed);
        Ok(Self {
            dimension: lattices[0].axes().len(),
            cycle: recipe.cycle,
            planar_operators: levels.iter().map(|level| level.stencils.operator[(0, 0)].planar()).collect(),
            harmonics: listed.map(|grids| Harmonics::new(&levels[..grids])).collect(),
            levels,
            keeps_zero_block: false,
        })
    }

    /// The same analysis for a grid on which the constant is a mode, as it is with periodic sides. If the operator
    /// annihilates the constant of every component, only that mode is left out, and its harmonics count.
    #[must_use]
    pub fn with_constant_mode(self) -> Self {
        let operator = self.stencils(0);
        let keeps_zero_block =
            (0..operator.components()).flat_map(|row| operator.row(row)).all(Weights::annihilates_constants);
        Self { keeps_zero_block, ..self }
    }

    /// The operator of a level, where 0 is the finest.
    pub fn stencils(&self, level: usize) -> &StencilMatrix {
        &self.levels[level].stencils.operator
    }

    /// The operator of a level for a scalar equation. For a system it is the first entry of [`Self::stencils`].
    pub fn weights(&self, level: usize) -> &Weights {
        &self.stencils(level)[(0, 0)]
    }

    /// The frequencies in the block of θ, starting with θ itself.
    pub fn harmonics_of(&self, factor: Factor, theta: Wave) -> Vec<Wave> {
        self.harmonics(factor.grids()).waves(theta).map(wrapped).collect()
    }

    /// The number of frequencies that a search for n takes along each axis.
    pub fn samples(&self, factor: Factor, n: [usize; 3]) -> [usize; 3] {
        self.sampling(factor, n).samples.map(|n| n as usize)
    }

    /// The factor of the block that holds the frequency θ. It is `None` if an operator's symbol is singular in that
    /// block.
    pub fn factor_at(&self, factor: Factor, theta: Wave) -> Option<f64> {
        self.unless_below(factor, theta, 0.0)
    }

    /// The share of the mode θ that one sweep leaves. Its supremum over the high frequencies is μ.
    ///
    /// A smoother with colours or patches mixes θ with some of its harmonics. The result is then the spectral radius on
    /// those modes. If θ is a high frequency, only the high ones among them count, as for μ.
    pub fn damping_at(&self, theta: Wave) -> Option<f64> {
        let (mixed, high) = (self.harmonics[0].mixed_by_smoother(), self.harmonics[0].high(theta));
        let kept: Vec<_> = (0..high.len()).map(|mode| mixed[mode] && (high[mode] || !high[0])).collect();
        Some(spectral_radius(&restricted(&self.smoothing(Factor::Smoothing, theta)?, &kept)))
    }

    /// The harmonic of θ that makes up most of the slowest error. The pair ±θ is one real wave, and of the two this
    /// gives the one whose first nonzero component is positive.
    pub fn slowest_wave(&self, factor: Factor, theta: Wave) -> Option<Wave> {
        let (_, power) = high_power(&self.matrix(factor, theta)?);
        let mut waves = self.harmonics_of(factor, theta);
        if matches!(factor, Factor::Smoothing | Factor::OneGrid) {
            let mut high = self.harmonics[0].high(theta).into_iter();
            waves.retain(|_| high.next() == Some(true));
        }
        let components = self.stencils(0).components();
        let shares =
            (0..waves.len()).map(|mode| power.rows(mode * components, components).norm_squared()).zip(waves);
        // Round-off must not decide between modes of equal share.
        let (_, wave) =
            shares.reduce(|best, next| if next.0 > best.0 * (1.0 + 1e-6) { next } else { best })?;
        let points_back = wave.iter().find(|angle| angle.abs() > 1e-12).is_some_and(|&angle| angle < 0.0);
        Some(if points_back { wrapped(wave.map(|angle| -angle)) } else { wave })
    }

    /// The value of [`Analysis::factor_at`], or `None` if a cheap bound shows the factor to be at most `floor`.
    pub(crate) fn unless_below(&self, factor: Factor, theta: Wave, floor: f64) -> Option<f64> {
        let matrix = self.matrix(factor, theta)?;
        match factor {
            Factor::Norm(_) => norm_unless_below(&matrix, floor),
            _ => (!is_provably_within(&matrix, floor)).then(|| spectral_radius(&matrix)),
        }
    }

    fn matrix(&self, factor: Factor, theta: Wave) -> Option<Matrix> {
        Some(match factor {
            Factor::Smoothing | Factor::OneGrid => {
                restricted(&self.smoothing(factor, theta)?, &self.harmonics[0].high(theta))
            }
            Factor::Grids(grids) => self.block(grids, theta)?.error_iteration(self.cycle),
            Factor::Norm(grids) => self.block(grids, theta)?.residual_iteration(self.cycle),
        })
    }

    /// The matrix of the first sweep, or for [`Factor::OneGrid`] that of all the sweeps between two corrections.
    fn smoothing(&self, factor: Factor, theta: Wave) -> Option<Operator> {
        let (level, harmonics) = (&self.levels[0], &self.harmonics[0]);
        let (phases, modes) = (level.phases(theta), &harmonics.0[0]);
        let operator = level.operator(&phases, modes, self.constant(harmonics, theta))?;
        if factor == Factor::Smoothing {
            return Some(level.sweep(&phases, modes, &operator));
        }
        let [pre, post] = level.sweeps(&phases, modes, &operator);
        Some(pre * &post)
    }

    pub(crate) fn block(&self, grids: usize, theta: Wave) -> Option<Block> {
        let harmonics = self.harmonics(grids);
        Block::new(&self.levels, &harmonics, theta, self.constant(&harmonics, theta))
    }

    /// The index of the constant mode in the block of θ, if that block holds it and is analysed.
    fn constant(&self, harmonics: &Harmonics, theta: Wave) -> Option<usize> {
        let is_zero = |wave| wrapped(wave).iter().all(|angle| angle.abs() < 1e-12);
        self.keeps_zero_block.then(|| harmonics.waves(theta).position(is_zero))?
    }

    fn harmonics(&self, grids: usize) -> Cow<'_, Harmonics> {
        assert!((2..=self.levels.len()).contains(&grids), "the analysis was not made for {grids} grids");
        self.harmonics
            .get(grids - 2)
            .map_or_else(|| Cow::Owned(Harmonics::new(&self.levels[..grids])), Cow::Borrowed)
    }

    pub(crate) fn sampling(&self, factor: Factor, n: [usize; 3]) -> Sampling {
        Sampling::new(&self.harmonics(factor.grids()), self.dimension, n)
    }

    pub(crate) fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        (self.dimension, self.cycle, self.levels.len()) == (other.dimension, other.cycle, other.levels.len())
            && self.levels.iter().zip(&other.levels).all(|(own, other)| own.is_image_of(other, reflection))
    }
}

fn centring(lattice: &Lattice) -> [Centring; 3] {
    lattice.lines.map(|line| line.centring)
}

/// The rows and columns of all components of the chosen modes.
fn restricted(Operator(matrix): &Operator, is_kept: &[bool]) -> Matrix {
    let components = matrix.nrows() / is_kept.len();
    let mut kept = Vec::with_capacity(matrix.nrows());
    for mode in (0..is_kept.len()).filter(|&mode| is_kept[mode]) {
        kept.extend(mode * components..(mode + 1) * components);
    }
    Matrix::from_fn(kept.len(), kept.len(), |row, column| matrix[(kept[row], kept[column])])
}

/// The norm ‖M‖₂ = √ρ(MᴴM), or `None` if a cheap bound shows it to be at most `floor`.
pub(crate) fn norm_unless_below(matrix: &Matrix, floor: f64) -> Option<f64> {
    if matrix.norm_squared() < floor * floor {
        return None;
    }
    let gram = (Operator(matrix.adjoint()) * &Operator(matrix.clone())).0;
    (!is_provably_within(&gram, floor * floor)).then(|| libm::sqrt(spectral_radius(&gram)))
}
