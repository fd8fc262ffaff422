//! Which places lie in a domain, and where a line leaves it.

use crate::model::plan::Plan;
use crate::model::settings::Domain;

/// A point of the plane, as its x and y.
pub(crate) type Place = [f64; 2];

/// The radius of the ring's hole, as a share of the side.
pub(super) const HOLE: f64 = 0.2;
/// A place counts as lying on an edge if its distance from it is at most this fraction of the side.
const ROUND_OFF: f64 = 1e-13;

/// A domain on its rectangle.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape {
    pub domain: Domain,
    pub lengths: Place,
}

/// The place at a share of the way from `a` to `b`.
pub(crate) fn between(a: Place, b: Place, share: f64) -> Place {
    [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
}

/// Twice the area of a triangle, positive if its corners run counterclockwise.
pub(crate) fn turn([a, b, c]: [Place; 3]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

pub(super) fn distance(a: Place, b: Place) -> f64 {
    libm::sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))
}

pub(super) fn centroid(corners: [Place; 3]) -> Place {
    [0, 1].map(|axis| (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3.0)
}

impl Shape {
    pub fn of(plan: &Plan) -> Self {
        Self { domain: plan.domain.clone(), lengths: [plan.lengths[0], plan.lengths[1]] }
    }

    /// The offset of a place from the centre of the rectangle, as fractions of its sides.
    fn centred(&self, place: Place) -> Place {
        [0, 1].map(|axis| place[axis] / self.lengths[axis] - 0.5)
    }

    /// Whether a place lies inside the domain. A place on the edge does not.
    pub fn contains(&self, place: Place) -> bool {
        let [x, y] = self.centred(place);
        let (square, outer) = (x * x + y * y, 0.25 - ROUND_OFF);
        x.abs().max(y.abs()) < 0.5 - ROUND_OFF
            && match &self.domain {
                Domain::Box => true,
                Domain::LShape => x.min(y) < -ROUND_OFF,
                Domain::Disc => square < outer,
                Domain::Ring => square < outer && square > HOLE * HOLE + ROUND_OFF,
                Domain::Slit => x < -ROUND_OFF || y.abs() > ROUND_OFF,
                Domain::Formula(level) => level.eval(place[0], place[1]) > 0.0,
            }
    }

    /// The share of the way at which the line from a place inside meets the edge, if it ends outside or crosses the slit.
    pub fn exit(&self, inside: Place, end: Place) -> Option<f64> {
        let by_slit = self.exit_by_slit(inside, end);
        if by_slit.is_some() || self.contains(end) {
            return by_slit;
        }
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..44 {
            let middle = 0.5 * (low + high);
            *if self.contains(between(inside, end, middle)) { &mut low } else { &mut high } = middle;
        }
        Some(high)
    }

    /// The fraction of the way at which the line from a place inside crosses the slit, if it does.
    pub fn exit_by_slit(&self, inside: Place, end: Place) -> Option<f64> {
        let (from, to) = (self.centred(inside), self.centred(end));
        let share = from[1] / (from[1] - to[1]);
        let crosses = share > 0.0 && share <= 1.0 && between(from, to, share)[0] >= -ROUND_OFF;
        (self.domain == Domain::Slit && crosses).then_some(share)
    }

    /// Whether a place lies inside the domain, together with all places within this fraction of the sides from it.
    pub fn surrounds(&self, place: Place, share: f64) -> bool {
        self.contains(place) && self.around(place, share).all(|near| self.exit(place, near).is_none())
    }

    /// Whether a place lies inside or on the edge.
    pub fn touches(&self, place: Place) -> bool {
        self.around(place, 1e-11).any(|near| self.contains(near))
    }

    fn around(&self, [x, y]: Place, share: f64) -> impl Iterator<Item = Place> {
        let [dx, dy] = self.lengths.map(|length| share * length);
        (0..9)
            .filter(|&index| index != 4)
            .map(move |index| [x + dx * f64::from(index % 3 - 1), y + dy * f64::from(index / 3 - 1)])
    }
}
