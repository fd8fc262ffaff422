//! The nonlinear equation N(u) = f of each level, and the steps that FAS and Newton's method share.

use alloc::{boxed::Box, vec::Vec};

use crate::error::SetupError;
use crate::levels::hierarchy::Hierarchy;
use crate::solve::cycle::{Operation, Step};
use crate::solve::nonlinear::coarsest::Coarsest;
use crate::solve::nonlinear::grids::Grids;
use crate::solve::nonlinear::injection::Injection;
use crate::solve::nonlinear::level::{Level, Loops};
use crate::solve::nonlinear::operator::Laws;
use crate::solve::nonlinear::problem::Setbacks;
use crate::solve::nonlinear::star::Star;

#[derive(Clone, Debug)]
pub(crate) struct Equations {
    /// The vectors of each level, and the transfers of residuals and corrections.
    pub storage: Box<dyn Hierarchy>,
    pub levels: Vec<Level>,
    /// For each level but the coarsest, the injection to the next level and its latest result û.
    pub injections: Vec<(Injection, Vec<f64>)>,
    coarsest: Option<Coarsest>,
    pub laws: Laws,
    pub setbacks: Setbacks,
}

impl Equations {
    /// Discretizes the problem on each level of `storage`. A level takes the SIMD loops if they apply and `allows_star` is
    /// true for its index. The coarsest level gets a solver if `is_solved`.
    pub fn new(
        grids: &Grids,
        storage: Box<dyn Hierarchy>,
        allows_star: impl Fn(usize) -> bool,
        is_solved: bool,
    ) -> Result<Self, SetupError> {
        let last = storage.depth() - 1;
        let level = |index: usize| {
            let space = storage.space(index);
            let star = allows_star(index).then(|| Star::new(&*grids.problem, space)).flatten();
            let loops = star.map_or_else(|| Loops::Textbook(grids.assembly(index, space)), Loops::Star);
            Level { problem: grids.problem.clone(), space: space.clone(), loops }
        };
        let injection = |index: usize| {
            let [fine, coarse] = [index, index + 1].map(|level| storage.space(level));
            (Injection::new(fine, coarse), coarse.zeros())
        };
        Ok(Self {
            levels: (0..=last).map(level).collect(),
            injections: (0..last).map(injection).collect(),
            coarsest: is_solved
                .then(|| Coarsest::new(grids.assembly(last, storage.space(last))))
                .transpose()?,
            laws: Laws::default(),
            setbacks: Setbacks::default(),
            storage,
        })
    }

    /// Runs a step that needs no smoother and no linearization.
    pub fn execute(&mut self, step @ Step { level, operation }: Step) {
        let Self { storage, levels, laws, .. } = self;
        match operation {
            Operation::Residual => {
                let [u, f, r] = storage.vectors_mut(level);
                levels[level].residual(u, f, r, laws);
            }
            Operation::Inject => self.inject(level),
            Operation::Solve => {
                let ([u, f], problem) = (storage.data_mut(level), &*levels[level].problem);
                let is_solved = self.coarsest.as_mut().is_none_or(|it| it.solve(problem, u, f, laws));
                self.setbacks.unsolved += usize::from(!is_solved);
            }
            Operation::RestrictProblem => {
                storage.execute(step);
                // Newton's method on the coarsest grid starts from the guess, since N need not be defined at zero.
                self.inject(level);
            }
            Operation::Restrict | Operation::Prolong | Operation::Correct | Operation::Interpolate => {
                storage.execute(step)
            }
            _ => {}
        }
    }

    fn inject(&mut self, level: usize) {
        let (storage, (injection, injected)) = (&mut self.storage, &mut self.injections[level]);
        injection.apply((storage.space(level), storage.u(level)), (storage.space(level + 1), injected));
        storage.data_mut(level + 1)[0].copy_from_slice(injected);
    }
}
