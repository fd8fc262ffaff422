//! FAS and Newton's method with every kind of smoother and coarsening, and on a mesh that the caller assembles.

use std::sync::Arc;

use multigrid::nonlinear::{Assembly, BoundaryFlux};
use multigrid::{
    Boundaries, CoarseOperator, Coarsen, Csr, Dimension, Equation, Galerkin, Grid, Lattice, Law, Nonlinear,
    Recipe, SetupError, Smoother, Solver, Space, Stencil, Weights,
};

fn laplacian(lattice: &Lattice) -> Weights {
    Weights::from(&Stencil::laplacian(lattice.dimension(), lattice.h()[0]))
}

/// Bratu's problem −Δu = 5eᵘ.
struct Bratu;

impl Nonlinear for Bratu {
    fn linear_part(&self) -> &dyn Equation {
        &laplacian
    }

    fn reaction(&self) -> &dyn Law {
        &|_: [f64; 3], u: f64| [-5.0 * u.exp(); 2]
    }
}

fn square(n: usize) -> Lattice {
    Grid::new(Dimension::Two, n, Boundaries::default()).into()
}

fn recipe(change: impl FnOnce(&mut Recipe)) -> Recipe {
    let mut recipe = Recipe::default();
    change(&mut recipe);
    recipe
}

fn centre_after(mut solver: Solver, iterations: usize) -> f64 {
    let residual = (0..iterations).fold(0.0, |_, _| solver.iterate());
    assert!(residual < 1e-9, "{residual:e}: {:?}", solver.recipe());
    solver.values()[solver.space().slot([16, 16, 0])]
}

#[test]
fn every_smoother_and_coarsening_reaches_the_directly_solved_solution() {
    let fas = |recipe| Solver::fas(square(32), Arc::new(Bratu), &recipe).unwrap();
    let exact = centre_after(fas(recipe(|it| it.grids = Some(1))), 1);
    for smoother in
        [Smoother::RedBlack, Smoother::LineY, Smoother::ZebraAlternating, Smoother::Ilu, Smoother::Chebyshev]
    {
        assert!(
            (centre_after(fas(recipe(|it| it.smoother = smoother)), 20) - exact).abs() < 1e-9,
            "{smoother:?}"
        );
    }
    for coarsen in [Coarsen::Classical, Coarsen::Aggregation] {
        let recipe = recipe(|it| (it.options.coarsen, it.smoother) = (coarsen, Smoother::Symmetric));
        let newton = Solver::newton(square(32), Arc::new(Bratu), &recipe, 6).unwrap();
        assert!((centre_after(newton, 8) - exact).abs() < 1e-9);
    }
}

#[test]
fn a_method_without_a_meaning_is_an_error() {
    let fas = |lattice, recipe| Solver::fas(lattice, Arc::new(Bratu), &recipe).err();
    let line = Grid::new(Dimension::One, 16, Boundaries::default()).into();
    assert_eq!(fas(line, recipe(|it| it.smoother = Smoother::LineX)), Some(SetupError::LinesInOneDimension));
    assert_eq!(
        fas(square(1024), recipe(|it| it.grids = Some(2))),
        Some(SetupError::CoarseGridTooLarge { n: 512 })
    );
    let algebraic = recipe(|it| (it.options.coarsen, it.fmg) = (Coarsen::Classical, true));
    for error in [
        fas(square(16), recipe(|it| it.coarsening = CoarseOperator::Galerkin(Galerkin::default()))),
        fas(square(16), algebraic.clone()),
        Solver::newton(square(16), Arc::new(Bratu), &algebraic, 1).err(),
    ] {
        assert!(matches!(error, Some(SetupError::Unsupported(_))), "{error:?}");
    }
}

/// The equation −((1 + u²)u′)′ = 0 with u(0) = 0 and u(1) = 2, by linear elements on the nodes (i/n)².
struct Graded;

impl Nonlinear for Graded {
    fn linear_part(&self) -> &dyn Equation {
        &laplacian
    }

    fn reaction(&self) -> &dyn Law {
        &|_: [f64; 3], _: f64| [0.0; 2]
    }

    fn coefficient(&self) -> Option<&dyn Law> {
        Some(&|_: [f64; 3], u: f64| [1.0 + u * u, 2.0 * u])
    }

    fn assemble(&self, lattice: &Lattice) -> Result<Option<Assembly>, SetupError> {
        let (n, node) = (lattice.n(), |i: usize| (i as f64 / lattice.n() as f64).powi(2));
        let link = |i: usize| 1.0 / (node(i + 1) - node(i));
        let stiffness = Csr::from_rows(n - 1, n - 1, |i, row| {
            let entries = [(i.wrapping_sub(1), -link(i)), (i, link(i) + link(i + 1)), (i + 1, -link(i + 1))];
            row.extend(entries.into_iter().filter(|entry| entry.0 < n - 1));
        });
        let ends = [
            BoundaryFlux::dirichlet(0, [0.0; 3], link(0), 0.0),
            BoundaryFlux::dirichlet(n - 2, [1.0, 0.0, 0.0], link(n - 1), 2.0),
        ];
        let space = Space::cloud((1..n).map(|i| [node(i), 0.0, 0.0]).collect());
        Ok(Some(Assembly::new(space, stiffness)?.with_fluxes(ends.concat())))
    }
}

/// Kirchhoff's variable u + u³/3 is linear in x, and the discretization is exact for it.
#[test]
fn newtons_method_solves_a_problem_on_the_callers_own_mesh() {
    let line = Grid::new(Dimension::One, 100, Boundaries::default()).into();
    let algebraic = recipe(|it| it.options.coarsen = Coarsen::Classical);
    let mut solver = Solver::newton(line, Arc::new(Graded), &algebraic, 4).unwrap();
    (0..20).for_each(|_| _ = solver.iterate());
    assert!(solver.hierarchy().depth() > 2);
    for (slot, u) in solver.values().iter().enumerate() {
        assert!((u + u.powi(3) / 3.0 - 14.0 / 3.0 * solver.space().position(slot)[0]).abs() < 1e-10);
    }
    assert!(matches!(
        Solver::fas(line, Arc::new(Graded), &Recipe::default()),
        Err(SetupError::Unsupported(_))
    ));
}
