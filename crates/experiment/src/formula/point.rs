//! Point sources. On a grid, δ(a) is the hat max(0, 1 − |a|/w)/w, where w is the most that one step changes a.
//!
//! The values of that hat at the grid points add up to 1/h wherever the source lies, and their centre of mass is at the
//! source.

use super::operation::{Binary, Unary};
use super::tape::{Node, Tape};
use super::{COORDINATES, Formula};

impl Formula {
    /// Whether the formula holds a delta function.
    pub(crate) fn has_point_source(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Unary(Unary::Delta, _)))
    }

    /// The formula with each delta function spread over a grid with these mesh sizes.
    pub(crate) fn on_mesh(&self, h: [f64; 3]) -> Self {
        let (mut tape, mut moved) = (Tape::default(), Vec::new());
        for &node in &self.nodes {
            let Node::Unary(Unary::Delta, argument) = node else {
                moved.push(tape.push(node.renumbered(&moved)));
                continue;
            };
            let mut width = tape.number(f64::MIN_POSITIVE);
            for (by, h) in COORDINATES.into_iter().zip(h) {
                let slope = tape.append(&Self { nodes: self.nodes[..=argument].to_vec() }.derivative(by));
                let size = tape.call(Unary::Abs, slope);
                let change = tape.with_number(h, Binary::Multiply, size);
                width = tape.combine(Binary::Max, width, change);
            }
            let distance = tape.call(Unary::Abs, moved[argument]);
            let steps = tape.combine(Binary::Divide, distance, width);
            let rest = tape.with_number(1.0, Binary::Subtract, steps);
            let hat = tape.with_number(0.0, Binary::Max, rest);
            moved.push(tape.combine(Binary::Divide, hat, width));
        }
        tape.finish(moved[moved.len() - 1])
    }
}

impl Tape {
    /// Adds a whole formula, and returns its result.
    pub(super) fn append(&mut self, formula: &Formula) -> usize {
        let mut moved = Vec::new();
        formula.nodes.iter().for_each(|node| moved.push(self.push(node.renumbered(&moved))));
        moved[moved.len() - 1]
    }
}
