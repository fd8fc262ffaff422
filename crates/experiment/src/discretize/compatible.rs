//! Makes a right-hand side compatible with a singular operator.

use multigrid::Solver;

/// Makes f add up to zero on each connected part that has a constant in its null space, by subtracting a multiple of
/// `shares` there. Returns the largest such multiple in magnitude, ignoring those that are only round-off.
pub(crate) fn make_compatible(solver: &Solver, f: &mut [f64], shares: &[f64]) -> f64 {
    let means = |values: &[f64]| {
        let mut rest = values.to_vec();
        solver.hierarchy().remove_constants(&mut rest);
        rest.iter_mut().zip(values).for_each(|(rest, value)| *rest = value - *rest);
        rest
    };
    let sizes = means(&f.iter().map(|f| f.abs()).collect::<Vec<_>>());
    let (mut largest, parts) = (0.0_f64, means(f).into_iter().zip(means(shares)).zip(sizes));
    // A value that is not finite is left unchanged, so that a later check can report its position.
    for ((f, share), ((excess, mean), size)) in f.iter_mut().zip(shares).zip(parts) {
        let multiple = excess / mean;
        if multiple.is_finite() {
            *f -= multiple * share;
            largest = if excess.abs() > 1e-10 * size && multiple.abs() > largest.abs() {
                multiple
            } else {
                largest
            };
        }
    }
    largest
}
