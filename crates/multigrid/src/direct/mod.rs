//! The direct solver: banded LU on a whole level.

mod banded;
pub(crate) mod cost;

use alloc::{vec, vec::Vec};

pub(crate) use banded::{Banded, Entry};

use crate::error::SetupError;
use crate::space::Space;
use crate::space::grid::Axis;
use crate::space::lattice::{Lattice, Point};
use crate::vector::real::Real;

/// The most multiplications that a factorization may take: n = 256 with a 3×3 stencil.
const MOST_WORK: f64 = 6e9;
/// The most entries in the band of a matrix without a grid, whose size no estimate has seen.
const MOST_ENTRIES: f64 = 4e7;

impl Axis {
    /// An unknown's number in a band matrix. A periodic axis goes 0, n − 1, 1, n − 2, …, so that the two
    /// ends are neighbours and the band only doubles.
    #[inline]
    pub(crate) fn number(self, index: usize) -> usize {
        if self.is_periodic() {
            (2 * index).min(2 * (self.cells - index) - 1)
        } else {
            index - self.unknowns().start
        }
    }
}

/// A key that sorts unknowns into a narrow band: the longest axis runs slowest.
pub(crate) fn band_order(lattice: &Lattice) -> impl Fn(Point) -> Point + use<> {
    let (lines, mut axes) = (lattice.lines, [2, 1, 0]);
    axes.sort_by_cached_key(|&axis| core::cmp::Reverse(lines[axis].cells()));
    move |point| {
        axes.map(|axis| match lines[axis] {
            line if line.axis.is_periodic() => line.axis.number(point[axis] - line.unknowns().start),
            _ => point[axis],
        })
    }
}

/// A row of a matrix, as slots and weights.
type Rows<'a> = &'a dyn Fn(usize) -> Vec<(usize, f64)>;

/// Cuthill and McKee's order for a graph: breadth first, from the far end of each component.
fn breadth_first(size: usize, row: Rows) -> Vec<usize> {
    let search = |starts: &mut dyn Iterator<Item = usize>| {
        let (mut order, mut is_seen, mut next) = (Vec::with_capacity(size), vec![false; size], 0);
        for start in starts {
            order.extend((!core::mem::replace(&mut is_seen[start], true)).then_some(start));
            while let Some(&i) = order.get(next) {
                let unseen = row(i).into_iter().filter(|&(j, _)| !core::mem::replace(&mut is_seen[j], true));
                order.extend(unseen.map(|(j, _)| j));
                next += 1;
            }
        }
        order
    };
    search(&mut search(&mut (0..size)).into_iter().rev())
}

/// The LU factors of a level's operator.
///
/// If constants are in the operator's null space, it solves Au = f − λ for the one constant λ that makes
/// this solvable, and returns the solution of zero mean.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    space: Space,
    /// The unknowns, in the order of the band.
    slots: Vec<usize>,
    banded: Banded,
    /// The weights that tie an unknown to a slot on a Dirichlet side.
    to_sides: Vec<Entry>,
    /// For a singular operator, the solution for f = 1 with the factored matrix.
    for_ones: Vec<f64>,
    /// Each unknown that has a constant of its own to lose, and the first of those that share it, which comes last.
    pins: Vec<(usize, usize)>,
    vector: Vec<f64>,
    /// The solution by slots, if it is to lose its mean.
    floating: Vec<f64>,
}

impl Factors {
    /// Round-off hides the null space of a coarse operator, so the caller tells it from the finest one.
    pub fn new(space: &Space, row: Rows, is_singular: bool) -> Result<Self, SetupError> {
        Self::with_parts(space, row, &|_| is_singular.then_some(0))
    }

    /// For an operator with a null vector for each `part`: one there, and zero elsewhere. Each has its own λ.
    pub fn with_parts(
        space: &Space,
        row: Rows,
        part: &dyn Fn(usize) -> Option<usize>,
    ) -> Result<Self, SetupError> {
        let (size, n) = (space.unknown_count(), space.n());
        let check = |lower: usize, upper: usize| {
            let is_too_large = size as f64 * lower as f64 * upper as f64 > MOST_WORK
                || size as f64 * (lower + upper) as f64 > MOST_ENTRIES && space.lattice().is_none();
            if is_too_large { Err(SetupError::CoarseGridTooLarge { n }) } else { Ok(()) }
        };
        let slots = if let Some(lattice) = space.lattice() {
            let band = size / lattice.lines.iter().map(|line| line.unknowns().len()).fold(1, usize::max);
            check(band, band)?;
            let (mut slots, order): (Vec<_>, _) = (space.unknowns().collect(), band_order(lattice));
            slots.sort_by_cached_key(|&slot| order(space.point(slot)));
            slots
        } else {
            breadth_first(space.slots(), row).into_iter().filter(|&slot| space.is_unknown(slot)).collect()
        };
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
        let (lower, upper) = Banded::bandwidths(&entries);
        check(lower, upper)?;
        let (mut firsts, mut pins) = (Vec::new(), Vec::new());
        for (number, &slot) in slots.iter().enumerate() {
            let Some(part) = part(slot) else { continue };
            firsts.resize(firsts.len().max(part + 1), None);
            let first = *firsts[part].get_or_insert(number);
            pins.push((number, first));
            if first == number {
                // B = A + s·e₀e₀ᵀ is regular, and Bx = Ax whenever x₀ = 0.
                let size = row(slot).iter().fold(0.0, |sum, entry| sum + entry.1.abs());
                entries.push((number, number, if size > 0.0 { size } else { 1.0 }));
            }
        }
        pins.reverse();
        let banded = Banded::new(size, &entries).ok_or(SetupError::SingularCoarseGrid { n })?;
        let mut for_ones = Vec::new();
        if !pins.is_empty() {
            for_ones = vec![1.0; size];
            banded.solve(&mut for_ones);
        }
        let (vector, floating) =
            (vec![0.0; size], if pins.len() == size { space.zeros() } else { Vec::new() });
        Ok(Self { space: space.clone(), slots, banded, to_sides, for_ones, pins, vector, floating })
    }

    /// Solves for the unknowns of `u`, given its values on Dirichlet sides.
    pub fn solve<T: Real>(&mut self, f: &[T], u: &mut [T]) {
        let x = &mut self.vector;
        x.iter_mut().zip(&self.slots).for_each(|(x, &slot)| *x = f[slot].into());
        self.to_sides.iter().for_each(|&(row, slot, weight)| x[row] -= weight * u[slot].into());
        self.banded.solve(x);
        for &(number, first) in &self.pins {
            x[number] -= x[first] / self.for_ones[first] * self.for_ones[number];
        }
        if self.pins.len() == self.slots.len() {
            x.iter().zip(&self.slots).for_each(|(&x, &slot)| self.floating[slot] = x);
            self.space.remove_mean(&mut self.floating);
            x.iter_mut().zip(&self.slots).for_each(|(x, &slot)| *x = self.floating[slot]);
        }
        x.iter().zip(&self.slots).for_each(|(&x, &slot)| u[slot] = T::of(x));
    }
}
