//! The stencils that the solver builds for constant coefficients, away from all sides: the input of local Fourier
//! analysis.

use alloc::vec::Vec;
use core::array::from_fn;

use crate::build::fca::Designer;
use crate::build::geometric::{self, Kinds, Storage};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::coarse::planar_operators;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::{Fca, Method};
use crate::space::Space;
use crate::space::grid::{Axis, Side};
use crate::space::lattice::Lattice;
use crate::space::line::{Ends, Line};
use crate::space::weights::{Shift, Weights};

/// One level of an infinite grid. Shifts count the points of its own lattice, or on a turned one those of the
/// upright lattice around it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InfiniteLevel {
    /// The operator.
    pub operator: Weights,
    /// The restriction to the next level, around the point that the coarse one lies on. On cell-centred grids that
    /// is the first fine cell of the coarse one. It is empty on the coarsest level.
    pub restriction: Weights,
    /// The prolongation from it: what one coarse point gives to the fine points around that same point.
    pub prolongation: Weights,
    /// How many of its steps along each axis make one step of the next level: 1 or 2.
    pub strides: [usize; 3],
}

/// The levels for a sequence of lattices, whose sides and sizes play no part: an axis that has fewer cells than on
/// the level above counts as halved. `discretize(level)` is the operator on one of them.
pub fn infinite_levels(
    method: &Method,
    lattices: &[Lattice],
    discretize: &dyn Fn(usize) -> Weights,
) -> Result<Vec<InfiniteLevel>, SetupError> {
    // Uniform stencils cost the same at any size, and a periodic grid has no sides.
    let mut huge: Vec<Lattice> = Vec::new();
    for (level, lattice) in lattices.iter().enumerate() {
        let halved =
            |finer: &Lattice| halved(finer.cells(), Pair { fine: &lattices[level - 1], coarse: lattice });
        huge.push(periodic(lattice, huge.last().map_or([1 << 28; 3], halved)));
    }
    let method = &Method { fmg: false, ..method.clone() };
    if !Plane::holds(&huge) {
        return geometric::levels(Interior { discretize, lattices }, &huge, method);
    }
    // Matrix-dependent transfers exist only as stencil fields.
    let equation =
        |lattice: &Lattice| discretize(huge.iter().position(|other| other == lattice).unwrap_or(0));
    let weights =
        |field: Option<&StencilField>| field.map(|field| (&field.at(0, 0)).into()).unwrap_or_default();
    let level = |(index, level): (usize, Operators)| InfiniteLevel {
        operator: weights(Some(&level.operator)),
        restriction: weights(level.restriction()),
        prolongation: weights(level.prolongation()),
        strides: strides(Pair { fine: &huge[index], coarse: huge.get(index + 1).unwrap_or(&huge[index]) }),
    };
    Ok(planar_operators(&huge, &equation, method)?.into_iter().enumerate().map(level).collect())
}

/// How many fine steps make a coarse one along each axis.
fn strides(pair: Pair) -> [usize; 3] {
    from_fn(|axis| if pair.coarse.cells()[axis] < pair.fine.cells()[axis] { 2 } else { 1 })
}

/// These numbers of cells, halved along the axes that a pair of lattices halves.
fn halved(cells: [usize; 3], pair: Pair) -> [usize; 3] {
    from_fn(|axis| cells[axis] / strides(pair)[axis])
}

/// A lattice of the same kind with these cells and periodic sides.
fn periodic(lattice: &Lattice, cells: [usize; 3]) -> Lattice {
    let line = |axis: usize| Line {
        centring: lattice.centring(),
        ..Axis { cells: cells[axis], low: Side::Periodic, high: Side::Periodic }.into()
    };
    Lattice { is_turned: lattice.is_turned, ..Lattice::new(&lattice.axes().map(line).collect::<Vec<_>>()) }
}

/// Stores each level as the weights at one point.
struct Interior<'a> {
    discretize: &'a dyn Fn(usize) -> Weights,
    /// The caller's lattices, whose sizes an error names.
    lattices: &'a [Lattice],
}

impl Storage for Interior<'_> {
    type Operator = Weights;
    type Transfers = [Weights; 2];
    type Level = InfiniteLevel;

    fn discretize(&mut self, _: &Lattice, index: usize) -> Weights {
        (self.discretize)(index)
    }

    fn level(&mut self, _: &Lattice, index: usize, operator: Weights) -> Result<InfiniteLevel, SetupError> {
        if !operator.magnitude().is_finite() {
            return Err(SetupError::NotFinite { n: self.lattices[index].cells()[0] });
        }
        Ok(InfiniteLevel {
            operator,
            restriction: Weights::default(),
            prolongation: Weights::default(),
            strides: [1; 3],
        })
    }

    fn transfers(
        &self,
        _: &InfiniteLevel,
        pair: Pair,
        kinds: Kinds,
        _: Ends,
    ) -> Result<[Weights; 2], SetupError> {
        // This is the smallest grid on which the weights do not wrap round.
        let cells = [2 * kinds.1.nodes().unwrap_or(0).max(3) as usize + 2; 3];
        let (fine, coarse) = (periodic(pair.fine, cells), periodic(pair.coarse, halved(cells, pair)));
        interior(Pair { fine: &fine, coarse: &coarse }, kinds)
    }

    fn galerkin(
        &self,
        fine: &InfiniteLevel,
        pair: Pair,
        transfers: &[Weights; 2],
        alpha: f64,
    ) -> Result<Weights, SetupError> {
        Ok(product(transfers, &fine.operator, strides(pair), pair.coarse).scaled(1.0 / alpha))
    }

    fn design(
        &mut self,
        fine: &InfiniteLevel,
        pair: Pair,
        designer: &mut Designer,
        fca: Fca,
    ) -> Result<Weights, SetupError> {
        Ok(designer.design(&fine.operator, fca, pair.fine, pair.coarse))
    }

    fn connect(&self, fine: &mut InfiniteLevel, pair: Pair, cycle: [Weights; 2], _: Option<[Weights; 2]>) {
        ([fine.restriction, fine.prolongation], fine.strides) = (cycle, strides(pair));
    }
}

/// The first coarse point's row of R and column of P, between periodic grids.
fn interior(pair: Pair, (restriction, prolongation): Kinds) -> Result<[Weights; 2], SetupError> {
    let (fine, first) = (Space::from(*pair.fine), pair.fine.lines.map(|line| line.unknowns().start));
    let slot = Space::from(*pair.coarse).slot(first);
    let shifted = |(other, weight)| (pair.fine.shift_between(first, fine.point(other)), weight);
    Ok([
        pair.restriction(restriction)?.row(slot).map(shifted).collect(),
        pair.prolongation(prolongation, Ends::Reflected)?.column(slot).map(shifted).collect(),
    ])
}

/// RAP: the convolution of the three, at the points of the coarse lattice.
fn product([r, p]: &[Weights; 2], a: &Weights, strides: [usize; 3], coarse: &Lattice) -> Weights {
    let convolve = |left: &Weights, right: &Weights| -> Weights {
        let times = |(to, a): (Shift, f64)| {
            right.entries().map(move |(on, b)| (from_fn(|axis| to[axis] + on[axis]), a * b))
        };
        left.entries().flat_map(times).collect()
    };
    let strides = strides.map(|stride| stride as i32);
    let is_coarse = |shift: Shift| {
        (0..3).all(|axis| shift[axis] % strides[axis] == 0)
            && (!coarse.is_turned || (shift[0] + shift[1]) % 2 == 0)
    };
    let all = convolve(&convolve(r, a), &p.clone().mirrored());
    let kept = all.entries().filter(|&(shift, _)| is_coarse(shift));
    kept.map(|(shift, weight)| (from_fn(|axis| shift[axis] / strides[axis]), weight)).collect()
}
