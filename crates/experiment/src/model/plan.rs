//! An experiment with all its settings, and what follows from those settings alone.

use std::ops::{Deref, DerefMut};

use multigrid::{Axis, Boundaries, Centring, Cycle, Dimension, Grid, Lattice, Line, Options, Side, Space};

use super::experiment::{Experiment, Flow, Guess, Problem};
use super::linearization::Linearization;
use super::settings::{Domain, Geometry, Mean, Mesh, NonlinearMethod, RelativeTo, StopOn};
use super::sides::{Condition, Sides};
use super::slice::Slice;
use super::stroke::Painting;
use crate::files::system::OwnFiles;
use crate::formula::{Formula, Variable};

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
    /// Whether the tolerance applies to the residual or to the algebraic error.
    pub stop_on: StopOn,
    /// A formula in the mesh size h that takes the place of the experiment's tolerance. See [`Self::tolerance_on_grid`].
    pub tolerance_formula: Option<Formula>,
    /// The number of cells along y, if it is not `n`.
    pub ny: Option<usize>,
    /// The number of cells along z, if it is not `n`.
    pub nz: Option<usize>,
    /// The lengths of the box along x, y and z.
    pub lengths: [f64; 3],
    /// Where the unknowns lie.
    pub centring: Centring,
    /// The part of the rectangle on which the equation holds.
    pub domain: Domain,
    /// Whether the domain is cut from the grid or filled with triangles.
    pub mesh: Mesh,
    /// The user's own matrix, right-hand side and coordinates.
    pub files: OwnFiles,
    /// The boundary conditions at the bottom and the top of a box.
    pub bottom_and_top: [Side; 2],
    /// Which of the Neumann sides, from west to top, have ∂u/∂n + αu = g instead.
    pub robin_sides: [bool; 6],
    /// The coefficient α of the Robin condition ∂u/∂n + αu = g.
    pub robin: f64,
    /// The factor of −u_zz in an anisotropic problem.
    pub eps_z: f64,
    /// The coarsening, and the method's other settings.
    pub options: Options,
    /// How a rediscretized operator averages a diffusion coefficient. Without a mean, the coefficient is sampled.
    pub mean: Option<Mean>,
    /// The slice of a box that each painted stroke lies on. A stroke without one lies halfway up.
    pub paint_slices: Vec<Option<Slice>>,
    /// How a nonlinear problem is solved.
    pub nonlinear: NonlinearMethod,
    /// The linear cycles in each step of Newton's method.
    pub newton_cycles: usize,
    /// If this is set, a nonlinear problem's operator is replaced by its Jacobian. It is no part of a link.
    pub(crate) linearization: Option<Linearization>,
}

impl Default for Plan {
    fn default() -> Self {
        Experiment::default().into()
    }
}

impl From<Experiment> for Plan {
    fn from(experiment: Experiment) -> Self {
        Self {
            experiment,
            relative_to: RelativeTo::Guess,
            stop_on: StopOn::Residual,
            tolerance_formula: None,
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

    /// The cells and boundary conditions of the finest grid along x and y.
    pub fn grid(&self) -> Grid {
        let mut grid = Grid::new(Dimension::One, self.n, self.boundaries);
        grid.y = self.lattice().lines[1].axis;
        grid
    }

    /// The tolerance as a number. A formula is evaluated with the largest mesh size of the finest grid as h.
    pub fn tolerance_on_grid(&self) -> f64 {
        self.tolerance_formula.as_ref().map_or(self.tolerance, |formula| {
            let lattice = self.lattice();
            let h = lattice.axes().map(|axis| lattice.h()[axis]).fold(0.0, f64::max);
            formula.with(Variable::H, &h.into()).constant().unwrap_or(f64::NAN)
        })
    }

    pub(crate) fn geometry(&self) -> Geometry {
        match (&self.files.matrix, self.mesh, &self.domain) {
            (Some(_), ..) => Geometry::Matrix,
            (None, Mesh::Triangles, _) => Geometry::Triangles,
            (None, Mesh::Grid, Domain::Box) => Geometry::WholeBox,
            (None, Mesh::Grid, _) => Geometry::CutGrid,
        }
    }

    /// Whether the unknowns are all the points of the box's grid.
    pub fn fills_its_grid(&self) -> bool {
        self.geometry() == Geometry::WholeBox
    }

    /// Whether the unknowns lie on the box's grid, even if a domain takes only some of its points.
    pub fn has_grid(&self) -> bool {
        matches!(self.geometry(), Geometry::WholeBox | Geometry::CutGrid)
    }

    /// The number of unknowns on the finest level. A domain counts as its whole box.
    pub(crate) fn unknowns(&self) -> usize {
        let of_box = || Space::from(self.lattice()).unknown_count();
        self.files.matrix.as_ref().map_or_else(of_box, |matrix| matrix.label().rows)
    }

    /// The boundary conditions of all six sides. A Robin side counts as a Neumann side.
    pub(crate) fn side_kinds(&self) -> [Side; 6] {
        let Boundaries { west, east, south, north } = self.boundaries;
        [west, east, south, north, self.bottom_and_top[0], self.bottom_and_top[1]]
    }

    /// The boundary conditions as a link gives them.
    pub(crate) fn sides(&self) -> Sides {
        let condition = |(side, is_robin)| match side {
            Side::Dirichlet => Condition::Dirichlet,
            Side::Neumann if is_robin => Condition::Robin,
            Side::Neumann => Condition::Neumann,
            Side::Periodic => Condition::Periodic,
        };
        Sides(self.side_kinds().into_iter().zip(self.robin_sides).map(condition).collect())
            .in_dimension(self.dimension)
    }

    pub(crate) fn has_side(&self, condition: Condition) -> bool {
        self.sides().0[..2 * self.dimension.count()].contains(&condition)
    }

    /// Whether the operator is the same at every point.
    pub fn has_constant_coefficients(&self) -> bool {
        match &self.problem {
            Problem::Nonlinear { .. } | Problem::Convection { flow: Flow::Rotating, .. } => false,
            Problem::Diffusion { coefficient } => coefficient.constant().is_some(),
            Problem::Jumps { jump, .. } => *jump == 1.0,
            _ => true,
        }
    }

    /// Whether the operator is −∇·(k∇u) with a coefficient k that varies.
    pub(crate) fn is_varying_diffusion(&self) -> bool {
        matches!(self.problem, Problem::Diffusion { .. } | Problem::Jumps { .. })
            && !self.has_constant_coefficients()
    }

    /// Whether the problem is nonlinear, and has not been replaced by its Jacobian.
    pub(crate) fn is_nonlinear(&self) -> bool {
        matches!(self.problem, Problem::Nonlinear { .. }) && self.linearization.is_none()
    }

    /// A nonlinear problem's reaction g and coefficient k, with the value of λ put in.
    pub(crate) fn laws(&self) -> Option<[Formula; 2]> {
        let Problem::Nonlinear { reaction, coefficient, lambda } = &self.problem else { return None };
        Some([reaction, coefficient].map(|formula| formula.with(Variable::Lambda, &Formula::from(*lambda))))
    }

    pub(crate) fn has_nonlinear_coefficient(&self) -> bool {
        self.laws().is_some_and(|[_, coefficient]| coefficient.depends_on(Variable::U))
    }

    /// The iterate at which a nonlinear problem has been replaced by its Jacobian, if it has.
    pub(crate) fn linearization(&self) -> Option<&Linearization> {
        self.linearization.as_ref().filter(|_| matches!(self.problem, Problem::Nonlinear { .. }))
    }

    /// The name of the iterate at which the problem has been linearized, such as `the solution`.
    pub(crate) fn linearized_at(&self) -> Option<&str> {
        Some(&self.linearization()?.name)
    }

    /// Every formula, with its link key.
    pub(crate) fn formulas(&self) -> impl Iterator<Item = (&'static str, &Formula)> {
        let (coefficient, reaction) = match &self.problem {
            Problem::Diffusion { coefficient } => (Some(coefficient), None),
            Problem::Nonlinear { coefficient, reaction, .. } => (Some(coefficient), Some(reaction)),
            _ => (None, None),
        };
        let formulas = [
            ("domain", if let Domain::Formula(level) = &self.domain { Some(level) } else { None }),
            ("coefficient", coefficient),
            ("reaction", reaction),
            ("solution", self.solution.as_ref()),
            ("rhs", Some(&self.rhs)),
            ("boundary", Some(&self.boundary)),
            ("guess", if let Guess::Formula(guess) = &self.guess { Some(guess) } else { None }),
        ];
        formulas.into_iter().filter_map(|(key, formula)| Some((key, formula?)))
    }

    /// Whether f, the boundary values and any reaction at u = 0 are zero, so that zero is a solution.
    pub(crate) fn has_no_data(&self) -> bool {
        let vanishes = |formula: &Formula| formula.constant() == Some(0.0);
        self.solution.is_none()
            && self.files.rhs.is_none()
            && vanishes(&self.rhs)
            && vanishes(&self.boundary)
            && self.laws().is_none_or(|[reaction, _]| vanishes(&reaction.with(Variable::U, &0.0.into())))
    }

    /// The painted strokes, each with its slice.
    pub(crate) fn painting(&self) -> Painting {
        let slices = self.paint_slices.iter().copied().chain(std::iter::repeat(None));
        self.paint.iter().cloned().zip(slices).collect()
    }

    /// Whether there are coarse levels, and they come from the matrix.
    pub(crate) fn is_algebraic(&self) -> bool {
        self.options.coarsen.is_algebraic() && self.method.cycle != Cycle::None
    }

    /// Whether the finest grid is solved directly, so that there is no multigrid method.
    pub(crate) fn is_direct(&self) -> bool {
        self.method.grids == Some(1) && self.method.cycle != Cycle::None && self.options.coarsest_sweeps == 0
    }

    /// The sweeps that take the place of the direct solve on the coarsest grid, if there are any.
    pub(crate) fn coarsest_sweeps(&self) -> Option<usize> {
        Some(self.options.coarsest_sweeps).filter(|&sweeps| sweeps > 0 && self.method.cycle != Cycle::None)
    }

    pub(crate) fn uses_newton(&self) -> bool {
        matches!(self.problem, Problem::Nonlinear { .. }) && self.nonlinear == NonlinearMethod::Newton
    }

    /// The linear cycles in one iteration of a run. Only a step of Newton's method has more than one.
    pub(crate) fn cycles_an_iteration(&self) -> usize {
        if self.uses_newton() { self.newton_cycles } else { 1 }
    }

    /// The word for one iteration of the method.
    pub(crate) fn iteration_name(&self) -> &'static str {
        match self.method.cycle {
            _ if self.is_nonlinear() && self.uses_newton() => "Newton step",
            _ if self.is_direct() => "solve",
            Cycle::None if self.method.cycle_steps(1).len() == 1 => "sweep",
            _ => "cycle",
        }
    }
}
