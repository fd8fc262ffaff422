//! Direct solves with an operator that has a null space.
//!
//! Each null vector gets a *pin*, which is an unknown that is held at zero. Adding to the diagonal entries of the pins
//! turns A into a regular matrix B, and Bx = Ax whenever x is zero at the pins. So x = B⁻¹(f − Vλ) solves Ax = f − Vλ,
//! where V holds the null vectors, if λ is chosen to make x zero at the pins. That λ makes the equations compatible.

use alloc::{vec, vec::Vec};

use crate::matrix::NullSpace;
use crate::matrix::parts::Parts;

/// The pins of all floating parts. Its vectors hold the unknowns in the order of the factored matrix.
#[derive(Clone, Debug)]
pub(super) struct Pins {
    parts: Parts,
    /// The columns of V, until [`Self::prepare`] has replaced them by combinations of the columns of B⁻¹V.
    columns: Vec<Vec<f64>>,
    /// For each column, its pin on each part where it is not zero.
    pins: Vec<Vec<Option<usize>>>,
    multiples: Vec<f64>,
}

impl Pins {
    /// Chooses pins at which the null vectors are independent. `slots` lists the slot of each unknown.
    pub fn new(null_space: &NullSpace, slots: &[usize]) -> Self {
        let parts = null_space.parts.at(slots.iter().copied());
        let gathered = |v: &Vec<f64>| slots.iter().map(|&slot| v[slot]).collect();
        let columns: Vec<Vec<f64>> = null_space.vectors().iter().map(gathered).collect();
        let mut multiples = vec![0.0; parts.count()];
        let pins = eliminate(&parts, &mut columns.clone(), &mut multiples, |_| true);
        Self { parts, columns, pins, multiples }
    }

    /// The unknowns that are pins.
    pub fn unknowns(&self) -> impl Iterator<Item = usize> + '_ {
        self.pins.iter().flatten().flatten().copied()
    }

    /// Completes the set-up, given a function that applies B⁻¹.
    pub fn prepare(&mut self, mut solve: impl FnMut(&mut [f64])) {
        let mut is_pin = vec![false; self.parts.slots().unwrap_or(0)];
        self.unknowns().for_each(|pin| is_pin[pin] = true);
        self.columns.iter_mut().for_each(|column| solve(column));
        self.pins = eliminate(&self.parts, &mut self.columns, &mut self.multiples, |unknown| is_pin[unknown]);
    }

    /// Turns B⁻¹f into B⁻¹(f − Vλ).
    pub fn correct(&mut self, x: &mut [f64]) {
        for (column, pins) in self.columns.iter().zip(&self.pins) {
            clear_at(&self.parts, pins, column, &mut self.multiples, x);
        }
    }
}

/// Subtracts from `x`, on each part, the multiple of a column that makes `x` zero at that part's pin.
fn clear_at(parts: &Parts, pins: &[Option<usize>], column: &[f64], multiples: &mut [f64], x: &mut [f64]) {
    for (multiple, pin) in multiples.iter_mut().zip(pins) {
        *multiple = pin.map_or(0.0, |pin| x[pin] / column[pin]);
    }
    parts.subtract(x, multiples, column);
}

/// Gaussian elimination among columns, on each part. A column's pin is its first largest entry among those that are
/// allowed, and the later columns are made zero there. It returns the pins.
fn eliminate(
    parts: &Parts,
    mut columns: &mut [Vec<f64>],
    multiples: &mut [f64],
    is_allowed: impl Fn(usize) -> bool,
) -> Vec<Vec<Option<usize>>> {
    let mut all = Vec::new();
    while let [column, later @ ..] = columns {
        let mut pins: Vec<Option<usize>> = vec![None; parts.count()];
        for (unknown, part) in parts.members().filter(|member| is_allowed(member.0)) {
            if column[unknown].abs() > pins[part].map_or(0.0, |pin| column[pin].abs()) {
                pins[part] = Some(unknown);
            }
        }
        later.iter_mut().for_each(|other| clear_at(parts, &pins, column, multiples, other));
        all.push(pins);
        columns = later;
    }
    all
}
