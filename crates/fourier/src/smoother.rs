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

    /// The matrix S of each distinct sweep, given the operator's symbol at the modes.
    pub fn matrices(&self, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> Sweeps {
        let size = operator.columns * operator.modes;
        let sweep =
            |stages: &Vec<Stage>| product(size, stages.iter().map(|it| it.matrix(phases, modes, operator)));
        Sweeps(self.0.iter().map(sweep).collect())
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

/// The matrices of a smoother's distinct sweeps on one block. There is at least one.
#[derive(Clone)]
pub(crate) struct Sweeps(Vec<Operator>);

impl Sweeps {
    /// The matrix of the first `count` sweeps together.
    pub fn first(mut self, count: usize) -> Operator {
        let size = self.0[0].0.nrows();
        self.0.truncate(count);
        let repeated = self.0.pop().map(|last| last.power(count - self.0.len()));
        product(size, self.0.into_iter().chain(repeated))
    }
}

/// The matrix of some maps that are applied one after another.
fn product(size: usize, maps: impl Iterator<Item = Operator>) -> Operator {
    maps.reduce(|first, next| next * &first).unwrap_or_else(|| Operator::identity(size))
}
