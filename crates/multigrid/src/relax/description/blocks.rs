//! Block relaxation: points, lines, planes or patches that each solve their own equations.

use crate::error::SetupError;
use crate::relax::description::mask::Mask;
use crate::space::weights::Shift;

/// The order in which a stage relaxes its blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Every block uses the values from before the stage, as in Jacobi's method.
    Simultaneous,
    /// The blocks are updated in place, in lexicographic order with x running fastest.
    Forward,
    /// The blocks are updated in place, in the opposite order.
    Backward,
}

/// The unknowns that are solved for together. A block holds every component that its stage's mask takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// A block is one point.
    Point,
    /// A block is a line or a plane, which spans the whole grid along the marked axes.
    Along([bool; 3]),
    /// A block is a square or a cube with this many points along each side. The blocks tile the grid from its low sides.
    Patch(usize),
    /// A block holds these components at these shifts, as far as they are unknowns. There is one block for each unknown
    /// of the first member, so blocks may overlap. Shifts count cells, as in a [`crate::space::StencilMatrix`].
    ///
    /// Vanka's block on a staggered grid is the pressure of a cell, with the velocities on the cell's faces.
    Around(&'static [(usize, Shift)]),
}

impl Shape {
    /// Whether a block spans the whole grid along each axis.
    pub fn along(self) -> [bool; 3] {
        if let Self::Along(axes) = self { axes } else { [false; 3] }
    }

    /// The number of points between the starts of neighbouring blocks, along an axis that they do not span.
    pub fn stride(self) -> usize {
        if let Self::Patch(side) = self { side.max(1) } else { 1 }
    }

    /// The first of the members of [`Self::Around`].
    ///
    /// # Errors
    ///
    /// If there is no member, or one belongs to none of this many components.
    pub fn anchor(members: &[(usize, Shift)], components: usize) -> Result<(usize, Shift), SetupError> {
        let first = members.first().filter(|_| members.iter().all(|member| member.0 < components));
        first
            .copied()
            .ok_or(SetupError::Unsupported("the smoother's blocks need other components than these"))
    }

    /// The fewest dimensions in which the shape makes sense: more than it spans, and all of the axes that it spans.
    pub(crate) fn least_dimension(self) -> usize {
        match self.along() {
            [false, false, false] => match self {
                Self::Around(members) => dimension_of(members.iter().map(|member| member.1)),
                _ => 1,
            },
            [_, _, true] | [true, true, _] => 3,
            _ => 2,
        }
    }
}

/// The fewest dimensions that hold these shifts.
pub(crate) fn dimension_of(shifts: impl Iterator<Item = Shift>) -> usize {
    shifts.filter_map(|shift| shift.iter().rposition(|&step| step != 0)).fold(0, usize::max) + 1
}

/// The stage u_B ← u_B + ω A_BB⁻¹ (f − Au)_B, for each block B in turn or for all of them at once.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Blocks {
    /// The weight ω, which applies to each block's update as it happens.
    pub weight: f64,
    /// The unknowns of one block.
    pub shape: Shape,
    /// The blocks that are relaxed. Its colour is tested on a block's own indices, which count the blocks along each
    /// axis. They are zero along the axes of a line or a plane.
    pub mask: Mask,
    /// The order of the blocks.
    pub order: Order,
}

impl Blocks {
    /// Gauss-Seidel relaxation of all blocks of a shape, in lexicographic order.
    pub fn new(weight: f64, shape: Shape) -> Self {
        Self { weight, shape, mask: Mask::ALL, order: Order::Forward }
    }

    /// Gauss-Seidel relaxation of all points, in lexicographic order.
    pub fn points(weight: f64) -> Self {
        Self::new(weight, Shape::Point)
    }

    /// The same stage on the blocks of a mask only.
    #[must_use]
    pub fn on(self, mask: Mask) -> Self {
        Self { mask, ..self }
    }

    /// The same stage with its blocks in another order.
    #[must_use]
    pub fn in_order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// The number of unknowns that the stage updates on a large grid, for each unknown that there is.
    pub(crate) fn work(self, components: usize) -> f64 {
        let taken = match self.shape {
            Shape::Around(members) => {
                members.iter().filter(|member| self.mask.has_component(member.0)).count()
            }
            _ => (0..components).filter(|&component| self.mask.has_component(component)).count(),
        };
        self.mask.share() * taken as f64 / components as f64
    }

    /// Whether this is a Jacobi step on all points.
    pub fn is_jacobi(self) -> bool {
        self == Self::points(self.weight).in_order(Order::Simultaneous)
    }

    /// The same blocks in the opposite order. For a symmetric operator this is the adjoint stage.
    pub(crate) fn reversed(self) -> Self {
        self.in_order(match self.order {
            Order::Simultaneous => Order::Simultaneous,
            Order::Forward => Order::Backward,
            Order::Backward => Order::Forward,
        })
    }
}
