//! Smoothers as data: one sweep is a short list of passes over the grid.

use crate::{Offset, Smoother};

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

    /// Whether a step by `offset` leads from one of these points to another.
    const fn is_closed_under(self, (dx, dy): Offset) -> bool {
        match self {
            Self::All => true,
            Self::Checker(_) => (dx + dy) % 2 == 0,
            Self::Lattice(..) => dx % 2 == 0 && dy % 2 == 0,
            Self::Rows(_) => dy % 2 == 0,
            Self::Columns(_) => dx % 2 == 0,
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

/// The order of the blocks within a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// All from the values before the pass.
    Simultaneous,
    /// In place, by increasing index.
    Forward,
    /// In place, by decreasing index.
    Backward,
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

impl Pass {
    /// Whether no block of the pass reads another through these offsets. With ω = 1 it then solves its
    /// points' equations exactly.
    pub(crate) fn is_decoupled(self, offsets: &[Offset]) -> bool {
        offsets
            .iter()
            .all(|&offset| self.role(offset) == Role::Solved || !self.points.is_closed_under(offset))
    }

    /// The role of the neighbour at `offset` from any point that the pass updates.
    pub fn role(self, offset: Offset) -> Role {
        let (dx, dy) = offset;
        let position = match self.block {
            Block::Point => (dy, dx),
            Block::LineX => (dy, 0),
            Block::LineY => (dx, 0),
        };
        let earlier = match self.order {
            Order::Simultaneous => false,
            Order::Forward => position < (0, 0),
            Order::Backward => position > (0, 0),
        };
        if position == (0, 0) {
            Role::Solved
        } else if earlier && self.points.is_closed_under(offset) {
            Role::Updated
        } else {
            Role::Old
        }
    }
}

impl Smoother {
    /// The passes of one sweep.
    pub const fn passes(self) -> &'static [Pass] {
        use Block::{LineX, LineY, Point};
        use Points::{All, Checker, Columns, Lattice, Rows};
        const fn forward(points: Points, block: Block) -> Pass {
            Pass { points, block, order: Order::Forward }
        }
        // Zebra lines of one colour read each other only through stencils wider than 3×3. They then use the
        // old values, as in Table 3.8 of Wienands and Oosterlee (2001).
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
        }
    }

    /// How often one sweep updates each unknown: its cost in work units on the finest grid.
    pub fn updates_per_sweep(self) -> usize {
        self.passes().iter().filter(|pass| pass.points.contains(0, 0)).count()
    }

    /// Whether it solves whole lines, which needs two dimensions.
    pub fn solves_lines(self) -> bool {
        self.passes().iter().any(|pass| pass.block != Block::Point)
    }
}
