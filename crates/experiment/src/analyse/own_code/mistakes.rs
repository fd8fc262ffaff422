//! The usual mistakes in a multigrid code, each as a change to the lab's own method. To try another, add a row.

use std::sync::Arc;

use multigrid::relax::description::{Blocks, Context, Description, Stage};
use multigrid::{CoarseOperator, Coarsen, Cycle, Prolongation, Restriction, Smoother, Sweeps};

use crate::model::plan::Plan;

/// One way in which a program can differ from the experiment.
pub(super) struct Mistake {
    /// What is wrong, as a short sentence.
    pub title: String,
    /// Where to look in the program.
    pub advice: &'static str,
    pub change: Change,
}

/// What the lab does to make a mistake on purpose.
pub(super) enum Change {
    /// It runs this plan.
    Settings(Box<Plan>),
    /// Each coarse operator is divided by the square of the finest mesh size, and not by that of its own.
    FineMeshSize,
    /// A coarse grid starts from what its last visit has left there.
    StaleGuess,
    /// A coarse grid starts from the restriction of the fine approximation.
    RestrictedGuess,
    /// On every grid, a part of the cycle skips the unknowns beside these sides, which count from west to top.
    MissedRow(Part, Vec<usize>),
}

/// A loop over a grid.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Smoother,
    Residual,
    Restriction,
    Prolongation,
}

/// Gauss-Seidel on the black points, and then on the red ones.
#[derive(Debug, PartialEq)]
struct BlackRed;

impl Description for BlackRed {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        [1, 0].map(|parity| Blocks::points(context.omega).on(context.checkerboard(parity)).into()).into()
    }
}

/// Collects the mistakes that a program for one experiment can make.
struct List<'a> {
    plan: &'a Plan,
    mistakes: Vec<Mistake>,
}

pub(super) fn usual(plan: &Plan) -> Vec<Mistake> {
    let mut list = List { plan, mistakes: Vec::new() };
    if !plan.is_direct() {
        if plan.method.cycle != Cycle::None {
            list.correction();
            list.cycle();
        }
        list.sweeps();
        list.missed_rows();
    }
    list.mistakes
}

impl List<'_> {
    fn add(&mut self, title: impl Into<String>, advice: &'static str, change: Change) {
        self.mistakes.push(Mistake { title: title.into(), advice, change });
    }

    /// Adds a change of the settings, unless it changes nothing.
    fn add_settings(
        &mut self,
        title: impl Into<String>,
        advice: &'static str,
        change: impl FnOnce(&mut Plan),
    ) {
        let changed = self.plan.changed(change);
        if changed != *self.plan {
            self.add(title, advice, Change::Settings(Box::new(changed)));
        }
    }

    fn correction(&mut self) {
        const SCALED: &str = "Both scale the coarse-grid correction. The weights of the restriction must add up to 1, and \
                              the prolongation must turn a constant into the same constant.";
        for factor in [2.0, 4.0, 8.0, 16.0] {
            for (size, scale) in [("small", 1.0 / factor), ("large", factor)] {
                let title = format!("The restriction or the prolongation is {factor} times too {size}.");
                self.add_settings(title, SCALED, |plan| plan.options.overweight *= scale);
            }
        }
        self.add_settings(
            "The coarse-grid correction has the wrong sign.",
            "The residual is f − Au, and the correction is added to u. With Au − f, it must be subtracted.",
            |plan| plan.options.overweight *= -1.0,
        );
        if self.plan.method.coarsening == CoarseOperator::Rediscretize && !self.plan.is_algebraic() {
            self.add(
                "The coarse grids use the mesh size h of the finest grid.",
                "Each grid needs its own h, which doubles from one grid to the next. If your stencils leave out 1/h², \
                 multiply the restricted residual by 4.",
                Change::FineMeshSize,
            );
        }
        self.add(
            "The guess on the coarse grids is not reset to zero.",
            "A coarse grid solves for a correction, so each visit from the finer grid must start from zero. Yours starts \
             from what the last cycle has left there.",
            Change::StaleGuess,
        );
        self.add(
            "The coarse grids start from the restricted approximation.",
            "A coarse grid solves for a correction, and not for u, so its guess must be zero.",
            Change::RestrictedGuess,
        );
    }

    fn cycle(&mut self) {
        const OTHER: &str =
            "That is a method too, but not the one that is set here. Change your program, or the setting.";
        if self.plan.options.coarsen == Coarsen::default() {
            for (restriction, name) in [
                (Restriction::Full, "full weighting"),
                (Restriction::Half, "half weighting"),
                (Restriction::Injection, "injection"),
            ] {
                self.add_settings(format!("The restriction is {name}."), OTHER, |plan| {
                    plan.method.restriction = restriction
                });
            }
            self.add_settings("The prolongation is piecewise constant.", OTHER, |plan| {
                plan.method.prolongation = Prolongation::Constant
            });
        }
        for (cycle, name) in [(Cycle::V, 'V'), (Cycle::W, 'W')] {
            self.add_settings(format!("The cycle is a {name}-cycle."), OTHER, |plan| {
                plan.method.cycle = cycle
            });
        }
        let depth = self.plan.all_lattices().len();
        for grids in (2..=depth).filter(|&grids| grids == 2 || grids + 2 >= depth) {
            self.add_settings(format!("The cycle has {grids} grids."), OTHER, |plan| {
                plan.method.grids = Some(grids).filter(|_| grids < depth);
            });
        }
    }

    fn sweeps(&mut self) {
        const COUNT: &str = "Check the bounds of the loop over the sweeps.";
        let shifted = |sweeps: &Sweeps, by: isize| {
            sweeps.0.iter().map(|count| count.checked_add_signed(by)).collect::<Option<_>>().map(Sweeps)
        };
        let method = &self.plan.method;
        for (by, amount) in [(-1, "few"), (1, "many")] {
            for ([before, after], place) in
                [([by, 0], "before"), ([0, by], "after"), ([by, by], "both before and after")]
            {
                if let Some(sweeps) = shifted(&method.pre, before).zip(shifted(&method.post, after)) {
                    let title =
                        format!("There is one sweep too {amount} {place} the coarse-grid correction.");
                    self.add_settings(title, COUNT, |plan| (plan.method.pre, plan.method.post) = sweeps);
                }
            }
        }
        self.add_settings(
            "The numbers of pre-sweeps and post-sweeps are exchanged.",
            "Check the order of the arguments ν₁ and ν₂.",
            |plan| {
                std::mem::swap(&mut plan.experiment.method.pre, &mut plan.experiment.method.post);
            },
        );
        self.add_settings(
            "The smoother leaves out its weight ω.",
            "Each update must be multiplied by ω.",
            |plan| plan.method.omega = 1.0,
        );
        match method.smoother {
            _ if self.plan.options.smoother.is_some() => {}
            Smoother::Jacobi => self.add_settings(
                "The Jacobi sweep overwrites values that it still needs.",
                "That makes it Gauss-Seidel. Jacobi must compute all new values from the old ones, in a second array.",
                |plan| plan.method.smoother = Smoother::GaussSeidel,
            ),
            Smoother::GaussSeidel | Smoother::RedBlack => self.add_settings(
                "The sweep reads only the old values.",
                "That makes it Jacobi. Gauss-Seidel must use each new value at once, which an update of a whole array does not.",
                |plan| plan.method.smoother = Smoother::Jacobi,
            ),
            _ => {}
        }
        if method.smoother == Smoother::RedBlack && self.plan.options.smoother.is_none() {
            self.add_settings(
                "The sweep takes the black points before the red ones.",
                "That order works too, but gives other residuals. The lab starts with the points whose indices have an even \
                 sum, counted from 0 on the boundary.",
                |plan| plan.options.smoother = Some(Arc::new(BlackRed)),
            );
            self.add_settings(
                "The sweep takes the points in lexicographic order.",
                "That is a method too, but not the one that is set here. Change your program, or the smoother.",
                |plan| plan.method.smoother = Smoother::GaussSeidel,
            );
        }
    }

    fn missed_rows(&mut self) {
        const BOUNDS: &str = "Check the bounds of its loops. With n cells and Dirichlet sides, the unknowns have the indices 1 to n − 1.";
        if !self.plan.fills_its_grid() || self.plan.is_algebraic() {
            return;
        }
        let all = 0..2 * self.plan.dimension.count();
        let mut choices: Vec<Vec<usize>> = all.clone().map(|side| vec![side]).collect();
        if all.len() > 2 {
            choices.extend([0, 1].map(|end| all.clone().skip(end).step_by(2).collect()));
        }
        choices.push(all.collect());
        let parts = [
            (Part::Smoother, "smoother"),
            (Part::Residual, "residual"),
            (Part::Restriction, "restriction"),
            (Part::Prolongation, "prolongation"),
        ];
        for (part, name) in parts.into_iter().take(if self.plan.method.cycle == Cycle::None { 1 } else { 4 })
        {
            for sides in &choices {
                self.add(
                    format!("The {name} misses the unknowns next to the boundary."),
                    BOUNDS,
                    Change::MissedRow(part, sides.clone()),
                );
            }
        }
    }
}
