//! The one SIMD loop behind smoothing, residuals and transfers: a weighted sum of shifted rows.

use crate::vector::real::Real;
use crate::vector::zip::{Group, for_each_group, zip_rows};

/// The most terms in one loop, which are those of a 3×3 stencil. Longer sums take several loops.
const BATCH: usize = 9;

/// The most terms in one loop if each point has its own weights. More rows at once exhaust the registers and the
/// prefetcher.
const VARYING_BATCH: usize = 4;

/// The weight of one term along a row.
#[derive(Clone, Copy)]
pub(crate) enum Weight<'a, T> {
    /// The whole row has this weight.
    Same(f64),
    /// Each point has its own weight.
    Each(&'a [T]),
}

impl<T: Real> Weight<'_, T> {
    #[inline]
    pub fn at(self, index: usize) -> T {
        match self {
            Self::Same(weight) => T::of(weight),
            Self::Each(weights) => weights[index],
        }
    }
}

/// What is done with the sum Σ.
#[derive(Clone, Copy)]
pub(crate) enum Target<'a, T> {
    /// The output becomes Σ.
    Set,
    /// Σ is added to the output.
    Add,
    /// Σ is subtracted from the output.
    Subtract,
    /// The output becomes f − Σ, for this row f.
    SubtractFrom(&'a [T]),
}

/// A sum whose terms are being collected. They all have the same kind of [`Weight`].
pub(crate) struct Sum<'a, T> {
    out: &'a mut [T],
    target: Target<'a, T>,
    count: usize,
    values: [&'a [T]; BATCH],
    weights: [Weight<'a, T>; BATCH],
}

impl<'a, T: Real> Sum<'a, T> {
    #[inline]
    pub fn new(out: &'a mut [T], target: Target<'a, T>) -> Self {
        Self { out, target, count: 0, values: [&[]; BATCH], weights: [Weight::Same(0.0); BATCH] }
    }

    /// Adds the term weight · values.
    #[inline]
    pub fn add(&mut self, weight: Weight<'a, T>, values: &'a [T]) {
        if matches!(weight, Weight::Same(0.0)) {
            return;
        }
        if self.count == if matches!(weight, Weight::Each(_)) { VARYING_BATCH } else { BATCH } {
            self.flush();
        }
        (self.weights[self.count], self.values[self.count]) = (weight, values);
        self.count += 1;
    }

    #[inline]
    pub fn finish(&mut self) {
        match (self.count, self.target) {
            (0, Target::Set) => self.out.fill(T::zero()),
            (0, Target::SubtractFrom(f)) => self.out.copy_from_slice(f),
            (0, _) => {}
            _ => self.flush(),
        }
    }

    /// Finishes the sum, and divides the result by a row. After four varying terms, the division hides behind their
    /// loads.
    #[inline(never)]
    pub fn finish_divided(&mut self, divisors: &[T]) {
        let [Weight::Each(a), Weight::Each(b), Weight::Each(c), Weight::Each(d)] = self.weights[..self.count]
        else {
            self.finish();
            return zip_rows([divisors], [self.out], |[divisor], [out]| [out / divisor]);
        };
        let [p, q, r, s, ..] = self.values;
        let sum = |[a, p, b, q, c, r, d, s]: [T::Lanes; 8]| a * p + b * q + c * r + d * s;
        match self.target {
            Target::SubtractFrom(f) => {
                let rows = [f, divisors, a, p, b, q, c, r, d, s];
                zip_rows(rows, [self.out], |[f, divisor, terms @ ..], _| [(f - sum(terms)) / divisor]);
            }
            Target::Subtract => {
                let rows = [divisors, a, p, b, q, c, r, d, s];
                zip_rows(rows, [self.out], |[divisor, terms @ ..], [out]| [(out - sum(terms)) / divisor]);
            }
            Target::Set | Target::Add => unreachable!("only a residual is divided"),
        }
    }

    #[inline(never)]
    fn flush(&mut self) {
        match self.weights[0] {
            Weight::Same(_) if self.is_star() => self.blocks_of::<Uniform<T>, 5, true>(),
            Weight::Same(_) => self.long::<Uniform<T>>(),
            Weight::Each(_) => self.short::<&[T]>(),
        }
        self.count = 0;
        self.target = match self.target {
            Target::Set | Target::Add => Target::Add,
            Target::Subtract | Target::SubtractFrom(_) => Target::Subtract,
        };
    }

    /// Whether the sum has the form a·v₀ + b·(v₁ + v₂ + v₃ + v₄), which saves three products.
    fn is_star(&self) -> bool {
        use Weight::Same;
        matches!(self.weights[..self.count], [_, Same(a), Same(b), Same(c), Same(d)] if [a, b, c] == [d; 3])
    }

    /// Picks the loop compiled for this number of terms, which keeps them all in registers.
    fn long<W: Factor<'a, T>>(&mut self) {
        match self.count {
            ..=4 => self.short::<W>(),
            5 => self.blocks_of::<W, 5, false>(),
            6 => self.blocks_of::<W, 6, false>(),
            7 => self.blocks_of::<W, 7, false>(),
            8 => self.blocks_of::<W, 8, false>(),
            _ => self.blocks_of::<W, 9, false>(),
        }
    }

    fn short<W: Factor<'a, T>>(&mut self) {
        match self.count {
            1 => self.blocks_of::<W, 1, false>(),
            2 => self.blocks_of::<W, 2, false>(),
            3 => self.blocks_of::<W, 3, false>(),
            _ => self.blocks_of::<W, 4, false>(),
        }
    }

    #[inline(never)]
    fn blocks_of<W: Factor<'a, T>, const TERMS: usize, const STAR: bool>(&mut self) {
        let mut terms = [(W::new(self.weights[0]), self.values[0]); TERMS];
        for (index, term) in terms.iter_mut().enumerate().skip(1) {
            *term = (W::new(self.weights[index]), self.values[index]);
        }
        let out = &mut *self.out;
        match self.target {
            Target::Set => combine::<T, W, TERMS, STAR>(out, terms, None, |_, _, sum| sum),
            Target::Add => combine::<T, W, TERMS, STAR>(out, terms, None, |out, _, sum| out + sum),
            Target::Subtract => combine::<T, W, TERMS, STAR>(out, terms, None, |out, _, sum| out - sum),
            Target::SubtractFrom(f) => combine::<T, W, TERMS, STAR>(out, terms, Some(f), |_, f, sum| f - sum),
        }
    }
}

impl<T: Real> Target<'_, T> {
    /// Applies the sum at one point.
    #[inline]
    pub fn store(self, out: &mut [T], index: usize, sum: T) {
        out[index] = match self {
            Self::Set => sum,
            Self::Add => out[index] + sum,
            Self::Subtract => out[index] - sum,
            Self::SubtractFrom(f) => f[index] - sum,
        };
    }
}

/// Sets `out` to finish(out, f, Σ weight · values) at each point.
#[inline(always)]
fn combine<'a, T: Real, W: Factor<'a, T>, const TERMS: usize, const STAR: bool>(
    out: &mut [T],
    mut terms: [(W, &[T]); TERMS],
    f: Option<&[T]>,
    finish: impl Fn(T::Lanes, T::Lanes, T::Lanes) -> T::Lanes,
) {
    let length = out.len();
    for (weight, values) in &mut terms {
        (*weight, *values) = (weight.first(length), &values[..length]);
    }
    let f = f.map(|f| &f[..length]);
    for_each_group(
        length,
        #[inline(always)]
        |group: Group<T>| {
            let mut sum = terms[0].0.at(group) * group.get(terms[0].1);
            match terms[1..] {
                [(weight, a), (_, b), (_, c), (_, d)] if STAR => {
                    let [a, b, c, d] = group.load(&[a, b, c, d]);
                    sum = sum + weight.at(group) * ((a + b) + (c + d));
                }
                _ => {
                    for (weight, values) in &terms[1..] {
                        sum = sum + weight.at(group) * group.get(values);
                    }
                }
            }
            let f = if let Some(f) = f { group.get(f) } else { sum };
            group.set(out, finish(group.get(out), f, sum));
        },
    );
}

/// A [`Weight`] whose kind is known at compile time.
trait Factor<'a, T: Real>: Copy {
    fn new(weight: Weight<'a, T>) -> Self;
    fn first(self, length: usize) -> Self;
    fn at(&self, group: Group<T>) -> T::Lanes;
}

#[derive(Clone, Copy)]
struct Uniform<T: Real>(T::Lanes);

impl<T: Real> Factor<'_, T> for Uniform<T> {
    #[inline(always)]
    fn new(weight: Weight<T>) -> Self {
        let Weight::Same(weight) = weight else { unreachable!() };
        Self(T::splat(weight))
    }

    #[inline(always)]
    fn first(self, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn at(&self, _: Group<T>) -> T::Lanes {
        self.0
    }
}

impl<'a, T: Real> Factor<'a, T> for &'a [T] {
    #[inline(always)]
    fn new(weight: Weight<'a, T>) -> Self {
        let Weight::Each(weights) = weight else { unreachable!() };
        weights
    }

    #[inline(always)]
    fn first(self, length: usize) -> Self {
        &self[..length]
    }

    #[inline(always)]
    fn at(&self, group: Group<T>) -> T::Lanes {
        group.get(self)
    }
}
