//! The part of a set-up that the page wants to see.

use serde::Deserialize;

/// What the page wants to see. Places are in shares of the sides of the box around all points.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Sight {
    /// 0 is the finest. One past the coarsest stands for that.
    pub level: usize,
    /// The middle of the picture.
    pub centre: [f64; 3],
    /// 1 shows all. Without it, the picture has as many points as can be told apart.
    pub zoom: Option<f64>,
    /// The point nearest to this place is picked.
    pub point: [f64; 3],
    /// Whether to relax an error, and show what is left.
    pub with_error: bool,
}

impl Default for Sight {
    fn default() -> Self {
        Self { level: 0, centre: [0.5; 3], zoom: None, point: [0.5; 3], with_error: false }
    }
}
