//! Products of a matrix and a vector, with faster loops for a matrix whose rows repeat. Both give the same bits.
//!
//! In a run of rows that share their entries, the entries stay in registers and one bounds check serves a whole row.

use core::array::from_fn;
use core::ops::Deref;

use crate::matrix::csr::Csr;

impl Csr {
    /// Sets `out` to Av.
    pub fn apply(&self, v: &[f64], out: &mut [f64]) {
        if self.has_runs() {
            return apply(self, v, out);
        }
        for (i, out) in out.iter_mut().enumerate() {
            *out = self.dot(i, v);
        }
    }

    /// Sets r to f − Au. An empty row is not an equation, and its residual is zero.
    pub fn residual(&self, u: &[f64], f: &[f64], r: &mut [f64]) {
        if self.has_runs() {
            return residual(self, u, f, r);
        }
        for (i, r) in r.iter_mut().enumerate() {
            *r = if self.rows[i].span().is_empty() { 0.0 } else { f[i] - self.dot(i, u) };
        }
    }
}

#[inline(never)]
pub(crate) fn gauss_seidel(
    a: &Csr,
    inverse: &[f64],
    omega: f64,
    u: &mut [f64],
    f: &[f64],
    points: impl Iterator<Item = usize>,
) {
    let (inverse, f, u) = (&inverse[..a.rows()], &f[..a.rows()], &mut u[..a.rows()]);
    each_product(a, points, u, |u, i, au| u[i] += omega * inverse[i] * (f[i] - au));
}

#[inline(never)]
fn residual(a: &Csr, u: &[f64], f: &[f64], r: &mut [f64]) {
    let f = &f[..r.len()];
    each_product(a, 0..r.len(), u, |_, i, au| {
        r[i] = if a.rows[i].span().is_empty() { 0.0 } else { f[i] - au }
    });
}

#[inline(never)]
fn apply(a: &Csr, v: &[f64], out: &mut [f64]) {
    each_product(a, 0..out.len(), v, |_, i, av| out[i] = av);
}

/// Calls `visit(v, i, Σⱼ aᵢⱼvⱼ)` for each point in turn.
#[inline(always)]
fn each_product<V: Deref<Target = [f64]>>(
    a: &Csr,
    mut points: impl Iterator<Item = usize>,
    mut v: V,
    mut visit: impl FnMut(&mut V, usize, f64),
) {
    let mut next = points.next();
    while let Some(i) = next {
        next = match a.rows[i].span().len() {
            5 => run::<5, V>(a, i, &mut points, &mut v, &mut visit),
            7 => run::<7, V>(a, i, &mut points, &mut v, &mut visit),
            9 => run::<9, V>(a, i, &mut points, &mut v, &mut visit),
            _ => {
                let product = a.dot(i, &v);
                visit(&mut v, i, product);
                points.next()
            }
        };
    }
}

/// Visits i and the points after it that share its K entries, and returns the first that does not.
#[inline(always)]
fn run<const K: usize, V: Deref<Target = [f64]>>(
    a: &Csr,
    mut i: usize,
    points: &mut impl Iterator<Item = usize>,
    v: &mut V,
    visit: &mut impl FnMut(&mut V, usize, f64),
) -> Option<usize> {
    let (rows, span) = (&a.rows[..], a.rows[i].span());
    let offsets: [usize; K] = from_fn(|k| a.offsets[span.start + k] as usize);
    let values: [f64; K] = from_fn(|k| a.values[span.start + k]);
    let reach = offsets[K - 1] + 1;
    // This lets the compiler drop the checks of `window` below.
    assert!(offsets.iter().all(|&offset| offset < reach));
    while rows[i].span() == span {
        let window = &v[rows[i].first as usize..][..reach];
        let mut sum = 0.0;
        for k in 0..K {
            sum += values[k] * window[offsets[k]];
        }
        visit(v, i, sum);
        i = points.next()?;
    }
    Some(i)
}
