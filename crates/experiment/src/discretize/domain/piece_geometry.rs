//! The hat functions, the area and the borders of a piece of a triangle.

use super::pieces::{Piece, fan};
use super::shape::{Place, between, centroid, distance, turn};
use crate::model::sides::Condition;

/// A piece's side on the edge of the domain.
pub(super) struct Border {
    /// The middle of the side, moved slightly inside so that a formula which jumps across a slit has the right value.
    pub middle: Place,
    pub normal: Place,
    pub length: f64,
    pub condition: Condition,
}

impl Piece<'_> {
    /// The values of the three hat functions at a place.
    pub fn hats(&self, place: Place) -> [f64; 3] {
        [0, 1, 2].map(|own| {
            turn([place, self.corners[(own + 1) % 3], self.corners[(own + 2) % 3]]) / turn(self.corners)
        })
    }

    pub fn gradients(&self) -> [Place; 3] {
        [0, 1, 2].map(|own| {
            let (next, last) = (self.corners[(own + 1) % 3], self.corners[(own + 2) % 3]);
            [next[1] - last[1], last[0] - next[0]].map(|component| component / turn(self.corners))
        })
    }

    /// The piece's area times its weight, and its centre of mass.
    pub fn extent(&self) -> (f64, Place) {
        fan(self.polygon).fold((0.0, self.corners[0]), |(area, centre), triangle| {
            let more = self.weight * turn(triangle) / 2.0;
            if more > 0.0 {
                (area + more, between(centre, centroid(triangle), more / (area + more)))
            } else {
                (area, centre)
            }
        })
    }

    /// The slots and places of a corner and the next. They are the ends of a border with a Dirichlet or Robin condition,
    /// since only a mesh has those, and its pieces are whole triangles.
    pub fn ends(&self, first: usize) -> [(usize, Place); 2] {
        [first % 3, (first + 1) % 3].map(|corner| (self.slots[corner], self.corners[corner]))
    }

    /// The piece's sides on the edge, each with the number of its first corner. Each takes the condition of the box's side
    /// that it faces most.
    pub fn borders(&self, sides: &[Condition]) -> impl Iterator<Item = (usize, Border)> {
        (0..self.polygon.len()).filter(|&index| self.polygon[index].1).filter_map(move |index| {
            let (from, to) = (self.polygon[index].0, self.polygon[(index + 1) % self.polygon.len()].0);
            let length = distance(from, to);
            let normal = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
            let axis = usize::from(normal[1].abs() > normal[0].abs() + 1e-9);
            let condition = sides[2 * axis + usize::from(normal[axis] > 0.0)];
            let middle = between(between(from, to, 0.5), self.extent().1, 1e-8);
            (length > 0.0)
                .then_some((index, Border { middle, normal, length: self.weight * length, condition }))
        })
    }
}
