//! A plane through a box.

/// The plane that is normal to one axis. A rectangle is its own only slice, whatever this says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    /// 0 for x, 1 for y and 2 for z.
    pub normal: usize,
    /// Where it lies, as a share of the side along that axis.
    pub at: f64,
}

impl Default for Slice {
    /// Halfway up.
    fn default() -> Self {
        Self { normal: 2, at: 0.5 }
    }
}

impl Slice {
    /// The axes that run across it and up it, and then its normal.
    pub(crate) fn axes(self) -> [usize; 3] {
        [[1, 2, 0], [0, 2, 1], [0, 1, 2]][self.normal.min(2)]
    }

    /// From values in the order of [`Self::axes`] to values along x, y and z.
    pub(crate) fn in_box<T: Copy>(self, own: [T; 3]) -> [T; 3] {
        let mut result = own;
        self.axes().into_iter().zip(own).for_each(|(axis, value)| result[axis] = value);
        result
    }
}
