//! Symmetries of the grid. A reflected method has the same factors, at the reflected frequencies.

use multigrid::Offset;

use crate::{Analysis, Frequency, Worst};

/// A symmetry of the square: an optional exchange of the axes, then a sign for each.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reflection {
    exchanges: bool,
    signs: [i32; 2],
}

impl Reflection {
    pub const OF_X: Self = Self { exchanges: false, signs: [-1, 1] };
    pub const OF_Y: Self = Self { exchanges: false, signs: [1, -1] };
    pub const DIAGONAL: Self = Self { exchanges: true, signs: [1, 1] };

    /// All eight, with the identity and the rotations.
    fn all() -> impl Iterator<Item = Self> {
        let signs = [[1, 1], [-1, 1], [1, -1], [-1, -1]];
        [false, true].into_iter().flat_map(move |exchanges| signs.map(|signs| Self { exchanges, signs }))
    }

    pub fn offset(self, (dx, dy): Offset) -> Offset {
        let (dx, dy) = if self.exchanges { (dy, dx) } else { (dx, dy) };
        (self.signs[0] * dx, self.signs[1] * dy)
    }

    fn frequency(self, theta: Frequency) -> Frequency {
        [0, 1].map(|axis| f64::from(self.signs[axis]) * theta[axis ^ usize::from(self.exchanges)])
    }
}

impl Analysis {
    /// If this analysis is a mirror image or a rotation of `other`: its own worst block, given that of
    /// `other`. A sweep over the directions of a flow needs no search for most of them.
    pub fn worst_by_symmetry(&self, other: &Self, worst: Worst) -> Option<Worst> {
        let reflection = Reflection::all().find(|&reflection| self.is_image_of(other, reflection))?;
        Some(Worst { frequency: reflection.frequency(worst.frequency), ..worst })
    }
}
