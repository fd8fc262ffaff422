//! Runs all of a lesson's checks, one at a time and within the limit on work.

use super::check::{Check, ClaimVerdict, LessonReport, checks};
use super::lesson::Lesson;
use super::quantity::Reports;
use super::read::read_with_files;
use super::work::Forecast;
use crate::files::set::FileSet;
use crate::model::limits::MAX_WORK;

const ADVICE: &str = "Use a smaller n, or split the lesson.";

/// The checking of a lesson, in steps between which a caller can show progress or stop.
///
/// All checks together may take as much work as one run may. Past that limit, the last verdict is a fault whose
/// source is `limit`, and the other checks are left out.
///
/// ```
/// use experiment::lessons::{Checker, Reports};
///
/// let text = "---\nlesson-format: 1\n---\n# Title\n## Step\nlink: n=16\n\nIt [converges](outcome).";
/// let (mut checker, mut reports) = (Checker::new(text), Reports::default());
/// while checker.advance(&mut reports).is_some() {}
/// assert!(checker.progress() == (1, 1) && checker.report().holds);
/// ```
#[derive(Clone, Debug)]
pub struct Checker {
    text: String,
    lesson: Lesson,
    checks: Vec<Check>,
    verdicts: Vec<ClaimVerdict>,
    /// The point updates that are left.
    allowance: f64,
    /// The fault that ends the checks at once, if they are known to pass the limit.
    refusal: Option<ClaimVerdict>,
}

/// Reads a lesson and runs all its checks.
pub fn check(text: &str) -> LessonReport {
    let (mut checker, mut reports) = (Checker::new(text), Reports::default());
    while checker.advance(&mut reports).is_some() {}
    checker.report()
}

impl Checker {
    /// Reads the lesson, and runs nothing yet.
    pub fn new(text: &str) -> Self {
        Self::with_files(text, &FileSet::default())
    }

    /// Reads a lesson whose links may name these files. The [`Reports`] of its checks need the same files.
    pub fn with_files(text: &str, files: &FileSet) -> Self {
        let lesson = read_with_files(text, files);
        let (checks, mut forecast) = (checks(&lesson), Forecast::default());
        let passing = checks.iter().find(|check| {
            check.foresee(files, &mut forecast);
            forecast.is_past_limit()
        });
        let refusal = passing.map(|check| {
            let excess = forecast.excess("The checks up to this line");
            past_limit(check.line(), format!("{excess} So no claim was checked. {ADVICE}"))
        });
        Self { text: text.into(), lesson, checks, verdicts: Vec::new(), allowance: MAX_WORK, refusal }
    }

    /// The checks that are done, and all checks.
    pub fn progress(&self) -> (usize, usize) {
        (self.verdicts.len(), self.checks.len())
    }

    /// Runs the next check, if there is one. What is in `reports` already is not computed again.
    pub fn advance(&mut self, reports: &mut Reports) -> Option<&ClaimVerdict> {
        let check = self.checks.get(self.verdicts.len())?;
        let verdict = match self.refusal.take() {
            Some(refusal) => Err(refusal),
            None => reports.within(&mut self.allowance, |reports| check.run(reports)).ok_or_else(|| {
                let message = format!(
                    "The checks so far have used up the limit of {MAX_WORK:e} point updates, so those from this line \
                     on were not run. {ADVICE}"
                );
                past_limit(check.line(), message)
            }),
        };
        if verdict.is_err() {
            self.checks.truncate(self.verdicts.len() + 1);
        }
        self.verdicts.push(verdict.unwrap_or_else(|fault| fault));
        self.verdicts.last()
    }

    /// The report on the checks so far.
    pub fn report(&self) -> LessonReport {
        LessonReport::new(&self.text, self.lesson.clone(), self.verdicts.clone())
    }
}

fn past_limit(line: usize, message: String) -> ClaimVerdict {
    ClaimVerdict {
        line,
        text: String::new(),
        source: "limit".into(),
        found: String::new(),
        holds: false,
        message,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::plan::Plan;

    #[test]
    fn slow_runs_end_the_checks_once_they_have_used_up_the_allowance() {
        let claims: String = (0..9).map(|seed| format!("[runs out](outcome&seed={})\n", seed / 2)).collect();
        let text = format!("---\nlesson-format: 1\n---\n# Title\n## Step\nlink: n=16&cycle=none\n\n{claims}");
        let (mut checker, mut reports) = (Checker::new(&text), Reports::default());
        // Ten cycles of each of the five runs would fit, but each takes a hundred.
        checker.allowance = 2.5
            * crate::rules::cost::setup::estimated_work(&Plan::from_link("n=16&cycle=none").unwrap(), 100);
        while checker.advance(&mut reports).is_some() {}
        let report = checker.report();
        let holding: Vec<_> = report.claims.iter().map(|claim| claim.holds).collect();
        assert_eq!(holding, [true, true, true, true, true, true, false]);
        assert_eq!((report.claims[6].line, report.claims[6].source.as_str()), (14, "limit"));
        assert!(!report.holds && checker.progress() == (7, 7));
    }
}
