//! The hierarchy of operators and transfers.

mod fca;
mod fit;
mod galerkin;

use alloc::vec::Vec;

use fca::Designer;
pub use fca::fca_weights;

use crate::transfer::{Ends, Transfers};
use crate::{
    Averaging, Boundaries, Coarsening, Dimension, Grid, Method, Prolongation, Restriction, SetupError, Side,
    Stencil, StencilField,
};

/// A differential operator that can be discretized on any grid.
///
/// A function from a grid to a stencil is one, with constant coefficients.
pub trait Discretization {
    /// The stencils before boundary conditions: they may point beyond the sides.
    fn stencils(&self, grid: Grid) -> StencilField;

    /// Whether this is −∇·(k∇u) with a varying k. Its matrix is symmetric although its stencils are not,
    /// which matrix-dependent transfers need to know.
    fn is_varying_diffusion(&self) -> bool {
        false
    }
}

impl<F: Fn(Grid) -> Stencil> Discretization for F {
    fn stencils(&self, grid: Grid) -> StencilField {
        StencilField::constant(grid, &self(grid))
    }
}

/// The transfers between a grid and the next coarser one.
#[derive(Clone, Debug)]
pub(crate) struct Coupling {
    pub restriction: StencilField,
    pub prolongation: StencilField,
}

/// One grid's operator and, unless it is the coarsest, its transfers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Operators {
    /// The operator, with the boundary conditions folded in.
    pub operator: StencilField,
    /// For residuals and corrections.
    pub(crate) cycle: Option<Coupling>,
    /// For the problem and the solution in full multigrid.
    pub(crate) nested: Option<Coupling>,
}

impl Operators {
    /// The restriction to the next coarser grid.
    pub fn restriction(&self) -> Option<&StencilField> {
        self.cycle.as_ref().map(|coupling| &coupling.restriction)
    }

    /// The prolongation from the next coarser grid.
    pub fn prolongation(&self) -> Option<&StencilField> {
        self.cycle.as_ref().map(|coupling| &coupling.prolongation)
    }
}

/// The operators and transfers of `count` grids, from `grid` down, without the fields that a solver needs.
pub fn hierarchy(
    grid: Grid,
    problem: &dyn Discretization,
    method: &Method,
    count: usize,
) -> Result<Vec<Operators>, SetupError> {
    if !(1..=grid.depth()).contains(&count) {
        return Err(SetupError::GridCount { n: grid.n(), requested: count, available: grid.depth() });
    }
    if [grid.x, grid.y].iter().any(|axis| axis.is_periodic() != (axis.high == Side::Periodic)) {
        return Err(SetupError::UnpairedPeriodicSide);
    }
    let self_adjoint = problem.is_varying_diffusion();
    let mut designer = Designer::default();
    let mut levels = Vec::with_capacity(count);
    let mut stencils = problem.stencils(grid);
    loop {
        // FCA reads the stencils as they are away from the sides, so it comes before they are folded.
        let is_coarsest = levels.len() + 1 == count;
        let designed = match method.coarsening {
            Coarsening::Fca(fca) if !is_coarsest => {
                let averaged = fca.averaging == Averaging::On
                    || fca.averaging == Averaging::Auto && !stencils.is_uniform();
                Some(designer.coarsen(&stencils, fca, averaged))
            }
            _ => None,
        };
        let mut operator = stencils.folded();
        if self_adjoint && (levels.is_empty() || keeps_symmetry(method)) {
            operator.assume_symmetric();
        }
        if !operator.is_finite() {
            return Err(SetupError::NotFinite { n: operator.grid().n() });
        }
        if is_coarsest {
            levels.push(Operators { operator, cycle: None, nested: None });
            return Ok(levels);
        }
        let transfers = Transfers { operator: &operator, self_adjoint };
        let couple = |restriction, prolongation, ends| Coupling {
            restriction: transfers.restriction(restriction),
            prolongation: transfers.prolongation(prolongation, ends),
        };
        let cycle = couple(method.restriction, method.prolongation, Ends::Reflected);
        let mut problem_restriction = Restriction::Full;
        stencils = if let Coarsening::Galerkin(galerkin) = method.coarsening {
            problem_restriction = galerkin.restriction.unwrap_or(method.restriction);
            let prolongation: Prolongation = galerkin.prolongation.unwrap_or(method.prolongation);
            let own = ((problem_restriction, prolongation) != (method.restriction, method.prolongation))
                .then(|| couple(problem_restriction, prolongation, Ends::Reflected));
            galerkin::product(&operator, own.as_ref().unwrap_or(&cycle), galerkin.alpha)
        } else {
            designed.unwrap_or_else(|| problem.stencils(operator.grid().coarsened()))
        };
        let nested = method.fmg.then(|| couple(problem_restriction, method.prolongation, Ends::OneSided));
        levels.push(Operators { operator, cycle: Some(cycle), nested });
    }
}

/// Whether the coarse operators of a symmetric one are symmetric.
fn keeps_symmetry(method: &Method) -> bool {
    match method.coarsening {
        Coarsening::Rediscretize => true,
        Coarsening::Galerkin(own) => matches!(
            (own.restriction.unwrap_or(method.restriction), own.prolongation.unwrap_or(method.prolongation)),
            (Restriction::Full, Prolongation::Linear)
        ),
        Coarsening::Fca(_) => false,
    }
}

/// The stencils of one level of an infinite grid.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StencilLevel {
    /// The operator.
    pub operator: Stencil,
    /// The restriction to the next level, in fine offsets. It is empty on the coarsest.
    pub restriction: Stencil,
    /// The prolongation from it: what one coarse point gives to the fine points around it.
    pub prolongation: Stencil,
}

/// The stencils that the solver builds for constant coefficients, away from all sides: the input of local
/// Fourier analysis. `discretize(level)` is the operator for mesh size 2^level · h.
///
/// ```
/// use multigrid::{Coarsening, Dimension, Galerkin, Method, Stencil, stencil_levels};
///
/// let method = Method { coarsening: Coarsening::Galerkin(Galerkin::default()), ..Method::default() };
/// let levels = stencil_levels(&method, Dimension::Two, 2, |_| Stencil::laplacian(Dimension::Two, 1.0))?;
/// assert_eq!(levels[1].operator.get((1, 1)), -1.0 / 16.0);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
pub fn stencil_levels(
    method: &Method,
    dimension: Dimension,
    count: usize,
    discretize: impl Fn(usize) -> Stencil,
) -> Result<Vec<StencilLevel>, SetupError> {
    // A periodic grid has no sides, and uniform stencil fields cost the same at any size.
    const N: usize = 1 << 28;
    let grid = Grid::new(dimension, N, Boundaries::all(Side::Periodic));
    let problem = |grid: Grid| discretize((N / grid.n()).ilog2() as usize);
    let levels = hierarchy(grid, &problem, &Method { fmg: false, ..method.clone() }, count)?;
    let stencil = |field: Option<&StencilField>| field.map(|field| field.at(0, 0)).unwrap_or_default();
    let level = |level: &Operators| StencilLevel {
        operator: level.operator.at(0, 0),
        restriction: stencil(level.restriction()),
        prolongation: stencil(level.prolongation()),
    };
    Ok(levels.iter().map(level).collect())
}
