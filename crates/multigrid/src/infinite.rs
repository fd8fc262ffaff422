//! The stencils that the solver builds for constant coefficients, away from all sides: the input of local Fourier
//! analysis.

use alloc::vec::Vec;
use core::array::from_fn;

use crate::error::SetupError;
use crate::fca::Designer;
use crate::geometry::grid::{Axis, Boundaries, Dimension, Grid, Side};
use crate::geometry::lattice::Lattice;
use crate::geometry::line::{Ends, Line};
use crate::geometry::space::Space;
use crate::geometry::stencil::Stencil;
use crate::geometry::weights::{Shift, Weights};
use crate::method::{Coarsening, Method, Prolongation, Restriction};
use crate::plane::Plane;
use crate::plane::coarse::planar_operators;
use crate::plane::stencil_field::StencilField;
use crate::sparse::transfers::Pair;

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
    let strides = |level: usize| {
        let next = lattices.get(level + 1).unwrap_or(&lattices[level]);
        from_fn(|axis| if next.cells()[axis] < lattices[level].cells()[axis] { 2 } else { 1 })
    };
    // A periodic grid has no sides.
    let periodic = |level: usize, cells: [usize; 3]| {
        let line = |axis: usize| Line {
            centring: lattices[level].centring(),
            ..Axis { cells: cells[axis], low: Side::Periodic, high: Side::Periodic }.into()
        };
        Lattice {
            is_turned: lattices[level].is_turned,
            ..Lattice::new(&lattices[level].axes().map(line).collect::<Vec<_>>())
        }
    };
    let halved = |cells: [usize; 3], level| from_fn(|axis| cells[axis] / strides(level)[axis]);

    // Uniform stencil fields cost the same at any size.
    let sizes = core::iter::successors(Some((0, [1 << 28; 3])), |&(level, cells)| {
        (level + 1 < lattices.len()).then(|| (level + 1, halved(cells, level)))
    });
    let huge: Vec<Lattice> = sizes.map(|(level, cells)| periodic(level, cells)).collect();
    if Plane::holds(&huge) {
        let equation =
            |lattice: &Lattice| discretize(huge.iter().position(|other| other == lattice).unwrap_or(0));
        let levels = planar_operators(&huge, &equation, &Method { fmg: false, ..method.clone() })?;
        let weights =
            |field: Option<&StencilField>| field.map(|field| (&field.at(0, 0)).into()).unwrap_or_default();
        let levels = levels.iter().enumerate().map(|(index, level)| InfiniteLevel {
            operator: weights(Some(&level.operator)),
            restriction: weights(level.restriction()),
            prolongation: weights(level.prolongation()),
            strides: strides(index),
        });
        return Ok(levels.collect());
    }

    let (mut levels, mut designer, mut operator) = (Vec::new(), Designer::default(), discretize(0));
    for level in 0..lattices.len() - 1 {
        let transfers = |kinds: (Restriction, Prolongation)| {
            // The smallest grid on which the weights do not wrap round.
            let cells = [2 * kinds.1.nodes().unwrap_or(0).max(3) as usize + 2; 3];
            let (fine, coarse) = (periodic(level, cells), periodic(level + 1, halved(cells, level)));
            interior(Pair { fine: &fine, coarse: &coarse }, kinds)
        };
        let next = match method.coarsening {
            Coarsening::Rediscretize => discretize(level + 1),
            Coarsening::Galerkin(galerkin) => {
                let own = transfers(method.galerkin_transfers().unwrap_or(method.transfers()))?;
                product(&own, &operator, strides(level), &huge[level + 1]).scaled(1.0 / galerkin.alpha)
            }
            Coarsening::Fca(fca) => designer.design(&operator, fca, &huge[level], &huge[level + 1]),
        };
        let [restriction, prolongation] = transfers(method.transfers())?;
        let operator = core::mem::replace(&mut operator, next);
        levels.push(InfiniteLevel { operator, restriction, prolongation, strides: strides(level) });
    }
    let (restriction, prolongation) = Default::default();
    levels.push(InfiniteLevel { operator, restriction, prolongation, strides: [1; 3] });
    match levels.iter().position(|level| !level.operator.magnitude().is_finite()) {
        Some(level) => Err(SetupError::NotFinite { n: lattices[level].cells()[0] }),
        None => Ok(levels),
    }
}

/// The first coarse point's row of R and column of P, between periodic grids.
fn interior(
    pair: Pair,
    (restriction, prolongation): (Restriction, Prolongation),
) -> Result<[Weights; 2], SetupError> {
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

/// An [`InfiniteLevel`] of a line or a square under full coarsening.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StencilLevel {
    /// The operator.
    pub operator: Stencil,
    /// The restriction to the next level, in fine offsets. It is empty on the coarsest.
    pub restriction: Stencil,
    /// The prolongation from it: what one coarse point gives to the fine points around it.
    pub prolongation: Stencil,
}

/// [`infinite_levels`] for `count` lines or squares. `discretize(level)` is the operator for mesh size 2^level · h.
///
/// ```
/// use multigrid::{Coarsening, Dimension, Galerkin, Method, Stencil, stencil_levels};
///
/// let method = Method { coarsening: Coarsening::Galerkin(Galerkin::default()), ..Method::default() };
/// let levels = stencil_levels(&method, Dimension::Two, 2, |_| Stencil::laplacian(Dimension::Two, 1.0))?;
/// assert_eq!(levels[1].operator.get((1, 1)), -1.0 / 16.0);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
pub fn stencil_levels(
    method: &Method,
    dimension: Dimension,
    count: usize,
    discretize: impl Fn(usize) -> Stencil,
) -> Result<Vec<StencilLevel>, SetupError> {
    let lattices = Grid::new(dimension, 1 << 28, Boundaries::default()).halvings(count)?;
    let levels = infinite_levels(method, &lattices, &|level| (&discretize(level)).into())?;
    let planar = |level: InfiniteLevel| StencilLevel {
        operator: level.operator.planar(),
        restriction: level.restriction.planar(),
        prolongation: level.prolongation.planar(),
    };
    Ok(levels.into_iter().map(planar).collect())
}
