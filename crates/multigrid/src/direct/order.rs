//! Orders of the unknowns that keep the factors of a matrix small.

use alloc::{vec, vec::Vec};

use crate::space::grid::Axis;
use crate::space::lattice::{Lattice, Point};

impl Axis {
    /// An unknown's number in a band matrix. A periodic axis goes 0, n − 1, 1, n − 2, …, so that its two ends are
    /// neighbours and the band only doubles.
    #[inline]
    pub(crate) fn number(self, index: usize) -> usize {
        if self.is_periodic() {
            (2 * index).min(2 * (self.cells - index) - 1)
        } else {
            index - self.unknowns().start
        }
    }
}

/// A key that sorts the unknowns of a lattice into a narrow band. The longest axis runs slowest.
pub(crate) fn band_order(lattice: &Lattice) -> impl Fn(Point) -> Point + use<> {
    let (lines, mut axes) = (lattice.lines, [2, 1, 0]);
    axes.sort_by_cached_key(|&axis| core::cmp::Reverse(lines[axis].cells()));
    move |point| {
        axes.map(|axis| match lines[axis] {
            line if line.axis.is_periodic() => line.axis.number(point[axis] - line.unknowns().start),
            _ => point[axis],
        })
    }
}

/// The distance of a point that a search has not reached.
const UNSEEN: u32 = u32::MAX;
/// The distance of a point that has been taken out of the graph.
const REMOVED: u32 = u32::MAX - 1;

/// The unseen points that can be reached from `start`, nearest first. It notes the distance of each.
fn search<I: Iterator<Item = usize>>(
    start: usize,
    neighbours: &impl Fn(usize) -> I,
    distances: &mut [u32],
) -> Vec<usize> {
    if distances[start] != UNSEEN {
        return Vec::new();
    }
    let (mut reached, mut next) = (vec![start], 0);
    distances[start] = 0;
    while let Some(&i) = reached.get(next) {
        for j in neighbours(i) {
            if distances[j] == UNSEEN {
                distances[j] = distances[i] + 1;
                reached.push(j);
            }
        }
        next += 1;
    }
    reached
}

/// Cuthill and McKee's order, which gives a narrow band. It goes breadth first from the far end of each connected part.
pub(super) fn breadth_first<I: Iterator<Item = usize>>(
    size: usize,
    neighbours: impl Fn(usize) -> I,
) -> Vec<usize> {
    let from = |starts: &mut dyn Iterator<Item = usize>| {
        let mut distances = vec![UNSEEN; size];
        starts.flat_map(|start| search(start, &neighbours, &mut distances)).collect::<Vec<_>>()
    };
    from(&mut from(&mut (0..size)).into_iter().rev())
}

/// George's nested dissection of an undirected graph, which gives little fill.
///
/// A breadth-first search from the far end of a piece finds a front that halves the piece. That front is eliminated
/// after the two halves, which are then cut in the same way.
pub(super) fn nested_dissection<I: Iterator<Item = usize>>(
    size: usize,
    neighbours: impl Fn(usize) -> I,
) -> Vec<usize> {
    let (mut backwards, mut distances) = (Vec::with_capacity(size), vec![UNSEEN; size]);
    let mut starts: Vec<usize> = (0..size).collect();
    while let Some(start) = starts.pop() {
        let piece = search(start, &neighbours, &mut distances);
        let Some(&far) = piece.last() else { continue };
        piece.iter().for_each(|&i| distances[i] = UNSEEN);
        let piece = search(far, &neighbours, &mut distances);
        let depth = distances[piece[piece.len() - 1]];
        let middle = distances[piece[piece.len() / 2]].min(depth.saturating_sub(1));
        // A piece whose points are all neighbours has no front to cut it, and is taken whole.
        let is_cut = |&i: &usize| {
            depth < 2 || distances[i] == middle && neighbours(i).any(|j| distances[j] == middle + 1)
        };
        let cut: Vec<usize> = piece.iter().copied().filter(is_cut).collect();
        piece.iter().for_each(|&i| distances[i] = UNSEEN);
        cut.iter().for_each(|&i| distances[i] = REMOVED);
        backwards.extend(cut);
        // Every other point of the piece is still among the starts.
        starts.extend((distances[start] == UNSEEN).then_some(start));
    }
    backwards.reverse();
    backwards
}
