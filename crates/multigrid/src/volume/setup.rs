//! Where the tuned kind for boxes applies, and how its levels are made.

use alloc::vec::Vec;

use crate::direct::Factors;
use crate::error::SetupError;
use crate::geometry::equation::{Equation, Stencils};
use crate::geometry::lattice::Lattice;
use crate::geometry::line::{Centring, Line};
use crate::geometry::space::Space;
use crate::geometry::weights::Weights;
use crate::method::pass::Smoother;
use crate::method::recipe::Recipe;
use crate::method::{Coarsening, Cycle, Prolongation, Restriction};
use crate::volume::level::Level;
use crate::volume::star::Star;
use crate::volume::{Volume, folded};

/// The stencil of each level.
pub(crate) struct Operators(Vec<(Weights, Star)>);

impl Volume {
    /// The stencils on these grids, if there are kernels for them, for the sides and for the method.
    pub fn operators(lattices: &[Lattice], equation: &dyn Equation, recipe: &Recipe) -> Option<Operators> {
        let is_plain = |line: &Line| {
            line.cells() > 1
                && line.centring == Centring::Vertex
                && !line.axis.is_periodic()
                && line.robin == [0.0; 2]
        };
        let is_nested = |(fine, coarse): (usize, usize)| fine == coarse || fine == 2 * coarse;
        let applies = !recipe.options.is_plain
            && matches!(recipe.smoother, Smoother::RedBlack | Smoother::Jacobi | Smoother::Chebyshev)
            && recipe.transfers() == (Restriction::Full, Prolongation::Linear)
            && recipe.coarsening == Coarsening::Rediscretize
            && lattices.iter().all(|lattice| !lattice.is_turned && lattice.lines.iter().all(is_plain))
            && lattices
                .windows(2)
                .all(|pair| pair[0].cells().into_iter().zip(pair[1].cells()).all(is_nested));
        let operator = |lattice| match equation.discretize(lattice) {
            Stencils::Constant(weights) => Star::new(&weights).map(|star| (weights, star)),
            Stencils::Varying(_) => None,
        };
        applies.then(|| lattices.iter().map(operator).collect::<Option<_>>())?.map(Operators)
    }

    pub fn new(
        lattices: &[Lattice],
        Operators(operators): Operators,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        let (depth, corrects) = (lattices.len(), recipe.cycle != Cycle::None);
        for (index, (lattice, (weights, _))) in lattices.iter().zip(&operators).enumerate() {
            if !weights.magnitude().is_finite() {
                return Err(SetupError::NotFinite { n: lattice.n() });
            } else if weights.get([0; 3]).recip().is_infinite() && (index + 1 < depth || !corrects) {
                return Err(SetupError::ZeroDiagonal { n: lattice.n() });
            }
        }
        let is_singular =
            operators[0].0.annihilates_constants() && Space::from(lattices[0]).fixed().next().is_none();
        let coarsest = Space::split(lattices[depth - 1]);
        let row = |slot| folded(&coarsest, &operators[depth - 1].0, coarsest.point(slot));
        let direct = corrects.then(|| Factors::new(&coarsest, &row, is_singular)).transpose()?;
        let levels =
            lattices.iter().zip(operators).map(|(&lattice, operator)| Level::new(lattice, operator, recipe));
        Ok(Self { levels: levels.collect(), direct, overweight: recipe.options.overweight, is_singular })
    }
}
