//! Distances between an iterate, the discrete solution and the exact one.

use multigrid::Field;

use super::outcome::saturated;

/// a − b. That of a singular problem's fields leaves out the constant, which the equations do not fix.
pub(crate) fn difference(mut a: Field, b: &Field, is_singular: bool) -> Field {
    a.add_scaled(-1.0, b);
    if is_singular {
        a.shift(-a.mean());
    }
    a
}

/// The maximum norm of that difference.
pub(crate) fn distance(a: Field, b: &Field, is_singular: bool) -> f64 {
    saturated(difference(a, b, is_singular).max_norm())
}
