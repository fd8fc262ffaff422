//! The fields of a live run, by name.

use std::borrow::Cow;

use multigrid::{Field, Solver};

use super::Live;
use super::scene::{Quantity, Subject};

impl Live {
    /// The residual stands in for an error that is unknown.
    pub(super) fn available(&self, subject: Subject) -> Subject {
        let unknown = subject.1 == Quantity::Error && self.reference.refusal().is_some();
        if unknown { (0, Quantity::Residual) } else { subject }
    }

    pub(super) fn field(&self, subject: Subject) -> Field {
        let (field, sign) = self.signed_field(subject);
        let mut field = field.into_owned();
        field.scale(sign);
        field
    }

    pub(super) fn signed_field(&self, subject: Subject) -> (Cow<'_, Field>, f64) {
        self.signed_field_of(self.run.solver(), subject)
    }

    /// A field and the sign to draw it with. For f = 0 the error is −u, which needs no copy.
    pub(super) fn signed_field_of<'a>(&self, solver: &'a Solver, subject: Subject) -> (Cow<'a, Field>, f64) {
        let (level, quantity) = self.available(subject);
        let level = &solver.levels()[level];
        let field = match quantity {
            Quantity::Error if self.reference.field().is_none() && !solver.is_singular() => {
                return (Cow::Borrowed(&level.u), -1.0);
            }
            Quantity::Error => Cow::Owned(self.reference.error(solver)),
            Quantity::Residual => {
                let mut residual = Field::new(level.grid());
                level.residual_into(&mut residual);
                Cow::Owned(residual)
            }
            Quantity::Solution | Quantity::Correction => Cow::Borrowed(&level.u),
            Quantity::RightHandSide => Cow::Borrowed(&level.f),
            Quantity::Prolonged => {
                level.r().map_or_else(|| Cow::Owned(Field::new(level.grid())), Cow::Borrowed)
            }
        };
        (field, 1.0)
    }
}
