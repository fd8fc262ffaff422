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

impl Equation for Operator {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        let lattice = *lattice;
        let weights = move |[x, y, _]: [f64; 3]| {
            let mut weights = laplacian(&lattice);
            let scale = weights.get([0; 3]) / 4.0;
            for &(dx, dy) in self.offsets.iter().filter(|offset| offset.1 == 0 || lattice.cells()[1] > 0) {
                let weight = 0.1 + 0.05 * (f64::from(3 * dx + 7 * dy) + 5.0 * x + 3.0 * y).sin();
                weights.add([dx, dy, 0], -weight * scale);
                weights.add([0; 3], 1.1 * weight * scale);
            }
            weights.add([0; 3], 0.01 * scale);
            weights
        };
        if self.varies {
            Stencils::Varying(Box::new(move |point| weights(lattice.position(point))))
        } else {
            Stencils::Constant(weights([0.0; 3]))
        }
    }
}

pub fn laplacian(lattice: &Lattice) -> Weights {
    let along = |direction: &Shift| {
        let square: f64 = (0..3).map(|axis| (f64::from(direction[axis]) * lattice.h()[axis]).powi(2)).sum();
        [(-1, -1.0), (0, 2.0), (1, -1.0)]
            .map(|(steps, weight)| (direction.map(|step| steps * step), weight / square))
    };
    lattice.basis().iter().flat_map(along).collect()
}

/// What each word that the table of options has for a key does to the method, unless the square refuses it.
pub fn every<T>(key: &str, part: impl Fn(Method) -> T) -> Vec<T> {
    let setting = experiment::options().into_iter().find(|setting| setting.key == key).unwrap();
    let link = |word| format!("n=16&coarse=fca&{key}={word}");
    let experiments =
        setting.choices.iter().filter_map(|choice| experiment::Plan::from_link(&link(choice.value)).ok());
    experiments.map(|plan| part(plan.method.clone())).collect()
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

fn recipe() -> impl Strategy<Value = Recipe> {
    let smoother = select(every("smoother", |method| method.smoother));
    let restriction = select(every("restrict", |method| method.restriction));
    let prolongation = select(every("prolong", |method| method.prolongation));
    let galerkin = CoarseOperator::Galerkin(Galerkin::default());
    let coarsening = prop_oneof![
        Just(CoarseOperator::Rediscretize),
        Just(galerkin),
        select(every("pattern", |method| method.coarsening))
    ];
    let krylov = select(every("krylov", |method| method.krylov));
    let shape = (select(every("cycle", |method| method.cycle)), any::<bool>(), 0..3usize, 0..3usize);
    let axes =
        prop::collection::vec(select(vec![[true; 3], [true, false, false], [false, true, false]]), 1..3);
    let weights = (select(vec![1.0, 0.8]), select(vec![1.0, 1.0, 1.2]));
    (smoother, restriction, prolongation, coarsening, krylov, shape, axes, weights).prop_map(
        |(
            smoother,
            restriction,
            prolongation,
            coarsening,
            krylov,
            (cycle, fmg, pre, post),
            axes,
            (omega, overweight),
        )| {
            let (pre, post, grids, restart) = (Sweeps::all(pre), Sweeps::all(post), Some(3), 2);
            let method = Method {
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
                restart,
            };
            let mut recipe = Recipe::from(method);
            (recipe.options.coarsen, recipe.options.overweight) = (Coarsen::Axes(axes), overweight);
            recipe
        },
    )
}

pub fn case() -> impl Strategy<Value = (Lattice, Operator, Recipe)> {
    let offsets = prop::collection::vec((-2..=2, -2..=2), 0..4);
    let cells = select(vec![vec![64], vec![24, 24], vec![28, 28], vec![40, 12], vec![8, 36]]);
    (cells, [sides(), sides()], select(vec![0.0, 3.0]), offsets, any::<bool>(), recipe()).prop_map(
        |(cells, sides, robin, offsets, varies, mut recipe)| {
            if cells.len() == 1 {
                recipe.options.coarsen = Coarsen::default();
                recipe.smoother =
                    if recipe.smoother.solves_lines() { Smoother::RedBlack } else { recipe.smoother };
            }
            let line = |(cells, (low, high)): (usize, (Side, Side))| {
                let mut line = Line::from(Axis { cells, low, high });
                (line.length, line.robin[1]) = (cells as f64 / 32.0, robin);
                line
            };
            (
                Lattice::new(&cells.into_iter().zip(sides).map(line).collect::<Vec<_>>()),
                Operator { offsets, varies },
                recipe,
            )
        },
    )
}

/// A solver with rough data everywhere, the Dirichlet sides included.
pub fn solver(lattice: Lattice, equation: &dyn Equation, recipe: &Recipe) -> Solver {
    let mut solver = Solver::on(lattice, equation, recipe).unwrap();
    let (space, [u, f]) = (solver.space().clone(), solver.data_mut());
    for slot in space.unknowns().chain(space.fixed()) {
        let [x, y, z] = space.position(slot);
        u[slot] = (1e4 * x * x + 1e3 * y * (y + x) + 1e2 * z).sin();
        f[slot] = 1e3 * (1e3 * x * x + 1e4 * y * (y + x) + 1e2 * z).cos();
    }
    solver
}
