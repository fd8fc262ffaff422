//! The released form of a sweep on a lattice, as a view of its stages. [`crate::relax::description`] has replaced it.

use alloc::vec::Vec;

use crate::compat::pass::{Block, Pass, Points, Role};
use crate::method::Method;
use crate::method::recipe::{Options, Recipe};
use crate::method::sweep::Phase;
use crate::relax::catalogue::Smoother;
use crate::relax::description::Arrangement;
use crate::relax::description::blocks::{Blocks, Order};
use crate::relax::description::stages::{Stage, Stages};
use crate::space::grid::{Axis, Dimension, Offset};
use crate::space::lattice::Lattice;
use crate::space::weights::Shift;

/// What one sweep does.
#[derive(Clone, Debug, PartialEq)]
pub enum Sweep {
    /// Points, lines or planes solve their own equations, colour by colour.
    Visits(Vec<Visit>),
    /// u ← u + ω (LU)⁻¹ (f − Au), where L and U keep the pattern of A.
    IncompleteLu,
    /// This many Jacobi steps, with the weights of [`crate::chebyshev_weights`].
    Chebyshev(usize),
}

/// A set of points that repeats at every second point along each axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(u8);

impl Colour {
    /// The points whose parities along x, y and z pass a test.
    pub fn new(contains: impl Fn([usize; 3]) -> bool) -> Self {
        Self((0..8).map(|bit| u8::from(contains([bit & 1, bit >> 1 & 1, bit >> 2])) << bit).sum())
    }

    /// Whether the points with these parities are among them.
    pub fn contains(self, [i, j, k]: [usize; 3]) -> bool {
        self.0 >> (i % 2 + j % 2 * 2 + k % 2 * 4) & 1 == 1
    }

    /// Whether a shift leads from one of these points to another.
    pub fn is_closed_under(self, shift: Shift) -> bool {
        let [dx, dy, dz] = shift.map(|step| step.unsigned_abs() as usize);
        self == Self::new(|[i, j, k]| self.contains([i + dx, j + dy, k + dz]))
    }
}

/// A [`Pass`] in any dimension: for each block B of a colour, in order, u_B ← u_B + ω A_BB⁻¹ (f − Au)_B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visit {
    /// The points it updates.
    pub colour: Colour,
    /// The axes along which a block extends: none for points, one for lines and two for planes.
    pub along: [bool; 3],
    /// The order of the blocks.
    pub order: Order,
}

/// In 3D, chessboards and zebra stripes alternate along z too.
impl From<Pass> for Visit {
    fn from(Pass { points, block, order }: Pass) -> Self {
        let colour = Colour::new(|[i, j, k]| match points {
            Points::Checker(_) | Points::Rows(_) => points.contains(i, j + k),
            Points::Columns(_) => points.contains(i + k, j),
            Points::All | Points::Lattice(..) => points.contains(i, j),
        });
        Self { colour, along: [block == Block::LineX, block == Block::LineY, false], order }
    }
}

impl Pass {
    /// The role of the neighbour at `offset` from any point that the pass updates.
    pub fn role(self, (dx, dy): Offset) -> Role {
        Visit::from(self).role([dx, dy, 0])
    }
}

impl Visit {
    /// The role of the neighbour at `shift` from any point that the visit updates.
    pub fn role(self, shift: Shift) -> Role {
        let position = [2, 1, 0].map(|axis| if self.along[axis] { 0 } else { shift[axis] });
        let is_earlier = match self.order {
            Order::Simultaneous => false,
            Order::Forward => position < [0; 3],
            Order::Backward => position > [0; 3],
        };
        if position == [0; 3] {
            Role::Solved
        } else if is_earlier && self.colour.is_closed_under(shift) {
            Role::Updated
        } else {
            Role::Old
        }
    }
}

impl Sweep {
    /// How often it updates each unknown: its cost in work units on the finest grid. ILU goes there and back.
    pub fn updates(&self) -> usize {
        match self {
            Self::Visits(visits) => visits.iter().filter(|visit| visit.colour.contains([0; 3])).count(),
            Self::IncompleteLu => 2,
            Self::Chebyshev(degree) => *degree,
        }
    }

    /// The distinct shapes of its lines or planes, as the axes along which they extend.
    pub fn blocks(&self) -> Vec<[bool; 3]> {
        let Self::Visits(visits) = self else { return Vec::new() };
        let mut blocks: Vec<_> =
            visits.iter().map(|visit| visit.along).filter(|along| along.contains(&true)).collect();
        blocks.dedup();
        blocks
    }

    /// The fewest dimensions in which it has a meaning: more than its blocks have, and all of their axes.
    pub fn least_dimension(&self) -> usize {
        let needs = |along: [bool; 3]| if along[2] || along[0] && along[1] { 3 } else { 2 };
        self.blocks().into_iter().map(needs).max().unwrap_or(1)
    }
}

impl Smoother {
    /// One sweep on an upright lattice. `degree` is Chebyshev's.
    #[doc(hidden)]
    pub fn sweep(self, dimension: Dimension, degree: usize) -> Sweep {
        let options = Options { degree, ..Options::default() };
        let lattice = Lattice::new(&[Axis { cells: 2, ..Axis::FLAT }.into(); 3][..dimension.count()]);
        Recipe { method: Method { smoother: self, ..Method::default() }, options }
            .sweep(Phase::Pre, Some(&lattice))
    }

    /// How often one sweep updates each unknown in the plane: its cost in work units on the finest grid.
    #[doc(hidden)]
    pub fn updates_per_sweep(self) -> usize {
        self.sweep(Dimension::Two, Options::default().degree).updates()
    }

    /// Whether it solves whole lines or planes, which needs more than one dimension.
    #[doc(hidden)]
    pub fn solves_lines(self) -> bool {
        self.sweep(Dimension::Two, 1).least_dimension() > 1
    }
}

impl Recipe {
    /// One sweep of the method's built-in smoother. A level without a lattice gets the sweep of the plane.
    #[doc(hidden)]
    pub fn sweep(&self, phase: Phase, lattice: Option<&Lattice>) -> Sweep {
        let options = Options { smoother: None, ..self.options.clone() };
        released(&Recipe { method: self.method.clone(), options }.stages(
            phase,
            0,
            lattice.map(Arrangement::from).unwrap_or_default(),
        ))
    }
}

fn released(stages: &Stages) -> Sweep {
    let visit = |Blocks { shape, mask, order, .. }| Visit {
        colour: Colour::new(|point| mask.contains(point)),
        along: shape.along(),
        order,
    };
    match stages[..] {
        [Stage::IncompleteLu(_)] => Sweep::IncompleteLu,
        [] | [Stage::BoundedJacobi(_), ..] => Sweep::Chebyshev(stages.len()),
        _ => Sweep::Visits(stages.blocks().into_iter().flatten().map(visit).collect()),
    }
}
