//! The diffusion coefficient k of −∇·(k∇u).

use crate::formula::Formula;
use crate::model::experiment::Layout;

#[derive(Clone, Debug)]
pub(crate) enum Coefficient {
    /// The user's own function of the position.
    Formula(Formula),
    /// The value `jump` in some quarters of a box with these lengths and this many axes, and 1 elsewhere.
    Jumps { layout: Layout, jump: f64, lengths: [f64; 3], axes: usize },
}

impl Coefficient {
    pub fn at(&self, position: [f64; 3]) -> f64 {
        match *self {
            Self::Formula(ref formula) => formula.at(position),
            Self::Jumps { layout, jump, lengths, axes } => {
                let mut quarters =
                    (0..axes).map(|axis| ((4.0 * position[axis] / lengths[axis]) as usize).min(3));
                let has_jumped = match layout {
                    Layout::Square => quarters.all(|quarter| matches!(quarter, 1 | 2)),
                    Layout::Halves => quarters.next() >= Some(2),
                    Layout::Checkerboard => quarters.sum::<usize>() % 2 == 1,
                };
                if has_jumped { jump } else { 1.0 }
            }
        }
    }

    pub fn formula(&self) -> Option<&Formula> {
        if let Self::Formula(formula) = self { Some(formula) } else { None }
    }
}
