use multigrid::{
    Averaging, Axis, Block, Boundaries, Coarsening, Cycle, Dimension, Direct, Discretization, Fca, Field,
    Galerkin, Grid, Krylov, Level, Method, Offset, Operation, Operators, Order, Pass, Pattern, Phase, Points,
    Prolongation, Restriction, Role, SetupError, Side, Smoother, Solver, Stencil, StencilField, StencilLevel,
    Step, Sweeps, fca_weights, hierarchy, stencil_levels,
};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::ops::Range;

struct Own;
impl Discretization for Own {
    fn stencils(&self, _: Grid) -> StencilField {
        unimplemented!()
    }
}
const _: fn(&Own, Grid) -> StencilField = Discretization::stencils;
const _: fn(&Own) -> bool = Discretization::is_varying_diffusion;
const _: &dyn Discretization = &Own;

fields!(Operators { operator: StencilField }..);
const _: fn(&Operators) -> Option<&StencilField> = Operators::restriction;
const _: fn(&Operators) -> Option<&StencilField> = Operators::prolongation;

fields!(StencilLevel { operator: Stencil, restriction: Stencil, prolongation: Stencil }..);

variants!(Operation { Smooth(Phase), Residual, Restrict, Solve, Prolong, Correct, RestrictProblem,
    Interpolate, Remember, Accelerate } ..);

variants!(Phase { Pre, Post });

fields!(Step { level: usize, operation: Operation });

const _: fn(&StencilField) -> Result<Direct, SetupError> = Direct::new;
const _: fn(&mut Direct, &Field, &mut Field) = Direct::solve;

variants!(SetupError { GridCount { n: usize, requested: usize, available: usize }, UnpairedPeriodicSide,
    LinesInOneDimension, NotFinite { n: usize }, ZeroDiagonal { n: usize }, SingularLine { n: usize },
    SingularCoarseGrid { n: usize }, CoarseGridTooLarge { n: usize } } ..);

const _: fn(Grid) -> Field = Field::new;
fn field_from_fn(grid: Grid, function: impl FnMut(f64, f64) -> f64) -> Field {
    Field::from_fn(grid, function)
}
const _: fn(&Field) -> Grid = Field::grid;
const _: fn(&Field, usize, usize) -> f64 = Field::get;
const _: fn(&mut Field, usize, usize, f64) = Field::set;
const _: fn(&Field, usize, &mut [f64]) = Field::read_row;
const _: fn(&mut Field, usize, &[f64]) = Field::write_row;
const _: fn(&mut Field, f64) = Field::fill;
const _: fn(&mut Field) = Field::clear_sides;
const _: fn(&mut Field, &Field) = Field::copy_from;
const _: fn(&mut Field, f64) = Field::scale;
const _: fn(&mut Field, f64, &Field) = Field::add_scaled;
const _: fn(&mut Field, f64) = Field::shift;
const _: fn(&Field, &Field) -> f64 = Field::dot;
const _: fn(&Field, &Field) -> f64 = Field::trapezoidal_dot;
const _: fn(&Field) -> f64 = Field::mean;
const _: fn(&Field) -> f64 = Field::norm;
const _: fn(&Field, &Field) -> f64 = Field::distance;
const _: fn(&Field) -> f64 = Field::max_norm;

fields!(Axis { cells: usize, low: Side, high: Side });
const _: fn(Axis) -> bool = Axis::is_periodic;
const _: fn(Axis) -> Range<usize> = Axis::points;
const _: fn(Axis) -> Range<usize> = Axis::unknowns;
const _: fn(Axis, usize) -> f64 = Axis::coordinate;
const _: fn(Axis, usize, i32) -> Option<usize> = Axis::neighbour;
const _: fn(Axis, i32, f64, &mut dyn FnMut(i32, f64)) = Axis::reflect;
const _: fn(Axis, usize) -> f64 = Axis::weight;

fields!(Boundaries { west: Side, east: Side, south: Side, north: Side });
const fn boundaries_all(side: Side) -> Boundaries {
    Boundaries::all(side)
}

variants!(Dimension { One, Two }..);
const fn dimension_count(this: Dimension) -> usize {
    Dimension::count(this)
}

fields!(Grid { x: Axis, y: Axis }..);
const _: fn(Dimension, usize, Boundaries) -> Grid = Grid::new;
const _: fn(Grid) -> Dimension = Grid::dimension;
const _: fn(Grid) -> usize = Grid::n;
const _: fn(Grid) -> f64 = Grid::h;
const _: fn(Grid, usize, usize) -> (f64, f64) = Grid::position;
const _: fn(Grid) -> usize = Grid::unknown_count;
fn grid_unknowns(this: Grid) -> impl DoubleEndedIterator<Item = (usize, usize)> {
    Grid::unknowns(this)
}
const _: fn(Grid, usize, usize) -> bool = Grid::is_unknown;
fn grid_dirichlet_points(this: Grid) -> impl Iterator<Item = (usize, usize)> {
    Grid::dirichlet_points(this)
}
const _: fn(Grid, usize, usize, Offset) -> Option<(usize, usize)> = Grid::neighbour;
fn grid_near_sides(this: Grid, margin: usize) -> impl Iterator<Item = (usize, usize)> {
    Grid::near_sides(this, margin)
}
const _: fn(Grid, usize, usize) -> f64 = Grid::weight;
const _: fn(Grid) -> f64 = Grid::cell_size;
const _: fn(Grid) -> bool = Grid::has_dirichlet_side;
const _: fn(Grid) -> Grid = Grid::coarsened;
const _: fn(Grid) -> Grid = Grid::transposed;
const _: fn(Grid) -> usize = Grid::depth;

variants!(Side { Dirichlet, Neumann, Periodic });

fields!(Level { u: Field, f: Field }..);
const _: fn(&Level) -> Grid = Level::grid;
const _: fn(&Level) -> &StencilField = Level::operator;
const _: fn(&Level) -> Option<&StencilField> = Level::restriction;
const _: fn(&Level) -> Option<&StencilField> = Level::prolongation;
const _: fn(&Level) -> Option<&Field> = Level::r;
const _: fn(&Level, &mut Field) = Level::residual_into;

variants!(Block { Point, LineX, LineY });

variants!(Order { Simultaneous, Forward, Backward });

fields!(Pass { points: Points, block: Block, order: Order });
const _: fn(Pass, Offset) -> Role = Pass::role;

variants!(Points { All, Checker(usize), Lattice(usize, usize), Rows(usize), Columns(usize) });
const fn points_contains(this: Points, i: usize, j: usize) -> bool {
    Points::contains(this, i, j)
}

variants!(Role { Solved, Updated, Old });

const _: fn(Grid, &dyn Discretization, &Method) -> Result<Solver, SetupError> = Solver::new;
const _: fn(&Solver) -> &Method = Solver::method;
const _: fn(&Solver) -> &[Level] = Solver::levels;
const _: fn(&Solver) -> &Field = Solver::u;
const _: fn(Solver) -> Field = Solver::into_solution;
const _: fn(&mut Solver) -> &mut Field = Solver::u_mut;
const _: fn(&mut Solver) -> &mut Field = Solver::f_mut;
const _: fn(&Solver) -> bool = Solver::is_singular;
const _: fn(&Solver) -> f64 = Solver::work_units;
const _: fn(&mut Solver) -> &Field = Solver::residual;
const _: fn(&mut Solver) -> f64 = Solver::residual_norm;
const _: fn(&mut Solver, f64) = Solver::rescale;
const _: fn(&Solver) -> Vec<Step> = Solver::steps;
const _: fn(&mut Solver) -> f64 = Solver::iterate;
const _: fn(&mut Solver, Step) = Solver::execute;

const _: fn(Offset) -> (i32, i32) = |same| same;

fn stencil_from_entries(entries: impl IntoIterator<Item = (Offset, f64)>) -> Stencil {
    Stencil::from_entries(entries)
}
const _: fn(Dimension, f64) -> Stencil = Stencil::laplacian;
const _: fn(&Stencil, Offset) -> f64 = Stencil::get;
const _: fn(&mut Stencil, Offset, f64) = Stencil::add;
const _: fn(&mut Stencil) = Stencil::clear;
fn stencil_entries(this: &Stencil) -> impl Iterator<Item = (Offset, f64)> + '_ {
    Stencil::entries(this)
}
const _: fn(&Stencil) -> usize = Stencil::radius;
const _: fn(&Stencil) -> f64 = Stencil::sum;
const _: fn(&Stencil) -> f64 = Stencil::magnitude;
const _: fn(&Stencil) -> bool = Stencil::annihilates_constants;
const _: fn(Stencil, f64) -> Stencil = Stencil::scaled;
const _: fn(Stencil) -> Stencil = Stencil::mirrored;

const _: fn(Grid, &Stencil) -> StencilField = StencilField::constant;
fn stencil_field_uniform(
    grid: Grid,
    margin: usize,
    stencil: impl FnMut(usize, usize) -> Stencil,
) -> StencilField {
    StencilField::uniform(grid, margin, stencil)
}
fn stencil_field_from_points(grid: Grid, stencil: impl FnMut(usize, usize) -> Stencil) -> StencilField {
    StencilField::from_points(grid, stencil)
}
fn stencil_field_from_rows(
    grid: Grid,
    offsets: &[Offset],
    fill: impl FnMut(usize, &mut [Vec<f64>]),
) -> StencilField {
    StencilField::from_rows(grid, offsets, fill)
}
const _: fn(StencilField) -> StencilField = StencilField::folded;
const _: fn(&StencilField) -> Grid = StencilField::grid;
const _: fn(&StencilField) -> bool = StencilField::is_uniform;
const _: fn(&StencilField, usize, usize) -> Stencil = StencilField::at;
fn stencil_field_entries(
    this: &StencilField,
    i: usize,
    j: usize,
) -> impl Iterator<Item = (Offset, f64)> + '_ {
    StencilField::entries(this, i, j)
}
const _: fn(&StencilField, &Field, &mut Field) = StencilField::apply;
const _: fn(&StencilField) -> bool = StencilField::is_singular;

variants!(
    Smoother {
        RedBlack,
        Jacobi,
        GaussSeidel,
        Symmetric,
        FourColor,
        LineX,
        LineY,
        ZebraX,
        ZebraY,
        ZebraAlternating
    }..
);
const fn smoother_passes(this: Smoother) -> &'static [Pass] {
    Smoother::passes(this)
}
const _: fn(Smoother) -> usize = Smoother::updates_per_sweep;
const _: fn(Smoother) -> bool = Smoother::solves_lines;

variants!(Restriction { Full, Half, Injection, HalfInjection, Average, AverageShifted, Dendy, Zeeuw }..);

variants!(Prolongation { Linear, Quadratic, Cubic, Quintic, Constant, Dendy, Zeeuw }..);

variants!(Coarsening { Rediscretize, Galerkin(Galerkin), Fca(Fca) });

fields!(Galerkin { alpha: f64, restriction: Option<Restriction>, prolongation: Option<Prolongation> });

fields!(Fca { pattern: Pattern, window: Option<f64>, averaging: Averaging });

variants!(Pattern { Cross, Box, Long, Upwind }..);

variants!(Averaging { Auto, On, Off });

variants!(Cycle { V, W, F, None });
const fn cycle_coarse_cycles(this: Cycle) -> &'static [Cycle] {
    Cycle::coarse_cycles(this)
}

variants!(Krylov { None, Gmres, GmresCoarse, Cg }..);

const _: fn(Vec<usize>) -> Sweeps = Sweeps;
const _: fn(usize) -> Sweeps = Sweeps::all;
const _: fn(&Sweeps, usize) -> usize = Sweeps::on;

fields!(Method { smoother: Smoother, omega: f64, pre: Sweeps, post: Sweeps, restriction: Restriction,
    prolongation: Prolongation, coarsening: Coarsening, cycle: Cycle, grids: Option<usize>, fmg: bool,
    krylov: Krylov, restart: usize });
const _: fn(&Method, usize) -> Vec<Step> = Method::cycle_steps;
const _: fn(&Method, usize) -> Vec<Step> = Method::full_multigrid_steps;
const _: fn(&Method, Step, Dimension) -> f64 = Method::work_units;

const _: fn(Fca, Dimension, Offset) -> Stencil = fca_weights;
const _: fn(Grid, &dyn Discretization, &Method, usize) -> Result<Vec<Operators>, SetupError> = hierarchy;
fn stencil_levels_call(
    method: &Method,
    dimension: Dimension,
    count: usize,
    discretize: impl Fn(usize) -> Stencil,
) -> Result<Vec<StencilLevel>, SetupError> {
    stencil_levels(method, dimension, count, discretize)
}

implement!([Clone + Copy + Debug + Default + Eq + PartialEq + Send + Sync] for Boundaries, Dimension, Side,
    Smoother, Restriction, Prolongation, Pattern, Averaging, Cycle, Krylov);
implement!([Clone + Copy + Debug + Default + PartialEq + Send + Sync] for Coarsening, Galerkin, Fca);
implement!([Clone + Copy + Debug + Display + Eq + Error + PartialEq + Send + Sync] for SetupError);
implement!([Clone + Copy + Debug + Eq + PartialEq + Send + Sync] for Operation, Phase, Step, Axis, Grid,
    Block, Order, Pass, Points, Role);
implement!([Clone + Debug + Default + PartialEq + Send + Sync] for Stencil, Method);
implement!([Clone + Debug + Eq + PartialEq + Send + Sync] for Sweeps);
implement!([Clone + Debug + PartialEq + Send + Sync] for StencilLevel, Field);
implement!([Clone + Debug + Send + Sync] for Operators, Direct, Level, Solver, StencilField);
