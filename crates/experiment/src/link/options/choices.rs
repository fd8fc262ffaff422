//! The word and the label of each variant that a link can choose.

use multigrid::{Averaging, Cycle, Dimension, Krylov, Pattern, Prolongation, Restriction, Smoother};

use super::value::Value;
use super::{Choice, word};
use crate::model::experiment::{Flow, Layout, Scheme};
use crate::model::plan::RelativeTo;
use crate::model::refusal::Refusal;

/// Defines the list `$list` for the table, and converts between the words and the variants.
macro_rules! choices {
    ($list:ident: $type:ident { $($variant:ident = $word:literal, $label:literal;)+ }) => {
        pub(super) const $list: &[Choice] = &[$(word($word, $label)),+];

        impl Value for $type {
            fn read(text: &str) -> Result<Self, Refusal> {
                match text {
                    $($word => Ok(Self::$variant),)+
                    _ => Err(Refusal::general(format!("{text} is not a known word."))),
                }
            }

            fn write(&self) -> String {
                let words = [$((Self::$variant, $word)),+];
                // A variant that has no row yet is refused under its Rust name.
                words.iter().find(|(variant, _)| variant == self).map_or(format!("{self:?}"), |row| row.1.into())
            }
        }
    };
}

/// A [`crate::Problem`] without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Equation {
    Poisson,
    Poisson4,
    Anisotropic,
    Convection,
    Jumps,
    Helmholtz,
    Diffusion,
    Stencil,
}

choices!(DIMENSIONS: Dimension {
    Two = "2", "2D";
    One = "1", "1D";
});

choices!(EQUATIONS: Equation {
    Poisson = "poisson", "Poisson";
    Poisson4 = "poisson4", "Poisson, fourth order";
    Anisotropic = "anisotropic", "Anisotropic diffusion";
    Convection = "convection", "Convection-diffusion";
    Jumps = "jumps", "Jumping coefficient";
    Helmholtz = "helmholtz", "Helmholtz";
    Diffusion = "diffusion", "Your own coefficient";
    Stencil = "stencil", "Your own stencil";
});

choices!(FLOWS: Flow {
    Constant = "constant", "Constant";
    Rotating = "rotating", "Rotating";
});

choices!(SCHEMES: Scheme {
    Upwind = "upwind", "Upwind";
    Central = "central", "Central";
    Compact = "compact", "Compact, fourth order";
});

choices!(LAYOUTS: Layout {
    Square = "square", "Square";
    Halves = "halves", "Halves";
    Checkerboard = "checkerboard", "Checkerboard";
});

choices!(SMOOTHERS: Smoother {
    RedBlack = "red-black", "Red-black";
    Jacobi = "jacobi", "Jacobi";
    GaussSeidel = "gauss-seidel", "Gauss-Seidel";
    Symmetric = "symmetric", "Symmetric Gauss-Seidel";
    FourColor = "four-color", "Four-colour";
    LineX = "line-x", "Lines along x";
    LineY = "line-y", "Lines along y";
    ZebraX = "zebra-x", "Zebra along x";
    ZebraY = "zebra-y", "Zebra along y";
    ZebraAlternating = "zebra-alternating", "Alternating zebra";
});

choices!(RESTRICTIONS: Restriction {
    Full = "full", "Full weighting";
    Half = "half", "Half weighting";
    Injection = "injection", "Injection";
    HalfInjection = "half-injection", "Half-injection";
    Average = "average", "Average";
    AverageShifted = "average-shifted", "Average, shifted";
    Dendy = "dendy", "Dendy";
    Zeeuw = "zeeuw", "de Zeeuw";
});

choices!(PROLONGATIONS: Prolongation {
    Linear = "linear", "Linear";
    Quadratic = "quadratic", "Quadratic";
    Cubic = "cubic", "Cubic";
    Quintic = "quintic", "Quintic";
    Constant = "constant", "Piecewise constant";
    Dendy = "dendy", "Dendy";
    Zeeuw = "zeeuw", "de Zeeuw";
});

choices!(PATTERNS: Pattern {
    Cross = "cross", "Cross (J5)";
    Box = "box", "Box (3×3)";
    Long = "long", "Long cross (J9)";
    Upwind = "upwind", "Upwind (J4, J7)";
});

choices!(AVERAGINGS: Averaging {
    Auto = "auto", "Automatic";
    On = "on", "On";
    Off = "off", "Off";
});

choices!(CYCLES: Cycle {
    V = "V", "V";
    W = "W", "W";
    F = "F", "F";
    None = "none", "Smoothing alone";
});

choices!(KRYLOVS: Krylov {
    None = "none", "None";
    Gmres = "gmres", "GMRES";
    GmresCoarse = "gmres-coarse", "GMRES on coarse grids";
    Cg = "cg", "Conjugate gradients";
});

choices!(YARDSTICKS: RelativeTo {
    Guess = "guess", "The guess's residual";
    Rhs = "rhs", "The right-hand side";
    None = "none", "Nothing: absolute";
});

/// The choices of a Galerkin transfer: the cycle's own, then `choices`. `N` is their number.
pub(super) const fn or_same<const N: usize>(choices: &[Choice]) -> [Choice; N] {
    let mut all = [word("same", "As in the cycle"); N];
    all.split_at_mut(1).1.copy_from_slice(choices);
    all
}
