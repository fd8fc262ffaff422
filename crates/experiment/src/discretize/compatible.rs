//! Makes a right-hand side compatible with a singular operator.

use multigrid::Solver;

/// In each part whose equations leave a constant open, takes off the multiple of `shares` that makes f add up to zero.
/// Returns the multiple of the largest size, among the parts in which it is more than the round-off of f.
pub(crate) fn make_compatible(solver: &Solver, f: &mut [f64], shares: &[f64]) -> f64 {
    let means = |values: &[f64]| {
        let mut rest = values.to_vec();
        solver.hierarchy().remove_constants(&mut rest);
        rest.iter_mut().zip(values).for_each(|(rest, value)| *rest = value - *rest);
        rest
    };
    let sizes = means(&f.iter().map(|f| f.abs()).collect::<Vec<_>>());
    let (mut largest, parts) = (0.0_f64, means(f).into_iter().zip(means(shares)).zip(sizes));
    // A value that is not finite stays where it is, to be named there.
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
