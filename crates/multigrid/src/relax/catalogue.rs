//! The built-in smoothers, each described by its stages.

use alloc::{vec, vec::Vec};
use core::f64::consts::PI;

use crate::relax::description::blocks::{Blocks, Order, Shape};
use crate::relax::description::mask::Mask;
use crate::relax::description::stages::Stage;
use crate::relax::description::{Context, Description};

/// A built-in smoother. Any other is a [`Description`] too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Smoother {
    /// Gauss-Seidel on the points with i + j + k even, and then on the others.
    #[default]
    RedBlack,
    /// Every point is updated from the old values.
    Jacobi,
    /// The points are updated in place, in lexicographic order with x running fastest.
    GaussSeidel,
    /// Lexicographic Gauss-Seidel forwards, and then backwards.
    Symmetric,
    /// Gauss-Seidel on four colours, in the order (0, 0), (1, 1), (1, 0), (0, 1) of (i mod 2, j mod 2).
    FourColor,
    /// Gauss-Seidel on lines along x, from south to north.
    LineX,
    /// Gauss-Seidel on lines along y, from west to east.
    LineY,
    /// The even lines along x are solved, and then the odd ones.
    ZebraX,
    /// The even lines along y are solved, and then the odd ones.
    ZebraY,
    /// [`Smoother::ZebraY`], and then [`Smoother::ZebraX`]. In three dimensions [`Smoother::ZebraZ`] comes first.
    ZebraAlternating,
    /// The incomplete factorization ILU(0), in lexicographic order.
    Ilu,
    /// The polynomial in D⁻¹A that is least on the upper part of its spectrum.
    Chebyshev,
    /// Gauss-Seidel on lines along z, in lexicographic order.
    LineZ,
    /// The lines along z with i + j even are solved, and then the others.
    ZebraZ,
    /// The even planes of constant z are solved, and then the odd ones.
    ZebraXy,
    /// The even planes of constant y are solved, and then the odd ones.
    ZebraXz,
    /// The even planes of constant x are solved, and then the odd ones.
    ZebraYz,
}

const X: [bool; 3] = [true, false, false];
const Y: [bool; 3] = [false, true, false];
const Z: [bool; 3] = [false, false, true];

impl Description for Smoother {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let (omega, degree, dimension) = (context.omega, context.degree, context.level.dimension);
        let (points, lines) = (Blocks::points(omega), |along| Blocks::new(omega, Shape::Along(along)));
        // Zebra lines of one colour read each other only through stencils wider than 3×3. They then use the old
        // values, as in Table 3.8 of Wienands and Oosterlee (2001).
        let zebra = |along: [bool; 3]| {
            let across =
                |at: [usize; 3]| (0..3).filter(|&axis| !along[axis]).map(|axis| at[axis]).sum::<usize>();
            let stripes = [0, 1].map(|parity| Mask::periodic::<2>(|at| across(at) % 2 == parity));
            stripes.map(|mask| lines(along).on(mask).in_order(Order::Simultaneous)).to_vec()
        };
        let blocks = match self {
            Self::Ilu => return vec![Stage::IncompleteLu(omega)],
            Self::Chebyshev => {
                return chebyshev_weights(degree, 1.0, dimension)
                    .into_iter()
                    .map(Stage::BoundedJacobi)
                    .collect();
            }
            Self::Jacobi => vec![points.in_order(Order::Simultaneous)],
            Self::GaussSeidel => vec![points],
            Self::Symmetric => vec![points, points.in_order(Order::Backward)],
            Self::RedBlack => [0, 1].map(|parity| points.on(context.checkerboard(parity))).to_vec(),
            Self::FourColor => [[0, 0], [1, 1], [1, 0], [0, 1]]
                .map(|colour| points.on(Mask::periodic::<2>(|[i, j, _]| [i, j] == colour)))
                .to_vec(),
            Self::LineX => vec![lines(X)],
            Self::LineY => vec![lines(Y)],
            Self::LineZ => vec![lines(Z)],
            Self::ZebraX => zebra(X),
            Self::ZebraY => zebra(Y),
            Self::ZebraZ => zebra(Z),
            Self::ZebraAlternating if dimension == 3 => [Z, Y, X].map(zebra).concat(),
            Self::ZebraAlternating => [Y, X].map(zebra).concat(),
            Self::ZebraXy => zebra([true, true, false]),
            Self::ZebraXz => zebra([true, false, true]),
            Self::ZebraYz => zebra([false, true, true]),
        };
        blocks.into_iter().map(Stage::Blocks).collect()
    }
}

/// The weights of the Jacobi steps whose product is the polynomial in D⁻¹A that is least on [top/2d, top], in d
/// dimensions. They are the inverses of its roots. `top` is Gershgorin's bound, the largest Σⱼ|aᵢⱼ|/aᵢᵢ.
pub fn chebyshev_weights(degree: usize, top: f64, dimension: usize) -> Vec<f64> {
    let bottom = top / (2 * dimension) as f64;
    let root = |k: usize| {
        let angle = PI * (k as f64 + 0.5) / degree as f64;
        (top + bottom + (top - bottom) * libm::cos(angle)) / 2.0
    };
    (0..degree).map(|k| 1.0 / root(k)).collect()
}
