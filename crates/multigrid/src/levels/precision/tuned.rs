//! What single precision needs of a tuned kind of level.

use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::error::SetupError;
use crate::levels::hierarchy::Hierarchy;
use crate::levels::precision::convert::Exchange;
use crate::method::Krylov;
use crate::method::recipe::{Precision, Recipe};
use crate::solve::cycle::Step;

/// Whether a recipe's cycles are to run in f32. GMRES on a coarse grid works on that grid's vectors in f64, and so rules it out.
pub(crate) fn asks_for_single(recipe: &Recipe) -> bool {
    recipe.options.precision != Precision::Double && recipe.krylov != Krylov::GmresCoarse
}

/// Levels that run steps on vectors of `T`.
pub(crate) trait Tuned<T>: Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {
    /// As [`Hierarchy::execute`].
    fn step(&mut self, step: Step);

    /// As [`Hierarchy::prepare`].
    fn announce(&mut self, _steps: &[Step], _with_norm: bool) {}

    /// Runs steps. `with_norm` asks for the sum of the residual's squares, if the last pass can take it along.
    fn steps(&mut self, steps: &[Step], with_norm: bool) -> Option<f64>;

    /// u, f and r. The last is empty until a step has kept it.
    fn vectors(&self, level: usize) -> [&[T]; 3];

    /// u and f on the finest level.
    fn problem_mut(&mut self) -> [&mut [T]; 2];

    /// Has the next step on the finest level find u = 0.
    fn start_from_zero(&mut self);
}

/// Levels in f64 that have a twin in f32.
pub(crate) trait Roundable: Hierarchy + Clone {
    type Single: Tuned<f32>;

    /// The twin, unless f32 cannot hold the operators. It takes over the factors, so these levels run no more steps.
    fn rounded(&mut self, recipe: &Recipe) -> Result<Option<Self::Single>, SetupError>;

    /// Takes the pass once through the finest level.
    fn exchange(&mut self, pass: &mut Exchange);
}

/// Whether diagonal weights are zero, as on a side, or leave their products and quotients well within the range of f32.
/// Not all may be zero.
pub(crate) fn is_in_range(diagonal: &[f32]) -> bool {
    // Without the sign, the bits of floats are ordered as their values. Less one, those of zero come last.
    let bits = diagonal.iter().map(|weight| weight.abs().to_bits());
    let (least, most) = bits.fold((u32::MAX, 0), |(a, b), bits| (bits.wrapping_sub(1).min(a), bits.max(b)));
    (1e-12_f32.to_bits()..u32::MAX).contains(&least) && most <= 1e20_f32.to_bits()
}
