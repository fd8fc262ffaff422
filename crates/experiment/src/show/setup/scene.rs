//! One level in full.

use multigrid::{Coarsen, Matrices, Selection};
use serde::Serialize;

use super::Sight;
use super::dots::{self, Dot};
use super::error::{Roughness, connections, relaxed};
use super::lens::{Bounds, Detail, Lens, distance};
use super::pattern::Sparsity;
use super::picked::PickedPoint;
use super::turns::{Replay, Turn};
use crate::model::plan::Plan;

/// The cells along a side of the large sparsity pattern.
const PATTERN: usize = 250;
/// A flat picture also has the points up to this part of its side beyond it, so that its lines reach the frame.
const MARGIN: f32 = 0.08;
/// With more entries than this in the rows of its points, a picture has no lines.
const MOST_LINES: usize = 60_000;

/// What a picture of one level needs, at every stage of its coarsening.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetupScene {
    /// 0 is the finest.
    pub level: usize,
    /// Where the matrix has its entries.
    pub sparsity: Sparsity,
    /// The part that is shown.
    pub lens: Lens,
    /// The points in that part.
    pub dots: Vec<Dot>,
    /// The lines between them, unless there are too many.
    pub edges: Option<Edges>,
    /// The turns that change the picture, and the last. The coarsest level has none.
    pub turns: Vec<Turn>,
    /// How many turns the first pass takes.
    pub first_pass: usize,
    /// On the whole level: the couplings between unknowns, and the strong ones.
    pub couplings: (usize, usize),
    /// On the whole level: the points that belong to an aggregate. A classical splitting has none.
    pub aggregated: usize,
    /// Of the error, if one was asked for and relaxation has left one.
    pub roughness: Option<Roughness>,
    /// The point nearest to the place that was asked for.
    pub picked: Option<PickedPoint>,
}

/// Lists of lines, each as two dots in a row.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Edges {
    /// Neither depends strongly on the other.
    pub weak: Vec<usize>,
    /// Each does.
    pub mutual: Vec<usize>,
    /// Only the second depends strongly on the first.
    pub one_way: Vec<usize>,
    /// The second interpolates from the first.
    pub sources: Vec<usize>,
}

pub(super) struct Subject<'a> {
    pub plan: &'a Plan,
    pub bounds: &'a Bounds,
    pub levels: &'a [Matrices],
    pub index: usize,
    /// The coarsest level has none.
    pub selection: Option<&'a Selection>,
}

impl Subject<'_> {
    pub fn scene(&self, sight: &Sight) -> SetupScene {
        let (level, bounds) = (&self.levels[self.index], self.bounds);
        let lens = bounds.lens(&level.space, sight.centre, sight.zoom, Detail::Picture);
        let points = lens.points(&level.space, if bounds.dimension < 3 { MARGIN } else { 0.0 });
        let mut scene = SetupScene {
            level: self.index,
            sparsity: Sparsity::of(level, PATTERN),
            lens,
            dots: dots::plain(level, &points),
            edges: None,
            turns: Vec::new(),
            first_pass: 0,
            couplings: (0, 0),
            aggregated: 0,
            roughness: None,
            picked: None,
        };
        let Some(selection) = self.selection else { return scene };
        let slots: Vec<usize> = points.iter().map(|point| point.0).collect();
        let is_classical = self.plan.options.coarsen == Coarsen::Classical;
        let replay = Replay::new(selection, is_classical);
        let colours = (!is_classical).then(|| dots::colours(&self.levels[self.index + 1].operator));
        let error = sight.with_error.then(|| relaxed(level, &self.plan.recipe())).flatten();
        scene.edges = self.edges(selection, &slots);
        for (dot, &i) in scene.dots.iter_mut().zip(&slots) {
            (dot.decided, dot.seeded) = (replay.decided(i), replay.seeded(i));
            dot.aggregate =
                colours.as_ref().zip(selection.owner(i)).map(|(colours, own)| (own, colours[own]));
            dot.measures = if scene.edges.is_some() { replay.measures(i) } else { Vec::new() };
            dot.error = error.as_ref().map(|error| error[i]);
        }
        let gap =
            |&dot: &usize| distance(level.space.position(slots[dot]), bounds.position(sight.point)).to_bits();
        let is_inside = |&dot: &usize| points[dot].1.iter().all(|share| (share - 0.5).abs() <= 0.5001);
        let nearest = (0..slots.len()).filter(is_inside).min_by_key(gap);
        SetupScene {
            turns: replay.turns(&slots),
            first_pass: selection.passes[0],
            couplings: (connections(level, selection).count(), selection.strong.edges()),
            aggregated: level
                .space
                .unknowns()
                .filter(|&i| !is_classical && selection.owner(i).is_some())
                .count(),
            roughness: error.map(|error| Roughness::of(level, selection, &error)),
            picked: nearest
                .and_then(|dot| PickedPoint::new(level, selection, &self.plan.options, &slots, dot)),
            ..scene
        }
    }

    fn edges(&self, selection: &Selection, slots: &[usize]) -> Option<Edges> {
        let Matrices { space, operator, transfers, .. } = &self.levels[self.index];
        if slots.iter().map(|&i| operator.row(i).len()).sum::<usize>() > MOST_LINES {
            return None;
        }
        let (p, seeds, mut edges) =
            (&transfers.as_ref()?.prolongation, selection.coarse_points(), Edges::default());
        let depends = |i: usize, j: usize| selection.strong.of(i).any(|k| k == j);
        for (own, &i) in slots.iter().enumerate() {
            let dot = |j: usize| {
                let is_drawn = j != i && !self.bounds.are_across(space.position(i), space.position(j));
                slots.binary_search(&j).ok().filter(|_| is_drawn)
            };
            for (j, other) in operator.row(i).filter_map(|(j, _)| Some((j, dot(j)?))) {
                match (depends(i, j), depends(j, i)) {
                    (true, false) => edges.one_way.extend([other, own]),
                    (true, true) if j < i => edges.mutual.extend([other, own]),
                    (false, false) if j < i || operator.get(j, i) == 0.0 => edges.weak.extend([other, own]),
                    _ => {}
                }
            }
            let sources = p.row(i).filter_map(|(coarse, _)| dot(seeds[coarse] as usize));
            edges.sources.extend(sources.flat_map(|other| [other, own]));
        }
        Some(edges)
    }
}
