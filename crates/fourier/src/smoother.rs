//! The sweeps of one phase on one grid, as a matrix on the modes of a block.

use alloc::vec::Vec;

use multigrid::relax::description::Stages;
use multigrid::space::StencilMatrix;
use multigrid::{Lattice, SetupError};

use crate::modes::Modes;
use crate::operator::Operator;
use crate::reflection::Reflection;
use crate::stage::Stage;
use crate::symbol::Phases;
use crate::system::ModeMatrices;

/// The stages of each sweep in turn, for one operator. The last sweep stands for all later ones too.
#[derive(Clone, Debug)]
pub(crate) struct Smoother(Vec<Vec<Stage>>);

impl Smoother {
    pub fn new(sweeps: &[Stages], lattice: &Lattice, operator: &StencilMatrix) -> Result<Self, SetupError> {
        let sweep =
            |stages: &Stages| stages.iter().map(|stage| Stage::new(stage, lattice, operator)).collect();
        sweeps.iter().map(sweep).collect::<Result<_, _>>().map(Self)
    }

    /// The matrix of the first `count` sweeps together, given the operator's symbol at the modes.
    pub fn matrix(&self, count: usize, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> Operator {
        let size = operator.columns * operator.modes;
        let sweeps = self.0.iter().take(count).enumerate().map(|(index, stages)| {
            let sweep = product(size, stages.iter().map(|stage| stage.matrix(phases, modes, operator)));
            if index + 1 == self.0.len() { sweep.power(count - index) } else { sweep }
        });
        product(size, sweeps)
    }

    /// Whether all its sweeps are the same.
    pub fn has_one_sweep(&self) -> bool {
        self.0.len() == 1
    }

    /// The stages of all its distinct sweeps.
    pub fn stages(&self) -> impl Iterator<Item = &Stage> {
        self.0.iter().flatten()
    }

    /// Whether these sweeps are those of `other`, reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        self.0.iter().map(Vec::len).eq(other.0.iter().map(Vec::len))
            && self.stages().zip(other.stages()).all(|(own, other)| own.is_image_of(other, reflection))
    }
}

/// The matrix of some maps that are applied one after another.
fn product(size: usize, maps: impl Iterator<Item = Operator>) -> Operator {
    maps.reduce(|first, next| next * &first).unwrap_or_else(|| Operator::identity(size))
}
