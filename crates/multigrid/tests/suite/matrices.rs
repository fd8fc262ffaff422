//! Sparse matrices whose rows repeat must give the bits of those whose rows do not.

use multigrid::*;
use proptest::prelude::*;

use crate::arbitrary::seeded;

type Entries = Vec<(usize, usize, f64)>;

const FINE: usize = 240;

/// Row i has its stencil from column `stride * i` on, but for some rows that are bent, cut short or empty.
fn banded(rows: usize, width: usize, stride: usize) -> impl Strategy<Value = Entries> {
    let weight = prop::sample::select(vec![-1.0, -0.3, 0.7, 1.0]);
    let stencil = prop::collection::btree_map(0..14_usize, weight, 1..11);
    let flaws = prop::collection::btree_map(0..rows, (0..14_usize, 0..3_u8), 0..8);
    (stencil, flaws).prop_map(move |(stencil, flaws)| {
        let entries = (0..rows).flat_map(|i| stencil.iter().map(move |(&step, &weight)| (i, step, weight)));
        let flawed = entries.filter_map(|(i, step, weight)| match flaws.get(&i) {
            Some(&(at, 0)) if step >= at => Some((i, step, 1.5 * weight)),
            Some(&(at, 1)) if step >= at => Some((i, step + 1, weight)),
            Some(&(at, 2)) if step >= at => None,
            _ => Some((i, step, weight)),
        });
        flawed.map(|(i, step, a)| (i, stride * i + step, a)).filter(|it| it.1 < width).collect()
    })
}

/// A square one with a diagonal of 12.
fn operator() -> impl Strategy<Value = Entries> {
    banded(FINE, FINE + 7, 1).prop_map(|entries| {
        let couplings =
            entries.iter().filter(|it| it.1 >= 7 && it.1 != it.0 + 7).map(|&(i, j, a)| (i, j - 7, a));
        couplings.chain((0..FINE).map(|i| (i, i, 12.0))).collect()
    })
}

fn dense(rows: usize, width: usize, entries: impl IntoIterator<Item = (usize, usize, f64)>) -> Vec<Vec<f64>> {
    let mut matrix = vec![vec![0.0; width]; rows];
    entries.into_iter().for_each(|(i, j, value)| matrix[i][j] += value);
    matrix
}

fn wave(size: usize, rate: f64) -> Vec<f64> {
    (0..size).map(|i| (rate * (i * i) as f64).sin()).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_matrix_keeps_its_entries_and_multiplies_by_them(entries in banded(FINE / 2, FINE, 2)) {
        let (a, table) = (Csr::from_entries(FINE / 2, FINE, &entries), dense(FINE / 2, FINE, entries.clone()));
        prop_assert_eq!((a.entries().collect::<Entries>(), a.nonzeros()), (entries.clone(), entries.len()));
        prop_assert!((0..FINE / 2).all(|i| (0..FINE).all(|j| a.get(i, j) == table[i][j])));
        prop_assert_eq!(&a.transposed().transposed(), &a);

        let (v, f, [mut av, mut r]) = (wave(FINE, 1.0), wave(FINE / 2, 2.0), [[1.0; FINE / 2]; 2]);
        a.apply(&v, &mut av);
        a.residual(&v, &f, &mut r);
        for (i, row) in table.iter().enumerate() {
            let product: f64 = row.iter().zip(&v).map(|(a, v)| a * v).sum();
            prop_assert_eq!([av[i], r[i]], [product, if a.row(i).len() == 0 { 0.0 } else { f[i] - product }]);
        }
    }

    #[test]
    fn classical_interpolation_is_the_same_when_no_rows_repeat(entries in operator(), is_direct: bool) {
        let mut recipe = Recipe::default();
        recipe.options.coarsen = Coarsen::Classical;
        recipe.options.algebraic.interpolation = if is_direct { Interpolation::Direct } else { Interpolation::Classical };
        let [shared, scaled] = [1, 7].map(|period| {
            let scaled: Entries = entries.iter().map(|&(i, j, a)| (i, j, a * f64::from(1 << (i % period)))).collect();
            let a = Csr::from_entries(FINE, FINE, &scaled);
            let mut setup = AlgebraicSetup::new(Space::cloud(vec![[0.0; 3]; FINE]), a, &recipe).unwrap();
            setup.coarsen().unwrap();
            let level = &setup.levels()[0];
            (Selection::new(level, &recipe.options).is_unsigned, level.transfers.clone())
        });
        prop_assume!(shared.0 == scaled.0);
        prop_assert!(shared.1.is_some() && shared.1 == scaled.1);
    }

    #[test]
    fn a_sweep_is_the_textbooks_and_the_coarse_operators_are_rap(entries in operator()) {
        let (a, table) = (Csr::from_entries(FINE, FINE, &entries), dense(FINE, FINE, entries));
        let space = Space::cloud(vec![[0.0; 3]; FINE]);
        let mut recipe = Recipe::from(Method { smoother: Smoother::Symmetric, ..Method::default() });

        for coarsen in [Coarsen::Classical, Coarsen::Aggregation] {
            recipe.options.coarsen = coarsen;
            let mut setup = AlgebraicSetup::new(space.clone(), a.clone(), &recipe).unwrap();
            while setup.coarsen().unwrap() {}
            for pair in setup.levels().windows(2) {
                let (coarse, rap) = (&pair[1].operator, pair[0].transfers.as_ref().unwrap().galerkin(&pair[0].operator));
                let mut both = rap.entries().chain(coarse.entries());
                prop_assert!(both.all(|(i, j, _)| (rap.get(i, j) - coarse.get(i, j)).abs() < 1e-10));
            }
        }

        let (mut solver, mut u, f) = (Solver::algebraic(space, a, &recipe).unwrap(), wave(FINE, 1.0), wave(FINE, 2.0));
        solver.data_mut().into_iter().zip([&u, &f]).for_each(|(to, from)| to.copy_from_slice(from));
        solver.execute(solver.steps()[0]);
        for i in (0..FINE).chain((0..FINE).rev()) {
            u[i] += 1.0 / 12.0 * (f[i] - table[i].iter().zip(&u).map(|(a, u)| a * u).sum::<f64>());
        }
        prop_assert_eq!(solver.values(), u);
    }
}

#[test]
fn constant_coefficients_take_far_less_memory_than_varying_ones() {
    let bytes = |bend: f64| {
        let row = |i: usize| [0, 99, 100, 101, 200].map(|step| (i + step, 1.0 + bend * i as f64));
        let build = || Csr::from_rows(10_000, 10_200, |i, entries| entries.extend(row(i)));
        allocation_counter::measure(|| std::mem::forget(build())).bytes_current
    };
    assert_eq!([bytes(0.0), bytes(1.0)], [12 * 10_000 + 12 * 5, 12 * 10_000 + 12 * 50_000]);
}
