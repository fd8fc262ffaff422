//! Newton's method, with linear cycles for each step.
//!
//! `Linearize` replaces N by its tangent at u, which leaves the linear equation N(u) + J(v − u) = f. The cycles that
//! follow solve it from v = u, which is the same as solving Jδ = f − N(u) from δ = 0. `Update` adds δ = v − u.

use alloc::{boxed::Box, vec::Vec};

use crate::build::choice::Kind;
use crate::error::SetupError;
use crate::levels::hierarchy::Hierarchy;
use crate::method::recipe::{Precision, Recipe};
use crate::method::rules::Reason;
use crate::method::{CoarseOperator, Krylov, Prolongation, Restriction};
use crate::solve::cycle::{Operation, Step};
use crate::solve::nonlinear::equations::Equations;
use crate::solve::nonlinear::grids::{Grids, vectors_on};
use crate::solve::nonlinear::jacobian::Jacobian;
use crate::vector::add_scaled;

#[derive(Clone, Debug)]
pub(crate) struct Newton {
    grids: Grids,
    recipe: Recipe,
    /// The levels of the latest linear equation, or before the first step those of the linear part. They are absent only
    /// while the next ones are being built.
    tangent: Option<Box<dyn Hierarchy>>,
    /// The level that was linearized last. Full multigrid linearizes each level in turn.
    top: usize,
    /// The first level whose steps go to the tangent. The levels above it hold nonlinear equations.
    first_linear: usize,
    /// The norm of the residual before the step.
    before: f64,
    /// The level of the latest step, and what that step added to u.
    change: (usize, Vec<f64>),
    pub depth: usize,
}

impl Newton {
    fn linearize(&mut self, equations: &mut Equations, level: usize) {
        self.tangent = None;
        let Equations { storage, levels, laws, setbacks, .. } = equations;
        let (space, u) = (storage.space(level), storage.u(level));
        let jacobian = Jacobian::new(&*self.grids.problem, space, u);
        let build = |jacobian| self.grids.linear_levels(level, jacobian, &self.recipe).ok();
        let mut tangent = build(Some(jacobian)).filter(|levels| !levels.is_singular()).unwrap_or_else(|| {
            setbacks.substituted += 1;
            build(Some(jacobian.shifted(1.0)))
                .or_else(|| build(None))
                .expect("the linear part was set up before")
        });

        // The linear equation is Jv = Ju + (f − N(u)).
        let (mut residual, mut image) = (space.zeros(), space.zeros());
        levels[level].residual(u, storage.f(level), &mut residual, laws);
        tangent.apply(0, u, &mut image);
        add_scaled(&mut image, 1.0, &residual);
        space.keep_unknowns(&mut image);
        let [v, f] = tangent.data_mut(0);
        v.copy_from_slice(u);
        f.copy_from_slice(&image);
        (self.before, self.tangent, self.top, self.first_linear) =
            (space.norm(&residual), Some(tangent), level, level);
    }

    fn update(&mut self, equations: &mut Equations, level: usize) {
        let (Some(tangent), Equations { storage, levels, laws, setbacks, .. }) =
            (&mut self.tangent, equations)
        else {
            return;
        };
        let (norms, [u, f]) = ([self.before, tangent.residual_norm()], storage.data_mut(level));
        let mut change = tangent.u(0).to_vec();
        add_scaled(&mut change, -1.0, u);
        let damping = levels[level].add_damped(&mut change, norms, (u, f), laws);
        setbacks.shortened += damping.shortened;
        setbacks.undefined += damping.undefined;
        (self.change, self.first_linear) = ((level, change), if level == 0 { 1 } else { usize::MAX });
    }

    pub fn execute(&mut self, equations: &mut Equations, step: Step) {
        match (step.operation, self.tangent_mut(step.level)) {
            (Operation::Linearize, _) => self.linearize(equations, step.level),
            (Operation::Update, _) => self.update(equations, step.level),
            (_, Some((tangent, level))) => tangent.execute(Step { level, ..step }),
            (_, None) => equations.execute(step),
        }
    }

    /// Runs steps. The linear cycles of the finest level go to the tangent together, so that it can fuse them.
    pub fn run(&mut self, equations: &mut Equations, steps: &[Step]) {
        let is_own = |step: &Step| matches!(step.operation, Operation::Linearize | Operation::Update);
        for steps in steps.chunk_by(|a, b| !is_own(a) && !is_own(b)) {
            match self.tangent_mut(0).filter(|_| !is_own(&steps[0])) {
                Some((tangent, _)) => drop(tangent.run(steps, false)),
                None => steps.iter().for_each(|&step| self.execute(equations, step)),
            }
        }
    }

    pub fn new(mut grids: Grids, recipe: &Recipe) -> Result<(Equations, Self), SetupError> {
        // The nonlinear equations and every tangent must store their vectors in the same order.
        let mut recipe = recipe.clone();
        recipe.options.precision = Precision::Double;
        // The solver around these levels holds the Krylov method's vectors, so a tangent needs none.
        recipe.krylov = Krylov::None;
        recipe.options.is_plain |= !grids.are_boxes() || Kind::of(&grids.lattices, &recipe) != Kind::Plane;
        let tangent = grids.linear_levels(0, None, &recipe)?;
        let depth = tangent.depth();
        grids.fix_depth(depth);
        recipe.grids = Some(depth);

        let is_nested = recipe.fmg && depth > 1;
        let storage = if !is_nested {
            vectors_on(tangent.space(0), &recipe)?
        } else if grids.is_algebraic {
            return Err(Reason::FullMultigridNeedsGrids.into());
        } else {
            grids.storage(&with_fixed_transfers(&recipe))?
        };
        if is_nested && storage.depth() < depth {
            return Err(SetupError::Shapes { level: storage.depth() });
        }
        let is_solved = is_nested && recipe.solves_coarsest();
        let newton = Self {
            tangent: Some(tangent),
            top: 0,
            first_linear: if is_nested { usize::MAX } else { 1 },
            before: 0.0,
            change: (0, Vec::new()),
            depth,
            recipe,
            grids,
        };
        Ok((Equations::new(&newton.grids, storage, |_| true, is_solved)?, newton))
    }

    pub fn change(&self, level: usize) -> Option<&[f64]> {
        (self.change.0 == level && !self.change.1.is_empty()).then_some(&self.change.1)
    }

    /// The linear levels, if they hold `level` at present, and the index of that level among them.
    pub fn tangent(&self, level: usize) -> Option<(&dyn Hierarchy, usize)> {
        Some((self.tangent.as_deref().filter(|_| level >= self.first_linear)?, level - self.top))
    }

    pub fn tangent_mut(&mut self, level: usize) -> Option<(&mut dyn Hierarchy, usize)> {
        Some((self.tangent.as_deref_mut().filter(|_| level >= self.first_linear)?, level - self.top))
    }

    /// The linear levels, if they start at the finest grid.
    pub fn whole_tangent(&self) -> Option<&dyn Hierarchy> {
        self.tangent.as_deref().filter(|_| self.top == 0)
    }
}

/// The recipe by which full multigrid moves the nonlinear problem between grids. Its transfers cannot follow a Jacobian,
/// since the coarse grids are solved before the finest has one.
fn with_fixed_transfers(recipe: &Recipe) -> Recipe {
    let mut fixed = recipe.clone();
    (fixed.coarsening, fixed.restriction) = (CoarseOperator::Rediscretize, Restriction::Full);
    if fixed.prolongation.nodes().is_none() {
        fixed.prolongation = Prolongation::Linear;
    }
    fixed
}
