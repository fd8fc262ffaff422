//! A priority queue for small whole numbers, in which every operation takes constant time.

use alloc::{vec, vec::Vec};

/// The points, sorted by their measures. A point changes its bucket by trading places with the one at the border.
pub(crate) struct Buckets {
    order: Vec<u32>,
    /// Each point's place in `order`, and its measure.
    points: Vec<[u32; 2]>,
    /// Where the bucket of each measure begins. It may lie beyond the end, once that bucket is empty.
    starts: Vec<u32>,
}

impl Buckets {
    /// Sorts the points by these measures. No measure may later exceed twice the largest of them.
    pub fn new(measures: impl Iterator<Item = usize> + Clone) -> Self {
        let mut starts = vec![0; 2 * measures.clone().max().unwrap_or(0) + 2];
        measures.clone().for_each(|measure| starts[measure + 1] += 1);
        (1..starts.len()).for_each(|measure| starts[measure] += starts[measure - 1]);
        let (mut next, mut order) = (starts.clone(), vec![0; starts[starts.len() - 1] as usize]);
        let file = |(measure, i): (usize, u32)| {
            order[next[measure] as usize] = i;
            next[measure] += 1;
            [next[measure] - 1, measure as u32]
        };
        Self { points: measures.zip(0..).map(file).collect(), order, starts }
    }

    /// Adds one to the measure of a point in the queue. It comes last among its new equals.
    #[inline]
    pub fn raise(&mut self, i: usize) {
        let measure = self.points[i][1] + 1;
        let border = self.starts[measure as usize].min(self.order.len() as u32) - 1;
        self.starts[measure as usize] = border;
        self.trade(i, [border, measure]);
    }

    /// Subtracts one from the measure of a point in the queue. It comes first among its new equals.
    #[inline]
    pub fn lower(&mut self, i: usize) {
        let measure = self.points[i][1];
        let border = self.starts[measure as usize];
        self.starts[measure as usize] += 1;
        self.trade(i, [border, measure - 1]);
    }

    #[inline]
    fn trade(&mut self, i: usize, [place, measure]: [u32; 2]) {
        let (old, other) = (self.points[i][0], core::mem::replace(&mut self.order[place as usize], i as u32));
        (self.order[old as usize], self.points[other as usize][0]) = (other, old);
        self.points[i] = [place, measure];
    }

    /// Takes out a point of the largest measure.
    pub fn pop(&mut self) -> Option<usize> {
        self.order.pop().map(|i| i as usize)
    }

    pub fn measure(&self, i: usize) -> u32 {
        self.points[i][1]
    }
}
