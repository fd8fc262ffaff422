//! Random problems and methods.

use multigrid::*;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Default::default()
    }
}

/// A diagonally dominant operator that is not symmetric.
#[derive(Clone, Debug)]
pub struct Operator {
    pub offsets: Vec<Offset>,
    pub varies: bool,
}

impl Discretization for Operator {
    fn stencils(&self, grid: Grid) -> StencilField {
        let stencil = |x: f64, y: f64| {
            let mut stencil = Stencil::laplacian(grid.dimension(), 1.0);
            for &(dx, dy) in self.offsets.iter().filter(|offset| offset.1 == 0 || grid.y.cells > 0) {
                let weight = 0.1 + 0.05 * (f64::from(3 * dx + 7 * dy) + 5.0 * x + 3.0 * y).sin();
                stencil.add((dx, dy), -weight);
                stencil.add((0, 0), 1.1 * weight);
            }
            stencil.add((0, 0), 0.01);
            stencil.scaled(1.0 / (grid.h() * grid.h()))
        };
        if self.varies {
            StencilField::from_points(grid, |i, j| stencil(grid.position(i, j).0, grid.position(i, j).1))
        } else {
            StencilField::constant(grid, &stencil(0.0, 0.0))
        }
    }
}

fn sides() -> impl Strategy<Value = (Side, Side)> {
    use Side::*;
    select(vec![
        (Dirichlet, Dirichlet),
        (Neumann, Neumann),
        (Dirichlet, Neumann),
        (Neumann, Dirichlet),
        (Periodic, Periodic),
    ])
}

pub const SMOOTHERS: [Smoother; 10] = {
    use Smoother::*;
    [RedBlack, Jacobi, GaussSeidel, Symmetric, FourColor, LineX, LineY, ZebraX, ZebraY, ZebraAlternating]
};

fn method() -> impl Strategy<Value = Method> {
    use {Prolongation as P, Restriction as R};
    let smoother = select(SMOOTHERS.to_vec());
    let restriction =
        select(vec![R::Full, R::Half, R::HalfInjection, R::Average, R::AverageShifted, R::Dendy, R::Zeeuw]);
    let prolongation =
        select(vec![P::Linear, P::Quadratic, P::Cubic, P::Quintic, P::Constant, P::Dendy, P::Zeeuw]);
    let fca = |pattern| Coarsening::Fca(Fca { pattern, ..Fca::default() });
    let galerkin = Coarsening::Galerkin(Galerkin::default());
    let coarsening =
        select(vec![Coarsening::Rediscretize, galerkin, galerkin, fca(Pattern::Box), fca(Pattern::Upwind)]);
    let krylov = select(vec![Krylov::None, Krylov::None, Krylov::Gmres, Krylov::GmresCoarse, Krylov::Cg]);
    let shape = (
        select(vec![Cycle::V, Cycle::W, Cycle::F]),
        any::<bool>(),
        0..3usize,
        0..3usize,
        select(vec![1.0, 0.8]),
    );
    (smoother, restriction, prolongation, coarsening, krylov, shape).prop_map(
        |(smoother, restriction, prolongation, coarsening, krylov, (cycle, fmg, pre, post, omega))| {
            let (pre, post) = (Sweeps::all(pre), Sweeps::all(post));
            let grids = Some(3);
            Method {
                smoother,
                omega,
                pre,
                post,
                restriction,
                prolongation,
                coarsening,
                cycle,
                grids,
                fmg,
                krylov,
                restart: 2,
            }
        },
    )
}

pub fn case() -> impl Strategy<Value = (Grid, Operator, Method)> {
    let offsets = prop::collection::vec((-2..=2, -2..=2), 0..4);
    let size =
        select(vec![(Dimension::One, 64), (Dimension::Two, 24), (Dimension::Two, 28), (Dimension::Two, 40)]);
    (size, sides(), sides(), offsets, any::<bool>(), method()).prop_map(
        |((dimension, n), (west, east), (south, north), offsets, varies, mut method)| {
            if dimension == Dimension::One && method.smoother.solves_lines() {
                method.smoother = Smoother::RedBlack;
            }
            (
                Grid::new(dimension, n, Boundaries { west, east, south, north }),
                Operator { offsets, varies },
                method,
            )
        },
    )
}

/// A solver with rough data everywhere, the Dirichlet sides included.
pub fn solver(grid: Grid, operator: &dyn Discretization, method: &Method) -> Solver {
    let mut solver = Solver::new(grid, operator, method).unwrap();
    *solver.u_mut() = Field::from_fn(grid, |x, y| (1e4 * x * x + 1e3 * y * (y + x)).sin());
    *solver.f_mut() = Field::from_fn(grid, |x, y| 1e3 * (1e3 * x * x + 1e4 * y * (y + x)).cos());
    solver
}
