//! Finds the first rule that a recipe breaks.

use super::change::{Change, Part};
use super::reason::Reason;
use super::situation::Situation;
use super::table::{Case, MATRIX_DEPENDENT, RULES, TRANSFERS};
use crate::method::coarsen::Coarsen;
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Galerkin};

/// A rule that a recipe breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// Why the recipe cannot work.
    pub reason: Reason,
    /// The part that is to blame.
    pub part: Part,
    /// The changes that would remove the conflict, with the smallest first.
    pub nearest: &'static [Change],
    /// Whether the transfer to blame, and to be changed, is that of the Galerkin product and not that of the cycle.
    pub is_in_product: bool,
}

impl Conflict {
    /// Returns the first rule that a recipe breaks in a situation.
    pub fn find(recipe: &Recipe, situation: &Situation) -> Option<Self> {
        let pairs = [Some(recipe.transfers()), recipe.galerkin_transfers()];
        pairs.into_iter().flatten().zip([false, true]).find_map(
            |((restriction, prolongation), is_in_product)| {
                let case = Case { recipe, situation, restriction, prolongation };
                let general = RULES.iter().find(|rule| rule.3(&case)).map(|rule| (rule.0, rule.1, rule.2));
                let (reason, part, nearest) = general.or_else(|| {
                    let (part, nearest) =
                        TRANSFERS.into_iter().find(|&(part, _)| case.is_matrix_dependent(part))?;
                    Some((MATRIX_DEPENDENT.iter().find(|rule| rule.1(&case))?.0, part, nearest))
                })?;
                Some(Self { reason, part, nearest, is_in_product })
            },
        )
    }

    /// Returns the recipe with the smallest change that removes this conflict. The result may still have another.
    pub fn resolve(&self, recipe: &Recipe) -> Option<Recipe> {
        let mut recipe = recipe.clone();
        let Recipe { method, options } = &mut recipe;
        match (*self.nearest.iter().find(|&&change| change != Change::Newton)?, &mut method.coarsening) {
            (Change::Restriction(new), CoarseOperator::Galerkin(own)) if self.is_in_product => {
                own.restriction = Some(new)
            }
            (Change::Prolongation(new), CoarseOperator::Galerkin(own)) if self.is_in_product => {
                own.prolongation = Some(new)
            }
            (Change::Restriction(new), _) => method.restriction = new,
            (Change::Prolongation(new), _) => method.prolongation = new,
            (Change::Smoother(new), _) => (method.smoother, options.smoother) = (new, None),
            (Change::FullCoarsening, _) => options.coarsen = Coarsen::default(),
            (Change::ClassicalCoarsening, _) => options.coarsen = Coarsen::Classical,
            (Change::Rediscretize, operators) => *operators = CoarseOperator::Rediscretize,
            (Change::Galerkin, operators) => *operators = CoarseOperator::Galerkin(Galerkin::default()),
            (Change::Pattern(new), CoarseOperator::Fca(fca)) => fca.pattern = new,
            (Change::Krylov(new), _) => method.krylov = new,
            (Change::Cycle(new), _) => method.cycle = new,
            (Change::NoFullMultigrid, _) => method.fmg = false,
            (Change::Pattern(_) | Change::Newton, _) => return None,
        }
        Some(recipe)
    }
}
