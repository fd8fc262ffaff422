//! The part of a level that a picture shows.

use std::array::from_fn;

use multigrid::Space;
use serde::Serialize;

/// The most points of a picture, in one, two and three dimensions: as it first appears, and when zoomed out.
const LEGIBLE: [usize; 3] = [33, 640, 220];
const MOST: [usize; 3] = [1100, 17_000, 4200];
/// A level of up to this many times the legible points appears whole.
const LENIENCE: f64 = 1.75;
/// The fewest, when zoomed in.
const FEWEST: [usize; 3] = [6, 24, 27];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Picture,
    Thumbnail,
}

/// The box around all points.
pub(super) struct Bounds {
    low: [f64; 3],
    sides: [f64; 3],
    /// Whether each axis wraps round.
    wraps: [bool; 3],
    pub dimension: usize,
}

/// A box within that one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Lens {
    /// Its lowest corner.
    pub low: [f64; 3],
    /// Its sides.
    pub sides: [f64; 3],
    /// Its middle, in shares of the whole box.
    pub centre: [f64; 3],
    /// Its sides, in the same shares.
    pub shares: [f64; 3],
    /// The longest side of the whole box, divided by its own.
    pub zoom: f64,
    /// Whether a smaller zoom would show more, and a larger one less.
    pub can_zoom: [bool; 2],
}

impl Bounds {
    pub fn of(space: &Space) -> Self {
        let (mut low, mut high) = ([f64::MAX; 3], [f64::MIN; 3]);
        for position in space.unknowns().map(|slot| space.position(slot)) {
            (low, high) = (
                from_fn(|axis| low[axis].min(position[axis])),
                from_fn(|axis| high[axis].max(position[axis])),
            );
        }
        let dimension = (1..3).rfind(|&axis| high[axis] > low[axis]).map_or(1, |axis| axis + 1);
        let longest = (0..3).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max);
        let lines = space.lattice().map(|lattice| lattice.lines);
        let span = |axis: usize| match lines {
            Some(lines) if axis < dimension => (0.0, lines[axis].length),
            _ if high[axis] > low[axis] => (low[axis], high[axis] - low[axis]),
            // No side has length zero, so that every place has its shares.
            _ if longest > 0.0 => (low[axis] - longest * 5e-4, longest * 1e-3),
            _ => (low[axis] - 0.5, 1.0),
        };
        let wraps = from_fn(|axis| lines.is_some_and(|lines| lines[axis].axis.is_periodic()));
        Self { low: from_fn(|axis| span(axis).0), sides: from_fn(|axis| span(axis).1), wraps, dimension }
    }

    /// The position at these shares of the sides.
    pub fn position(&self, shares: [f64; 3]) -> [f64; 3] {
        from_fn(|axis| {
            self.low[axis] + self.sides[axis] * if axis < self.dimension { shares[axis] } else { 0.5 }
        })
    }

    /// Whether two points are neighbours through a periodic side, so that a line between them would mislead.
    pub fn are_across(&self, a: [f64; 3], b: [f64; 3]) -> bool {
        (0..self.dimension).any(|axis| self.wraps[axis] && (a[axis] - b[axis]).abs() > self.sides[axis] / 2.0)
    }

    /// The box around `centre`, moved to lie within the whole one. If `centre` lies in a hole of the domain, the box
    /// moves out of that hole, past the nearest point.
    pub fn lens(&self, space: &Space, centre: [f64; 3], zoom: Option<f64>, detail: Detail) -> Lens {
        let Some(edge) = self.edge_of_hole(space, centre) else {
            return self.lens_at(space, centre, zoom, detail);
        };
        let (middle, at_edge) = (self.position(centre), self.lens_at(space, self.shares(edge), zoom, detail));
        let stretch = 0.4 * at_edge.sides[..self.dimension].iter().copied().fold(0.0, f64::max)
            / distance(edge, middle);
        let beyond = self.nearest(space, from_fn(|axis| edge[axis] + stretch * (edge[axis] - middle[axis])));
        self.lens_at(space, self.shares(beyond.unwrap_or(edge)), zoom, detail)
    }

    /// The shares of the sides at which a position lies.
    fn shares(&self, position: [f64; 3]) -> [f64; 3] {
        from_fn(|axis| (position[axis] - self.low[axis]) / self.sides[axis])
    }

    /// The position of the unknown that is nearest to a position.
    fn nearest(&self, space: &Space, to: [f64; 3]) -> Option<[f64; 3]> {
        space
            .unknowns()
            .map(|slot| space.position(slot))
            .min_by_key(|&position| distance(position, to).to_bits())
    }

    /// The point nearest to `centre`, if it is so far away that the closest zoom on `centre` would be nearly empty.
    fn edge_of_hole(&self, space: &Space, centre: [f64; 3]) -> Option<[f64; 3]> {
        let middle = self.position(centre);
        let edge = self.nearest(space, middle)?;
        (distance(edge, middle) > self.side_holding(space, edge, FEWEST[self.dimension - 1]) / 2.0)
            .then_some(edge)
    }

    fn lens_at(&self, space: &Space, centre: [f64; 3], zoom: Option<f64>, detail: Detail) -> Lens {
        let whole = self.sides[..self.dimension].iter().copied().fold(0.0, f64::max);
        let holding = |count: usize| {
            // Moving a box away from a side brings more points into it.
            let side = self.side_holding(space, self.position(centre), count).min(whole);
            self.side_holding(space, self.position(self.cube(centre, side).0), count).min(whole)
        };
        let legible = LEGIBLE[self.dimension - 1];
        let [least, most] = match detail {
            Detail::Picture => [FEWEST, MOST].map(|counts| holding(counts[self.dimension - 1])),
            Detail::Thumbnail => [0.0, whole],
        };
        let side = match zoom {
            Some(zoom) => whole / zoom.max(1.0),
            None if space.unknown_count() as f64 <= LENIENCE * legible as f64 => whole,
            None => holding(legible),
        };
        // Points that coincide cannot be told apart at any zoom.
        let side = side.min(most).max(least).max(1e-9 * whole);
        let (centre, shares) = self.cube(centre, side);
        let sides = from_fn(|axis| shares[axis] * self.sides[axis]);
        let low = from_fn(|axis| self.position(centre)[axis] - sides[axis] / 2.0);
        Lens {
            low,
            sides,
            centre,
            shares,
            zoom: whole / side,
            can_zoom: [side < 0.999 * most, side > 1.001 * least],
        }
    }

    /// The middle and the sides, in shares, of what a cube covers once it lies within the whole box.
    fn cube(&self, centre: [f64; 3], side: f64) -> ([f64; 3], [f64; 3]) {
        let shares: [f64; 3] =
            from_fn(|axis| if axis < self.dimension { (side / self.sides[axis]).min(1.0) } else { 1.0 });
        (from_fn(|axis| centre[axis].max(shares[axis] / 2.0).min(1.0 - shares[axis] / 2.0)), shares)
    }

    /// The side of the cube around a position that holds about this many points.
    fn side_holding(&self, space: &Space, middle: [f64; 3], count: usize) -> f64 {
        if count >= space.unknown_count() {
            return f64::INFINITY;
        }
        let reach = |slot| {
            let position = space.position(slot);
            (0..self.dimension).map(|axis| (position[axis] - middle[axis]).abs()).fold(0.0, f64::max)
        };
        // Lengths are ordered as their bits are.
        let mut reaches: Vec<u64> = space.unknowns().map(|slot| reach(slot).to_bits()).collect();
        2.0 * f64::from_bits(*reaches.select_nth_unstable(count - 1).1)
    }
}

impl Lens {
    /// The unknowns inside, or up to `margin` of a side beyond, with their places in shares of its sides.
    pub(super) fn points(&self, space: &Space, margin: f32) -> Vec<(usize, [f32; 3])> {
        let place = |slot| {
            let position = space.position(slot);
            (slot, from_fn(|axis| ((position[axis] - self.low[axis]) / self.sides[axis]) as f32))
        };
        let is_inside =
            |(_, place): &(usize, [f32; 3])| place.iter().all(|share| (share - 0.5).abs() <= 0.5001 + margin);
        space.unknowns().map(place).filter(is_inside).collect()
    }
}

pub(super) fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    libm::sqrt((0..3).map(|axis| (a[axis] - b[axis]) * (a[axis] - b[axis])).sum())
}
