//! The released form of a sweep in the plane. [`crate::relax::description`] has replaced it.

use crate::relax::catalogue::Smoother;
use crate::relax::description::blocks::Order;

/// The points that a pass updates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Points {
    /// Every point.
    All,
    /// Those with (i + j) mod 2 equal to this.
    Checker(usize),
    /// Those with (i mod 2, j mod 2) equal to this.
    Lattice(usize, usize),
    /// Those with j mod 2 equal to this.
    Rows(usize),
    /// Those with i mod 2 equal to this.
    Columns(usize),
}

impl Points {
    /// Whether point `(i, j)` is among them. Only the parities matter.
    pub const fn contains(self, i: usize, j: usize) -> bool {
        match self {
            Self::All => true,
            Self::Checker(parity) => (i + j) % 2 == parity,
            Self::Lattice(x, y) => i % 2 == x && j % 2 == y,
            Self::Rows(parity) => j % 2 == parity,
            Self::Columns(parity) => i % 2 == parity,
        }
    }
}

/// The unknowns that are solved for together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    /// One point.
    Point,
    /// A line of constant y.
    LineX,
    /// A line of constant x.
    LineY,
}

/// Which value a neighbour contributes while a block is updated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It belongs to the block itself.
    Solved,
    /// This pass has updated it already.
    Updated,
    /// It still has its value from before the pass.
    Old,
}

/// One pass: for each block B of the chosen points, in order, u_B ← u_B + ω A_BB⁻¹ (f − Au)_B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    /// The points it updates.
    pub points: Points,
    /// How they are grouped.
    pub block: Block,
    /// The order of the groups.
    pub order: Order,
}

impl Smoother {
    /// The passes of one sweep in the plane, or none if the sweep is not made of such passes.
    ///
    /// A constant function cannot read the smoother's stages, so this is a table. A test holds it to them.
    #[doc(hidden)]
    pub const fn passes(self) -> &'static [Pass] {
        use Block::{LineX, LineY, Point};
        use Points::{All, Checker, Columns, Lattice, Rows};
        const fn forward(points: Points, block: Block) -> Pass {
            Pass { points, block, order: Order::Forward }
        }
        const fn at_once(points: Points, block: Block) -> Pass {
            Pass { points, block, order: Order::Simultaneous }
        }
        macro_rules! sweep {
            ($($pass:expr),+ $(,)?) => { const { &[$($pass),+] } };
        }
        match self {
            Self::Jacobi => sweep![at_once(All, Point)],
            Self::GaussSeidel => sweep![forward(All, Point)],
            Self::Symmetric => {
                sweep![forward(All, Point), Pass { points: All, block: Point, order: Order::Backward }]
            }
            Self::RedBlack => sweep![forward(Checker(0), Point), forward(Checker(1), Point)],
            Self::FourColor => sweep![
                forward(Lattice(0, 0), Point),
                forward(Lattice(1, 1), Point),
                forward(Lattice(1, 0), Point),
                forward(Lattice(0, 1), Point),
            ],
            Self::LineX => sweep![forward(All, LineX)],
            Self::LineY => sweep![forward(All, LineY)],
            Self::ZebraX => sweep![at_once(Rows(0), LineX), at_once(Rows(1), LineX)],
            Self::ZebraY => sweep![at_once(Columns(0), LineY), at_once(Columns(1), LineY)],
            Self::ZebraAlternating => sweep![
                at_once(Columns(0), LineY),
                at_once(Columns(1), LineY),
                at_once(Rows(0), LineX),
                at_once(Rows(1), LineX),
            ],
            _ => &[],
        }
    }
}
