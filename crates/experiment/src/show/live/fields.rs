//! The fields of a live run, by name.

use std::borrow::Cow;

use multigrid::vector::scale;
use multigrid::{Solver, Space};

use super::Live;
use super::reference::may_float;
use super::scene::{Quantity, Subject};
use crate::model::values::Values;

/// A level's vector, and the sign to draw it with.
pub(super) struct Shown<'a> {
    pub space: &'a Space,
    pub data: Cow<'a, [f64]>,
    pub sign: f64,
}

impl Live {
    /// The residual stands in for an error that is unknown.
    pub(super) fn available(&self, subject: Subject) -> Subject {
        let unknown = subject.1 == Quantity::Error && self.reference.refusal().is_some();
        if unknown { (0, Quantity::Residual) } else { subject }
    }

    pub(super) fn field(&self, subject: Subject) -> Values {
        let Shown { space, mut data, sign } = self.shown(subject);
        scale(data.to_mut(), sign);
        Values { space: space.clone(), data: data.into_owned() }
    }

    pub(super) fn shown(&self, subject: Subject) -> Shown<'_> {
        self.shown_of(self.pictured(), subject)
    }

    /// For f = 0 the error is −u, which needs no copy.
    pub(super) fn shown_of<'a>(&self, solver: &'a Solver, subject: Subject) -> Shown<'a> {
        let ((level, quantity), levels) = (self.available(subject), solver.hierarchy());
        let space = levels.space(level);
        let data = match quantity {
            Quantity::Error if self.reference.field().is_none() && !may_float(solver) => {
                return Shown { space, data: levels.u(level).into(), sign: -1.0 };
            }
            Quantity::Error => self.reference.error(solver).data.into(),
            Quantity::Residual => {
                let mut residual = space.zeros();
                levels.residual_into(level, &mut residual);
                residual.into()
            }
            Quantity::Tau => solver.tau(level).map_or_else(|| space.zeros().into(), Cow::Borrowed),
            Quantity::NewtonStep => {
                solver.newton_change(level).map_or_else(|| space.zeros().into(), Cow::Borrowed)
            }
            Quantity::Solution | Quantity::Correction | Quantity::Injected => levels.u(level).into(),
            Quantity::RightHandSide => levels.f(level).into(),
            Quantity::Prolonged => levels.r(level).map_or_else(|| space.zeros().into(), Cow::Borrowed),
        };
        Shown { space, data, sign: 1.0 }
    }
}
