//! The methods of a [`Plan`] that go through its link, or through the rules that a link obeys.

use multigrid::CoarseOperator;

use super::Link;
use crate::files::set::FileSet;
use crate::model::plan::Plan;
use crate::rules::check;
use crate::rules::cost::estimate::estimate;
use crate::text::refusal::{Refusal, Warning};

impl Plan {
    /// Reads the experiment in a link, and checks it against every rule and limit. The page's keys are passed over.
    pub fn from_link(text: &str) -> Result<Self, Refusal> {
        Self::with_files(text, &FileSet::default())
    }

    /// Reads and checks the experiment in a link that may name some of these files.
    pub fn with_files(text: &str, files: &FileSet) -> Result<Self, Refusal> {
        Link::of_experiment(text).with_files(files).plan()
    }

    /// The canonical link: the part after `#`, without defaults and without keys that have no effect.
    pub fn link(&self) -> String {
        Link::from(self).to_string()
    }

    /// The same experiment with one link key changed.
    pub fn with(&self, key: &str, value: &str) -> Result<Self, Refusal> {
        let mut link = Link::from(self);
        link.set(key, value);
        link.warnings.pop().map_or_else(|| link.plan(), |unknown| Err(Refusal::general(unknown.message)))
    }

    /// Checks every range, rule and limit, before anything is allocated.
    pub fn validate(&self) -> Result<Vec<Warning>, Refusal> {
        Link::from(self).check_values()?;
        Ok(check::combination(self)?)
    }

    /// About how many bytes of memory a run takes. The estimate errs on the high side.
    pub fn estimated_bytes(&self) -> f64 {
        self.estimated_bytes_with(&[])
    }

    /// About how many bytes a run takes whose levels have these numbers of entries. Algebraic levels can fill in more
    /// than [`Self::estimated_bytes`] expects.
    pub fn estimated_bytes_with(&self, entries: &[f64]) -> f64 {
        estimate(self, &self.lattices(), entries).bytes
    }

    /// Whether the set-up and one cycle take a few milliseconds at most.
    pub fn is_instant(&self) -> bool {
        let cost = estimate(self, &self.lattices(), &[]);
        // Other data need their discrete solution first, and other operators need a longer set-up.
        self.has_no_data()
            && self.has_constant_coefficients()
            && self.fills_its_grid()
            && self.method.coarsening == CoarseOperator::Rediscretize
            && !self.is_algebraic()
            && cost.bytes < 4e6
            && cost.work < 6e5
    }
}
