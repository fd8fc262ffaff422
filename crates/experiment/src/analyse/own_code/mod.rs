//! Check your own code: compares a program's residual norms with the lab's, and names the mistake that explains them.
//!
//! A mistake is named only if the lab, when it makes that mistake on purpose, gets the same norms to the printed digits.

mod fit;
mod log;
mod mistakes;
mod norms;
mod report;
mod trial;

use multigrid::Side;
use serde::Serialize;

use fit::compare;
pub use log::OwnHistory;
pub use report::{CodeAgreement, CodeCheck, Difference};
use trial::Trial;

use crate::link::Link;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::rules::start::{starts_at_its_solution, test_data};
use crate::solve::reference::discrete_solution;
use crate::solve::run::posed_solver;
use crate::solve::task::Task;
use crate::text::refusal::Refusal;

/// The most unknowns of an experiment that is run with every mistake.
const MOST_UNKNOWNS: usize = 300_000;

/// Why a program cannot repeat an experiment, and the nearest experiment that it can repeat.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Preparation {
    /// The reason, in whole sentences.
    pub message: String,
    /// The change, as the label of a button.
    pub label: String,
    /// The changed experiment.
    pub link: String,
}

impl Preparation {
    /// What to change before a program's history can be compared with this experiment's, if anything.
    pub fn of(plan: &Plan) -> Option<Self> {
        let is_solved = starts_at_its_solution(plan) || plan.has_no_data() && plan.guess == Guess::Zero;
        let cause = if has_private_guess(plan) {
            "This experiment starts from random numbers or painted strokes, which your program does not have. So only the rates can be compared."
        } else if is_solved {
            "This experiment starts at its solution, zero, so it has no residual to compare."
        } else {
            return None;
        };
        let mut link = Link::from(plan);
        link.set("guess", "zero");
        link.set("paint", "");
        let mut label = "Start from a zero guess".to_owned();
        if plan.has_no_data() {
            let is_held = plan.side_kinds()[..2 * plan.dimension.count()].contains(&Side::Dirichlet);
            let (key, formula) = if is_held { ("rhs", "1".into()) } else { test_data(plan) };
            link.set(key, &formula);
            label =
                format!("Solve for {} = {formula} from a zero guess", if key == "rhs" { "f" } else { "u" });
        }
        let message = format!(
            "{cause} To have a mistake named, give the lab and your program the same data and the same guess."
        );
        Some(Self { message, label, link: link.plan().ok()?.link() })
    }
}

/// Whether a program cannot know the values that the run starts from. Full multigrid drops them, but not their residual.
fn has_private_guess(plan: &Plan) -> bool {
    plan.guess == Guess::Random || !plan.paint.is_empty()
}

impl CodeCheck {
    /// Starts to compare a program's history with an experiment's, and if they differ, with those of the usual mistakes.
    ///
    /// ```
    /// use experiment::own_code::{CodeAgreement, CodeCheck, OwnHistory};
    /// use experiment::{Plan, planned};
    ///
    /// let plan = Plan::from_link("n=16&rhs=1&guess=zero")?;
    /// let halved = planned::solve(&plan.with("overweight", "0.5")?, || 0.0)?.residuals;
    /// let check = CodeCheck::start(&plan, OwnHistory::read(&format!("{:?}", &halved[..5]))?).finish()?;
    /// assert_eq!(check.agreement, CodeAgreement::Explained);
    /// assert_eq!(check.mistakes[0].title, "The restriction or the prolongation is 2 times too small.");
    /// # Ok::<(), experiment::Refusal>(())
    /// ```
    pub fn start(plan: &Plan, history: OwnHistory) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(move |pace| async move {
            plan.validate()?;
            if plan.unknowns() > MOST_UNKNOWNS {
                let message =
                    "This grid is too large to run with every mistake. A small grid shows the same mistakes.";
                let refusal = Refusal::new("n", message);
                return Err(if plan.files.matrix.is_some() {
                    refusal
                } else {
                    refusal.with_fix("n", plan.shrunk(5_000).n)
                });
            }
            let solution = discrete_solution(&plan).ok();
            let trial = Trial::Solver(Box::new(posed_solver(&plan)?));
            let own = compare(trial, false, &history, solution.as_ref(), &pace.between(0.0, 0.1)).await;
            if let Some(fit) = &own.fit {
                return Ok(Self::agreeing(&history, &own, fit));
            }
            let plain = (!plan.is_nonlinear())
                .then(|| posed_solver(&plan.changed(|plan| plan.options.is_plain = true)).ok())
                .flatten();
            let (mistakes, pace, mut found) = (mistakes::usual(&plan), pace.between(0.1, 1.0), Vec::new());
            for (index, mistake) in mistakes.iter().enumerate() {
                let Some(trial) = Trial::new(&mistake.change, plain.as_ref()) else { continue };
                let pace = pace.part(index, mistakes.len());
                found.extend(
                    compare(trial, true, &history, solution.as_ref(), &pace)
                        .await
                        .fit
                        .map(|fit| (mistake, fit)),
                );
                pace.reach(1.0).await;
            }
            // An explanation that needs no other norm is better than one that does.
            let fewest = found.iter().map(|(_, fit)| fit.assumptions).min();
            found.retain(|(_, fit)| Some(fit.assumptions) == fewest);
            Ok(match fewest {
                Some(_) => Self::explained(&history, &own, &found),
                None if has_private_guess(&plan) => Self::by_rates(&history, &own),
                None => Self::unexplained(&history, &own),
            })
        })
    }
}
