//! An experiment with all its settings.

use std::ops::{Deref, DerefMut};

use multigrid::{
    Axis, Centring, Coarsen, Cycle, Dimension, Grid, Lattice, Line, Method, Options, Precision, Recipe, Side,
    Space,
};

use super::domain::{Domain, Mesh};
use super::experiment::{Experiment, Guess, Problem};
use super::files::system::OwnFiles;
use super::limits::MIN_N;
use super::linearization::Linearization;
use super::slice::Slice;
use super::stroke::Painting;

/// Everything that a link says about a run: an [`Experiment`], whose fields are fixed, and the settings that
/// have none there. It dereferences to that experiment.
///
/// A function that takes an `&Experiment` sees those fields alone. Use its namesake in
/// [`planned`](crate::planned), or the constructor `from_plan`.
///
/// ```
/// use experiment::{Plan, RelativeTo, planned};
///
/// let plan = Plan::from_link("n=32&rhs=1&tol=1e-6&relative-to=none")?;
/// assert_eq!((plan.n, plan.relative_to), (32, RelativeTo::None));
/// assert!(planned::solve(&plan, || 0.0)?.residuals.last() < Some(&1e-6));
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The problem, its data, the method and the tolerance.
    pub experiment: Experiment,
    /// What the tolerance multiplies.
    pub relative_to: RelativeTo,
    /// Cells along y, if not `n`.
    pub ny: Option<usize>,
    /// Cells along z, if not `n`.
    pub nz: Option<usize>,
    /// The lengths of the box along x, y and z.
    pub lengths: [f64; 3],
    /// Where the unknowns lie.
    pub centring: Centring,
    /// The part of the rectangle on which the equation holds.
    pub domain: Domain,
    /// Whether it is cut from the grid or filled with triangles.
    pub mesh: Mesh,
    /// The user's own system.
    pub files: OwnFiles,
    /// The conditions at z = 0 and at the other end.
    pub bottom_and_top: [Side; 2],
    /// Which of the Neumann sides, from west to top, have ∂u/∂n + αu = g instead.
    pub robin_sides: [bool; 6],
    /// That α.
    pub robin: f64,
    /// The factor of −u_zz in an anisotropic problem.
    pub eps_z: f64,
    /// The coarsening, and the method's other settings.
    pub options: Options,
    /// How a rediscretized operator averages a diffusion coefficient. Without one it samples it.
    pub mean: Option<Mean>,
    /// The slice of a box that each painted stroke lies on. A stroke without one lies halfway up.
    pub paint_slices: Vec<Option<Slice>>,
    /// How a nonlinear problem is solved.
    pub nonlinear: NonlinearMethod,
    /// The linear cycles in each step of Newton's method.
    pub newton_cycles: usize,
    /// With this, a nonlinear problem's operator is its Jacobian. No link holds it.
    pub(crate) linearization: Option<Linearization>,
}

/// How a nonlinear problem is solved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum NonlinearMethod {
    /// The full approximation scheme.
    #[default]
    Fas,
    /// Newton's method, with linear cycles for each step.
    Newton,
}

/// The mean that a coarse cell takes of the coefficients in its fine cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mean {
    /// That of conductors side by side.
    Arithmetic,
    /// That of conductors one after the other.
    Harmonic,
}

impl Default for Plan {
    fn default() -> Self {
        Experiment::default().into()
    }
}

/// What a tolerance multiplies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RelativeTo {
    /// The norm of the initial guess's residual.
    #[default]
    Guess,
    /// The norm of the right-hand side with the boundary values: the residual of a zero guess.
    Rhs,
    /// Nothing: the tolerance is absolute.
    None,
}

impl From<Experiment> for Plan {
    fn from(experiment: Experiment) -> Self {
        Self {
            experiment,
            relative_to: RelativeTo::Guess,
            ny: None,
            nz: None,
            lengths: [1.0; 3],
            centring: Centring::Vertex,
            domain: Domain::Box,
            mesh: Mesh::Grid,
            files: OwnFiles::default(),
            bottom_and_top: [Side::Dirichlet; 2],
            robin_sides: [false; 6],
            robin: 1.0,
            eps_z: 1.0,
            options: Options::default(),
            mean: None,
            paint_slices: Vec::new(),
            nonlinear: NonlinearMethod::Fas,
            newton_cycles: 2,
            linearization: None,
        }
    }
}

impl Deref for Plan {
    type Target = Experiment;

    fn deref(&self) -> &Experiment {
        &self.experiment
    }
}

impl DerefMut for Plan {
    fn deref_mut(&mut self) -> &mut Experiment {
        &mut self.experiment
    }
}

impl Plan {
    /// The finest grid.
    pub fn lattice(&self) -> Lattice {
        let (cells, sides) = ([Some(self.n), self.ny, self.nz], self.side_kinds());
        let line = |axis: usize| {
            let mut line = Line::from(Axis {
                cells: cells[axis].unwrap_or(self.n),
                low: sides[2 * axis],
                high: sides[2 * axis + 1],
            });
            (line.length, line.centring) = (self.lengths[axis], self.centring);
            line.robin = [0, 1].map(|end| if self.robin_sides[2 * axis + end] { self.robin } else { 0.0 });
            line
        };
        Lattice::new(&[0, 1, 2].map(line)[..self.dimension.count()])
    }

    /// Its cells and sides along x and y.
    pub fn grid(&self) -> Grid {
        let mut grid = Grid::new(Dimension::One, self.n, self.boundaries);
        grid.y = self.lattice().lines[1].axis;
        grid
    }

    /// The method with all its settings. It asks for no more grids than there are.
    pub fn recipe(&self) -> Recipe {
        let most = || if self.is_algebraic() { usize::MAX } else { self.all_lattices().len() };
        let grids = self.method.grids.map(|grids| grids.min(most()));
        let mut options = self.options.clone();
        options.is_plain |= !self.fills_its_grid();
        if matches!(self.problem, Problem::Nonlinear { .. }) {
            options.precision = Precision::Double;
        }
        Recipe { method: Method { grids, ..self.method.clone() }, options }
    }

    /// Every grid that the coarsening gives, finest first.
    pub fn all_lattices(&self) -> Vec<Lattice> {
        self.options.coarsen.lattices(self.lattice(), self)
    }

    /// Those that the cycle visits.
    pub fn lattices(&self) -> Vec<Lattice> {
        let mut lattices = self.all_lattices();
        lattices.truncate(if self.method.cycle == Cycle::None {
            1
        } else {
            self.method.grids.unwrap_or(usize::MAX).max(1)
        });
        lattices
    }

    /// Whether f and the boundary values are zero, so that the solution is zero too.
    pub(crate) fn has_no_data(&self) -> bool {
        self.solution.is_none()
            && self.files.rhs.is_none()
            && [&self.rhs, &self.boundary].iter().all(|data| data.constant() == Some(0.0))
            && self.reaction_vanishes_at_zero()
    }

    pub(crate) fn painting(&self) -> Painting {
        self.paint
            .iter()
            .cloned()
            .zip(self.paint_slices.iter().copied().chain(std::iter::repeat(None)))
            .collect()
    }

    pub(crate) fn set_painting(&mut self, painting: Painting) {
        (self.paint, self.paint_slices) = painting.into_iter().unzip();
        while self.paint_slices.pop_if(|slice| slice.is_none()).is_some() {}
    }

    /// A copy with a change.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut plan = self.clone();
        change(&mut plan);
        plan
    }

    /// The same on a finer or coarser grid, with cells of about the same shape.
    pub(crate) fn resized(&self, n: usize) -> Self {
        let scaled =
            |cells: Option<usize>| cells.map(|cells| ((cells * n + self.n / 2) / self.n).max(MIN_N as usize));
        self.changed(|plan| (plan.n, plan.ny, plan.nz) = (n, scaled(self.ny), scaled(self.nz)))
    }

    /// The same without as many of its finest grids as leaves at most about this many unknowns.
    pub(crate) fn shrunk(&self, unknowns: usize) -> Self {
        let mut plan = self.clone();
        while plan.files.matrix.is_none()
            && plan.unknowns() > unknowns
            && plan.n % 4 != 2
            && plan.n >= 2 * MIN_N as usize
        {
            // An odd size stays odd.
            let smaller = plan.resized((plan.n / 2) | (plan.n % 2));
            let lost = plan.all_lattices().len().saturating_sub(smaller.all_lattices().len());
            let grids = plan.method.grids.map(|grids| grids.saturating_sub(lost));
            if grids.is_some_and(|grids| grids < 2) {
                break;
            }
            plan = smaller.changed(|plan| plan.method.grids = grids);
        }
        plan
    }

    /// The number of unknowns on the finest grid. A domain counts as its whole box.
    pub(crate) fn unknowns(&self) -> usize {
        self.files
            .matrix
            .as_ref()
            .map_or_else(|| Space::from(self.lattice()).unknown_count(), |matrix| matrix.label().rows)
    }

    /// The same problem under another method.
    pub(crate) fn with_recipe(&self, Recipe { method, options }: Recipe) -> Self {
        self.changed(|plan| (plan.method, plan.options, plan.mean) = (method, options, None))
    }

    /// The same operator and method, with f = 0 and the default guess.
    pub(crate) fn without_data(&self) -> Self {
        self.changed(|plan| {
            (plan.rhs, plan.boundary, plan.solution) = (0.0.into(), 0.0.into(), None);
            (plan.guess, plan.seed, plan.files.rhs) = (Guess::Random, 0, None);
            plan.set_painting(Vec::new());
        })
    }

    /// The same without the settings that leave its discrete solution unchanged.
    pub(crate) fn problem_alone(&self) -> Self {
        let Experiment { tolerance, max_cycles, .. } = Experiment::default();
        self.changed(|plan| {
            (plan.tolerance, plan.max_cycles, plan.relative_to) = (tolerance, max_cycles, RelativeTo::Guess);
            // A nonlinear problem can have several solutions, and the guess and the method choose among them.
            if plan.is_nonlinear() {
                return;
            }
            (plan.guess, plan.seed, plan.method) = (Guess::Zero, 0, Method::default());
            plan.set_painting(Vec::new());
            (plan.options, plan.mean) = (Options::default(), None);
            if !plan.has_grid() {
                plan.options.coarsen = Coarsen::Classical;
            }
        })
    }
}
