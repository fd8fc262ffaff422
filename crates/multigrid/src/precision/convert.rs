//! Between f64 and f32. A power of two keeps the rounded values in range, and changes none of their digits.

use crate::precision::tuned::Visitor;
use crate::vector::squares;

/// The points in one turn of a loop. A fixed number lets it compile to SIMD.
const BLOCK: usize = 16;

#[inline(always)]
fn zip<A: Copy, B>(from: &[A], to: &mut [B], put: impl Fn(A, &mut B)) {
    let ((blocks, rest), (to_blocks, to_rest)) =
        (from[..to.len()].as_chunks::<BLOCK>(), to.as_chunks_mut::<BLOCK>());
    for (from, to) in blocks.iter().zip(to_blocks) {
        from.iter().zip(to).for_each(|(&from, to)| put(from, to));
    }
    rest.iter().zip(to_rest).for_each(|(&from, to)| put(from, to));
}

/// to = scale · from.
#[inline(never)]
pub(super) fn round(from: &[f64], scale: f64, to: &mut [f32]) {
    zip(from, to, |from, to| *to = (scale * from) as f32);
}

/// to = from / scale.
#[inline(never)]
pub(super) fn widen(from: &[f32], scale: f64, to: &mut [f64]) {
    let inverse = 1.0 / scale;
    zip(from, to, |from, to| *to = inverse * f64::from(from));
}

/// to += from / scale.
#[inline(never)]
pub(super) fn add(from: &[f32], scale: f64, to: &mut [f64]) {
    let inverse = 1.0 / scale;
    zip(from, to, |from, to| *to += inverse * f64::from(from));
}

/// The power of two that brings a magnitude near one.
pub(super) fn scale_for(magnitude: f64) -> f64 {
    if magnitude.is_normal() { libm::scalbn(1.0, (-libm::ilogb(magnitude)).clamp(-1000, 1000)) } else { 1.0 }
}

/// One pass between two cycles: adds the correction of the last to u, and rounds the residual for the next.
pub(super) struct Exchange<'a> {
    pub correction: Option<&'a [f32]>,
    pub residual: &'a mut [f32],
    pub scale: f64,
    pub squares: f64,
}

impl Visitor for Exchange<'_> {
    fn update(&mut self, start: usize, u: &mut [f64]) {
        self.correction.iter().for_each(|correction| add(&correction[start..], self.scale, u));
    }

    fn take(&mut self, start: usize, r: &[f64]) {
        self.squares += squares(r);
        round(r, self.scale, &mut self.residual[start..][..r.len()]);
    }
}
