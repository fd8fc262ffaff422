//! The smoothers of FAS.
//!
//! A point smoother takes one Newton step at each point in turn. Any other smoother needs a matrix. So each of its sweeps
//! linearizes N at u, does one linear sweep on Jδ = f − N(u) from δ = 0, and adds δ to u.

use alloc::{boxed::Box, sync::Arc, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::recipe::Recipe;
use crate::method::sweep::Phase;
use crate::relax::description::blocks::{Blocks, Order};
use crate::relax::traits::{Relax, Smoother, Turn};
use crate::solve::nonlinear::assembly::Assembly;
use crate::solve::nonlinear::level::{Level, Loops};
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::space::Space;
use crate::space::lattice::Lattice;

/// The smoother of one level.
#[derive(Clone, Debug)]
pub(crate) enum Relaxation {
    /// The stages of a pre-sweep and of a post-sweep. Each has its points, if the level's loops need them.
    Pointwise([Vec<(Blocks, Vec<u32>)>; 2]),
    /// The recipe's linear smoother, on the Jacobian of this operator.
    Linearized(Arc<Assembly>),
}

/// The stages of a pre-sweep and of a post-sweep, if the recipe relaxes one point at a time and each sweep is alike.
pub(crate) fn point_stages(recipe: &Recipe, lattice: &Lattice) -> Option<[Vec<Blocks>; 2]> {
    let [pre, post] = [Phase::Pre, Phase::Post].map(|phase| recipe.repeated_stages(phase, lattice)?.points());
    Some([pre?, post?])
}

impl Relaxation {
    pub fn new(level: &Level, recipe: &Recipe) -> Self {
        let stages = level.space.lattice().and_then(|lattice| point_stages(recipe, lattice));
        match (&level.loops, stages) {
            (Loops::Textbook(assembly), None) => Self::Linearized(assembly.clone()),
            (loops, stages) => {
                let sweeps = stages.expect("the SIMD loops are chosen only for point smoothers");
                let with_points = |stage| match loops {
                    Loops::Textbook(_) => (stage, points(&level.space, stage)),
                    Loops::Star(_) => (stage, Vec::new()),
                };
                Self::Pointwise(sweeps.map(|stages| stages.into_iter().map(with_points).collect()))
            }
        }
    }

    /// Refuses a linear smoother that has no meaning on this level, such as a line smoother in one dimension.
    pub fn check(&self, recipe: &Recipe) -> Result<(), SetupError> {
        let Self::Linearized(assembly) = self else { return Ok(()) };
        let size = assembly.space.slots();
        let unit = |i, row: &mut Vec<_>| row.extend(assembly.space.is_unknown(i).then_some((i, 1.0)));
        prepare(recipe, &assembly.space, Csr::from_rows(size, size, unit)).map(drop)
    }

    /// Does one sweep on N(u) = f. `r` is working space.
    pub fn sweep(
        &self,
        level: &Level,
        recipe: &Recipe,
        turn: Turn,
        [u, f, r]: [&mut [f64]; 3],
        laws: &mut Laws,
    ) {
        let (problem, side) = (&*level.problem, usize::from(turn.phase == Phase::Post));
        match (self, &level.loops) {
            (Self::Pointwise(sweeps), Loops::Star(star)) => {
                star.sweep(problem.reaction(), &sweeps[side], [u, f, r], &mut laws.reaction)
            }
            (Self::Pointwise(sweeps), Loops::Textbook(assembly)) => {
                for (stage, points) in &sweeps[side] {
                    let is_simultaneous = stage.order == Order::Simultaneous;
                    Operator::new(problem, assembly).relax(
                        points,
                        is_simultaneous,
                        stage.weight,
                        [u, f, r],
                        laws,
                    );
                }
            }
            (Self::Linearized(assembly), _) => {
                let (space, operator) = (&level.space, Operator::new(problem, assembly));
                // If the smoother cannot be prepared for J, then J + I takes its place. If that fails too, u stays.
                let prepared = |shift| prepare(recipe, space, operator.jacobian(u, shift, laws)).ok();
                let Some((jacobian, mut relax)) = [0.0, 1.0].into_iter().find_map(prepared) else { return };
                let (mut change, mut left) = (space.zeros(), space.zeros());
                level.residual(u, f, r, laws);
                relax.sweep(turn, &jacobian, &mut change, r, &mut left);
                jacobian.residual(&change, r, &mut left);
                level.add_damped(&mut change, [space.norm(r), space.norm(&left)], (u, f), laws);
            }
        }
    }
}

/// Prepares the recipe's smoother for a matrix, and gives the matrix back with it.
fn prepare(recipe: &Recipe, space: &Space, matrix: Csr) -> Result<(Csr, Box<dyn Relax>), SetupError> {
    let level = Matrices::new(space.clone(), matrix, None);
    let relax = recipe.prepare(core::slice::from_ref(&level), 0)?;
    Ok((level.operator, relax))
}

/// The slots of the unknowns that a stage updates, in its order.
fn points(space: &Space, stage: Blocks) -> Vec<u32> {
    let mut points = stage.slots_on_grid(space);
    if stage.order == Order::Backward {
        points.reverse();
    }
    points
}
