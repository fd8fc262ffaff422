//! The sequence of grids that a method visits.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::space::equation::Equation;
use crate::space::lattice::Lattice;

/// Which points each coarser grid keeps.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coarsen {
    /// Each entry says whether x, y and z are coarsened on one level, from the finest down. The last entry repeats.
    Axes(Vec<[bool; 3]>),
    /// The strongly coupled axes are coarsened until the couplings are even.
    Auto,
    /// The points with i + j even stay, and the next step gives the usual 2h grid.
    RedBlack,
    /// The coarse points come from Ruge and Stüben's splitting of the matrix's graph.
    Classical,
    /// Each coarse point is an aggregate of points that the matrix connects strongly.
    Aggregation,
}

/// The default coarsens every axis on every level.
impl Default for Coarsen {
    fn default() -> Self {
        Self::Axes(vec![[true; 3]])
    }
}

/// The multiplications that the direct solver takes on a square of 128 cells a side, or a cube of 16.
const SMALL_WORK: f64 = (1_u32 << 28) as f64;

impl Lattice {
    /// Whether a banded direct solver is quick here.
    pub fn is_small(&self) -> bool {
        self.direct_work() <= SMALL_WORK
    }

    /// About how many multiplications a banded direct solver takes. Its band spans all axes but the longest.
    pub fn direct_work(&self) -> f64 {
        let cells = self.with_cells(self.cells()).cell_count();
        let band = cells / self.cells().into_iter().fold(1, usize::max) as f64;
        cells * band * band
    }
}

impl Coarsen {
    /// Whether the coarse levels come from the matrix. They are then no grids, and the method's own transfers and
    /// coarse operators are not read.
    pub fn is_algebraic(&self) -> bool {
        match self {
            Self::Classical | Self::Aggregation => true,
            Self::Axes(_) | Self::Auto | Self::RedBlack => false,
        }
    }

    /// All the grids from `finest` down, under coarsening by 2. An algebraic coarsening has only the finest grid.
    ///
    /// Halving stops when an axis to be halved has 2 cells or an odd number. Where that leaves one grid only, or a
    /// coarsest that is not small, an odd number goes on to the even number beside its half. Such grids are not
    /// nested.
    pub fn lattices(&self, finest: Lattice, equation: &dyn Equation) -> Vec<Lattice> {
        self.lattices_by(2, finest, equation)
    }

    /// All the grids for any coarsening factor. With a factor other than 2, the grids are always nested.
    pub(crate) fn lattices_by(
        &self,
        factor: usize,
        finest: Lattice,
        equation: &dyn Equation,
    ) -> Vec<Lattice> {
        let couplings = if *self == Self::Auto { couplings(&finest, equation) } else { [0.0; 3] };
        let chain = |is_persistent: bool| {
            let mut lattices = vec![finest];
            while let Some(next) = self.next(&lattices, factor, couplings, is_persistent) {
                lattices.push(next);
            }
            lattices
        };
        match chain(false) {
            nested if factor != 2 || nested.len() > 1 && nested[nested.len() - 1].is_small() => nested,
            _ => chain(true),
        }
    }

    /// The grid after the last of `lattices`. A persistent coarsening goes on past odd numbers of cells.
    fn next(
        &self,
        lattices: &[Lattice],
        factor: usize,
        couplings: [f64; 3],
        is_persistent: bool,
    ) -> Option<Lattice> {
        let (finest, last) = (lattices[0], lattices[lattices.len() - 1]);
        let cells = last.cells();
        let divides = |cells: usize| cells >= 2 * factor && cells.is_multiple_of(factor);
        let wanted = match self {
            Self::Axes(list) => *list.get(lattices.len() - 1).or(list.last())?,
            Self::RedBlack if !last.is_rotated() && divides(cells[0]) && divides(cells[1]) => {
                return Some(last.rotated(true));
            }
            Self::RedBlack => [true; 3],
            Self::Classical | Self::Aggregation => return None,
            Self::Auto => {
                // A coupling goes as 1/h², so coarsening an axis divides it by the square of the factor.
                let strengths: [f64; 3] = from_fn(|axis| {
                    let share = cells[axis] as f64 / finest.cells()[axis].max(1) as f64;
                    let is_spent = is_persistent && cells[axis] <= 2 && !last.is_small();
                    if is_spent { -1.0 } else { couplings[axis] * share * share }
                });
                let strongest = strengths.into_iter().fold(0.0, f64::max);
                strengths.map(|strength| factor as f64 * strength >= strongest)
            }
        };
        let axes = || last.axes().filter(|&axis| wanted[axis]);
        let goes_on = if is_persistent {
            axes().any(|axis| cells[axis] > 2)
                && (axes().all(|axis| cells[axis] > 2) || !last.is_small() || lattices.len() == 1)
        } else {
            axes().count() > 0 && axes().all(|axis| divides(cells[axis]))
        };
        let coarsened = |cells: usize| if is_persistent { halved(cells) } else { cells / factor };
        goes_on.then(|| {
            last.with_cells(from_fn(|axis| if wanted[axis] { coarsened(cells[axis]) } else { cells[axis] }))
        })
    }
}

/// Half of a number of cells. An odd number is rounded to the even neighbour of its half, which can be halved again.
fn halved(cells: usize) -> usize {
    match cells {
        ..=2 => cells,
        5 => 3,
        _ => cells / 2 + cells % 2 * (cells / 2 % 2),
    }
}

/// How strongly the operator ties neighbours along each axis: its second moments, over a sample of the points.
fn couplings(lattice: &Lattice, equation: &dyn Equation) -> [f64; 3] {
    const SAMPLES: usize = 8;
    let mut couplings = [0.0; 3];
    for sample in 0..SAMPLES.pow(lattice.axes().len() as u32) {
        let place =
            |axis: usize| ((sample / SAMPLES.pow(axis as u32) % SAMPLES) as f64 + 0.5) / SAMPLES as f64;
        let weights = equation.frozen(
            lattice,
            lattice.nearest_unknown(from_fn(|axis| place(axis) * lattice.lines[axis].length)),
        );
        for (axis, coupling) in couplings.iter_mut().enumerate() {
            let moments = weights.entries().map(|(shift, weight)| weight * f64::from(shift[axis].pow(2)));
            *coupling += moments.sum::<f64>().abs();
        }
    }
    couplings
}
