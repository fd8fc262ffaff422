//! The graph of the strong connections between the points of a level.

use alloc::{vec, vec::Vec};

/// A directed graph on the slots of a level: the pattern of a sparse matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    /// Point i has the neighbours `starts[i]..starts[i + 1]`.
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Graph {
    /// Builds a graph point by point. `fill(i, list)` appends the neighbours of point i, and all points together have
    /// at most `room` neighbours.
    pub(crate) fn new(points: usize, room: usize, mut fill: impl FnMut(usize, &mut Vec<u32>)) -> Self {
        let (mut starts, mut neighbours) = (vec![0; points + 1], Vec::with_capacity(room));
        for i in 0..points {
            fill(i, &mut neighbours);
            starts[i + 1] = neighbours.len() as u32;
        }
        Self { starts, neighbours }
    }

    /// The number of points.
    pub fn points(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of arrows.
    pub fn edges(&self) -> usize {
        self.neighbours.len()
    }

    /// The points that the arrows from i lead to, in increasing order.
    #[inline]
    pub fn of(&self, i: usize) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.neighbours[self.starts[i] as usize..self.starts[i + 1] as usize].iter().map(|&j| j as usize)
    }

    /// Whether two graphs are equal. WebAssembly would evaluate `==` byte by byte.
    pub(crate) fn equals(&self, other: &Self) -> bool {
        self.starts.iter().eq(&other.starts) && self.neighbours.iter().eq(&other.neighbours)
    }

    /// The graph with every arrow reversed.
    pub fn transposed(&self) -> Self {
        let mut starts = vec![0; self.starts.len()];
        self.neighbours.iter().for_each(|&j| starts[j as usize + 1] += 1);
        (0..self.points()).for_each(|i| starts[i + 1] += starts[i]);
        let (mut next, mut neighbours) = (starts.clone(), vec![0; self.edges()]);
        for i in 0..self.points() {
            for j in self.of(i) {
                neighbours[next[j] as usize] = i as u32;
                next[j] += 1;
            }
        }
        Self { starts, neighbours }
    }
}
