//! The four neighbours of a symmetric five-point stencil. Every kernel sums them in the same order, and so gives the
//! same bits.

/// The weight of the southern and northern neighbours, and that of the western and eastern ones.
pub(crate) type Arms = [f64; 2];

/// Runs `$body` with a function `$weigh`, which forms the weighted sum of the southern, western, eastern and northern
/// values. Equal arms get their own copy of `$body`, which saves a multiplication.
macro_rules! with_arms {
    ($real:ty, $arms:expr, |$weigh:ident| $body:expr) => {{
        let arms: $crate::levels::tuned::plane::kernel::Arms = $arms;
        let [along_y, along_x] = arms.map(<$real>::splat);
        if arms[0] == arms[1] {
            let $weigh = |[south, west, east, north]: [<$real as Real>::Lanes; 4]| {
                along_x * ((south + west) + (east + north))
            };
            $body
        } else {
            let $weigh = |[south, west, east, north]: [<$real as Real>::Lanes; 4]| {
                along_y * (south + north) + along_x * (west + east)
            };
            $body
        }
    }};
}

pub(crate) use with_arms;
