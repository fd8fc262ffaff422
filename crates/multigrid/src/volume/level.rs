//! One level, and its legs: consecutive steps that run in a single pass over its planes.
//!
//! Each stage trails the one before it by a plane, so it finds its input complete and still in the cache. Every value
//! comes from the same arithmetic as if the steps ran one at a time.

use alloc::{vec, vec::Vec};

use wide::f64x2;

use crate::geometry::lattice::Lattice;
use crate::geometry::space::Space;
use crate::geometry::weights::Weights;
use crate::method::pass::Order;
use crate::method::recipe::Recipe;
use crate::method::sweep::{Phase, Sweep, chebyshev_weights};
use crate::vector::squares;
use crate::volume::shape::Shape;
use crate::volume::star::Star;
use crate::volume::transfer::{Pair, Scratch};

/// The most stages in a leg. The planes of more would leave the cache.
pub(super) const LONGEST_LEG: usize = 6;

/// Work that goes through a level plane by plane.
#[derive(Clone, Copy, Debug)]
pub(super) enum Stage {
    /// Relaxes the points whose i + j + k has this parity.
    Colour(usize),
    /// A Jacobi step with this weight.
    Jacobi(f64),
    /// The residual and its restriction.
    Descend,
    /// The prolongation and the correction, with this weight.
    Correct(f64),
    Interpolate,
    /// Sums the squares of the residual.
    Norm,
}

impl Stage {
    /// The planes by which the next stage trails it. Jacobi's new values wait until the old ones have been read.
    fn lag(self) -> usize {
        if let Self::Jacobi(_) = self { 2 } else { 1 }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Level {
    pub space: Space,
    pub shape: Shape,
    pub weights: Weights,
    pub star: Star,
    pub u: Vec<f64>,
    pub f: Vec<f64>,
    /// Empty until a single step needs it.
    pub r: Vec<f64>,
    /// The stages of a sweep before and after the correction.
    pub sweeps: [Vec<Stage>; 2],
    pub scratch: Scratch,
    pub residual: Star,
    relaxed: Star,
    /// The few planes of the residual, or of Jacobi's values, that a leg needs at one time.
    ring: Vec<f64>,
    /// Plane k is the ring's plane `k & mask`.
    mask: usize,
}

impl Level {
    pub fn new(lattice: Lattice, (weights, star): (Weights, Star), recipe: &Recipe) -> Self {
        let (space, shape) = (Space::split(lattice), Shape::new(&lattice));
        let sweeps = [Phase::Pre, Phase::Post].map(|phase| match recipe.sweep(phase, Some(&lattice)) {
            Sweep::Visits(visits) if visits[0].order == Order::Simultaneous => {
                vec![Stage::Jacobi(recipe.omega)]
            }
            Sweep::Visits(visits) => visits
                .iter()
                .map(|visit| Stage::Colour(usize::from(!visit.colour.contains([0; 3]))))
                .collect(),
            Sweep::Chebyshev(degree) => chebyshev_weights(degree, gershgorin(&lattice, &weights), 3)
                .into_iter()
                .map(Stage::Jacobi)
                .collect(),
            Sweep::IncompleteLu => Vec::new(),
        });
        let planes = if let [Stage::Jacobi(_), ..] = sweeps[0][..] {
            (2 * LONGEST_LEG + 1).next_power_of_two()
        } else {
            4
        };
        Self {
            u: space.zeros(),
            f: space.zeros(),
            r: Vec::new(),
            ring: vec![0.0; shape.plane(planes.min(shape.cells[2] + 1)).start],
            scratch: [(); 2].map(|()| vec![0.0; shape.width()]),
            residual: star.residual(),
            relaxed: star.relaxed(recipe.omega),
            mask: planes - 1,
            space,
            shape,
            weights,
            star,
            sweeps,
        }
    }

    /// Writes a sum of `[u, f]` to the unknowns of `out`, and zero to the rest.
    pub fn write(&self, star: Star, values: [&[f64]; 2], out: &mut [f64]) {
        for (k, out) in out.chunks_exact_mut(self.shape.plane(0).len()).enumerate() {
            if self.shape.unknowns[2].contains(&k) {
                star.write(&self.shape, values, k, out)
            } else {
                out.fill(0.0)
            }
        }
    }

    /// Runs a leg, and returns what [`Stage::Norm`] has summed.
    pub fn run(&mut self, stages: &[Stage], mut coarser: Option<&mut Self>) -> f64 {
        let (z, mut squares) = (self.shape.unknowns[2].clone(), 0.0);
        for front in z.start..z.end + stages.iter().map(|stage| stage.lag()).sum::<usize>() {
            let mut k = front;
            for &stage in stages {
                squares += self.run_plane(stage, k, coarser.as_deref_mut());
                k = k.wrapping_sub(stage.lag());
            }
        }
        squares
    }

    fn run_plane(&mut self, stage: Stage, k: usize, coarser: Option<&mut Self>) -> f64 {
        let Self { shape, star, residual, relaxed, u, f, ring, mask, scratch, .. } = self;
        let [_, y, z] = &shape.unknowns;
        let rows = y.clone().map(|j| (j, k));
        match (stage, coarser) {
            (Stage::Jacobi(weight), _) => {
                if z.contains(&k) {
                    star.relaxed(weight).write(shape, [u, f], k, &mut ring[shape.plane(k & *mask)]);
                }
                let k = k.wrapping_sub(1);
                for j in y.clone().filter(|_| z.contains(&k)) {
                    let (new, old) = (&ring[shape.row((j, k & *mask))], &mut u[shape.row((j, k))]);
                    shape.keeping_sides(old, |old| old.copy_from_slice(new));
                }
            }
            _ if !z.contains(&k) => {}
            (Stage::Colour(colour), _) => relaxed.replace(shape, u, f, k, colour),
            (Stage::Norm, _) => {
                // One place in the ring stays in the cache. It is free unless Jacobi's values wait there.
                let r = &mut ring[shape.plane(if *mask < 4 { 0 } else { k & *mask })];
                residual.write(shape, [u, f], k, r);
                return squares(r);
            }
            (_, None) => {}
            (Stage::Descend, Some(coarser)) => {
                residual.write(shape, [u, f], k, &mut ring[shape.plane(k & *mask)]);
                let pair = Pair { fine: shape, coarse: &coarser.shape };
                for row in rows.filter_map(|row| pair.completed_by(row)) {
                    pair.restrict((ring, *mask), &mut coarser.f, row, scratch);
                }
            }
            (Stage::Correct(weight), Some(coarser)) => {
                let (pair, weight) = (Pair { fine: shape, coarse: &coarser.shape }, f64x2::splat(weight));
                for row in rows {
                    pair.prolong(&coarser.u, &mut u[shape.row(row)], row, scratch, |u, e| u + weight * e);
                }
            }
            (Stage::Interpolate, Some(coarser)) => {
                let pair = Pair { fine: shape, coarse: &coarser.shape };
                for row in rows {
                    pair.prolong(&coarser.u, &mut u[shape.row(row)], row, scratch, interpolated);
                }
            }
        }
        0.0
    }
}

/// For [`Pair::prolong`]: the interpolated value replaces the old one.
pub(super) fn interpolated(_old: f64x2, new: f64x2) -> f64x2 {
    new
}

/// The largest Σ|aᵢⱼ|/aᵢᵢ over the unknowns. Each axis adds its own largest part.
fn gershgorin(lattice: &Lattice, weights: &Weights) -> f64 {
    let reach = |axis: usize| {
        let (line, unknowns) = (lattice.lines[axis], lattice.lines[axis].unknowns());
        let sum = |index: usize| {
            let mut folded = Weights::default();
            for (shift, weight) in weights.entries().filter(|(shift, _)| shift[axis] != 0) {
                line.reflect(index as i32 + shift[axis], weight, &mut |at, weight| {
                    folded.add([at, 0, 0], weight)
                });
            }
            let inside = folded.entries().filter(|(at, _)| unknowns.contains(&(at[0] as usize)));
            inside.map(|(_, weight)| weight.abs()).sum::<f64>()
        };
        unknowns.clone().map(sum).fold(0.0, f64::max)
    };
    1.0 + (0..3).map(reach).sum::<f64>() / weights.get([0; 3]).abs()
}
