//! The settings that describe the problem and its data.

use super::Condition::{HasRobinSide, Is, IsNot, NamesLambda};
use super::Group::{Data, Problem};
use super::choices::{CENTRINGS, DIMENSIONS, FLOWS, LAYOUTS, MESHES, SCHEMES};
use super::domain::DOMAINS;
use super::equation::EQUATIONS;
use super::{Condition, Kind, Setting, decades, linear, word};
use crate::files::sizes::MAX_COLUMNS;
use crate::model::limits::{MAX_N_1D, MAX_N_2D, MAX_N_3D, MIN_N};

const HAS_Y: &[Condition] = &[IsNot("dim", "1")];
const IN_PLANE: &[Condition] = &[Is("dim", &["2"])];
const HAS_MATRIX: &[Condition] = &[IsNot("matrix", "")];
const HAS_Z: &[Condition] = &[Is("dim", &["3"])];

pub(super) const SETTINGS: &[Setting] = &[
    Problem.row("dim", "Dimension", "2").words(DIMENSIONS).help("A rectangle, an interval or a box."),
    Problem
        .row("n", "Cells n", "128")
        .integer(MIN_N, MAX_N_1D)
        .help("Cells along each side, not points. It is best if it halves many times, as 96 and 128 do."),
    Problem
        .row("problem", "Equation", "poisson")
        .words(EQUATIONS)
        .help("The differential operator and its discretization."),
    Problem
        .row("eps", "ε", "1")
        .number(0.0, 1e12, decades(1e-6, 1.0, 0.1))
        .when(&[Is("problem", &["anisotropic", "convection"])])
        .help("The ε of −u_ξξ − ε u_ηη, or of −εΔu + a u_x + b u_y."),
    Problem.row("eps-z", "ε along z", "1").number(0.0, 1e12, decades(1e-6, 1.0, 0.1)).when(&[Is("problem", &["anisotropic"]), Is("dim", &["3"])])
        .help("The ε_z of −u_ξξ − ε u_ηη − ε_z u_zz."),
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
        .when(&[Is("problem", &["diffusion", "nonlinear"])])
        .help("The k of −∇·(k∇u). In a nonlinear problem it may use u and lambda."),
    Problem
        .row("reaction", "Reaction g", "0")
        .kind(Kind::Formula)
        .when(&[Is("problem", &["nonlinear"])])
        .help("The g of −∇·(k∇u) + g = f. It may use u and lambda, as in u^3 or -lambda*exp(u)."),
    Problem
        .row("lambda", "λ", "1")
        .number(-1e12, 1e12, linear(0.0, 10.0, 0.05))
        .when(&[Is("problem", &["nonlinear"]), NamesLambda])
        .help("The value of lambda in the reaction and the coefficient."),
    Problem
        .row("stencil", "Stencil", "")
        .kind(Kind::Stencil)
        .when(&[Is("problem", &["stencil"])])
        .help("Your own weights, top row first, to be divided by h². Without any, the Laplacian's."),
    Problem.row("domain", "Domain", "box").kind(Kind::Formula).words(DOMAINS).when(IN_PLANE).advanced()
        .help("The part of the box on which the equation holds: a named shape, or a formula that is positive inside."),
    Problem.row("mesh", "Mesh", "grid").words(MESHES).when(IN_PLANE).advanced()
        .help("The box's grid, cut to the domain, or about as many points in an unstructured mesh with linear finite elements."),
    Problem
        .row("bc", "Boundary", "dirichlet")
        .kind(Kind::Boundaries)
        .words(&[word("dirichlet", "Dirichlet"), word("neumann", "Neumann"), word("periodic", "Periodic"), word("robin", "Robin")])
        .advanced()
        .help("One condition for all sides, or a letter for each of west, east, south and north, then bottom and top."),
    Problem.row("robin", "Robin α", "1").number(0.0, 1e12, decades(0.01, 1e4, 0.1)).when(&[HasRobinSide]).advanced().help("The α of ∂u/∂n + αu = g."),
    Problem.row("centring", "Unknowns at", "vertex").words(CENTRINGS).advanced().help("Whether the unknowns lie at the corners of the cells or at their centres."),
    Problem.row("ny", "Cells along y", "n").integer(MIN_N, MAX_N_2D).words(&[word("n", "As n")]).when(HAS_Y).advanced().help("Cells along y."),
    Problem.row("nz", "Cells along z", "n").integer(MIN_N, MAX_N_3D).words(&[word("n", "As n")]).when(HAS_Z).advanced().help("Cells along z."),
    Problem.row("lx", "Length along x", "1").number(1e-6, 1e6, None).advanced().help("x runs from 0 to this."),
    Problem.row("ly", "Length along y", "1").number(1e-6, 1e6, None).when(HAS_Y).advanced().help("y runs from 0 to this."),
    Problem.row("lz", "Length along z", "1").number(1e-6, 1e6, None).when(HAS_Z).advanced().help("z runs from 0 to this."),
    Problem.row("matrix", "Your own matrix", "").kind(Kind::File).advanced()
        .help("A Matrix Market file. It takes the place of the grid, the equation and the sides."),
    Problem.row("points", "Coordinates", "").kind(Kind::File).when(HAS_MATRIX)
        .help("A file with x, y and perhaps z of each unknown. Without it the matrix's graph is laid out."),
    Problem.row("rhs-file", "Right-hand side", "").kind(Kind::File).when(HAS_MATRIX).help("A file with one value of f for each row."),
    Problem.row("rhs-column", "Column", "auto").integer(1, MAX_COLUMNS as u32).words(&[word("auto", "Automatic")]).when(&[IsNot("rhs-file", "")])
        .help("Which of the file's right-hand sides is used, counted from 1. Automatic is the one headed f, b, rhs or load, or else the first."),
    Data.row("rhs", "Right-hand side f", "0")
        .kind(Kind::Formula)
        .when(&[Is("solution", &[""]), Is("rhs-file", &[""])])
        .advanced()
        .help("The f of Lu = f. A unit point source is delta(x-0.5, y-0.5)."),
    Data.row("boundary", "Boundary values", "0")
        .kind(Kind::Formula)
        .when(&[Is("solution", &[""]), IsNot("bc", "periodic")])
        .advanced()
        .help("The value on Dirichlet sides, the outward derivative on Neumann sides, and g on Robin sides."),
    Data.row("solution", "Exact solution", "")
        .kind(Kind::Formula).when(&[Is("rhs-file", &[""])])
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
