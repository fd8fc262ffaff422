//! Other lattices, coarsenings and smoothers: known factors, and the solver itself on periodic grids.

use fourier::{Analysis, Factor};
use multigrid::{
    Axis, Centring, CoarseOperator, Coarsen, Cycle, Galerkin, Lattice, Line, Method, PostOrder, Prolongation,
    Recipe, Restriction, Side, Smoother, Solver, Weights,
};

use crate::assert_near;

use crate::trial::power_method;

/// −Σ ε_k ∂_k² u + b ∂_x u on a periodic box, and a method for it.
#[derive(Clone, Debug)]
struct Case {
    lattice: Lattice,
    diffusion: [f64; 3],
    flow: f64,
    recipe: Recipe,
}

impl Case {
    fn new(cells: &[usize], smoother: Smoother) -> Self {
        let line = |&cells: &usize| Line::from(Axis { cells, low: Side::Periodic, high: Side::Periodic });
        let recipe = Recipe::from(Method { smoother, ..Method::default() });
        let lattice = Lattice::new(&cells.iter().map(line).collect::<Vec<_>>());
        Self { lattice, diffusion: [1.0; 3], flow: 0.0, recipe }
    }

    fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    /// A word of axes for each level.
    fn halving(self, words: &str) -> Self {
        let axes = words.split(' ').map(|word| ['x', 'y', 'z'].map(|axis| word.contains(axis)));
        self.with(|case| case.recipe.options.coarsen = Coarsen::Axes(axes.collect()))
    }

    fn red_black(self) -> Self {
        self.with(|case| case.recipe.options.coarsen = Coarsen::RedBlack)
    }

    fn galerkin(self) -> Self {
        self.with(|case| case.recipe.coarsening = CoarseOperator::Galerkin(Galerkin::default()))
    }

    fn centred(self) -> Self {
        self.with(|case| case.lattice.lines.iter_mut().for_each(|line| line.centring = Centring::Cell))
    }

    fn weights(&self, lattice: &Lattice) -> Weights {
        let along = |(axis, &step): (usize, &[i32; 3])| {
            let h = lattice.h()[axis] * if lattice.is_rotated() { 2.0_f64.sqrt() } else { 1.0 };
            let (weight, upwind) =
                (self.diffusion[axis] / (h * h), if axis == 0 { self.flow / h } else { 0.0 });
            [(step, -weight), (step.map(|k| -k), -weight - upwind), ([0; 3], 2.0 * weight + upwind)]
        };
        lattice.basis().iter().enumerate().flat_map(along).collect()
    }

    fn analysis(&self, grids: usize) -> Analysis {
        let all = self.recipe.lattices(self.lattice, &|lattice: &Lattice| self.weights(lattice)).unwrap();
        Analysis::on(&self.recipe, &all[..grids], &|level| self.weights(&all[level])).unwrap()
    }

    fn factor(&self, factor: Factor) -> f64 {
        self.analysis(3).worst_among(factor, self.lattice.cells()).unwrap().value
    }

    fn measured(&self, grids: usize, cycles: usize) -> f64 {
        let mut recipe = self.recipe.clone();
        recipe.grids = Some(grids);
        let solver = Solver::on(self.lattice, &|lattice: &Lattice| self.weights(lattice), &recipe).unwrap();
        power_method(solver, cycles)
    }
}

/// Methods in which no pass depends on the order of its points.
fn orderless() -> Vec<Case> {
    use Smoother::{
        Chebyshev, FourColor, Jacobi, RedBlack, ZebraAlternating, ZebraX, ZebraXy, ZebraY, ZebraZ,
    };
    let (square, cube) =
        (|smoother| Case::new(&[16, 16], smoother), |smoother| Case::new(&[8, 8, 8], smoother));
    let reversed = |case: &mut Case| case.recipe.options.post_order = PostOrder::Reversed;
    let flowing = |case: &mut Case| case.flow = 9.0;
    vec![
        Case::new(&[16], Chebyshev).centred(),
        Case::new(&[24, 8], RedBlack).with(flowing),
        square(RedBlack).halving("x").with(|case| case.diffusion[1] = 0.05),
        square(RedBlack).halving("x y").with(flowing),
        square(FourColor).halving("y xy").galerkin().with(reversed),
        square(ZebraX).halving("y").with(|case| case.recipe.cycle = Cycle::W),
        square(ZebraY).halving("y x").with(flowing),
        square(RedBlack).red_black().with(|case| case.recipe.omega = 0.9),
        square(Chebyshev).red_black().galerkin(),
        square(ZebraX).red_black().with(reversed),
        square(FourColor).red_black().with(flowing),
        square(RedBlack).centred().with(flowing),
        square(ZebraAlternating).centred().galerkin().halving("x xy"),
        square(RedBlack).centred().with(|case| {
            (case.recipe.restriction, case.recipe.prolongation) =
                (Restriction::Average, Prolongation::Constant);
        }),
        square(Jacobi).with(|case| (case.recipe.omega, case.recipe.options.overweight) = (0.8, 1.3)),
        square(Chebyshev).galerkin().with(|case| case.recipe.options.degree = 3),
        cube(RedBlack),
        cube(RedBlack).with(reversed).with(flowing).centred(),
        cube(RedBlack).halving("x yz"),
        cube(Chebyshev).galerkin().with(|case| case.recipe.cycle = Cycle::F),
        cube(ZebraXy).halving("z").with(flowing),
        cube(ZebraZ).halving("xy").with(|case| case.diffusion = [1.0, 0.5, 4.0]),
        cube(ZebraAlternating).with(|case| case.recipe.restriction = Restriction::Half),
    ]
}

#[test]
fn on_periodic_grids_the_factors_are_the_solvers() {
    for (case, grids) in orderless().iter().flat_map(|case| [(case, 2), (case, 3)]) {
        let analysis = case.analysis(grids).with_constant_mode();
        let predicted = analysis.worst_among(Factor::Grids(grids), case.lattice.cells()).unwrap().value;
        // The power method needs the later count only where two eigenvalues nearly tie.
        let agrees = |cycles| (case.measured(grids, cycles) - predicted).abs() <= 2e-4 * predicted + 1e-7;
        assert!(
            agrees(200) || agrees(4000),
            "{predicted} and {} on {grids} grids for {case:?}",
            case.measured(grids, 4000)
        );
    }
}

#[test]
fn symmetries_and_bounds_change_no_value() {
    let ordered =
        [Smoother::GaussSeidel, Smoother::Ilu, Smoother::LineZ].map(|kind| Case::new(&[8, 8, 8], kind));
    for case in orderless().iter().chain(&ordered) {
        let (analysis, n) = (case.analysis(3), case.lattice.cells());
        for factor in
            [Factor::Smoothing, Factor::OneGrid, Factor::Grids(2), Factor::Grids(3), Factor::Norm(2)]
        {
            let [fast, plain] = [analysis.worst_among(factor, n), analysis.worst_plain_among(factor, n)];
            assert!(
                (fast.unwrap().value - plain.unwrap().value).abs() < 1e-9,
                "{factor:?}: {fast:?} {plain:?} {case:?}"
            );
        }
    }
}

#[test]
fn red_black_coarsening_leaves_two_27ths_and_nothing_with_galerkin() {
    let case =
        Case::new(&[128, 128], Smoother::RedBlack).red_black().with(|case| case.recipe.post.0 = vec![0]);
    assert_near(case.factor(Factor::Grids(2)), 2.0 / 27.0, 1e-4);
    assert_near(case.galerkin().factor(Factor::Grids(2)), 0.0, 1e-7);
}

#[test]
fn the_high_frequencies_are_those_that_the_coarsening_cannot_hold() {
    let jacobi = |omega| Case::new(&[64, 64], Smoother::Jacobi).with(|case| case.recipe.omega = omega);
    // The symbol of D⁻¹A fills [1/2, 2] outside the box or the strip, and [1, 2] outside the diamond.
    assert_near(jacobi(0.5).halving("x").factor(Factor::Smoothing), 0.75, 1e-12);
    assert_near(jacobi(0.5).red_black().factor(Factor::Smoothing), 0.5, 1e-12);
    // Red-black pairs each high mode with a low one, and keeps a(1 + a)/2 of it, for Jacobi's a ≤ 1/2.
    assert_near(
        Case::new(&[16, 16], Smoother::RedBlack).halving("x").factor(Factor::Smoothing),
        0.375,
        1e-12,
    );
    let weak_y = jacobi(0.5).with(|case| case.diffusion[1] = 1e-9);
    assert_near(weak_y.clone().halving("x").factor(Factor::Smoothing), 0.5, 1e-8);
    assert_near(weak_y.halving("y").factor(Factor::Smoothing), 1.0, 1e-8);
}

#[test]
fn smoothing_factors_of_chebyshev_ilu_and_three_dimensions() {
    for (degree, expected) in (1..).zip([0.6, 9.0 / 41.0, 27.0 / 365.0, 81.0 / 3281.0]) {
        let case = Case::new(&[32, 32], Smoother::Chebyshev).with(|case| case.recipe.options.degree = degree);
        assert_near(case.factor(Factor::Smoothing), expected, 1e-12);
    }
    assert_near(Case::new(&[256, 256], Smoother::Ilu).factor(Factor::Smoothing), 0.2035, 3e-4);
    // On a line the factorization is complete.
    let line = Case::new(&[32], Smoother::Ilu);
    assert_near(line.analysis(3).with_constant_mode().worst(Factor::Grids(3), 32).unwrap().value, 0.0, 1e-9);

    let cube = |smoother| Case::new(&[32; 3], smoother);
    assert_near(
        cube(Smoother::Jacobi).with(|case| case.recipe.omega = 6.0 / 7.0).factor(Factor::Smoothing),
        5.0 / 7.0,
        1e-12,
    );
    assert_near(cube(Smoother::GaussSeidel).factor(Factor::Smoothing), 0.567, 1e-3);
}
