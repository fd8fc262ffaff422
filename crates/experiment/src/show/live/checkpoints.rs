//! Copies of a run at the starts of some cycles, so that going back need not start it again.

use crate::model::limits::MAX_MEMORY;
use crate::solve::run::Run;

/// In bytes, and in copies.
const MOST_BYTES: f64 = 5e8;
const MOST: usize = 32;
/// A playing run is copied once in this many cycles. A copy costs about as much as a cycle.
const STRIDE: usize = 32;
/// On the way to a pause, this many cycles before it are copied too.
const RECENT: usize = 4;

pub(super) struct Checkpoints {
    /// By cycle.
    kept: Vec<(usize, Run)>,
    room: usize,
}

impl Checkpoints {
    pub fn new(run: &Run) -> Self {
        let (plan, levels) = (run.plan(), run.solver().hierarchy());
        // Only algebraic levels can be larger than the plan foresees, and counting entries takes time.
        let counted = (0..levels.depth()).filter(|_| plan.is_algebraic());
        let entries: Vec<f64> = counted.map(|level| levels.nonzeros(level) as f64).collect();
        let bytes = plan.estimated_bytes_with(&entries);
        Self { kept: Vec::new(), room: MOST.min((MOST_BYTES.min(MAX_MEMORY - bytes) / bytes) as usize) }
    }

    /// Sees the run at the start of a cycle, perhaps on its way to a pause in a later one.
    pub fn pass(&mut self, cycle: usize, run: &Run, pause: Option<usize>) {
        let is_near = pause.is_some_and(|pause| pause - cycle < RECENT.min(self.room));
        let is_due = is_near || self.room > 0 && cycle > 0 && cycle.is_multiple_of(STRIDE);
        if !is_due || self.kept.iter().any(|kept| kept.0 == cycle) {
            return;
        }
        if self.kept.len() == self.room {
            self.thin_out(cycle);
        }
        self.kept.insert(self.kept.partition_point(|kept| kept.0 < cycle), (cycle, run.clone()));
    }

    /// The last copy from this cycle or before it.
    pub fn before(&self, cycle: usize) -> Option<&(usize, Run)> {
        self.kept.iter().rfind(|kept| kept.0 <= cycle)
    }

    /// Drops the copy that leaves the least gap for its distance from `now`.
    fn thin_out(&mut self, now: usize) {
        let loss = |index: usize| {
            let earlier = index.checked_sub(1).map_or(0, |index| self.kept[index].0);
            let later = self.kept.get(index + 1).map_or(now.max(self.kept[index].0), |kept| kept.0);
            (later - earlier) as f64 / self.kept[index].0.abs_diff(now) as f64
        };
        if let Some(index) = (0..self.kept.len()).min_by(|&a, &b| loss(a).total_cmp(&loss(b))) {
            self.kept.remove(index);
        }
    }
}
