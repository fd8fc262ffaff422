//! The rules themselves, in the order in which they are checked.

use super::change::{Change, Part};
use super::reason::Reason::{self, *};
use super::situation::{Edges, Situation};
use crate::method::coarsen::Coarsen;
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Cycle, Krylov, Pattern, Prolongation, Restriction};
use crate::relax::catalogue::Smoother;
use crate::relax::description::{Arrangement, Stages};
use crate::space::line::Centring;

/// A recipe in a situation, with the pair of transfers that is being checked: the cycle's or the Galerkin product's.
pub(super) struct Case<'a> {
    pub recipe: &'a Recipe,
    pub situation: &'a Situation<'a>,
    pub restriction: Restriction,
    pub prolongation: Prolongation,
}

impl Case<'_> {
    /// The number of dimensions of the grid, or 0 if there is no grid.
    fn dimensions(&self) -> usize {
        self.situation.lattices.first().map_or(0, |finest| finest.axes().len())
    }

    fn is_cell_centred(&self) -> bool {
        self.situation.lattices.first().is_some_and(|finest| finest.centring() == Centring::Cell)
    }

    fn is_algebraic(&self) -> bool {
        self.recipe.cycle != Cycle::None && self.recipe.options.coarsen.is_algebraic()
    }

    fn is_geometric(&self) -> bool {
        self.recipe.cycle != Cycle::None && !self.recipe.options.coarsen.is_algebraic()
    }

    /// Whether the cycle visits a coarse grid, so that its transfers are used.
    fn has_transfers(&self) -> bool {
        self.situation.lattices.len() > 1
    }

    fn is_red_black(&self) -> bool {
        self.is_geometric() && self.recipe.options.coarsen == Coarsen::RedBlack
    }

    fn is_cut(&self) -> bool {
        self.is_geometric() && self.situation.edges != Edges::OfBox
    }

    fn has_neumann_edge(&self) -> bool {
        self.is_geometric() && self.situation.edges == Edges::Neumann
    }

    /// The stages of a sweep on the finest level.
    fn stages(&self) -> Stages {
        self.recipe.first_stages(self.situation.lattices.first().map(Arrangement::from).unwrap_or_default())
    }

    /// The fewest dimensions in which the smoother has a meaning.
    fn least_dimension(&self) -> usize {
        self.stages().least_dimension()
    }

    fn has_four_colours(&self) -> bool {
        self.recipe.options.smoother.is_none() && self.recipe.smoother == Smoother::FourColor
    }

    fn halves_missing_axis(&self) -> bool {
        let Coarsen::Axes(list) = &self.recipe.options.coarsen else { return false };
        // An entry that halves all the axes of the domain is full coarsening, whichever other axes it names.
        let is_missing = |axes: &[bool; 3]| {
            let (present, missing) = axes.split_at(self.dimensions());
            missing.contains(&true) && present.contains(&false)
        };
        self.is_geometric() && list.iter().any(is_missing)
    }

    /// Whether each coarse grid keeps every point or every second point along each axis.
    fn is_nested(&self) -> bool {
        let mut pairs = self.situation.lattices.windows(2);
        pairs.all(|pair| {
            pair[0].axes().all(|axis| {
                [1, 2].map(|stride| stride * pair[1].cells()[axis]).contains(&pair[0].cells()[axis])
            })
        })
    }

    /// Whether a transfer is built from the operator.
    pub fn is_matrix_dependent(&self, part: Part) -> bool {
        match part {
            Part::Restriction => matches!(self.restriction, Restriction::Dendy | Restriction::Zeeuw),
            _ => self.prolongation.nodes().is_none(),
        }
    }
}

/// A reason, the part that it blames, the nearest changes with the best first, and the test of whether it holds.
pub(super) type Rule = (Reason, Part, &'static [Change], Test);
type Test = fn(&Case) -> bool;

const RED_BLACK: Change = Change::Smoother(Smoother::RedBlack);
const FULL_WEIGHTING: Change = Change::Restriction(Restriction::Full);
const LINEAR: Change = Change::Prolongation(Prolongation::Linear);
const FULL: Change = Change::FullCoarsening;

#[rustfmt::skip]
pub(super) const RULES: &[Rule] = &[
    (CoarseningNeedsGrid, Part::Coarsening, &[Change::ClassicalCoarsening],
        |case| case.dimensions() == 0 && case.is_geometric()),
    (SmootherNeedsPlane, Part::Smoother, &[RED_BLACK],
        |case| case.dimensions() == 1 && case.least_dimension() == 2),
    (SmootherNeedsVolume, Part::Smoother, &[RED_BLACK],
        |case| case.dimensions() == 1 && case.least_dimension() == 3),
    (SmootherNeedsVolume, Part::Smoother, &[Change::Smoother(Smoother::ZebraY)],
        |case| case.dimensions() == 2 && case.least_dimension() == 3),
    (FourColoursNeedPlane, Part::Smoother, &[RED_BLACK],
        |case| matches!(case.dimensions(), 1 | 3) && case.has_four_colours()),
    (SmootherNeedsGrid, Part::Smoother, &[Change::Smoother(Smoother::Symmetric), FULL],
        |case| (case.dimensions() == 0 || case.is_algebraic()) && case.stages().needs_grid()),
    (MissingAxis, Part::Coarsening, &[FULL],
        |case| case.halves_missing_axis()),
    (RedBlackNeedsPlane, Part::Coarsening, &[FULL],
        |case| case.is_red_black() && case.dimensions() != 2),
    (RedBlackNeedsWholeBox, Part::Coarsening, &[FULL],
        |case| case.is_red_black() && case.is_cut()),
    (RedBlackNeedsVertices, Part::Coarsening, &[FULL],
        |case| case.is_red_black() && case.has_transfers() && case.is_cell_centred()),
    (RedBlackNeedsUniformGrid, Part::Coarsening, &[FULL],
        |case| case.is_red_black() && (case.situation.is_staggered || case.situation.is_stretched)),
    (RedBlackHasFactorTwo, Part::Coarsening, &[FULL],
        |case| case.is_red_black() && case.recipe.options.coarsen_by != 2),
    (FasNeedsGrids, Part::Coarsening, &[Change::Newton, FULL],
        |case| case.situation.uses_fas && case.is_algebraic() && case.recipe.grids != Some(1)),
    (FullMultigridNeedsGrids, Part::FullMultigrid, &[Change::NoFullMultigrid, FULL],
        |case| case.situation.is_nonlinear && case.is_algebraic() && case.recipe.fmg),
    (FasRediscretizes, Part::CoarseOperator, &[Change::Newton, Change::Rediscretize],
        |case| case.situation.uses_fas && case.recipe.coarsening != CoarseOperator::Rediscretize),
    (KrylovNeedsLinearEquation, Part::Krylov, &[Change::Newton, Change::Krylov(Krylov::None)],
        |case| case.situation.uses_fas && case.recipe.krylov != Krylov::None),
    (CoarseKrylovNeedsCoarseGrids, Part::Krylov, &[Change::Krylov(Krylov::Gmres), Change::Cycle(Cycle::V)],
        |case| case.recipe.cycle == Cycle::None && case.recipe.krylov == Krylov::GmresCoarse),
    (FcaNeedsWholeStencils, Part::CoarseOperator, &[Change::Galerkin],
        |case| case.is_cut() && matches!(case.recipe.coarsening, CoarseOperator::Fca(_))),
    (FcaNeedsCollocatedGrid, Part::CoarseOperator, &[Change::Galerkin],
        |case| case.situation.is_staggered && matches!(case.recipe.coarsening, CoarseOperator::Fca(_))),
    (FcaBoxHasNoLimit, Part::Pattern, &[Change::Pattern(Pattern::Cross)],
        |case| case.dimensions() == 3 && matches!(case.recipe.coarsening, CoarseOperator::Fca(fca) if fca.pattern == Pattern::Box)),
    (NeumannEdgeNeedsFullWeighting, Part::Restriction, &[FULL_WEIGHTING],
        |case| case.has_neumann_edge() && case.restriction != Restriction::Full),
    (NeumannEdgeNeedsLinearInterpolation, Part::Prolongation, &[LINEAR],
        |case| case.has_neumann_edge() && case.prolongation != Prolongation::Linear),
    (RestrictionNeedsVertices, Part::Restriction, &[Change::Restriction(Restriction::Average)],
        |case| case.has_transfers() && case.is_cell_centred() && !case.is_matrix_dependent(Part::Restriction)
            && !matches!(case.restriction, Restriction::Full | Restriction::Average)),
    (RedBlackHasNoCells, Part::Restriction, &[FULL_WEIGHTING, FULL],
        |case| case.has_transfers() && case.is_red_black()
            && matches!(case.restriction, Restriction::Average | Restriction::AverageShifted)),
    (RedBlackInterpolatesLinearly, Part::Prolongation, &[LINEAR, FULL],
        |case| case.has_transfers() && case.is_red_black() && case.prolongation != Prolongation::Linear),
];

/// The rules for a restriction or a prolongation that is built from the operator.
#[rustfmt::skip]
pub(super) const MATRIX_DEPENDENT: &[(Reason, Test)] = &[
    (MatrixDependentNeedsFixedMatrix, |case| case.situation.uses_fas && case.situation.has_nonlinear_coefficient),
    (MatrixDependentNeedsPlane, |case| case.has_transfers() && case.dimensions() == 3),
    (MatrixDependentNeedsVertices, |case| case.has_transfers() && (case.is_cell_centred() || case.is_red_black())),
    (MatrixDependentNeedsNesting, |case| !case.is_nested()),
];

/// The two transfers, each with the nearest changes that do without a matrix-dependent one.
pub(super) const TRANSFERS: [(Part, &[Change]); 2] = [
    (Part::Restriction, &[FULL_WEIGHTING, FULL, Change::Newton]),
    (Part::Prolongation, &[LINEAR, FULL, Change::Newton]),
];
