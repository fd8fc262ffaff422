//! Between f64 and f32. A power of two keeps the rounded values in range, and changes none of their digits.

use wide::f64x2;

use crate::vector::real::Real;
use crate::vector::squares;
use crate::vector::zip::zip_at;

/// to = scale · from.
#[inline(never)]
pub(super) fn round(from: &[f64], scale: f64, to: &mut [f32]) {
    let (to, scale) = (&mut to[..from.len()], f64::splat(scale));
    zip_at(
        from.len(),
        [from],
        [],
        [],
        #[inline(always)]
        |group, [from], [], []| {
            group.round_into(to, scale * from);
            []
        },
    );
}

/// to = from / scale.
pub(super) fn widen(from: &[f32], scale: f64, to: &mut [f64]) {
    combine(from, scale, to, |_, new| new);
}

/// to += from / scale.
pub(super) fn add(from: &[f32], scale: f64, to: &mut [f64]) {
    combine(from, scale, to, |old, new| old + new);
}

#[inline(never)]
fn combine(from: &[f32], scale: f64, to: &mut [f64], put: impl Fn(f64x2, f64x2) -> f64x2) {
    let (from, inverse) = (&from[..to.len()], f64::splat(1.0 / scale));
    zip_at(
        from.len(),
        [],
        [],
        [to],
        #[inline(always)]
        |group, [], [], [to]| [put(to, inverse * group.widened(from))],
    );
}

/// The power of two that brings a magnitude near one.
pub(super) fn scale_for(magnitude: f64) -> f64 {
    if magnitude.is_normal() { libm::scalbn(1.0, (-libm::ilogb(magnitude)).clamp(-1000, 1000)) } else { 1.0 }
}

/// One pass between two cycles: adds the correction of the last to u, and rounds the residual for the next.
pub(crate) struct Exchange<'a> {
    pub correction: Option<&'a [f32]>,
    pub residual: &'a mut [f32],
    pub scale: f64,
    pub squares: f64,
}

impl Exchange<'_> {
    /// Corrects the stretch of u that starts at this slot, before any residual has read it.
    pub fn update(&mut self, start: usize, u: &mut [f64]) {
        self.correction.iter().for_each(|correction| add(&correction[start..], self.scale, u));
    }

    /// Receives a stretch of f − Au, with zeros on Dirichlet sides.
    pub fn take(&mut self, start: usize, r: &[f64]) {
        self.squares += squares(r);
        round(r, self.scale, &mut self.residual[start..][..r.len()]);
    }
}
