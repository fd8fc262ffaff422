//! The one SIMD loop behind smoothing, residuals and transfers: a weighted sum of shifted rows.

use wide::f64x4;

/// The most terms in one loop: a 3×3 stencil. Longer sums take several loops.
const BATCH: usize = 9;

type Block = [f64; 4];

/// The factor of one term.
#[derive(Clone, Copy)]
pub(crate) enum Weight<'a> {
    /// One for the whole row.
    Same(f64),
    /// One for each point.
    Each(&'a [f64]),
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
    /// Up to this many terms, adding the sum rounds as setting it and then adding does.
    pub const BATCH: usize = BATCH;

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
        if self.count == BATCH {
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

    #[inline(never)]
    fn flush(&mut self) {
        match self.weights[0] {
            Weight::Same(_) => self.blocks::<f64x4>(),
            Weight::Each(_) => self.blocks::<&[Block]>(),
        }
        self.tail();
        self.count = 0;
        self.target = match self.target {
            Target::Set | Target::Add => Target::Add,
            Target::Subtract | Target::SubtractFrom(_) => Target::Subtract,
        };
    }

    /// Picks the loop compiled for this number of terms, which keeps them all in registers.
    fn blocks<W: Factor<'a>>(&mut self) {
        match self.count {
            1 => self.blocks_of::<W, 1>(),
            2 => self.blocks_of::<W, 2>(),
            3 => self.blocks_of::<W, 3>(),
            4 => self.blocks_of::<W, 4>(),
            5 => self.blocks_of::<W, 5>(),
            6 => self.blocks_of::<W, 6>(),
            7 => self.blocks_of::<W, 7>(),
            8 => self.blocks_of::<W, 8>(),
            _ => self.blocks_of::<W, 9>(),
        }
    }

    #[inline(never)]
    fn blocks_of<W: Factor<'a>, const TERMS: usize>(&mut self) {
        let out = self.out.as_chunks_mut::<4>().0;
        let length = out.len();
        let mut terms = [(W::new(self.weights[0], length), blocks(self.values[0], length)); TERMS];
        for (index, term) in terms.iter_mut().enumerate().skip(1) {
            *term = (W::new(self.weights[index], length), blocks(self.values[index], length));
        }
        macro_rules! each_block {
            (|$index:ident, $sum:ident| $result:expr) => {
                for $index in 0..length {
                    let mut $sum = terms[0].0.at($index) * f64x4::from(terms[0].1[$index]);
                    for (weight, values) in &terms[1..] {
                        $sum += weight.at($index) * f64x4::from(values[$index]);
                    }
                    out[$index] = $result.to_array();
                }
            };
        }
        match self.target {
            Target::Set => each_block!(|index, sum| sum),
            Target::Add => each_block!(|index, sum| f64x4::from(out[index]) + sum),
            Target::Subtract => each_block!(|index, sum| f64x4::from(out[index]) - sum),
            Target::SubtractFrom(f) => {
                let f = blocks(f, length);
                each_block!(|index, sum| f64x4::from(f[index]) - sum);
            }
        }
    }

    fn tail(&mut self) {
        for index in self.out.len() / 4 * 4..self.out.len() {
            let mut sum = 0.0;
            for (weight, values) in self.weights[..self.count].iter().zip(&self.values) {
                sum += match weight {
                    Weight::Same(weight) => weight * values[index],
                    Weight::Each(weights) => weights[index] * values[index],
                };
            }
            self.target.store(self.out, index, sum);
        }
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
fn blocks(values: &[f64], length: usize) -> &[Block] {
    &values.as_chunks().0[..length]
}

/// A [`Weight`] whose kind is known at compile time.
trait Factor<'a>: Copy {
    fn new(weight: Weight<'a>, length: usize) -> Self;
    fn at(&self, index: usize) -> f64x4;
}

impl Factor<'_> for f64x4 {
    #[inline(always)]
    fn new(weight: Weight, _: usize) -> Self {
        let Weight::Same(weight) = weight else { unreachable!() };
        Self::splat(weight)
    }

    #[inline(always)]
    fn at(&self, _: usize) -> f64x4 {
        *self
    }
}

impl<'a> Factor<'a> for &'a [Block] {
    #[inline(always)]
    fn new(weight: Weight<'a>, length: usize) -> Self {
        let Weight::Each(weights) = weight else { unreachable!() };
        blocks(weights, length)
    }

    #[inline(always)]
    fn at(&self, index: usize) -> f64x4 {
        f64x4::from(self[index])
    }
}
