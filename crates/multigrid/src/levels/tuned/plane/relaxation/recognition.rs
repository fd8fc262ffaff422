//! The described sweeps for which the plane has kernels.

use alloc::vec::Vec;

use crate::levels::tuned::plane::kernel::Parities;
use crate::method::recipe::{PostOrder, Recipe};
use crate::method::sweep::Phase;
use crate::relax::description::blocks::{Blocks, Order, Shape};
use crate::space::grid::Offset;
use crate::space::lattice::Lattice;

/// The unknowns that a kernel solves for together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Point,
    /// A line along x.
    Row,
    /// A line along y.
    Column,
}

/// One stage of a sweep in the form that the kernels read: the points or lines of one colour, in an order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PartialSweep {
    pub points: Parities,
    pub unit: Unit,
    pub order: Order,
}

impl PartialSweep {
    /// The stage in this form, if there is a kernel for it.
    fn of(Blocks { shape, mask, order, .. }: Blocks) -> Option<Self> {
        let (unit, points) = match shape {
            Shape::Point => (Unit::Point, Parities::new(|i, j| mask.contains([i, j, 0]))),
            Shape::Along([true, false, false]) => (Unit::Row, Parities::new(|_, j| mask.contains([0, j, 0]))),
            Shape::Along([false, true, false]) => {
                (Unit::Column, Parities::new(|i, _| mask.contains([i, 0, 0])))
            }
            _ => return None,
        };
        let has_kernel = match (unit, order) {
            (Unit::Point, Order::Simultaneous | Order::Backward) | (Unit::Column, Order::Forward) => {
                points == Parities::ALL
            }
            (_, order) => order != Order::Backward,
        };
        (has_kernel && mask.suits_kernels()).then_some(Self { points, unit, order })
    }

    /// Whether no point or line of the stage reads another one through these offsets. With ω = 1 the stage then solves
    /// the equations of its points exactly.
    pub fn is_decoupled(self, offsets: &[Offset]) -> bool {
        offsets.iter().all(|&(dx, dy)| {
            let is_own = (dx == 0 || self.unit == Unit::Row) && (dy == 0 || self.unit == Unit::Column);
            let [dx, dy] = [dx, dy].map(|step| step.unsigned_abs() as usize);
            is_own
                || Parities::new(|i, j| self.points.has(i, j) && self.points.has(i + dx, j + dy))
                    == Parities::NONE
        })
    }
}

/// A sweep that the kernels can run. It is the same before and after the correction, and has one weight.
#[derive(Clone, Debug)]
pub(crate) struct TunedSweep {
    pub omega: f64,
    pub stages: Vec<PartialSweep>,
}

impl TunedSweep {
    /// The sweep of a recipe's smoother on a lattice, if there are kernels for it.
    pub fn of(recipe: &Recipe, lattice: &Lattice) -> Option<Self> {
        let [pre, post] = [Phase::Pre, Phase::Post].map(|phase| recipe.repeated_stages(phase, lattice));
        let (pre, blocks) = (pre.as_ref()?, pre.as_ref()?.blocks()?);
        let omega = blocks.first()?.weight;
        let stages: Vec<_> = blocks.iter().map(|&stage| PartialSweep::of(stage)).collect::<Option<_>>()?;
        let applies = recipe.options.post_order == PostOrder::Same
            && post.as_ref() == Some(pre)
            && pre.least_dimension() <= lattice.axes().len()
            && blocks.iter().all(|stage| stage.weight == omega)
            && takes_each_column_once(&stages);
        applies.then_some(Self { omega, stages })
    }

    /// Whether any stage solves for this unit.
    pub fn uses(&self, unit: Unit) -> bool {
        self.stages.iter().any(|stage| stage.unit == unit)
    }
}

/// Whether the stages on lines along y, if there are any, are one lexicographic stage or two zebra stages in a row.
fn takes_each_column_once(stages: &[PartialSweep]) -> bool {
    let is_column = |stage: &PartialSweep| stage.unit == Unit::Column;
    let (Some(first), Some(last)) = (stages.iter().position(is_column), stages.iter().rposition(is_column))
    else {
        return true;
    };
    let stripes = [0, 1].map(|parity| Parities::new(|i, _| i == parity));
    match stages[first..=last] {
        [only] => only.order == Order::Forward,
        [one, other] => [[one.points, other.points], [other.points, one.points]].contains(&stripes),
        _ => false,
    }
}
