//! Functions of the position and of u, evaluated for many points at once.

use alloc::vec::Vec;

/// The arguments of a [`Law`].
#[derive(Clone, Copy, Debug)]
pub struct Samples<'a> {
    /// The values of u.
    pub u: &'a [f64],
    /// The positions of those values. The list is empty unless the law [reads them](Law::reads_position).
    pub positions: &'a [[f64; 3]],
}

/// A function of the position and of u, with its derivative by u.
///
/// A closure that maps a position and a value of u to the function's value and derivative is a law.
pub trait Law {
    /// Whether the function depends on the position.
    fn reads_position(&self) -> bool {
        true
    }

    /// Writes a value for each sample, and a derivative if `slopes` is given. `scratch` is kept between calls.
    fn evaluate(&self, at: Samples, values: &mut [f64], slopes: Option<&mut [f64]>, scratch: &mut Vec<f64>);
}

impl<F: Fn([f64; 3], f64) -> [f64; 2]> Law for F {
    fn evaluate(&self, at: Samples, values: &mut [f64], mut slopes: Option<&mut [f64]>, _: &mut Vec<f64>) {
        for (index, (&position, &u)) in at.positions.iter().zip(at.u).enumerate() {
            let [value, slope] = self(position, u);
            values[index] = value;
            slopes.iter_mut().for_each(|slopes| slopes[index] = slope);
        }
    }
}

/// Samples that are gathered one by one, evaluated together, and then taken in the same order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Batch {
    u: Vec<f64>,
    positions: Vec<[f64; 3]>,
    pub values: Vec<f64>,
    /// The derivatives, which keep their old values unless an evaluation asks for them.
    pub slopes: Vec<f64>,
    scratch: Vec<f64>,
    pub taken: usize,
}

impl Batch {
    /// Evaluates a law at values that lie side by side.
    pub fn evaluate_row(
        &mut self,
        law: &dyn Law,
        u: &[f64],
        positions: impl Iterator<Item = [f64; 3]>,
        with_slopes: bool,
    ) {
        self.positions.clear();
        if law.reads_position() {
            self.positions.extend(positions);
        }
        if self.values.len() < u.len() {
            self.values.resize(u.len(), 0.0);
            self.slopes.resize(u.len(), 0.0);
        }
        let slopes = with_slopes.then(|| &mut self.slopes[..u.len()]);
        law.evaluate(
            Samples { u, positions: &self.positions },
            &mut self.values[..u.len()],
            slopes,
            &mut self.scratch,
        );
        self.taken = 0;
    }

    /// Gathers values from anywhere, and evaluates a law at them.
    pub fn evaluate(
        &mut self,
        law: &dyn Law,
        u: impl Iterator<Item = f64>,
        positions: impl Iterator<Item = [f64; 3]>,
        with_slopes: bool,
    ) {
        let mut gathered = core::mem::take(&mut self.u);
        gathered.clear();
        u.for_each(|value| gathered.push(value));
        self.evaluate_row(law, &gathered, positions, with_slopes);
        self.u = gathered;
    }

    /// Returns the next sample's value and derivative.
    #[inline]
    pub fn take(&mut self) -> [f64; 2] {
        self.taken += 1;
        [self.values[self.taken - 1], self.slopes[self.taken - 1]]
    }
}
