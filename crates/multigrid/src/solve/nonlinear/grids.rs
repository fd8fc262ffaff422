//! The set-up of nonlinear methods. Their levels come from the same coarseners as those of linear problems.

use alloc::{boxed::Box, sync::Arc, vec, vec::Vec};

use crate::build::algebraic::AlgebraicCoarsener;
use crate::build::cut::{self, CutGrid};
use crate::build::rows;
use crate::build::setup::Setup;
use crate::error::SetupError;
use crate::levels::hierarchy::Hierarchy;
use crate::levels::sparse::Sparse;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::coarse::planar_operators;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::volume::Volume;
use crate::matrix::NullSpace;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{Matrices, Transfers};
use crate::method::recipe::Recipe;
use crate::method::rules::reason::Reason;
use crate::relax::traits::{Relax, Smoother, Turn};
use crate::solve::nonlinear::assembly::Assembly;
use crate::solve::nonlinear::jacobian::Jacobian;
use crate::solve::nonlinear::problem::{Nonlinear, assemble_box};
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::equation::Equation;
use crate::space::lattice::Lattice;

/// A nonlinear problem on the grids that a method visits.
#[derive(Clone, Debug)]
pub(crate) struct Grids {
    pub problem: Arc<dyn Nonlinear>,
    pub lattices: Vec<Lattice>,
    /// The operator on each lattice. The list is empty on a whole box under a geometric coarsening, which needs only stencils.
    assemblies: Vec<Arc<Assembly>>,
    /// Whether any coarse levels must come from a matrix, since the coarsening is algebraic or the points form no grid.
    pub is_algebraic: bool,
    /// The number of levels that an algebraic set-up must give.
    least_depth: usize,
}

impl Grids {
    pub fn new(finest: Lattice, problem: Arc<dyn Nonlinear>, recipe: &Recipe) -> Result<Self, SetupError> {
        let lattices = recipe.lattices(finest, problem.linear_part())?;
        let (mut assemblies, mut is_algebraic) = (Vec::new(), recipe.options.coarsen.is_algebraic());
        for lattice in &lattices {
            let on_box = || is_algebraic.then(|| assemble_box(&*problem, lattice, &(*lattice).into()));
            let Some(assembly) = problem.assemble(lattice)?.or_else(on_box) else { break };
            is_algebraic |= assembly.space.lattice().is_none();
            assemblies.push(Arc::new(assembly));
        }
        if assemblies.first().is_some_and(|finest| finest.unknowns.is_empty()) {
            return Err(SetupError::Unsupported("the domain has no unknown"));
        } else if !assemblies.is_empty() && assemblies.len() < lattices.len() {
            return Err(SetupError::Shapes { level: assemblies.len() });
        } else if is_algebraic && lattices.len() > 1 {
            return Err(Reason::CoarseningNeedsGrid.into());
        }
        Ok(Self { problem, lattices, assemblies, is_algebraic, least_depth: 1 })
    }

    /// Makes every later set-up for the finest grid give this many levels, if its recipe asks for no more.
    pub fn fix_depth(&mut self, depth: usize) {
        self.lattices.truncate(depth);
        self.assemblies.truncate(depth);
        self.least_depth = depth;
    }

    /// Whether the levels are whole boxes.
    pub fn are_boxes(&self) -> bool {
        self.assemblies.is_empty()
    }

    /// The operator of a level whose vectors are stored in the order of `space`.
    pub fn assembly(&self, level: usize, space: &Space) -> Arc<Assembly> {
        let on_box = || Arc::new(assemble_box(&*self.problem, &self.lattices[level], space));
        self.assemblies.get(level).cloned().unwrap_or_else(on_box)
    }

    /// The levels of a linear method from grid `top` down, for a Jacobian or else for the linear part.
    pub fn linear_levels(
        &self,
        top: usize,
        jacobian: Option<Jacobian>,
        recipe: &Recipe,
    ) -> Result<Box<dyn Hierarchy>, SetupError> {
        let matrix = |assembly: &Assembly| match jacobian {
            Some(jacobian) => jacobian.matrix(assembly),
            None => assembly.linear.clone(),
        };
        let solver = if self.is_algebraic {
            let finest = Matrices::new(self.assemblies[0].space.clone(), matrix(&self.assemblies[0]), None);
            with_depth(Setup::algebraic(finest, recipe)?, self.least_depth, recipe)
        } else if self.are_boxes() {
            let equation = jacobian.as_ref().map_or(self.problem.linear_part(), |it| it as &dyn Equation);
            Solver::on_lattices(&self.lattices[top..], equation, recipe)
        } else {
            Solver::on_cut(&self.lattices[top..], &|lattice| self.cut_grid(lattice, matrix), recipe)
        };
        Ok(solver?.levels)
    }

    /// Levels that hold u, f and r on each grid and run the recipe's transfers. They have no smoother and no direct solver.
    pub fn storage(&self, recipe: &Recipe) -> Result<Box<dyn Hierarchy>, SetupError> {
        let (lattices, linear_part) = (&self.lattices[..], self.problem.linear_part());
        let levels = if self.is_algebraic {
            return vectors_on(&self.assemblies[0].space, recipe);
        } else if !self.are_boxes() {
            cut::levels(lattices, &|lattice| self.cut_grid(lattice, |it| it.linear.clone()), recipe)?
        } else if let Some(operators) = Volume::operators(lattices, linear_part, recipe) {
            return Ok(Box::new(Volume::without_solver(lattices, operators, recipe)?));
        } else if Plane::holds(lattices) && !recipe.options.is_plain {
            return Ok(Box::new(Plane::without_solvers(
                planar_operators(lattices, linear_part, recipe)?,
                recipe,
            )));
        } else if Plane::holds(lattices) && recipe.has_matrix_dependent_transfers() {
            Operators::matrices(&planar_operators(lattices, linear_part, recipe)?)
        } else {
            rows::matrices(lattices, linear_part, recipe)?
        };
        without_operators(levels, recipe)
    }

    fn cut_grid(&self, lattice: &Lattice, matrix: impl Fn(&Assembly) -> Csr) -> CutGrid {
        let assembly = &self.assemblies[self.lattices.iter().take_while(|&other| other != lattice).count()];
        CutGrid::new(assembly.space.clone(), matrix(assembly), assembly.shares())
    }
}

/// Completes an algebraic set-up with at least `depth` levels, since the cycle's steps were written down for that many.
///
/// If the coarsening ends sooner, its last level is repeated with the identity as transfers, which changes no result.
fn with_depth(setup: Setup<AlgebraicCoarsener>, depth: usize, recipe: &Recipe) -> Result<Solver, SetupError> {
    let mut levels = setup.complete()?;
    for last in levels.len() - 1..depth - 1 {
        let size = levels[last].space.slots();
        levels.push(levels[last].clone());
        levels[last].transfers =
            Some(Transfers::adjoint(Csr::from_rows(size, size, |i, row| row.push((i, 1.0)))));
    }
    Solver::from_matrices(levels, recipe)
}

/// One level that holds u, f and r.
pub(crate) fn vectors_on(space: &Space, recipe: &Recipe) -> Result<Box<dyn Hierarchy>, SetupError> {
    without_operators(vec![Matrices::new(space.clone(), Csr::growing(0, 0), None)], recipe)
}

/// Sparse levels that keep only their vectors and transfers.
fn without_operators(mut levels: Vec<Matrices>, recipe: &Recipe) -> Result<Box<dyn Hierarchy>, SetupError> {
    for Matrices { space, operator, null_space, .. } in &mut levels {
        *null_space = Some(NullSpace::default());
        *operator = Csr::from_rows(space.slots(), space.slots(), |_, _| ());
    }
    Ok(Box::new(Sparse::with_parts(levels, recipe, &NoSweeps, &NoSweeps)?))
}

/// The absence of a linear smoother, on levels whose equations a nonlinear method relaxes itself.
#[derive(Clone, Debug)]
struct NoSweeps;

impl Smoother for NoSweeps {
    fn prepare(&self, _: &[Matrices], _: usize) -> Result<Box<dyn Relax>, SetupError> {
        Ok(Box::new(Self))
    }
}

impl Relax for NoSweeps {
    fn sweep(&mut self, _: Turn, _: &Csr, _: &mut [f64], _: &[f64], _: &mut [f64]) {}
}
