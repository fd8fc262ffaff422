//! The orders of the derivatives in a term of a differential operator.

/// How often a term differentiates by x, y and z.
pub(crate) type Orders = [usize; 3];

pub(crate) const NONE: Orders = [0, 0, 0];
pub(crate) const XX: Orders = [2, 0, 0];
pub(crate) const XY: Orders = [1, 1, 0];
pub(crate) const YY: Orders = [0, 2, 0];
pub(crate) const ZZ: Orders = [0, 0, 2];
/// The terms of −Δu.
pub(crate) const LAPLACIAN: [(f64, Orders); 3] = [(-1.0, XX), (-1.0, YY), (-1.0, ZZ)];

/// The derivative of order `count` along one axis.
pub(crate) fn along(axis: usize, count: usize) -> Orders {
    std::array::from_fn(|other| if other == axis { count } else { 0 })
}
