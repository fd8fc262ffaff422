//! Where the tuned kind for boxes applies, and how its levels are made.

use alloc::vec::Vec;

use crate::direct::Factors;
use crate::error::SetupError;
use crate::geometry::equation::{CellRows, Equation, Stencils};
use crate::geometry::lattice::Lattice;
use crate::geometry::line::{Centring, Line};
use crate::method::pass::Smoother;
use crate::method::recipe::Recipe;
use crate::method::{Coarsening, Cycle, Prolongation, Restriction};
use crate::volume::Volume;
use crate::volume::level::Level;
use crate::volume::medium::Medium;
use crate::volume::operator::Operator;
use crate::volume::star::Star;

/// What each level's operator will be made from. It holds no grid yet.
pub(crate) struct Operators<'a>(Vec<Source<'a>>);

enum Source<'a> {
    Constant(Star),
    Diffusion(CellRows<'a>),
}

impl Volume {
    /// The stencils on these grids, if there are kernels for them, for the sides and for the method.
    pub fn operators<'a>(
        lattices: &[Lattice],
        equation: &'a dyn Equation,
        recipe: &Recipe,
    ) -> Option<Operators<'a>> {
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
        let operator = |lattice| match equation.cell_coefficients(lattice) {
            Some(rows) => (recipe.smoother != Smoother::Chebyshev).then_some(Source::Diffusion(rows)),
            None => match equation.discretize(lattice) {
                Stencils::Constant(weights) => Star::new(&weights).map(Source::Constant),
                Stencils::Varying(_) => None,
            },
        };
        applies.then(|| lattices.iter().map(operator).collect::<Option<_>>())?.map(Operators)
    }

    pub fn new(
        lattices: &[Lattice],
        Operators(sources): Operators,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        let (depth, corrects) = (lattices.len(), recipe.cycle != Cycle::None);
        let mut levels = Vec::new();
        for (index, (lattice, source)) in lattices.iter().zip(sources).enumerate() {
            let operator = match source {
                Source::Constant(star) => Operator::Constant(star),
                Source::Diffusion(rows) => Operator::Diffusion(Medium::new(lattice, rows)),
            };
            operator.check(lattice, index + 1 < depth || !corrects)?;
            levels.push(Level::new(*lattice, operator, recipe));
        }
        let is_singular = levels[0].operator.weights([0; 3]).annihilates_constants()
            && levels[0].space.fixed().next().is_none();
        let Level { space, operator, .. } = &levels[depth - 1];
        let direct = corrects
            .then(|| Factors::new(space, &|slot| operator.row(space, slot), is_singular))
            .transpose()?;
        Ok(Self { levels, direct, overweight: recipe.options.overweight, is_singular })
    }
}
