//! The nearest of many points, by a k-d tree.

/// Points with their slots. The middle one of each stretch splits the rest of it along an axis.
pub(super) struct Tree(Vec<Node>);

#[derive(Clone, Copy)]
struct Node {
    place: [f32; 3],
    slot: u32,
    axis: u8,
}

/// A stretch this short is searched from end to end.
const LEAF: usize = 8;

impl Tree {
    pub fn new(points: impl Iterator<Item = (usize, [f64; 3])>) -> Self {
        let node = |(slot, place): (usize, [f64; 3])| Node {
            place: place.map(|at| at as f32),
            slot: slot as u32,
            axis: 0,
        };
        let mut nodes: Vec<_> = points.map(node).collect();
        split(&mut nodes);
        Self(nodes)
    }

    /// The slot of the nearest point, if there is any.
    pub fn nearest(&self, place: [f64; 3]) -> Option<usize> {
        let mut best = (f32::INFINITY, None);
        search(&self.0, place.map(|at| at as f32), &mut best);
        best.1
    }
}

fn split(nodes: &mut [Node]) {
    if nodes.len() <= LEAF {
        return;
    }
    let extent = |axis: usize| {
        let sample = || nodes.iter().step_by(nodes.len() / 16 + 1).map(move |node| node.place[axis]);
        sample().fold(f32::MIN, f32::max) - sample().fold(f32::MAX, f32::min)
    };
    let extents = [0, 1, 2].map(extent);
    let axis = (0..3).max_by(|&a, &b| extents[a].total_cmp(&extents[b])).unwrap_or(0);
    let (before, middle, after) =
        nodes.select_nth_unstable_by(nodes.len() / 2, |a, b| a.place[axis].total_cmp(&b.place[axis]));
    middle.axis = axis as u8;
    split(before);
    split(after);
}

fn search(nodes: &[Node], place: [f32; 3], best: &mut (f32, Option<usize>)) {
    let mut consider = |node: &Node| {
        let [x, y, z] = node.place;
        let square = (x - place[0]) * (x - place[0])
            + (y - place[1]) * (y - place[1])
            + (z - place[2]) * (z - place[2]);
        if square < best.0 {
            *best = (square, Some(node.slot as usize));
        }
    };
    if nodes.len() <= LEAF {
        return nodes.iter().for_each(consider);
    }
    let (middle, before, after) =
        (&nodes[nodes.len() / 2], &nodes[..nodes.len() / 2], &nodes[nodes.len() / 2 + 1..]);
    consider(middle);
    let beyond = place[middle.axis as usize] - middle.place[middle.axis as usize];
    let [near, far] = if beyond < 0.0 { [before, after] } else { [after, before] };
    search(near, place, best);
    if beyond * beyond < best.0 {
        search(far, place, best);
    }
}
