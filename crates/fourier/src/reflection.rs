//! Symmetries of the grid. A reflected method has the same factors, at the reflected frequencies.

use core::ops::Neg;

/// A symmetry of the cube. It permutes the axes, and then reverses some of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reflection {
    axes: [usize; 3],
    /// Bit a is set if axis a is reversed.
    signs: usize,
}

impl Reflection {
    /// The 2, 8 or 48 symmetries that keep the first `dimension` axes among themselves, starting with the identity.
    pub fn all(dimension: usize) -> impl Iterator<Item = Self> {
        let orders = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 1, 0], [1, 2, 0], [2, 0, 1]];
        let orders = orders.into_iter().take((1..=dimension).product());
        orders.flat_map(move |axes| (0..1 << dimension).map(move |signs| Self { axes, signs }))
    }

    /// This symmetry followed by θ → −θ.
    pub fn negated(self, dimension: usize) -> Self {
        Self { signs: self.signs ^ ((1 << dimension) - 1), ..self }
    }

    /// The image of a shift or a frequency.
    pub fn of<T: Copy + Neg<Output = T>>(self, vector: [T; 3]) -> [T; 3] {
        let image = |axis: usize| {
            if self.signs >> axis & 1 == 1 { -vector[self.axes[axis]] } else { vector[self.axes[axis]] }
        };
        [image(0), image(1), image(2)]
    }
}
