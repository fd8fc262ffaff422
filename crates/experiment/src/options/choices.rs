//! The word and the label of each variant that a link can choose.

use std::sync::Arc;

use multigrid::relax::description::Description;
use multigrid::{
    Averaging, Centring, Cycle, Dimension, Krylov, Pattern, PostOrder, Precision, Prolongation, Restriction,
    Smoother,
};

use super::{Choice, word};
use crate::model::experiment::{Flow, Layout, Scheme};
use crate::model::settings::{Mesh, NonlinearMethod, RelativeTo, StopOn};
use crate::text::refusal::Refusal;

/// Defines the list `$list` for the table, and converts between the words and the variants.
macro_rules! choices {
    ($list:ident: $type:ident { $($variant:ident = $word:literal, $label:literal $(, $dimensions:ident)?;)+ }) => {
        pub(super) const $list: &[Choice] = &[$(word($word, $label)$(.only(super::$dimensions))?),+];

        impl super::Value for $type {
            fn read(text: &str) -> Result<Self, $crate::text::refusal::Refusal> {
                match text {
                    $($word => Ok(Self::$variant),)+
                    _ => Err($crate::text::refusal::Refusal::general(format!("{text} is not a known word."))),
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

pub(super) use choices;

/// Does the same for the list `SMOOTHERS`. Each row starts with any value that is a [`Description`].
macro_rules! smoothers {
    ($($smoother:expr => $word:literal, $label:literal $(, $dimensions:ident)?;)+) => {
        pub(super) const SMOOTHERS: &[Choice] = &[$(word($word, $label)$(.only(super::$dimensions))?),+];

        impl super::Value for Arc<dyn Description> {
            fn read(text: &str) -> Result<Self, Refusal> {
                match text {
                    $($word => Ok(Arc::new($smoother)),)+
                    _ => Err(Refusal::general(format!("{text} is not a known word."))),
                }
            }

            fn write(&self) -> String {
                let words: &[(&dyn Description, &str)] = &[$((&$smoother, $word)),+];
                // A smoother that has no row is refused under its Rust name.
                words.iter().find(|row| *row.0 == **self).map_or_else(|| format!("{self:?}"), |row| row.1.into())
            }
        }
    };
}

/// The coarsenings whose levels are no grids.
pub(super) const ALGEBRAIC: &[&str] = &["classical", "aggregation"];

choices!(DIMENSIONS: Dimension {
    Two = "2", "2D";
    One = "1", "1D";
    Three = "3", "3D";
});

choices!(CENTRINGS: Centring {
    Vertex = "vertex", "Vertices";
    Cell = "cell", "Cell centres";
});

choices!(POST_ORDERS: PostOrder {
    Same = "same", "As before";
    Reversed = "reversed", "Reversed";
});

choices!(PRECISIONS: Precision {
    Double = "double", "Double";
    Mixed = "mixed", "Mixed";
    Single = "single", "Single";
});

choices!(FLOWS: Flow {
    Constant = "constant", "Constant";
    Rotating = "rotating", "Rotating", FROM_2D;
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

smoothers! {
    Smoother::RedBlack => "red-black", "Red-black";
    Smoother::Jacobi => "jacobi", "Jacobi";
    Smoother::GaussSeidel => "gauss-seidel", "Gauss-Seidel";
    Smoother::Symmetric => "symmetric", "Symmetric Gauss-Seidel";
    Smoother::FourColor => "four-color", "Four-colour", IN_2D;
    Smoother::LineX => "line-x", "Lines along x", FROM_2D;
    Smoother::LineY => "line-y", "Lines along y", FROM_2D;
    Smoother::LineZ => "line-z", "Lines along z", IN_3D;
    Smoother::ZebraX => "zebra-x", "Zebra along x", FROM_2D;
    Smoother::ZebraY => "zebra-y", "Zebra along y", FROM_2D;
    Smoother::ZebraZ => "zebra-z", "Zebra along z", IN_3D;
    Smoother::ZebraAlternating => "zebra-alternating", "Alternating zebra", FROM_2D;
    Smoother::ZebraXy => "zebra-xy", "Zebra xy-planes", IN_3D;
    Smoother::ZebraXz => "zebra-xz", "Zebra xz-planes", IN_3D;
    Smoother::ZebraYz => "zebra-yz", "Zebra yz-planes", IN_3D;
    Smoother::Ilu => "ilu", "ILU(0)";
    Smoother::Chebyshev => "chebyshev", "Chebyshev";
}

choices!(RESTRICTIONS: Restriction {
    Full = "full", "Full weighting";
    Half = "half", "Half weighting";
    Injection = "injection", "Injection";
    HalfInjection = "half-injection", "Half-injection";
    Average = "average", "Average";
    AverageShifted = "average-shifted", "Average, shifted";
    Dendy = "dendy", "Dendy", UP_TO_2D;
    Zeeuw = "zeeuw", "de Zeeuw", UP_TO_2D;
});

choices!(PROLONGATIONS: Prolongation {
    Linear = "linear", "Linear";
    Quadratic = "quadratic", "Quadratic";
    Cubic = "cubic", "Cubic";
    Quintic = "quintic", "Quintic";
    Constant = "constant", "Piecewise constant";
    Dendy = "dendy", "Dendy", UP_TO_2D;
    Zeeuw = "zeeuw", "de Zeeuw", UP_TO_2D;
});

choices!(PATTERNS: Pattern {
    Cross = "cross", "Cross (J5)";
    Box = "box", "Box (3×3)", UP_TO_2D;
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
    CgStandard = "cg-standard", "Standard CG";
});

choices!(NONLINEAR_METHODS: NonlinearMethod {
    Fas = "fas", "FAS";
    Newton = "newton", "Newton";
});

choices!(STOPPING_TESTS: StopOn {
    Residual = "residual", "The residual";
    Error = "error", "The algebraic error";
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

choices!(MESHES: Mesh {
    Grid = "grid", "Cut from the grid";
    Triangles = "triangles", "Triangles";
});
