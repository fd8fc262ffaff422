//! A method with all its settings.

use alloc::sync::Arc;
use core::ops::{Deref, DerefMut};

use crate::method::algebraic::Algebraic;
use crate::method::coarsen::Coarsen;
use crate::method::{Cycle, Method};
use crate::relax::description::Description;

/// The order of the sweeps after the coarse-grid correction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PostOrder {
    /// As before it.
    #[default]
    Same,
    /// Backwards, which makes them the adjoint of those before it.
    Reversed,
}

/// The arithmetic of the cycles. The tuned kinds of level have all three; [`crate::Hierarchy::precision`] tells which runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    /// Everything in f64.
    #[default]
    Double,
    /// The solution and its residual in f64, and each cycle's correction in f32.
    Mixed,
    /// The solution in f32 too.
    Single,
}

/// The settings of a method that [`Method`] has no field for. Start from the default, and assign to its fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Which points each coarser grid keeps.
    pub coarsen: Coarsen,
    /// The number of fine cells in a coarse one, along each axis that a geometric coarsening coarsens: 2, 3 or 4.
    pub coarsen_by: usize,
    /// The settings of the algebraic coarsenings.
    pub algebraic: Algebraic,
    /// A smoother that runs in place of the method's built-in one. [`Recipe::set_smoother`] sets it.
    pub smoother: Option<Arc<dyn Description>>,
    /// The degree of the Chebyshev smoother.
    pub degree: usize,
    /// The order of the sweeps after the correction.
    pub post_order: PostOrder,
    /// The factor of the coarse-grid correction on every level.
    pub overweight: f64,
    /// The sweeps that take the place of the direct solve on the coarsest level. With 0 that level is solved directly.
    pub coarsest_sweeps: usize,
    /// The arithmetic.
    pub precision: Precision,
    /// Whether to run the textbook's loops even where tuned ones apply. The results differ by round-off.
    pub is_plain: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            coarsen: Coarsen::default(),
            coarsen_by: 2,
            algebraic: Algebraic::default(),
            smoother: None,
            degree: 2,
            post_order: PostOrder::Same,
            overweight: 1.0,
            coarsest_sweeps: 0,
            precision: Precision::Double,
            is_plain: false,
        }
    }
}

impl Options {
    /// The threshold θ of a strong connection, with its default filled in.
    pub fn strength(&self) -> f64 {
        self.algebraic.strength.unwrap_or(if self.coarsen == Coarsen::Aggregation { 0.0 } else { 0.25 })
    }
}

/// A [`Method`] and its [`Options`]: all that the solver and the analysis read. It dereferences to the method.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Recipe {
    /// The smoother, the transfers, the coarse operators and the cycle.
    pub method: Method,
    /// The settings that [`Method`] has no field for.
    pub options: Options,
}

impl Recipe {
    /// Whether the coarsest level is solved directly. Otherwise it is smoothed, like the other levels.
    pub fn solves_coarsest(&self) -> bool {
        self.cycle != Cycle::None && self.options.coarsest_sweeps == 0
    }

    /// The numbers of pre-sweeps and post-sweeps in one visit to a level. The sweeps that take the place of the direct
    /// solve count as pre-sweeps.
    pub fn sweeps_on(&self, level: usize, is_coarsest: bool) -> [usize; 2] {
        if is_coarsest && self.cycle != Cycle::None {
            [self.options.coarsest_sweeps, 0]
        } else {
            [self.pre.on(level), self.post.on(level)]
        }
    }
}

impl From<Method> for Recipe {
    fn from(method: Method) -> Self {
        Self { method, options: Options::default() }
    }
}

impl Deref for Recipe {
    type Target = Method;

    fn deref(&self) -> &Method {
        &self.method
    }
}

impl DerefMut for Recipe {
    fn deref_mut(&mut self) -> &mut Method {
        &mut self.method
    }
}
