//! The settings that follow when the user changes another one in the page.

use crate::options::{Condition, Condition::Is};

/// If one of these keys is changed and these conditions then hold, that key gets that value.
pub(crate) type Implication = (&'static [&'static str], &'static [Condition], (&'static str, &'static str));

/// What follows from any change. Full multigrid drops the guess, so the tolerance must not be relative to the guess.
#[rustfmt::skip]
pub(crate) const ALWAYS: &[Implication] = &[
    (&["fmg", "solution", "rhs", "boundary"], &[Is("fmg", &["1"]), Is("relative-to", &["guess"])], ("relative-to", "rhs")),
    (&["fmg"], &[Is("fmg", &["0"]), Is("relative-to", &["rhs"])], ("relative-to", "guess")),
];

/// What follows from a choice in a menu. With its default parameter each of these problems is as easy as Poisson's, so
/// it gets one that shows its difficulty.
#[rustfmt::skip]
pub(crate) const FROM_MENUS: &[Implication] = &[
    (&["problem"], &[Is("problem", &["anisotropic", "convection"]), Is("eps", &["1"])], ("eps", "0.001")),
    (&["problem"], &[Is("problem", &["helmholtz"]), Is("shift", &["0"])], ("shift", "-200")),
    (&["problem"], &[Is("problem", &["nonlinear"]), Is("reaction", &["0"]), Is("coefficient", &["1"])], ("reaction", "u+u^3")),
];
