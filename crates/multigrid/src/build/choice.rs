//! From an equation and a method to a solver, on the kind of level that suits them.

use alloc::{boxed::Box, vec, vec::Vec};

use crate::build::rows::{self, FirstComponent};
use crate::build::setup::Setup;
use crate::error::SetupError;
use crate::levels::precision::in_precision;
use crate::levels::sparse::Sparse;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::coarse::planar_operators;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::volume::Volume;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::CoarseOperator;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::{Options, Recipe};
use crate::solve::solver::Solver;
use crate::space::equation::Equation;
use crate::space::grid::Side;
use crate::space::lattice::Lattice;
use crate::space::{Operator, Space};

/// The kinds of level. Users never choose one: the tuned kinds are taken where they apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Stencils on nested vertex-centred lines and rectangles, under SIMD kernels.
    Plane,
    /// Constant seven-point stencils, or varying diffusion, on nested vertex-centred boxes, under SIMD kernels.
    Volume,
    /// Matrices in compressed rows, under the textbook's loops.
    Sparse,
}

impl Kind {
    /// The kind that runs a method on these grids. For some operators [`Self::of_equation`] chooses another.
    pub fn of(lattices: &[Lattice], recipe: &Recipe) -> Self {
        if recipe.options.coarsen.is_algebraic() {
            Self::Sparse
        } else if !recipe.options.is_plain && Plane::runs(lattices, recipe) {
            Self::Plane
        } else {
            Self::Sparse
        }
    }

    /// The kind that runs a method for an equation on these grids.
    pub fn of_equation(lattices: &[Lattice], equation: &dyn Equation, recipe: &Recipe) -> Self {
        if lattices.first().is_some_and(|finest| may_float_in_parts(finest, equation)) {
            return Self::Sparse;
        }
        Volume::operators(lattices, equation, recipe).map_or(Self::of(lattices, recipe), |_| Self::Volume)
    }
}

/// Whether an equation may fall into several parts that each have a null vector. The tuned kinds of level know only one.
///
/// That needs a stencil that adds up to zero, has no nearest neighbours along some axis, and reaches no Dirichlet side.
/// The stencil in the middle of the box stands for all.
fn may_float_in_parts(lattice: &Lattice, equation: &dyn Equation) -> bool {
    let is_held = |axis: usize, step: i32| {
        let sides = lattice.lines[axis].axis;
        step < 0 && sides.low == Side::Dirichlet || step > 0 && sides.high == Side::Dirichlet
    };
    if lattice.axes().all(|axis| is_held(axis, -1) && is_held(axis, 1)) || lattice.unknowns().next().is_none()
    {
        return false;
    }
    let weights =
        equation.frozen(lattice, lattice.nearest_unknown(lattice.lines.map(|line| line.length / 2.0)));
    weights.annihilates_constants()
        && lattice
            .basis()
            .iter()
            .any(|&shift| weights.get(shift) == 0.0 && weights.get(shift.map(|step| -step)) == 0.0)
        && !weights.entries().any(|(shift, _)| lattice.axes().any(|axis| is_held(axis, shift[axis])))
}

impl Solver {
    /// Builds the grids, operators and transfers from `finest` down, and factors the coarsest operator.
    pub fn on(finest: Lattice, equation: &dyn Equation, recipe: &Recipe) -> Result<Self, SetupError> {
        let lattices = recipe.lattices(finest, equation)?;
        if recipe.options.coarsen.is_algebraic() {
            return Self::algebraic(finest.into(), equation.discretize(&finest).matrix(&finest), recipe);
        }
        if may_float_in_parts(&finest, equation) {
            let options = Options { is_plain: true, ..recipe.options.clone() };
            return Self::on_lattices(&lattices, equation, &Recipe { options, ..recipe.clone() });
        }
        Self::on_lattices(&lattices, equation, recipe)
    }

    /// A solver for an operator on any whole grid: a system, a staggered grid or a stretched one.
    ///
    /// The vectors of [`Self::solve`] hold one component after another. For [`Self::data_mut`], ask [`Self::space`] for
    /// the slots, since a tuned kind of level may store them in an order of its own.
    pub fn on_space(space: &Space, operator: &dyn Operator, recipe: &Recipe) -> Result<Self, SetupError> {
        let is_uniform = space.is_whole() && space.component(0).is_some_and(|first| first.is_uniform());
        match space.lattice() {
            _ if recipe.options.coarsen.is_algebraic() => {
                let finest = Matrices::new(space.clone(), operator.discretize(space).matrix(space)?, None);
                Setup::algebraic(Matrices { near_null: operator.near_null(space), ..finest }, recipe)?
                    .finish(recipe)
            }
            Some(&lattice) if is_uniform && operator.discretize(space).components() == 1 => {
                Self::on(lattice, &FirstComponent { operator, space }, recipe)
            }
            _ => Setup::geometric(space, operator, recipe)?.finish(recipe),
        }
    }

    pub(crate) fn on_lattices(
        lattices: &[Lattice],
        equation: &dyn Equation,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        if let Some(operators) = Volume::operators(lattices, equation, recipe) {
            return Ok(Self::with_levels(
                in_precision(Volume::new(lattices, operators, recipe)?, recipe)?,
                recipe,
            ));
        }
        let reads_stencils =
            recipe.has_matrix_dependent_transfers() || matches!(recipe.coarsening, CoarseOperator::Fca(_));
        if Kind::of(lattices, recipe) == Kind::Plane || reads_stencils && Plane::holds(lattices) {
            return Self::from_stencils(planar_operators(lattices, equation, recipe)?, recipe);
        }
        Self::from_matrices(rows::matrices(lattices, equation, recipe)?, recipe)
    }

    /// Algebraic multigrid on a square matrix. It coarsens classically, unless the recipe asks for aggregation.
    pub fn from_csr(matrix: Csr, recipe: &Recipe) -> Result<Self, SetupError> {
        if matrix.rows() == 0 || matrix.rows() != matrix.width() {
            return Err(SetupError::Unsupported("the matrix must be square, with at least one row"));
        }
        let mut recipe = recipe.clone();
        if !recipe.options.coarsen.is_algebraic() {
            recipe.options.coarsen = Coarsen::Classical;
        }
        Self::algebraic(Space::cloud(vec![[0.0; 3]; matrix.rows()]), matrix, &recipe)
    }

    /// Algebraic multigrid on a bare matrix, with a row and a column for each slot of `space`. For one level at a
    /// time, see [`Setup::algebraic`].
    pub fn algebraic(space: Space, operator: Csr, recipe: &Recipe) -> Result<Self, SetupError> {
        Setup::algebraic(Matrices::new(space, operator, None), recipe)?.finish(recipe)
    }

    /// A solver on any operators and transfers, finest first. The recipe's transfers and coarse operators are not used.
    pub fn from_matrices(levels: Vec<Matrices>, recipe: &Recipe) -> Result<Self, SetupError> {
        Ok(Self::with_levels(Box::new(Sparse::new(levels, recipe)?), recipe))
    }

    pub(crate) fn from_stencils(levels: Vec<Operators>, recipe: &Recipe) -> Result<Self, SetupError> {
        let lattices: Vec<_> = levels.iter().map(|level| level.lattice).collect();
        match Kind::of(&lattices, recipe) {
            Kind::Plane => Ok(Self::with_levels(in_precision(Plane::new(levels, recipe)?, recipe)?, recipe)),
            Kind::Volume | Kind::Sparse => Self::from_matrices(Operators::matrices(&levels), recipe),
        }
    }
}
