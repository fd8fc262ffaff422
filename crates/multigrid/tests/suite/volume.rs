//! The tuned kind for boxes against the textbook's loops of the sparse level.

use multigrid::*;
use proptest::prelude::*;
use proptest::sample::select;

use crate::arbitrary::{every, laplacian, seeded, solver};
use crate::kernels::{assert_fused_equals_stepped, assert_steps_follow_the_textbook};
use crate::precision::assert_rounded_follows_double;

/// The Laplacian with a shift, and with upwind convection of this strength.
#[derive(Clone, Copy, Debug)]
struct SevenPoints(f64);

impl Equation for SevenPoints {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        let [x, y, z] = lattice.h().map(|h| self.0 / h);
        let flow = [([-1, 0, 0], -x), ([0, 1, 0], -y), ([0, 0, -1], -z), ([0; 3], x + y + z + 30.0)];
        Stencils::Constant(laplacian(lattice).entries().chain(flow).collect())
    }
}

fn cuboid(cells: [usize; 3], sides: [Side; 6]) -> Lattice {
    let axis = |axis: usize| Axis { cells: cells[axis], low: sides[2 * axis], high: sides[2 * axis + 1] };
    Lattice::new(&[0, 1, 2].map(|index| axis(index).into()))
}

/// Among their levels the sizes have whole blocks, spare pairs, an odd point, and an odd number of cells.
fn case() -> impl Strategy<Value = (Lattice, SevenPoints, Recipe)> {
    let cells = select(vec![[8, 8, 8], [12, 12, 12], [76, 8, 8], [8, 12, 20], [32, 8, 12]]);
    let sides = prop::array::uniform6(select(vec![Side::Dirichlet, Side::Dirichlet, Side::Neumann]));
    let smoother =
        select(vec![Smoother::RedBlack, Smoother::RedBlack, Smoother::Jacobi, Smoother::Chebyshev]);
    let axes =
        select(vec![[true; 3], [true; 3], [true, true, false], [false, true, true], [true, false, true]]);
    let shape = (select(every("cycle", |method| method.cycle)), any::<bool>(), 0..5usize, 0..5usize);
    let krylov = select(every("krylov", |method| method.krylov));
    let weights = (select(vec![1.0, 0.8, 1.15]), select(vec![1.0, 1.0, 1.2]), select(vec![0.0, 5.0]));
    let order = select(vec![PostOrder::Same, PostOrder::Reversed]);
    (cells, sides, smoother, axes, shape, krylov, weights, order).prop_map(
        |(
            cells,
            sides,
            smoother,
            axes,
            (cycle, fmg, pre, post),
            krylov,
            (omega, overweight, flow),
            order,
        )| {
            let (pre, post, grids) = (Sweeps::all(pre), Sweeps::all(post), Some(3));
            let mut recipe = Recipe::from(Method {
                smoother,
                omega,
                pre,
                post,
                cycle,
                grids,
                fmg,
                krylov,
                restart: 2,
                ..Method::default()
            });
            recipe.options.coarsen = Coarsen::Axes(vec![axes]);
            (recipe.options.overweight, recipe.options.post_order) = (overweight, order);
            (cuboid(cells, sides), SevenPoints(flow), recipe)
        },
    )
}

fn kind(lattice: Lattice, equation: &dyn Equation, recipe: &Recipe) -> Kind {
    Kind::of_equation(&recipe.lattices(lattice, equation).unwrap(), equation, recipe)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_step_does_what_the_textbook_says((lattice, operator, mut recipe) in case()) {
        recipe.krylov = Krylov::None;
        prop_assert_eq!(kind(lattice, &operator, &recipe), Kind::Volume);
        assert_steps_follow_the_textbook(lattice, &operator, &recipe);
    }

    #[test]
    fn rounded_cycles_follow_double_precision((lattice, operator, recipe) in case()) {
        assert_rounded_follows_double(lattice, &operator, &recipe);
    }

    #[test]
    fn a_fused_iteration_equals_its_steps_and_allocates_nothing((lattice, operator, recipe) in case()) {
        let mut solver = solver(lattice, &operator, &recipe);
        assert_fused_equals_stepped(solver.clone());
        let allocations = allocation_counter::measure(|| (0..2).for_each(|_| _ = solver.iterate()));
        prop_assert_eq!(allocations.count_total, 0);
    }

    #[test]
    fn the_maps_are_those_of_the_sparse_level((lattice, operator, mut recipe) in case()) {
        recipe.cycle = Cycle::V;
        let tuned = solver(lattice, &operator, &recipe);
        recipe.options.is_plain = true;
        let plain = solver(lattice, &operator, &recipe);
        for (map, level) in [(Map::Operator, 1), (Map::Restriction, 2), (Map::Prolongation, 2)] {
            for point in plain.hierarchy().space(level).lattice().unwrap().unknowns().step_by(3) {
                let [tuned, plain] = [&tuned, &plain].map(|it| it.hierarchy().stencil(1, map, it.hierarchy().space(level).slot(point)));
                prop_assert_eq!(tuned, plain);
            }
        }
        let [tuned, plain] = [tuned, plain].map(|solver| {
            let mut image = solver.space().zeros();
            solver.hierarchy().apply(0, solver.values(), &mut image);
            solver.space().dot(&image, solver.hierarchy().f(0)) / solver.space().norm(&image)
        });
        prop_assert!((tuned - plain).abs() < 1e-9);
    }
}

#[test]
fn what_it_has_no_kernels_for_goes_to_the_sparse_level() {
    let (cube, poisson) = (cuboid([8; 3], [Side::Dirichlet; 6]), Recipe::default());
    assert_eq!(kind(cube, &laplacian, &poisson), Kind::Volume);
    assert_eq!(kind(cuboid([8; 3], [Side::Periodic; 6]), &laplacian, &poisson), Kind::Sparse);
    assert_eq!(kind(cuboid([9; 3], [Side::Dirichlet; 6]), &laplacian, &poisson), Kind::Sparse);
    let corner = |lattice: &Lattice| laplacian(lattice).entries().chain([([1, 1, 0], 1.0)]).collect();
    assert_eq!(kind(cube, &corner, &poisson), Kind::Sparse);
    let lines = Method { smoother: Smoother::ZebraX, ..Method::default() }.into();
    assert_eq!(kind(cube, &laplacian, &lines), Kind::Sparse);
}

#[test]
fn a_singular_problem_converges_down_to_the_smallest_numbers() {
    let mut solver = solver(cuboid([8; 3], [Side::Neumann; 6]), &laplacian, &Recipe::default());
    assert!(solver.is_singular());
    solver.data_mut()[1].fill(0.0);
    let start = solver.residual_norm();
    solver.rescale(1e-200);
    assert!((solver.residual_norm() / start / 1e-200 - 1.0).abs() < 1e-12);
    assert!((0..8).map(|_| solver.iterate()).fold(f64::INFINITY, f64::min) < 1e-205 * start);
}

#[test]
fn poisson_takes_little_more_than_its_two_vectors() {
    let lattice = cuboid([64; 3], [Side::Dirichlet; 6]);
    let recipe = Method { fmg: true, ..Method::default() }.into();
    let memory =
        allocation_counter::measure(|| _ = Solver::on(lattice, &laplacian, &recipe).unwrap().iterate());
    assert!(memory.bytes_max < 22 * 63_u64.pow(3), "{} bytes", memory.bytes_max);
}
