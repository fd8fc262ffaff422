//! One sweep of a smoother on a lattice, as the solver runs it and the analysis reads it.

use alloc::{vec, vec::Vec};
use core::f64::consts::PI;

use crate::method::pass::{Block, Order, Pass, Points, Role, Smoother};
use crate::method::recipe::{Options, PostOrder, Recipe};
use crate::space::grid::{Dimension, Offset};
use crate::space::lattice::Lattice;
use crate::space::weights::Shift;

/// Whether a sweep comes before or after the coarse-grid correction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// One of the ν1 sweeps before.
    Pre,
    /// One of the ν2 sweeps after.
    Post,
}

/// What one sweep does.
#[derive(Clone, Debug, PartialEq)]
pub enum Sweep {
    /// Points, lines or planes solve their own equations, colour by colour.
    Visits(Vec<Visit>),
    /// u ← u + ω (LU)⁻¹ (f − Au), where L and U keep the pattern of A.
    IncompleteLu,
    /// This many Jacobi steps, with the weights of [`chebyshev_weights`].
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
    /// Whether no block of the pass reads another through these offsets. With ω = 1 it then solves its
    /// points' equations exactly.
    pub(crate) fn is_decoupled(self, offsets: &[Offset]) -> bool {
        let colour = Visit::from(self).colour;
        offsets
            .iter()
            .all(|&(dx, dy)| self.role((dx, dy)) == Role::Solved || !colour.is_closed_under([dx, dy, 0]))
    }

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

    fn reversed(self) -> Self {
        let order = match self.order {
            Order::Simultaneous => Order::Simultaneous,
            Order::Forward => Order::Backward,
            Order::Backward => Order::Forward,
        };
        Self { order, ..self }
    }
}

/// Lines or planes: first those whose other indices have an even sum, then the rest.
fn zebra(along: [bool; 3]) -> Vec<Visit> {
    let sum =
        |parities: [usize; 3]| (0..3).filter(|&axis| !along[axis]).map(|axis| parities[axis]).sum::<usize>();
    let visit =
        |parity| Visit { colour: Colour::new(|at| sum(at) % 2 == parity), along, order: Order::Simultaneous };
    vec![visit(0), visit(1)]
}

impl Smoother {
    /// One sweep on an upright lattice. `degree` is Chebyshev's.
    pub fn sweep(self, dimension: Dimension, degree: usize) -> Sweep {
        let planar = self.passes().iter().map(|&pass| Visit::from(pass));
        let z = [false, false, true];
        Sweep::Visits(match self {
            Self::Ilu => return Sweep::IncompleteLu,
            Self::Chebyshev => return Sweep::Chebyshev(degree),
            Self::LineZ => vec![Visit { colour: Colour::new(|_| true), along: z, order: Order::Forward }],
            Self::ZebraZ => zebra(z),
            Self::ZebraXy => zebra([true, true, false]),
            Self::ZebraXz => zebra([true, false, true]),
            Self::ZebraYz => zebra([false, true, true]),
            Self::ZebraAlternating if dimension == Dimension::Three => {
                zebra(z).into_iter().chain(planar).collect()
            }
            Self::RedBlack | Self::Jacobi | Self::GaussSeidel | Self::Symmetric | Self::FourColor => {
                planar.collect()
            }
            Self::LineX | Self::LineY | Self::ZebraX | Self::ZebraY | Self::ZebraAlternating => {
                planar.collect()
            }
        })
    }

    /// How often one sweep updates each unknown in the plane: its cost in work units on the finest grid.
    pub fn updates_per_sweep(self) -> usize {
        self.sweep(Dimension::Two, Options::default().degree).updates()
    }

    /// Whether it solves whole lines or planes, which needs more than one dimension.
    pub fn solves_lines(self) -> bool {
        self.sweep(Dimension::Two, 1).least_dimension() > 1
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

impl Recipe {
    /// One sweep before or after the correction. A level without a lattice gets that of the plane.
    pub fn sweep(&self, phase: Phase, lattice: Option<&Lattice>) -> Sweep {
        let mut sweep =
            self.smoother.sweep(lattice.map_or(Dimension::Two, Lattice::dimension), self.options.degree);
        if let Sweep::Visits(visits) = &mut sweep {
            for (visit, pass) in visits.iter_mut().zip(self.smoother.passes()) {
                // On a turned grid the neighbours differ in both indices, so one index tells the colours apart.
                if let (Points::Checker(parity), Some(Lattice { is_turned: true, .. })) =
                    (pass.points, lattice)
                {
                    visit.colour = Colour::new(|[i, ..]| i == parity);
                }
            }
            if (phase, self.options.post_order) == (Phase::Post, PostOrder::Reversed) {
                *visits = visits.iter().rev().map(|visit| visit.reversed()).collect();
            }
        }
        sweep
    }
}

/// The weights of the Jacobi steps whose product is the polynomial in D⁻¹A that is least on [top/2d, top]. They
/// are the inverses of its roots. `top` is Gershgorin's bound, the largest Σ|aᵢⱼ|/aᵢᵢ.
pub fn chebyshev_weights(degree: usize, top: f64, dimension: usize) -> Vec<f64> {
    let bottom = top / (2 * dimension) as f64;
    let root = |k: usize| {
        let angle = PI * (k as f64 + 0.5) / degree as f64;
        (top + bottom + (top - bottom) * libm::cos(angle)) / 2.0
    };
    (0..degree).map(|k| 1.0 / root(k)).collect()
}
