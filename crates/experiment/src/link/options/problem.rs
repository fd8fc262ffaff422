//! The settings that describe the problem and its data.

use super::Condition::{Is, IsNot};
use super::Group::{Data, Problem};
use super::choices::{DIMENSIONS, EQUATIONS, FLOWS, LAYOUTS, SCHEMES};
use super::{Kind, Setting, decades, linear, word};
use crate::model::limits::{MAX_N_1D, MIN_N};

pub(super) const SETTINGS: &[Setting] = &[
    Problem.row("dim", "Dimension", "2").words(DIMENSIONS).help("The unit square or the unit interval."),
    Problem
        .row("n", "Cells n", "128")
        .integer(MIN_N, MAX_N_1D)
        .help("Cells a side, so h = 1/n. It should halve many times, as 96 and 128 do."),
    Problem
        .row("problem", "Equation", "poisson")
        .words(EQUATIONS)
        .help("The differential operator and its discretization."),
    Problem
        .row("eps", "ε", "1")
        .number(0.0, 1e12, decades(1e-6, 1.0, 0.1))
        .when(&[Is("problem", &["anisotropic", "convection"])])
        .help("The ε of −u_ξξ − ε u_ηη, or of −εΔu + a u_x + b u_y."),
    Problem
        .row("angle", "Angle", "0")
        .number(-360.0, 360.0, linear(-180.0, 180.0, 1.0))
        .when(&[Is("problem", &["anisotropic", "convection"]), IsNot("flow", "rotating")])
        .help("The direction of ξ or of the flow, in degrees counterclockwise from x."),
    Problem
        .row("flow", "Flow", "constant")
        .words(FLOWS)
        .when(&[Is("problem", &["convection"])])
        .help("Unit speed in one direction, or a vortex about the centre."),
    Problem
        .row("scheme", "Differences", "upwind")
        .words(SCHEMES)
        .when(&[Is("problem", &["convection"])])
        .help("The differences for the convection term, of first, second or fourth order."),
    Problem
        .row("layout", "Layout", "square")
        .words(LAYOUTS)
        .when(&[Is("problem", &["jumps"])])
        .help("Where the coefficient takes its second value."),
    Problem
        .row("jump", "Jump", "1000")
        .number(1e-12, 1e12, decades(1.0, 1e7, 0.25))
        .when(&[Is("problem", &["jumps"])])
        .help("The coefficient's second value. Elsewhere it is 1."),
    Problem
        .row("shift", "Shift c", "0")
        .number(-1e12, 1e12, linear(-500.0, 500.0, 1.0))
        .when(&[Is("problem", &["helmholtz"])])
        .help("The c of −Δu + cu, of either sign."),
    Problem
        .row("coefficient", "Coefficient k", "1")
        .kind(Kind::Formula)
        .when(&[Is("problem", &["diffusion"])])
        .help("The k(x, y) of −∇·(k∇u)."),
    Problem
        .row("stencil", "Stencil", "")
        .kind(Kind::Stencil)
        .when(&[Is("problem", &["stencil"])])
        .help("Your own weights, top row first, to be divided by h². Without any, the Laplacian's."),
    Problem
        .row("bc", "Boundary", "dirichlet")
        .kind(Kind::Boundaries)
        .words(&[word("dirichlet", "Dirichlet"), word("neumann", "Neumann"), word("periodic", "Periodic")])
        .advanced()
        .help("One condition for all sides, or a letter for each of west, east, south and north."),
    Data.row("rhs", "Right-hand side f", "0")
        .kind(Kind::Formula)
        .when(&[Is("solution", &[""])])
        .advanced()
        .help("The f of Lu = f."),
    Data.row("boundary", "Boundary values", "0")
        .kind(Kind::Formula)
        .when(&[Is("solution", &[""]), IsNot("bc", "periodic")])
        .advanced()
        .help("The value on Dirichlet sides, and the outward derivative on Neumann sides."),
    Data.row("solution", "Exact solution", "")
        .kind(Kind::Formula)
        .advanced()
        .help("A known solution. The right-hand side and the boundary values follow from it."),
    Data.row("guess", "Initial guess", "random")
        .kind(Kind::Formula)
        .words(&[word("random", "Random"), word("zero", "Zero")])
        .advanced()
        .help("Where the iteration starts. Random numbers hold every frequency."),
    Data.row("seed", "Seed", "0")
        .integer(0, u32::MAX)
        .when(&[Is("guess", &["random"])])
        .advanced()
        .help("The seed of the random guess."),
    Data.row("paint", "Painted error", "").kind(Kind::Strokes).advanced().help("Strokes added to the guess."),
];
