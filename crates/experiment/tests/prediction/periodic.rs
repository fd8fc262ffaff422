//! On a periodic grid the analysis is exact, so it and the solver check each other.

use std::cell::Cell;

use experiment::predict::{Estimate, estimate};
use experiment::{Experiment, Run};
use multigrid::relax::description::{Arrangement, Stages};
use multigrid::{Order, Shift, Solver};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// The power method needs a later count only where two eigenvalues nearly tie.
const CYCLES: [usize; 3] = [300, 3000, 30_000];

pub fn words(key: &'static str, values: &'static str) -> impl Strategy<Value = String> {
    select(values.split(' ').collect::<Vec<_>>()).prop_map(move |value| format!("{key}={value}"))
}

fn problem() -> impl Strategy<Value = String> {
    let schemes = words("scheme", "upwind central compact");
    prop_oneof![
        words("problem", "poisson poisson4"),
        (0.01..1.0, -90..90).prop_map(|(eps, angle)| format!("problem=anisotropic&eps={eps}&angle={angle}")),
        (0.02..0.5, 0..360, schemes)
            .prop_map(|(eps, angle, scheme)| format!("problem=convection&eps={eps}&angle={angle}&{scheme}")),
        (1..300).prop_map(|shift| format!("problem=helmholtz&shift={shift}")),
        prop::array::uniform8(0.1..1.0).prop_map(|weights: [f64; 8]| {
            let ([a, b, c, d, e, f, g, h], centre) = (weights, weights.iter().sum::<f64>() + 0.05);
            format!("problem=stencil&stencil=-{a},-{b},-{c};-{d},{centre},-{e};-{f},-{g},-{h}")
        }),
    ]
}

fn link() -> impl Strategy<Value = String> {
    let coarse = prop_oneof![
        words("coarse", "rediscretize galerkin"),
        words("coarse=galerkin&alpha", "0.9 1.5"),
        words("coarse=galerkin&galerkin-restrict=full&galerkin-prolong", "linear cubic"),
        words("coarse=fca&pattern", "cross box long upwind"),
    ];
    let parts = vec![
        words("n", "8 12 16 16&dim=1").boxed(),
        problem().boxed(),
        words("smoother", "jacobi red-black four-color zebra-x zebra-y zebra-alternating").boxed(),
        (0.5..1.2).prop_map(|omega| format!("omega={omega}")).boxed(),
        words("pre", "0 1 2 1,2 2,0").boxed(),
        words("post", "1 2 1,3").boxed(),
        words("restrict", "full half injection half-injection average average-shifted dendy zeeuw").boxed(),
        words("prolong", "linear quadratic cubic quintic constant dendy zeeuw").boxed(),
        coarse.boxed(),
        words("cycle", "V W F").boxed(),
        words("grids", "2 3 3").boxed(),
    ];
    parts.prop_map(|parts| format!("v=1&bc=periodic&{}", parts.join("&")))
}

/// Whether a stage updates its blocks in place, and this shift leads from one of them to another.
pub fn reads_in_order(stages: &Stages, shift: Shift) -> bool {
    stages.blocks().into_iter().flatten().any(|blocks| {
        let leaves_block = (0..3).any(|axis| shift[axis] != 0 && !blocks.shape.along()[axis]);
        blocks.order != Order::Simultaneous && leaves_block && blocks.mask.connects(shift)
    })
}

/// Whether the result of some stage depends on its order, which breaks where the grid wraps around.
fn has_lexicographic_order(solver: &Solver) -> bool {
    solver.levels().iter().rev().skip(1).any(|level| {
        let stencil = level.operator().at(0, 0);
        let stages = solver.recipe().first_stages(Arrangement::default());
        stencil.entries().any(|((dx, dy), _)| reads_in_order(&stages, [dx, dy, 0]))
    })
}

/// The solver's factor, by the power method on the error: the mean over the later half of `cycles`.
pub fn measured(solver: &mut Solver, cycles: usize) -> f64 {
    let mut logarithm = 0.0;
    for cycle in 0..cycles {
        solver.iterate();
        // This takes out the constant of a singular problem.
        solver.rescale(1.0);
        let norm = solver.space().norm(solver.values());
        if norm < 1e-12 {
            return 0.0;
        }
        solver.rescale(1.0 / norm);
        logarithm += if cycle < cycles / 2 { 0.0 } else { libm::log(norm) };
    }
    libm::exp(logarithm / (cycles / 2) as f64)
}

#[test]
fn the_solver_converges_at_the_predicted_two_and_three_grid_factors() {
    let config = Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(2001),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let (on_lines, on_three_grids) = (Cell::new(0), Cell::new(0));
    let outcome = TestRunner::new(config).run(&link(), |link| {
        // Some combinations have no meaning, such as line smoothers in one dimension.
        let Ok(experiment) = Experiment::from_link(&link) else {
            return Err(TestCaseError::reject("refused"));
        };
        let mut run = Run::new(&experiment).map_err(|refusal| TestCaseError::reject(refusal.message))?;
        prop_assume!(!has_lexicographic_order(run.solver()));

        let has_three_grids = run.solver().levels().len() == 3;
        let which = if has_three_grids { Estimate::ThreeGrid } else { Estimate::TwoGrid };
        let predicted = estimate(&experiment, which).finish().unwrap().unwrap().value;
        let agrees = |measured: f64| (measured - predicted).abs() <= 2e-4 * predicted + 1e-6;
        let mut factor = f64::NAN;
        let has_agreed = CYCLES.into_iter().any(|cycles| {
            factor = measured(run.solver_mut(), cycles);
            agrees(factor)
        });
        prop_assert!(has_agreed, "measured {factor}, predicted {predicted}");
        on_lines.set(on_lines.get() + usize::from(link.contains("dim=1")));
        on_three_grids.set(on_three_grids.get() + usize::from(has_three_grids));
        Ok(())
    });
    outcome.unwrap();
    assert!(
        on_lines.get() >= 10 && (50..=170).contains(&on_three_grids.get()),
        "{on_lines:?} {on_three_grids:?}"
    );
}

#[test]
fn the_harmonics_of_the_constant_count_where_no_side_fixes_the_value() {
    for (sides, factor) in [("periodic", 1.0), ("neumann", 1.0), ("PPNN", 1.0), ("dirichlet", 0.25)] {
        let report = super::prediction(&format!("n=4&smoother=jacobi&grids=2&bc={sides}"));
        super::assert_near(report.two_grid.unwrap(), factor, 1e-9);
        super::assert_near(report.one_grid.unwrap(), factor, 1e-9);
    }
}
