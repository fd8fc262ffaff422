//! The LU factors of a whole level's operator.

use alloc::{vec, vec::Vec};

use crate::direct::banded::{Banded, Entry};
use crate::direct::order::{band_order, breadth_first};
use crate::direct::pins::Pins;
use crate::direct::sparse::{Failure, SparseFactors};
use crate::error::SetupError;
use crate::matrix::NullSpace;
use crate::space::Space;
use crate::vector::real::Real;

/// The most multiplications that a banded factorization may take. That is n = 256 with a 3×3 stencil.
const MOST_WORK: f64 = 6e9;
/// The most entries in the band of a matrix without a lattice, whose size no estimate has seen.
const MOST_ENTRIES: f64 = 4e7;

/// A function that gives the slots and the weights in one row of a matrix.
type Rows<'a> = &'a dyn Fn(usize) -> Vec<(usize, f64)>;

/// How the factors are stored.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Banded,
    Sparse,
    /// The factors are banded, unless the level has no lattice and its band is too large.
    Automatic,
}

#[derive(Clone, Debug)]
enum Lu {
    Banded(Banded),
    Sparse(SparseFactors),
}

impl Lu {
    fn solve(&mut self, x: &mut [f64]) {
        match self {
            Self::Banded(factors) => factors.solve(x),
            Self::Sparse(factors) => factors.solve(x),
        }
    }
}

/// The LU factors of a level's operator.
///
/// If the operator has a null space, it solves Au = f − v for the one null vector v that makes this possible. If the
/// constant is a null vector, the solution has zero mean.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    space: Space,
    /// The slots of the unknowns, in the order of the factored matrix.
    slots: Vec<usize>,
    lu: Lu,
    /// The weights that tie an unknown to a slot on a Dirichlet side.
    to_sides: Vec<Entry>,
    pins: Pins,
    vector: Vec<f64>,
    /// Room for the solution by slots. It is empty unless the solution is to lose its mean.
    by_slots: Vec<f64>,
}

impl Factors {
    /// The factors of an operator whose null space is either the constants or nothing.
    pub fn new(space: &Space, row: Rows, is_singular: bool) -> Result<Self, SetupError> {
        let null_space = if is_singular { NullSpace::constant(space) } else { NullSpace::default() };
        Self::with_null_space(space, row, &null_space, Form::Automatic)
    }

    pub fn with_null_space(
        space: &Space,
        row: Rows,
        null_space: &NullSpace,
        form: Form,
    ) -> Result<Self, SetupError> {
        let (size, n) = (space.unknown_count(), space.n());
        let form = if form == Form::Automatic && space.lattice().is_some() { Form::Banded } else { form };
        let is_too_wide = |(lower, upper): (usize, usize)| {
            size as f64 * lower as f64 * upper as f64 > MOST_WORK
                || size as f64 * (lower + upper) as f64 > MOST_ENTRIES && space.lattice().is_none()
        };
        let slots: Vec<usize> = match space.lattice() {
            _ if form == Form::Sparse => space.unknowns().collect(),
            Some(lattice) => {
                let band = size / lattice.lines.iter().map(|line| line.unknowns().len()).fold(1, usize::max);
                if is_too_wide((band, band)) {
                    return Err(SetupError::CoarseGridTooLarge { n });
                }
                let (mut slots, order): (Vec<_>, _) = (space.unknowns().collect(), band_order(lattice));
                slots.sort_by_cached_key(|&slot| order(space.point(slot)));
                slots
            }
            None => {
                let order = breadth_first(space.slots(), |slot| row(slot).into_iter().map(|entry| entry.0));
                order.into_iter().filter(|&slot| space.is_unknown(slot)).collect()
            }
        };
        let [mut entries, to_sides] = numbered(space, &slots, row);
        let mut pins = Pins::new(null_space, &slots);
        for pin in pins.unknowns() {
            let size = row(slots[pin]).iter().fold(0.0, |sum, entry| sum + entry.1.abs());
            entries.push((pin, pin, if size > 0.0 { size } else { 1.0 }));
        }
        let lu = match (form, is_too_wide(Banded::bandwidths(&entries))) {
            (Form::Banded, true) => Err(Failure::TooLarge),
            (Form::Banded | Form::Automatic, false) => {
                Banded::new(size, &entries).map(Lu::Banded).ok_or(Failure::Singular)
            }
            _ => SparseFactors::new(size, &entries).map(Lu::Sparse),
        };
        let mut lu = lu.map_err(|failure| match failure {
            Failure::Singular => SetupError::SingularCoarseGrid { n },
            Failure::TooLarge => SetupError::CoarseGridTooLarge { n },
        })?;
        pins.prepare(|x| lu.solve(x));
        let by_slots = if null_space.holds_the_constant(space) { space.zeros() } else { Vec::new() };
        Ok(Self { space: space.clone(), slots, lu, to_sides, pins, vector: vec![0.0; size], by_slots })
    }

    /// Solves for the unknowns of `u`, given its values on Dirichlet sides.
    pub fn solve<T: Real>(&mut self, f: &[T], u: &mut [T]) {
        let x = &mut self.vector;
        x.iter_mut().zip(&self.slots).for_each(|(x, &slot)| *x = f[slot].into());
        self.to_sides.iter().for_each(|&(row, slot, weight)| x[row] -= weight * u[slot].into());
        self.lu.solve(x);
        self.pins.correct(x);
        if !self.by_slots.is_empty() {
            x.iter().zip(&self.slots).for_each(|(&x, &slot)| self.by_slots[slot] = x);
            self.space.remove_mean(&mut self.by_slots);
            x.iter_mut().zip(&self.slots).for_each(|(x, &slot)| *x = self.by_slots[slot]);
        }
        x.iter().zip(&self.slots).for_each(|(&x, &slot)| u[slot] = T::of(x));
    }
}

/// The entries among the unknowns, which are numbered as in `slots`, and the entries whose columns are other slots.
fn numbered(space: &Space, slots: &[usize], row: Rows) -> [Vec<Entry>; 2] {
    let mut numbers = vec![None; space.slots()];
    slots.iter().enumerate().for_each(|(number, &slot)| numbers[slot] = Some(number));
    let (mut entries, mut to_sides) = (Vec::new(), Vec::new());
    for (number, &slot) in slots.iter().enumerate() {
        for (other, weight) in row(slot) {
            match numbers[other] {
                Some(column) => entries.push((number, column, weight)),
                None => to_sides.push((number, other, weight)),
            }
        }
    }
    [entries, to_sides]
}
