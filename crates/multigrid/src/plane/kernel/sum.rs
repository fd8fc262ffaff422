//! The one SIMD loop behind smoothing, residuals and transfers: a weighted sum of shifted rows.

use wide::f64x2;

use crate::vector::zip::zip_rows;

/// The most terms in one loop: a 3×3 stencil. Longer sums take several loops.
const BATCH: usize = 9;

/// The pairs in one turn of the main loop. Browsers check the stack and advance every pointer at each turn.
const UNROLLED: usize = 8;

/// The same if each point has its own weights. More rows at once exhaust the registers and the prefetcher.
const VARYING_BATCH: usize = 4;

type Pair = [f64; 2];

/// The factor of one term.
#[derive(Clone, Copy)]
pub(crate) enum Weight<'a> {
    /// One for the whole row.
    Same(f64),
    /// One for each point.
    Each(&'a [f64]),
}

impl Weight<'_> {
    #[inline]
    pub fn at(self, index: usize) -> f64 {
        match self {
            Self::Same(weight) => weight,
            Self::Each(weights) => weights[index],
        }
    }
}

/// What becomes of the sum Σ.
#[derive(Clone, Copy)]
pub(crate) enum Target<'a> {
    /// out = Σ
    Set,
    /// out += Σ
    Add,
    /// out −= Σ
    Subtract,
    /// out = f − Σ
    SubtractFrom(&'a [f64]),
}

/// A sum being collected. Its terms all have the same kind of [`Weight`].
pub(crate) struct Sum<'a> {
    out: &'a mut [f64],
    target: Target<'a>,
    count: usize,
    values: [&'a [f64]; BATCH],
    weights: [Weight<'a>; BATCH],
}

impl<'a> Sum<'a> {
    #[inline]
    pub fn new(out: &'a mut [f64], target: Target<'a>) -> Self {
        Self { out, target, count: 0, values: [&[]; BATCH], weights: [Weight::Same(0.0); BATCH] }
    }

    /// Adds the term weight · values.
    #[inline]
    pub fn add(&mut self, weight: Weight<'a>, values: &'a [f64]) {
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
            (0, Target::Set) => self.out.fill(0.0),
            (0, Target::SubtractFrom(f)) => self.out.copy_from_slice(f),
            (0, _) => {}
            _ => self.flush(),
        }
    }

    /// Finishes, and divides the result. After four varying terms the division hides behind their loads.
    #[inline(never)]
    pub fn finish_divided(&mut self, divisors: &[f64]) {
        let [Weight::Each(a), Weight::Each(b), Weight::Each(c), Weight::Each(d)] = self.weights[..self.count]
        else {
            self.finish();
            return zip_rows([divisors], [self.out], |[divisor], [out]| [out / divisor]);
        };
        let [p, q, r, s, ..] = self.values;
        let sum = |[a, p, b, q, c, r, d, s]: [f64x2; 8]| a * p + b * q + c * r + d * s;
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
            Weight::Same(_) if self.is_star() => self.blocks_of::<f64x2, 5, true>(),
            Weight::Same(_) => self.long::<f64x2>(),
            Weight::Each(_) => self.short::<&[Pair]>(),
        }
        if self.out.len() % 2 == 1 {
            self.last();
        }
        self.count = 0;
        self.target = match self.target {
            Target::Set | Target::Add => Target::Add,
            Target::Subtract | Target::SubtractFrom(_) => Target::Subtract,
        };
    }

    /// Whether the sum is a·v₀ + b·(v₁ + v₂ + v₃ + v₄), which saves three products.
    fn is_star(&self) -> bool {
        use Weight::Same;
        matches!(self.weights[..self.count], [_, Same(a), Same(b), Same(c), Same(d)] if [a, b, c] == [d; 3])
    }

    /// Picks the loop compiled for this number of terms, which keeps them all in registers.
    fn long<W: Factor<'a>>(&mut self) {
        match self.count {
            ..=4 => self.short::<W>(),
            5 => self.blocks_of::<W, 5, false>(),
            6 => self.blocks_of::<W, 6, false>(),
            7 => self.blocks_of::<W, 7, false>(),
            8 => self.blocks_of::<W, 8, false>(),
            _ => self.blocks_of::<W, 9, false>(),
        }
    }

    fn short<W: Factor<'a>>(&mut self) {
        match self.count {
            1 => self.blocks_of::<W, 1, false>(),
            2 => self.blocks_of::<W, 2, false>(),
            3 => self.blocks_of::<W, 3, false>(),
            _ => self.blocks_of::<W, 4, false>(),
        }
    }

    #[inline(never)]
    fn blocks_of<W: Factor<'a>, const TERMS: usize, const STAR: bool>(&mut self) {
        let out = self.out.as_chunks_mut().0;
        let mut terms = [(W::new(self.weights[0]), pairs(self.values[0])); TERMS];
        for (index, term) in terms.iter_mut().enumerate().skip(1) {
            *term = (W::new(self.weights[index]), pairs(self.values[index]));
        }
        match self.target {
            Target::Set => combine::<W, TERMS, STAR>(out, terms, None, |_, _, sum| sum),
            Target::Add => combine::<W, TERMS, STAR>(out, terms, None, |out, _, sum| out + sum),
            Target::Subtract => combine::<W, TERMS, STAR>(out, terms, None, |out, _, sum| out - sum),
            Target::SubtractFrom(f) => {
                combine::<W, TERMS, STAR>(out, terms, Some(pairs(f)), |_, f, sum| f - sum)
            }
        }
    }

    /// The last point of a row of odd length, with the rounding of the others.
    fn last(&mut self) {
        let index = self.out.len() - 1;
        let value = |term: usize| self.values[term][index];
        let weight = |term: usize| self.weights[term].at(index);
        let sum = if self.is_star() {
            weight(0) * value(0) + weight(1) * ((value(1) + value(2)) + (value(3) + value(4)))
        } else {
            (0..self.count).map(|term| weight(term) * value(term)).sum()
        };
        self.target.store(self.out, index, sum);
    }
}

impl Target<'_> {
    /// Applies the sum at one point.
    #[inline]
    pub fn store(self, out: &mut [f64], index: usize, sum: f64) {
        out[index] = match self {
            Self::Set => sum,
            Self::Add => out[index] + sum,
            Self::Subtract => out[index] - sum,
            Self::SubtractFrom(f) => f[index] - sum,
        };
    }
}

#[inline(always)]
fn pairs(values: &[f64]) -> &[Pair] {
    values.as_chunks().0
}

/// out ← finish(out, f, Σ weight · values).
#[inline(always)]
fn combine<'a, W: Factor<'a>, const TERMS: usize, const STAR: bool>(
    out: &mut [Pair],
    mut terms: [(W, &[Pair]); TERMS],
    f: Option<&[Pair]>,
    finish: impl Fn(f64x2, f64x2, f64x2) -> f64x2,
) {
    let length = out.len();
    for (weight, values) in &mut terms {
        (*weight, *values) = (weight.first(length), &values[..length]);
    }
    let f = f.map(|f| &f[..length]);
    macro_rules! store {
        ($out:expr, $pick:expr) => {{
            let pick = $pick;
            let term = |(weight, values): &(W, &[Pair])| weight.at(pick) * pick(values);
            let sum = match &terms[..] {
                [centre, (weight, a), (_, b), (_, c), (_, d)] if STAR => {
                    term(centre) + weight.at(pick) * ((pick(a) + pick(b)) + (pick(c) + pick(d)))
                }
                _ => terms[1..].iter().fold(term(&terms[0]), |sum, next| sum + term(next)),
            };
            *$out = finish(f64x2::from(*$out), f.map_or(sum, pick), sum).to_array();
        }};
    }
    let (blocks, rest) = out.as_chunks_mut::<UNROLLED>();
    for (block, out) in blocks.iter_mut().enumerate() {
        for (index, out) in out.iter_mut().enumerate() {
            store!(out, |values: &[Pair]| f64x2::from(values.as_chunks::<UNROLLED>().0[block][index]));
        }
    }
    for (out, index) in rest.iter_mut().zip(length / UNROLLED * UNROLLED..length) {
        store!(out, |values: &[Pair]| f64x2::from(values[index]));
    }
}

/// A [`Weight`] whose kind is known at compile time.
trait Factor<'a>: Copy {
    fn new(weight: Weight<'a>) -> Self;
    fn first(self, length: usize) -> Self;
    fn at(&self, pick: impl Fn(&[Pair]) -> f64x2) -> f64x2;
}

impl Factor<'_> for f64x2 {
    #[inline(always)]
    fn new(weight: Weight) -> Self {
        let Weight::Same(weight) = weight else { unreachable!() };
        Self::splat(weight)
    }

    #[inline(always)]
    fn first(self, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn at(&self, _: impl Fn(&[Pair]) -> f64x2) -> f64x2 {
        *self
    }
}

impl<'a> Factor<'a> for &'a [Pair] {
    #[inline(always)]
    fn new(weight: Weight<'a>) -> Self {
        let Weight::Each(weights) = weight else { unreachable!() };
        pairs(weights)
    }

    #[inline(always)]
    fn first(self, length: usize) -> Self {
        &self[..length]
    }

    #[inline(always)]
    fn at(&self, pick: impl Fn(&[Pair]) -> f64x2) -> f64x2 {
        pick(self)
    }
}
