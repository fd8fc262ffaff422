//! The kernels in f32 against the same in f64.

use multigrid::*;
use proptest::prelude::*;

use crate::arbitrary::{case, seeded, solver};

pub fn assert_rounded_follows_double(lattice: Lattice, equation: &dyn Equation, recipe: &Recipe) {
    for precision in [Precision::Mixed, Precision::Single] {
        let mut recipe = recipe.clone();
        let mut double = solver(lattice, equation, &recipe);
        recipe.options.precision = precision;
        let mut fused = solver(lattice, equation, &recipe);
        let (mut stepped, start) = (fused.clone(), vector::max_norm(double.values()));

        let mut norms = [0.0; 2];
        let allocations = allocation_counter::measure(|| norms.fill_with(|| fused.iterate()));
        assert_eq!(allocations.count_total, 0);
        for norm in norms {
            stepped.steps().into_iter().for_each(|step| stepped.execute(step));
            assert_eq!(norm, stepped.residual_norm());
            double.iterate();
        }
        assert!(fused.values() == stepped.values());

        // A cycle that diverges magnifies rounding errors too.
        if vector::max_norm(double.values()) <= start {
            let distance = double.space().distance(double.values(), fused.values());
            assert!(distance <= 1e-4 * start, "{precision:?} is off by {distance} of {start}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rounded_cycles_step_as_they_run_and_follow_double_precision((lattice, operator, recipe) in case()) {
        assert_rounded_follows_double(lattice, &operator, &recipe);
    }
}
