//! The status line: how a run is going, or how it has ended.

use serde::Serialize;

use super::numbers::{count, growth_factor, number, work_units};
use crate::solve::outcome::Outcome;
use crate::text::spelling::capitalized;

/// How good the news in a [`Verdict`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Tone {
    /// The run has not ended.
    Neutral,
    /// The run has solved the problem.
    Good,
    /// The run has ended without meeting the tolerance, or with an answer that is in doubt.
    Warning,
    /// The run has diverged.
    Danger,
}

/// The state of a run, in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// How good the news is.
    pub tone: Tone,
    /// The first words, such as "Converged in 9 cycles (23.9 work units):".
    pub headline: String,
    /// The words that take the headline's place while the run is paused, if they differ.
    pub paused_headline: Option<String>,
    /// The text that follows the headline. It may be empty.
    pub detail: String,
}

impl Verdict {
    fn new(tone: Tone, headline: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { tone, headline: headline.into(), paused_headline: None, detail: detail.into() }
    }

    /// The verdict inside iteration number `cycle + 1`, when `done` of its `total` steps are done.
    pub(crate) fn inside(iteration: &str, cycle: usize, done: usize, total: usize) -> Self {
        // A Newton step has parts, since steps of a step would be confusing.
        let part = if iteration.ends_with("step") { "part" } else { "step" };
        let headline = format!("{} {}, {part} {done} of {total}.", capitalized(iteration), cycle + 1);
        Self::new(Tone::Neutral, headline, "Step with the arrows, or drag along the diagram.")
    }
}

/// What is known of a run between two iterations. The errors and flags mean what their namesakes in a frame do.
#[derive(Clone, Copy, Default)]
pub(crate) struct Standing<'a> {
    /// The word for one iteration.
    pub iteration: &'a str,
    /// The norm of the initial residual, and of the residual after each iteration.
    pub residuals: &'a [f64],
    /// The norms of the algebraic error at the same times, if the run stops on them.
    pub tested_errors: Option<&'a [f64]>,
    /// The work units spent so far.
    pub work: f64,
    pub outcome: Option<Outcome>,
    /// Whether the first iteration is a pass of full multigrid.
    pub has_fmg: bool,
    /// Whether the picture shows the iterate before the last, because the last has overflowed.
    pub shows_earlier_iterate: bool,
    pub is_nonlinear: bool,
    pub is_inaccurate: bool,
    pub is_void: bool,
    pub held_from: Option<usize>,
    pub estimated_error: Option<f64>,
    pub hidden_error: Option<f64>,
    pub max_error: Option<f64>,
    pub split_error: Option<(f64, f64)>,
}

/// The geometric mean of the last `span` ratios of consecutive residuals. It is `None` if there is no ratio yet.
fn recent_rate(residuals: &[f64], span: usize) -> Option<f64> {
    let last = residuals.len().checked_sub(1).filter(|&last| last > 0)?;
    let span = span.min(last);
    Some(libm::pow(residuals[last] / residuals[last - span], 1.0 / span as f64))
}

impl Standing<'_> {
    pub(crate) fn verdict(&self) -> Verdict {
        let (spent, errors) = (self.spent(), self.errors());
        match self.outcome {
            None => self.under_way(),
            Some(Outcome::Converged) => self.converged(),
            Some(Outcome::Stagnated) => Verdict::new(
                Tone::Warning,
                format!("Stagnated after {spent}:"),
                format!("round-off holds the residual at {} of its first value.{errors}", self.reduction()),
            ),
            Some(Outcome::Diverged) => Verdict::new(
                Tone::Danger,
                format!("Diverged after {}:", count(self.cycles(), self.iteration)),
                if self.shows_earlier_iterate {
                    format!(
                        "{}. The picture shows the state before the last {}.",
                        self.growth(),
                        self.iteration
                    )
                } else {
                    format!("{}.", self.growth())
                },
            ),
            Some(Outcome::MaxCycles) => Verdict::new(
                Tone::Warning,
                format!("Stopped at the limit of {spent}:"),
                format!("{}.{errors}", self.trend()),
            ),
        }
    }

    fn under_way(&self) -> Verdict {
        let (headline, paused, detail) = match self.cycles() {
            0 => {
                ("Starting from the initial guess.".into(), "Paused at the initial guess.".into(), "".into())
            }
            cycles => (
                format!("{} {cycles}:", capitalized(self.iteration)),
                format!("Paused after {}:", self.spent()),
                format!("{}.", self.residual_left()),
            ),
        };
        Verdict { tone: Tone::Neutral, headline, paused_headline: Some(paused), detail }
    }

    fn converged(&self) -> Verdict {
        let (tone, event) =
            if self.is_inaccurate { (Tone::Warning, "Met the tolerance") } else { (Tone::Good, "Converged") };
        if self.cycles() == 0 {
            let detail = format!("the initial guess already meets the tolerance.{}", self.errors());
            return Verdict::new(tone, "Nothing to do:", detail);
        }
        if self.is_void {
            let detail = "full multigrid started at the solution, zero.";
            return Verdict::new(Tone::Warning, "Nothing was solved:", detail);
        }
        if self.iteration == "solve" && self.cycles() == 1 {
            let left =
                if self.last() == 0.0 { "the residual is exactly zero".into() } else { self.residual_left() };
            return Verdict::new(tone, "Solved directly:", format!("{left}.{}", self.errors()));
        }
        let pace = match self.rate_of_cycles(self.cycles()) {
            Some(rate) => self.pace(rate).unwrap_or("the residual is not falling".into()),
            None => "the pass of full multigrid met the tolerance".into(),
        };
        Verdict::new(tone, format!("{event} in {}:", self.spent()), format!("{pace}.{}", self.errors()))
    }

    /// How the residual of a diverged run grows.
    fn growth(&self) -> String {
        // The mean of rates that differ by orders of magnitude describes none of them.
        let is_steady = |rate: f64| recent_rate(self.residuals, 1).is_some_and(|last| last < 10.0 * rate);
        match recent_rate(self.residuals, 3).filter(|rate| rate.is_finite() && self.last() < f64::MAX) {
            None if self.is_nonlinear => "the residual no longer has a finite value".into(),
            None => "the numbers overflowed".into(),
            Some(rate) if rate > 1.0 && is_steady(rate) => {
                format!("the residual grows {} times a {}", growth_factor(rate), self.iteration)
            }
            Some(_) => format!("the residual has grown to {} times its first value", self.reduction()),
        }
    }

    /// Where the residual was going when the iterations ran out.
    fn trend(&self) -> String {
        let left = self.residual_left();
        if self.last() < 1e-300 * self.residuals[0] {
            return "the residual has reached the smallest numbers that the computer holds".into();
        }
        match self.rate_of_cycles(5) {
            None => format!("after the pass of full multigrid, {left}"),
            Some(rate) if rate > 1.001 => format!("{left}, and is growing"),
            Some(rate) => format!("{left}, and {}", self.pace(rate).unwrap_or("is not falling".into())),
        }
    }

    /// The digits that an iteration gains at this rate. It is `None` if the residual does not fall.
    fn pace(&self, rate: f64) -> Option<String> {
        let (digits, iteration) = (-libm::log10(rate), self.iteration);
        Some(match digits {
            _ if digits > 12.0 => "that is as good as a direct solve".into(),
            1.15.. => format!("each {iteration} gains {} digits", number(digits, 2)),
            1.0.. => format!("each {iteration} gains a digit"),
            0.8.. => format!("each {iteration} gains almost one digit"),
            1e-6.. => format!("a digit takes {} {iteration}s", number(1.0 / digits, 2)),
            _ => return None,
        })
    }

    /// The recent rate without the pass of full multigrid, whose gain is over a guess that it has dropped.
    fn rate_of_cycles(&self, span: usize) -> Option<f64> {
        recent_rate(&self.residuals[usize::from(self.has_fmg)..], span)
    }

    /// What is known of the error once the run has ended, as sentences that each start with a space.
    fn errors(&self) -> String {
        let mut text = String::new();
        if let Some(&[first, .., last]) = self.tested_errors.filter(|errors| errors[0] > 0.0) {
            text += &format!(
                " The run stops on the algebraic error, which is {} in the L² norm, or {} of its first value.",
                number(last, 2),
                number(last / first, 2)
            );
        } else if let Some(error) = self.estimated_error {
            text += &format!(" The estimated error is {}, relative to the solution.", number(error, 2));
            if let Some(cycle) = self.held_from.filter(|_| self.outcome != Some(Outcome::MaxCycles)) {
                text += &format!(
                    " The residual alone would have ended the run at {} {cycle}, before the answer was accurate.",
                    self.iteration
                );
            }
        } else if let Some(share) = self.hidden_error {
            text += &format!(" Yet the error is still at {} of its first value.", number(share, 2));
        }
        if let Some(error) = self.max_error {
            let parts = self.split_error.map_or(String::new(), |(algebraic, discretization)| {
                format!(" (algebraic {}, discretization {})", number(algebraic, 2), number(discretization, 2))
            });
            text += &format!(" The largest error against the exact solution is {}{parts}.", number(error, 3));
        }
        text
    }

    /// The iterations so far, with their work unless each is a sweep that costs one work unit. Work units count only
    /// sweeps, so direct solves are named without them.
    fn spent(&self) -> String {
        let iterations = count(self.cycles(), self.iteration);
        let is_obvious =
            self.iteration == "sweep" && self.work == self.cycles() as f64 || self.iteration == "solve";
        if is_obvious { iterations } else { format!("{iterations} ({})", work_units(self.work)) }
    }

    fn residual_left(&self) -> String {
        format!("the residual is at {} of its first value", self.reduction())
    }

    fn reduction(&self) -> String {
        let first = self.residuals[0];
        number(if first == 0.0 { self.last() } else { self.last() / first }, 2)
    }

    fn cycles(&self) -> usize {
        self.residuals.len() - 1
    }

    fn last(&self) -> f64 {
        self.residuals[self.cycles()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ended(outcome: Outcome, residuals: &[f64]) -> Standing<'_> {
        Standing { iteration: "cycle", residuals, outcome: Some(outcome), ..Standing::default() }
    }

    #[test]
    fn the_pace_is_the_mean_gain_of_an_iteration() {
        for (rate, pace) in [
            (0.0, "that is as good as a direct solve."),
            (0.01, "each cycle gains 2 digits."),
            (0.09, "each cycle gains a digit."),
            (0.12, "each cycle gains almost one digit."),
            (0.5, "a digit takes 3.3 cycles."),
            (1.0, "the residual is not falling."),
        ] {
            assert_eq!(ended(Outcome::Converged, &[1.0, 0.3, rate * rate]).verdict().detail, pace);
        }
    }

    #[test]
    fn the_pass_of_full_multigrid_has_no_part_in_the_pace() {
        let detail =
            |outcome, residuals| Standing { has_fmg: true, ..ended(outcome, residuals) }.verdict().detail;
        assert_eq!(detail(Outcome::Converged, &[1.0, 1e-6, 5e-7]), "a digit takes 3.3 cycles.");
        assert_eq!(detail(Outcome::Converged, &[1.0, 1e-6]), "the pass of full multigrid met the tolerance.");
        assert_eq!(
            detail(Outcome::MaxCycles, &[1.0, 1e-6]),
            "after the pass of full multigrid, the residual is at 10⁻⁶ of its first value."
        );
    }

    #[test]
    fn a_run_at_its_limit_says_where_the_residual_was_going() {
        for (last, trend) in [
            (0.5, "the residual is at 0.5 of its first value, and a digit takes 3.3 cycles."),
            (1.0, "the residual is at 1 of its first value, and is not falling."),
            (1.5, "the residual is at 1.5 of its first value, and is growing."),
            (1e-305, "the residual has reached the smallest numbers that the computer holds."),
        ] {
            assert_eq!(ended(Outcome::MaxCycles, &[1.0, last]).verdict().detail, trend);
        }
    }

    #[test]
    fn a_diverged_run_has_a_rate_only_while_its_residual_is_finite_and_grows() {
        let detail = |residuals| ended(Outcome::Diverged, residuals).verdict().detail;
        assert_eq!(detail(&[1.0, 2.0, 4.0]), "the residual grows 2.000 times a cycle.");
        assert_eq!(
            detail(&[1.0, 9e4, 8e4, 7e4, 6e4]),
            "the residual has grown to 60000 times its first value."
        );
        assert!(detail(&[1.0, 2.0, 60.0, 400.0, 1e100]).starts_with("the residual has grown to"));
        assert_eq!(detail(&[1.0, f64::MAX]), "the numbers overflowed.");
        let nonlinear = Standing { is_nonlinear: true, ..ended(Outcome::Diverged, &[1.0, f64::MAX]) };
        assert_eq!(nonlinear.verdict().detail, "the residual no longer has a finite value.");
    }

    #[test]
    fn each_remark_on_the_error_needs_its_evidence() {
        let bare = ended(Outcome::Stagnated, &[1.0, 1e-15]);
        assert_eq!(bare.verdict().detail, "round-off holds the residual at 10⁻¹⁵ of its first value.");

        let hidden = Standing { hidden_error: Some(0.25), held_from: Some(1), ..bare };
        assert_eq!(hidden.errors(), " Yet the error is still at 0.25 of its first value.");

        let estimated = Standing { estimated_error: Some(3e-7), ..hidden };
        let estimate = " The estimated error is 3×10⁻⁷, relative to the solution.";
        let held = " The residual alone would have ended the run at cycle 1, before the answer was accurate.";
        assert_eq!(estimated.errors(), format!("{estimate}{held}"));
        assert_eq!(Standing { held_from: None, ..estimated }.errors(), estimate);
        assert_eq!(Standing { outcome: Some(Outcome::MaxCycles), ..estimated }.errors(), estimate);

        let exact = Standing { max_error: Some(0.01234), split_error: Some((1e-9, 0.01234)), ..bare };
        assert_eq!(
            exact.errors(),
            " The largest error against the exact solution is 0.0123 (algebraic 10⁻⁹, discretization 0.012)."
        );
    }
}
