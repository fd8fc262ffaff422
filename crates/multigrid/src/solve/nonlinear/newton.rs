//! Newton's method, with linear cycles for each step.
//!
//! `Linearize` replaces N by its tangent at u, which leaves the linear equation N(u) + J(v − u) = f. The cycles that
//! follow solve it from v = u, which is the same as solving Jδ = f − N(u) from δ = 0. `Update` adds δ = v − u.

use alloc::{boxed::Box, sync::Arc, vec::Vec};

use crate::build::choice::Kind;
use crate::error::SetupError;
use crate::levels::hierarchy::{Hierarchy, Map};
use crate::method::recipe::{Precision, Recipe};
use crate::method::{Cycle, Method};
use crate::solve::cycle::{Operation, Step};
use crate::solve::nonlinear::fas::Fas;
use crate::solve::nonlinear::jacobian::Jacobian;
use crate::solve::nonlinear::problem::{Nonlinear, Setbacks};
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::equation::Equation;
use crate::space::lattice::Lattice;
use crate::vector::{add_scaled, max_norm, scale};

const MOST_HALVINGS: usize = 60;
/// A cycle can raise the residual and still reduce the error. No step may raise it by more than this factor.
const MOST_GROWTH: f64 = 100.0;

#[derive(Clone, Debug)]
pub(crate) struct Newton {
    problem: Arc<dyn Nonlinear>,
    lattices: Vec<Lattice>,
    recipe: Recipe,
    /// The nonlinear equation on the finest grid. For full multigrid, on all.
    nonlinear: Fas,
    /// The levels of the latest linear equation. It is absent only while the next is being built.
    tangent: Option<Box<dyn Hierarchy>>,
    /// The level that was linearized.
    top: usize,
    /// The first level on which steps go to the tangent. Those above it are nonlinear.
    first_linear: usize,
    /// The norm of the residual before the step.
    before: f64,
    change: Vec<f64>,
    setbacks: Setbacks,
}

impl Newton {
    fn linearize(&mut self, level: usize) {
        self.tangent = None;
        let (space, u) = (self.nonlinear.space(level), self.nonlinear.u(level));
        let build = |equation: &dyn Equation| {
            Some(Solver::on_lattices(&self.lattices[level..], equation, &self.recipe).ok()?.levels)
        };
        let (jacobian, mut shifted) =
            (Jacobian::new(&*self.problem, space, u), Jacobian::new(&*self.problem, space, u));
        shifted.shift = 1.0;
        let mut tangent = build(&jacobian).filter(|levels| !levels.is_singular()).unwrap_or_else(|| {
            self.setbacks.substituted += 1;
            build(&shifted)
                .or_else(|| build(self.problem.linear_part()))
                .expect("the linear part was set up before")
        });

        // Jv = Ju + (f − N(u)).
        let (mut residual, mut image) = (space.zeros(), space.zeros());
        self.nonlinear.residual_into(level, &mut residual);
        tangent.apply(0, u, &mut image);
        add_scaled(&mut image, 1.0, &residual);
        space.keep_unknowns(&mut image);
        let [v, f] = tangent.data_mut(0);
        v.copy_from_slice(u);
        f.copy_from_slice(&image);
        (self.before, self.tangent, self.top, self.first_linear) =
            (space.norm(&residual), Some(tangent), level, level);
    }

    /// Halves the step while the residual is undefined, or is larger than both the old one and what the linear
    /// equation's residual accounts for.
    fn update(&mut self, level: usize) {
        let Some(tangent) = &mut self.tangent else { return };
        let (bound, start) = (
            self.before.max((2.0 * tangent.residual_norm()).min(MOST_GROWTH * self.before)),
            self.nonlinear.u(level).to_vec(),
        );
        self.change = tangent.u(0).to_vec();
        add_scaled(&mut self.change, -1.0, &start);
        for halvings in 0..=MOST_HALVINGS {
            let [u, _] = self.nonlinear.data_mut(level);
            u.copy_from_slice(&start);
            add_scaled(u, 1.0, &self.change);
            let is_negligible = || max_norm(&self.change) <= 1e-12 * max_norm(&start);
            let norm = self.nonlinear.norm_on(level);
            self.setbacks.undefined += usize::from(halvings == 0 && !norm.is_finite());
            if norm <= bound || halvings == MOST_HALVINGS || is_negligible() {
                self.setbacks.shortened += usize::from(halvings > 0);
                break;
            }
            scale(&mut self.change, 0.5);
        }
        self.first_linear = if level == 0 { 1 } else { usize::MAX };
    }

    pub fn new(
        lattices: Vec<Lattice>,
        problem: Arc<dyn Nonlinear>,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        // Every set of levels must store its vectors in the same order.
        let mut recipe = recipe.clone();
        recipe.options.precision = Precision::Double;
        recipe.options.is_plain |= Kind::of(&lattices, &recipe) != Kind::Plane;
        let is_nested = recipe.fmg && lattices.len() > 1;
        let mut carrier = Recipe::from(Method { fmg: is_nested, ..Method::default() });
        carrier.options.is_plain = recipe.options.is_plain;
        if !is_nested {
            carrier.cycle = Cycle::None;
        } else if recipe.prolongation.nodes().is_some() {
            carrier.prolongation = recipe.prolongation;
        }
        Ok(Self {
            tangent: Some(Solver::on_lattices(&lattices, problem.linear_part(), &recipe)?.levels),
            nonlinear: Fas::new(
                &lattices[..if is_nested { lattices.len() } else { 1 }],
                problem.clone(),
                &carrier,
            )?,
            top: 0,
            first_linear: if is_nested { usize::MAX } else { 1 },
            before: 0.0,
            change: Vec::new(),
            setbacks: Setbacks::default(),
            problem,
            lattices,
            recipe,
        })
    }

    pub fn change(&self) -> &[f64] {
        &self.change
    }

    pub fn setbacks(&self) -> Setbacks {
        Setbacks { unsolved: self.nonlinear.setbacks().unsolved, ..self.setbacks }
    }

    /// The levels that hold `level` at present, and its number among them.
    fn holder(&self, level: usize) -> (&dyn Hierarchy, usize) {
        match &self.tangent {
            Some(tangent) if level >= self.first_linear => (&**tangent, level - self.top),
            _ => (&self.nonlinear, level),
        }
    }

    fn holder_mut(&mut self, level: usize) -> (&mut dyn Hierarchy, usize) {
        match &mut self.tangent {
            Some(tangent) if level >= self.first_linear => (&mut **tangent, level - self.top),
            _ => (&mut self.nonlinear, level),
        }
    }
}

impl Hierarchy for Newton {
    fn execute(&mut self, step: Step) {
        if step.operation == Operation::Linearize {
            self.linearize(step.level);
        } else if step.operation == Operation::Update {
            self.update(step.level);
        } else {
            let (levels, level) = self.holder_mut(step.level);
            levels.execute(Step { level, ..step });
        }
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        let is_own = |step: &Step| matches!(step.operation, Operation::Linearize | Operation::Update);
        for steps in steps.chunk_by(|a, b| !is_own(a) && !is_own(b)) {
            if self.first_linear == 0 && !is_own(&steps[0]) {
                self.holder_mut(0).0.run(steps, false);
            } else {
                steps.iter().for_each(|&step| self.execute(step));
            }
        }
        with_norm.then(|| self.residual_norm())
    }

    fn depth(&self) -> usize {
        self.lattices.len()
    }

    fn space(&self, level: usize) -> &Space {
        let (levels, level) = self.holder(level);
        levels.space(level)
    }

    fn is_singular(&self) -> bool {
        false
    }

    fn u(&self, level: usize) -> &[f64] {
        let (levels, level) = self.holder(level);
        levels.u(level)
    }

    fn f(&self, level: usize) -> &[f64] {
        let (levels, level) = self.holder(level);
        levels.f(level)
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        let (levels, level) = self.holder(level);
        levels.r(level)
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        let (levels, level) = self.holder_mut(level);
        levels.data_mut(level)
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        let (levels, level) = self.holder(level);
        levels.apply(level, v, out);
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        let (levels, level) = self.holder(level);
        levels.residual_into(level, out);
    }

    fn residual_norm(&mut self) -> f64 {
        self.holder_mut(0).0.residual_norm()
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        let (levels, level) = match (map, &self.tangent) {
            (Map::Restriction | Map::Prolongation, Some(tangent)) if self.top == 0 => (&**tangent, level),
            _ => self.holder(level),
        };
        levels.entries(level, map, slot)
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
