//! The released form of a sweep on one sparse level. [`crate::relax::description`] has replaced it.

use alloc::vec::Vec;

use crate::levels::hierarchy::Hierarchy;
use crate::levels::sparse::Sparse;
use crate::method::sweep::Phase;
use crate::relax::description::blocks::{Blocks, Order};
use crate::relax::description::stages::Stage;

/// A part of a sweep on one level, for another program to repeat.
#[derive(Clone, Debug, PartialEq)]
pub enum Update {
    /// u_B ← u_B + ω A_BB⁻¹ (f − Au)_B for each block B.
    Blocks {
        /// ω.
        omega: f64,
        /// The slots of each point, line or plane, in their order.
        blocks: Vec<Vec<u32>>,
        /// Whether a block sees the new values of those before it.
        in_turn: bool,
    },
    /// u ← u + ω (LU)⁻¹ (f − Au).
    IncompleteLu {
        /// ω.
        omega: f64,
    },
}

impl Sparse {
    /// What the first sweep of the recipe's smoother does on a level. It is empty on a level that is solved directly,
    /// and for a sweep with an explicit matrix, which an [`Update`] cannot hold.
    #[doc(hidden)]
    pub fn updates(&self, level: usize, phase: Phase) -> Vec<Update> {
        let matrices = self.matrices(level);
        let of_blocks = |blocks: Blocks| {
            let (omega, in_turn) = (blocks.weight, blocks.order != Order::Simultaneous);
            Some(Update::Blocks { omega, blocks: blocks.slots(matrices).ok()?, in_turn })
        };
        let update = |stage: &Stage| match *stage {
            Stage::Blocks(blocks) => of_blocks(blocks),
            Stage::BoundedJacobi(weight) => {
                of_blocks(Blocks::points(weight / matrices.gershgorin_bound()).in_order(Order::Simultaneous))
            }
            Stage::IncompleteLu(omega) => Some(Update::IncompleteLu { omega }),
            Stage::Explicit(..) => None,
        };
        if level + 1 == self.depth() && self.recipe.solves_coarsest() {
            return Vec::new();
        }
        let stages = self.recipe.stages(phase, 0, &matrices.space);
        stages.iter().map(update).collect::<Option<_>>().unwrap_or_default()
    }
}
