//! The choice of the coarse points, replayed turn by turn. Turns count from 1 here.

use multigrid::{Graph, Selection};
use serde::Serialize;

/// One turn that changes the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Turn {
    /// Its number among all the turns of the level.
    pub number: usize,
    /// The dot that acts, if it is in the picture.
    pub dot: Option<usize>,
    /// Whether it belongs to the second pass.
    pub is_late: bool,
    /// The measure with which a C point of the first pass was chosen.
    pub measure: Option<usize>,
    /// How many other points it decides.
    pub others: usize,
}

pub(super) struct Replay<'a> {
    selection: &'a Selection,
    /// Who depends on each point, for a classical splitting.
    dependants: Option<Graph>,
    /// The turn in which each point acts, or 0.
    acts: Vec<u32>,
}

impl<'a> Replay<'a> {
    pub fn new(selection: &'a Selection, is_classical: bool) -> Self {
        let mut acts = vec![0; selection.strong.points()];
        selection.turns.iter().zip(1..).for_each(|(&point, turn)| acts[point as usize] = turn);
        Self { selection, dependants: is_classical.then(|| selection.strong.transposed()), acts }
    }

    /// The turn in which a point becomes a C point or a root.
    pub fn seeded(&self, i: usize) -> Option<usize> {
        self.selection.is_seed(i).then_some(self.acts[i] as usize)
    }

    /// The turn in which it stops being undecided. What the first pass of a splitting leaves, it leaves as F.
    pub fn decided(&self, i: usize) -> Option<usize> {
        let own = self.selection.turn(i).map(|turn| turn + 1);
        if self.dependants.is_some() { own.into_iter().chain([self.selection.passes[0]]).min() } else { own }
    }

    /// An undecided point's measure at the start, and after each turn that changes it.
    pub fn measures(&self, i: usize) -> Vec<(usize, usize)> {
        let Some(dependants) = &self.dependants else { return Vec::new() };
        let change = |j: usize| {
            let turn = self.decided(j).filter(|&turn| Some(turn) < self.decided(i))?;
            // A point on which nothing depends is F from the start, and raises no measure.
            Some((
                turn,
                if self.seeded(j) == Some(turn) { -1 } else { isize::from(dependants.of(j).len() > 0) },
            ))
        };
        let mut changes: Vec<_> = dependants.of(i).filter_map(change).collect();
        changes.sort_by(Ord::cmp);
        let mut measures = vec![(0, dependants.of(i).len())];
        for (turn, step) in changes {
            measures.push((turn, measures[measures.len() - 1].1.saturating_add_signed(step)));
        }
        measures
    }

    /// The turns that decide one of the `slots`, and the last.
    pub fn turns(&self, slots: &[usize]) -> Vec<Turn> {
        let Selection { turns, passes, .. } = self.selection;
        let (mut counts, mut is_seen) = (vec![0; turns.len() + 1], vec![false; turns.len() + 1]);
        for i in 0..self.acts.len() {
            let turn =
                self.selection.turn(i).map(|turn| turn + 1).filter(|&turn| turn != self.acts[i] as usize);
            turn.into_iter().for_each(|turn| counts[turn] += 1);
        }
        let seen = slots.iter().flat_map(|&i| [self.decided(i), self.seeded(i)]).flatten();
        seen.chain([turns.len()]).for_each(|turn| is_seen[turn] = true);
        let describe = |number: usize| {
            let (point, is_late) = (turns[number - 1] as usize, number > passes[0]);
            let measure = self.measures(point).last().filter(|_| !is_late).map(|last| last.1);
            Turn { number, dot: slots.binary_search(&point).ok(), is_late, measure, others: counts[number] }
        };
        (1..=turns.len()).filter(|&turn| is_seen[turn]).map(describe).collect()
    }
}
