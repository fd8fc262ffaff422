//! Where the tuned kind for boxes applies, and how its levels are made.

use alloc::vec::{IntoIter, Vec};

use crate::build::geometric::{self, Kinds, Storage};
use crate::build::transfers::Pair;
use crate::direct::Factors;
use crate::error::SetupError;
use crate::levels::tuned::volume::Volume;
use crate::levels::tuned::volume::level::{VolumeLevel, sweeps};
use crate::levels::tuned::volume::medium::Medium;
use crate::levels::tuned::volume::operator::Operator;
use crate::levels::tuned::volume::star::Star;
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Prolongation, Restriction};
use crate::space::equation::{CellRows, Equation, Stencils};
use crate::space::lattice::Lattice;
use crate::space::line::{Centring, Ends, Line};

/// The source from which each level's operator will be made. Nothing of the size of a grid is allocated yet.
pub(crate) struct Operators<'a>(Vec<Source<'a>>);

enum Source<'a> {
    Constant(Star),
    Diffusion(CellRows<'a>),
}

/// Stores the levels as seven-point stencils. The kernels have their transfers built in.
struct Stars<'a> {
    /// The sources of the levels that are still to come.
    sources: IntoIter<Source<'a>>,
    recipe: &'a Recipe,
    /// The number of levels that have a smoother.
    smoothed: usize,
}

impl Storage for Stars<'_> {
    type Operator = Operator;
    type Transfers = ();
    type Level = VolumeLevel;

    fn discretize(&mut self, lattice: &Lattice, _: usize) -> Operator {
        match self.sources.next().expect("each lattice has a source") {
            Source::Constant(star) => Operator::Constant(star),
            Source::Diffusion(rows) => Operator::Diffusion(Medium::new(lattice, rows)),
        }
    }

    fn level(
        &mut self,
        lattice: &Lattice,
        index: usize,
        operator: Operator,
    ) -> Result<VolumeLevel, SetupError> {
        operator.check(lattice, index < self.smoothed)?;
        Ok(VolumeLevel::new(*lattice, operator, self.recipe))
    }

    fn transfers(&self, _: &VolumeLevel, _: Pair, _: Kinds, _: Ends) -> Result<(), SetupError> {
        Ok(())
    }

    fn connect(&self, _: &mut VolumeLevel, _: Pair, (): (), _: Option<()>) {}
}

impl Volume {
    /// The sources of the operators on these grids, if there are kernels for their stencils, for the sides and for the
    /// method.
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
            && recipe.transfers() == (Restriction::Full, Prolongation::Linear)
            && recipe.coarsening == CoarseOperator::Rediscretize
            && lattices.iter().all(|lattice| !lattice.is_rotated() && lattice.lines.iter().all(is_plain))
            && lattices
                .windows(2)
                .all(|pair| pair[0].cells().into_iter().zip(pair[1].cells()).all(is_nested))
            && sweeps(recipe, Some(1.0)).is_some();
        let operator = |lattice| match equation.cell_coefficients(lattice) {
            Some(rows) => sweeps(recipe, None).map(|_| Source::Diffusion(rows)),
            None => match equation.discretize(lattice) {
                Stencils::Constant(weights) => Star::new(&weights).map(Source::Constant),
                Stencils::Varying(_) => None,
            },
        };
        applies.then(|| lattices.iter().map(operator).collect::<Option<_>>())?.map(Operators)
    }

    pub fn new(lattices: &[Lattice], operators: Operators, recipe: &Recipe) -> Result<Self, SetupError> {
        let mut volume = Self::without_solver(lattices, operators, recipe)?;
        let VolumeLevel { space, operator, .. } = &volume.levels[lattices.len() - 1];
        volume.direct = recipe
            .solves_coarsest()
            .then(|| Factors::new(space, &|slot| operator.row(space, slot), volume.is_singular))
            .transpose()?;
        Ok(volume)
    }

    /// Levels without a direct solver, for a nonlinear method that solves the coarsest equation by itself.
    pub fn without_solver(
        lattices: &[Lattice],
        Operators(sources): Operators,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        let smoothed = lattices.len() - usize::from(recipe.solves_coarsest());
        let storage = Stars { sources: sources.into_iter(), recipe, smoothed };
        let levels = geometric::levels(storage, lattices, recipe)?;
        let is_singular = levels[0].operator.weights([0; 3]).annihilates_constants()
            && levels[0].space.fixed().next().is_none();
        Ok(Self { levels, direct: None, overweight: recipe.options.overweight, is_singular })
    }
}
