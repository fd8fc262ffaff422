//! The full approximation scheme.
//!
//! N(u + e) − N(u) is not N(e), so a coarse grid cannot solve for the error alone. It solves for a whole approximation:
//!
//! N₂ₕ(u₂ₕ) = R(f − N(u)) + N₂ₕ(û) = Rf + τ, where û is u at the coarse points,
//!
//! and what goes back up is the difference u₂ₕ − û. Every other step is the linear cycle's.

use alloc::{boxed::Box, sync::Arc, vec::Vec};

use crate::error::SetupError;
use crate::levels::hierarchy::{Hierarchy, Map};
use crate::method::pass::Smoother;
use crate::method::recipe::{PostOrder, Precision, Recipe};
use crate::method::sweep::{Phase, Sweep};
use crate::method::{Coarsening, Cycle, Krylov};
use crate::solve::cycle::{Operation, Step};
use crate::solve::nonlinear::coarsest::Coarsest;
use crate::solve::nonlinear::injection::Injection;
use crate::solve::nonlinear::level::Level;
use crate::solve::nonlinear::operator::Laws;
use crate::solve::nonlinear::problem::{Nonlinear, Setbacks};
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::{add_scaled, scale};

/// What a coarse level keeps beside u and f.
#[derive(Clone, Debug)]
struct Coarse {
    injection: Injection,
    /// û.
    injected: Vec<f64>,
    /// It is empty until a picture needs it.
    tau: Vec<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Fas {
    /// The levels of the linear part, which hold the vectors and run the transfers.
    linear: Box<dyn Hierarchy>,
    problem: Arc<dyn Nonlinear>,
    levels: Vec<Level>,
    /// From level 1 on.
    coarse: Vec<Coarse>,
    coarsest: Option<Coarsest>,
    omega: f64,
    laws: Laws,
    unsolved: usize,
}

impl Fas {
    fn run_step(&mut self, step @ Step { level, operation }: Step) {
        let Self { linear, levels, laws, .. } = self;
        match operation {
            Operation::Smooth(phase) => {
                levels[level].sweep(phase, self.omega, linear.vectors_mut(level), laws)
            }
            Operation::Residual => {
                let [u, f, r] = linear.vectors_mut(level);
                levels[level].residual(u, f, r, laws);
            }
            Operation::Inject => self.inject(level),
            Operation::Tau => {
                let [u, f] = linear.data_mut(level + 1);
                levels[level + 1].images(u, laws, |slots, image| add_scaled(&mut f[slots], 1.0, image));
            }
            Operation::Solve => {
                let [u, f] = linear.data_mut(level);
                let is_solved = self.coarsest.as_mut().is_none_or(|it| it.solve(&*self.problem, u, f, laws));
                self.unsolved += usize::from(!is_solved);
            }
            Operation::Subtract => {
                add_scaled(linear.data_mut(level + 1)[0], -1.0, &self.coarse[level].injected)
            }
            Operation::RestrictProblem => {
                linear.execute(step);
                // The coarsest grid's Newton method starts from the guess, since N need not be defined at zero.
                self.inject(level);
            }
            Operation::Restrict | Operation::Prolong | Operation::Correct | Operation::Interpolate => {
                linear.execute(step)
            }
            Operation::Remember | Operation::Accelerate | Operation::Linearize | Operation::Update => {}
        }
    }

    fn inject(&mut self, level: usize) {
        let (linear, Coarse { injection, injected, .. }) = (&mut self.linear, &mut self.coarse[level]);
        injection.apply((linear.space(level), linear.u(level)), (linear.space(level + 1), injected));
        linear.data_mut(level + 1)[0].copy_from_slice(injected);
    }

    /// Notes −Rf, which the cycle itself never needs, so that the `Tau` step can give τ = f₂ₕ − Rf.
    fn restrict_right_hand_side(&mut self, restrict: Step) {
        let [_, f, r] = self.linear.vectors_mut(restrict.level);
        let residual = r.to_vec();
        r.copy_from_slice(f);
        self.linear.execute(restrict);
        self.linear.vectors_mut(restrict.level)[2].copy_from_slice(&residual);
        self.coarse[restrict.level].tau = self.linear.f(restrict.level + 1).to_vec();
        scale(&mut self.coarse[restrict.level].tau, -1.0);
    }

    pub fn tau(&self, level: usize) -> Option<&[f64]> {
        Some(&self.coarse.get(level.checked_sub(1)?)?.tau[..]).filter(|tau| !tau.is_empty())
    }

    pub fn setbacks(&self) -> Setbacks {
        Setbacks { unsolved: self.unsolved, ..Setbacks::default() }
    }

    /// The norm of f − N(u) on any level.
    pub fn norm_on(&mut self, level: usize) -> f64 {
        self.levels[level].residual_norm(self.linear.u(level), self.linear.f(level), &mut self.laws)
    }

    pub fn new(
        lattices: &[Lattice],
        problem: Arc<dyn Nonlinear>,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        if recipe.coarsening != Coarsening::Rediscretize || recipe.has_matrix_dependent_transfers() {
            return Err(SetupError::Unsupported(
                "FAS has no matrix to build coarse operators or transfers from",
            ));
        } else if recipe.krylov != Krylov::None {
            return Err(SetupError::Unsupported("a Krylov method needs a linear problem, and FAS has none"));
        }
        // Its own smoother never runs, so it gets one that every kind of level has.
        let mut carrier = recipe.clone();
        carrier.options.precision = Precision::Double;
        (carrier.smoother, carrier.options.post_order) = (Smoother::RedBlack, PostOrder::Same);
        let linear = Solver::on_lattices(lattices, problem.linear_part(), &carrier)?.levels;
        let level = |(index, lattice): (usize, &Lattice)| {
            let [pre, post] =
                [Phase::Pre, Phase::Post].map(|phase| match recipe.sweep(phase, Some(lattice)) {
                    Sweep::Visits(visits) if visits.iter().all(|visit| visit.along == [false; 3]) => {
                        Ok(visits)
                    }
                    _ => Err(SetupError::Unsupported("FAS relaxes one point at a time")),
                });
            Ok(Level::new(&problem, lattice, linear.space(index), [pre?, post?]))
        };
        let coarse = (1..lattices.len()).map(|level| Coarse {
            injection: Injection::new(linear.space(level - 1), &lattices[level - 1], &lattices[level]),
            injected: linear.space(level).zeros(),
            tau: Vec::new(),
        });
        let last = lattices.len() - 1;
        Ok(Self {
            levels: lattices.iter().enumerate().map(level).collect::<Result<_, _>>()?,
            coarse: coarse.collect(),
            coarsest: (recipe.cycle != Cycle::None)
                .then(|| Coarsest::new(&*problem, &lattices[last], linear.space(last))),
            omega: recipe.omega,
            laws: Laws::default(),
            unsolved: 0,
            linear,
            problem,
        })
    }
}

impl Hierarchy for Fas {
    fn execute(&mut self, step: Step) {
        if step.operation == Operation::Restrict {
            self.restrict_right_hand_side(step);
        }
        self.run_step(step);
        if step.operation == Operation::Tau {
            add_scaled(&mut self.coarse[step.level].tau, 1.0, self.linear.f(step.level + 1));
        }
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        for steps in
            steps.chunk_by(|a, b| (a.operation, b.operation) == (Operation::Prolong, Operation::Correct))
        {
            match *steps {
                [step] => self.run_step(step),
                _ => drop(self.linear.run(steps, false)),
            }
        }
        with_norm.then(|| self.residual_norm())
    }

    fn depth(&self) -> usize {
        self.levels.len()
    }

    fn space(&self, level: usize) -> &Space {
        self.linear.space(level)
    }

    fn is_singular(&self) -> bool {
        false
    }

    fn u(&self, level: usize) -> &[f64] {
        self.linear.u(level)
    }

    fn f(&self, level: usize) -> &[f64] {
        self.linear.f(level)
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        self.linear.r(level)
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        self.linear.data_mut(level)
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        self.levels[level].images(v, &mut Laws::default(), |slots, image| out[slots].copy_from_slice(image));
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        self.levels[level].residual(self.u(level), self.f(level), out, &mut Laws::default());
    }

    fn residual_norm(&mut self) -> f64 {
        self.norm_on(0)
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        match map {
            Map::Operator => self.levels[level].jacobian_row(&*self.linear, level, slot),
            Map::Restriction | Map::Prolongation => self.linear.entries(level, map, slot),
        }
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
