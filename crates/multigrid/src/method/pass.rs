//! Smoothers as data: one sweep is a short list of passes over the grid.

/// A relaxation scheme. [`Smoother::sweep`] defines each one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Smoother {
    /// Points with i + j even, then the others.
    #[default]
    RedBlack,
    /// Every point from the old values.
    Jacobi,
    /// Lexicographic order, x running fastest.
    GaussSeidel,
    /// Lexicographic order forwards, then backwards.
    Symmetric,
    /// Points by (i mod 2, j mod 2): (0,0), (1,1), (1,0), (0,1).
    FourColor,
    /// Lines of constant y, south to north.
    LineX,
    /// Lines of constant x, west to east.
    LineY,
    /// Lines of constant y: even, then odd.
    ZebraX,
    /// Lines of constant x: even, then odd.
    ZebraY,
    /// [`Smoother::ZebraY`], then [`Smoother::ZebraX`]. In 3D, [`Smoother::ZebraZ`] comes first.
    ZebraAlternating,
    /// The incomplete factorization ILU(0), in lexicographic order.
    Ilu,
    /// The polynomial in D⁻¹A that is least on the upper part of its spectrum.
    Chebyshev,
    /// Lines along z, in lexicographic order.
    LineZ,
    /// Lines along z: those with i + j even, then the others.
    ZebraZ,
    /// Planes of constant z: even, then odd.
    ZebraXy,
    /// Planes of constant y: even, then odd.
    ZebraXz,
    /// Planes of constant x: even, then odd.
    ZebraYz,
}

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

impl Smoother {
    /// The passes of one sweep in the plane. A smoother that has none is defined in [`Smoother::sweep`].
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
            Self::Ilu | Self::Chebyshev => &[],
            Self::LineZ | Self::ZebraZ | Self::ZebraXy | Self::ZebraXz | Self::ZebraYz => &[],
        }
    }
}
