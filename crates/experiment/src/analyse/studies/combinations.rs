//! A table over all combinations of chosen options.

use serde::Serialize;

use super::summary::Summary;
use super::test_problem::with_data;
use crate::link::Link;
use crate::model::limits::MAX_TABLE_WORK;
use crate::model::plan::Plan;
use crate::options::variation::Variation;
use crate::rules::cost::setup::estimated_work;
use crate::text::refusal::Refusal;

const MOST_COMBINATIONS: usize = 256;

/// One row of the table. It has either a summary or a refusal.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Combination {
    /// The value of each varied key.
    pub values: Vec<String>,
    /// The link that repeats this run. It has been given data if its solution was zero.
    pub link: String,
    /// How the run went.
    pub summary: Option<Summary>,
    /// Why it cannot run.
    pub refusal: Option<Refusal>,
}

/// Runs one combination for each call of `next`. The last key varies fastest.
#[derive(Clone, Debug)]
pub struct Combinations {
    base: Link,
    variations: Vec<Variation>,
    remaining: core::ops::Range<usize>,
    clock: fn() -> f64,
    /// The point updates that the rows so far have taken.
    work: f64,
}

impl Combinations {
    /// Plans the table for a list that [`Variation::parse_list`] reads. `clock` gives seconds.
    pub fn from_plan(plan: &Plan, vary: &str, clock: fn() -> f64) -> Result<Self, Refusal> {
        let variations = Variation::parse_list(vary)?;
        let count = variations.iter().map(|variation| variation.values.len() as f64).product::<f64>();
        if count > MOST_COMBINATIONS as f64 {
            let message = format!(
                "These options give {count} combinations, past the limit of {MOST_COMBINATIONS}. Choose fewer values."
            );
            return Err(Refusal::new("vary", message));
        }
        Ok(Self { base: Link::from(plan), variations, remaining: 0..count as usize, clock, work: 0.0 })
    }

    /// Runs one row, unless the rows before it have used up the limit on work.
    fn run(&mut self, plan: &Plan) -> Result<Summary, Refusal> {
        if self.work > MAX_TABLE_WORK {
            return Err(Refusal::general(format!(
                "The rows above have used up the limit of {MAX_TABLE_WORK:e} point updates. Use a smaller n, or \
                 choose fewer values."
            )));
        }
        Summary::new(plan, self.clock)
            .inspect(|summary| self.work += estimated_work(plan, summary.rates.len()))
    }
}

impl Iterator for Combinations {
    type Item = Combination;

    fn next(&mut self) -> Option<Combination> {
        let index = self.remaining.next()?;
        let mut stride = self.remaining.end;
        let mut values = Vec::new();
        for variation in &self.variations {
            stride /= variation.values.len();
            values.push(variation.values[index / stride % variation.values.len()].clone());
        }
        let vary = |mut link: Link| {
            self.variations
                .iter()
                .zip(&values)
                .flat_map(|(variation, value)| variation.changes(value))
                .for_each(|(key, value)| link.set(key, value));
            link
        };
        let mut link = vary(self.base.clone());
        // The data must suit the varied problem, and must not undo a varied guess.
        if let Ok(posed) = link.plan().and_then(|plan| with_data(&plan)) {
            link = vary(Link::from(&posed));
        }
        let result = link.plan().and_then(|plan| self.run(&plan));
        Some(Combination {
            values,
            link: link.to_string(),
            refusal: result.as_ref().err().cloned(),
            summary: result.ok(),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl ExactSizeIterator for Combinations {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_past_the_limit_on_work_are_refused() {
        let plan = Plan::from_link("n=16&cycles=3").unwrap();
        let mut table = Combinations::from_plan(&plan, "omega:0.8,0.9,1,1.1", || 0.0).unwrap();
        table.work = MAX_TABLE_WORK - 1.5 * estimated_work(&with_data(&plan).unwrap(), 3);
        let refused: Vec<_> =
            table.map(|row| row.refusal.is_some_and(|it| it.message.contains("used up"))).collect();
        assert_eq!(refused, [false, false, true, true]);
    }
}
