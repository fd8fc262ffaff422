//! A plane through a box.

/// A plane that is normal to one axis. A rectangle has only one slice, so there the fields are ignored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    /// The axis to which the plane is normal: 0 for x, 1 for y and 2 for z.
    pub normal: usize,
    /// The position of the plane, as a fraction of the side along its normal.
    pub at: f64,
}

impl Default for Slice {
    /// The default slice is horizontal, and lies halfway up the box.
    fn default() -> Self {
        Self { normal: 2, at: 0.5 }
    }
}

impl Slice {
    /// The axes that run across the slice and up it, followed by its normal.
    pub(crate) fn axes(self) -> [usize; 3] {
        [[1, 2, 0], [0, 2, 1], [0, 1, 2]][self.normal.min(2)]
    }

    /// Reorders values from the order of [`Self::axes`] to that of x, y and z.
    pub(crate) fn in_box<T: Copy>(self, own: [T; 3]) -> [T; 3] {
        let mut result = own;
        self.axes().into_iter().zip(own).for_each(|(axis, value)| result[axis] = value);
        result
    }
}
