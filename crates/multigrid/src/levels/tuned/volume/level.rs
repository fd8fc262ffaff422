//! One level, and its legs: consecutive steps that run in a single pass over its planes.
//!
//! Each stage trails the one before it by a plane, so it finds its input complete and still in the cache. Every value
//! comes from the same arithmetic as if the steps ran one at a time.

use alloc::{vec, vec::Vec};
use core::mem::discriminant;

use crate::levels::tuned::volume::kernel::Sum;
use crate::levels::tuned::volume::operator::Operator;
use crate::levels::tuned::volume::shape::Shape;
use crate::levels::tuned::volume::star::gershgorin;
use crate::levels::tuned::volume::transfer::{Pair, Scratch};
use crate::method::recipe::Recipe;
use crate::method::sweep::Phase;
use crate::relax::description::{self, Arrangement, Mask, Shape as BlockShape};
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::real::Real;
use crate::vector::squares;

/// The most stages in a leg. The planes of more would leave the cache.
pub(super) const LONGEST_LEG: usize = 6;

/// Work that goes through a level plane by plane.
#[derive(Clone, Copy, Debug)]
pub(super) enum Stage {
    /// Gauss-Seidel with this weight, on the points whose i + j + k has this parity.
    Colour(f64, usize),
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

/// The pre-sweep and the post-sweep of a recipe, if they consist of Jacobi steps alone or of red and black stages alone.
/// `bound` is Gershgorin's bound, if the operator has one that is known.
pub(super) fn sweeps(recipe: &Recipe, bound: Option<f64>) -> Option<[Vec<Stage>; 2]> {
    let stage = |stage: &description::Stage| match *stage {
        description::Stage::BoundedJacobi(weight) => Some(Stage::Jacobi(weight / bound?)),
        description::Stage::Blocks(blocks) if blocks.is_jacobi() => Some(Stage::Jacobi(blocks.weight)),
        description::Stage::Blocks(blocks) if blocks.shape == BlockShape::Point => {
            // On seven points no point reads another of its colour, so their order makes no difference.
            let parity = (0..2).find(|&parity| blocks.mask == Mask::checkerboard(parity))?;
            Some(Stage::Colour(blocks.weight, parity))
        }
        _ => None,
    };
    let sweep = |phase| {
        let stages = recipe.repeated_stages(phase, Arrangement { dimension: 3, ..Arrangement::default() })?;
        stages.iter().map(stage).collect::<Option<Vec<_>>>()
    };
    let sweeps = [sweep(Phase::Pre)?, sweep(Phase::Post)?];
    let kind = discriminant(sweeps[0].first()?);
    sweeps.iter().flatten().all(|stage| discriminant(stage) == kind).then_some(sweeps)
}

#[derive(Clone, Debug)]
pub(super) struct Level<T = f64> {
    pub space: Space,
    pub shape: Shape,
    pub operator: Operator<T>,
    pub u: Vec<T>,
    pub f: Vec<T>,
    /// Empty until a single step needs it.
    pub r: Vec<T>,
    /// The stages of a sweep before and after the correction.
    pub sweeps: [Vec<Stage>; 2],
    pub scratch: Scratch<T>,
    /// The few planes of the residual, or of Jacobi's values, that a leg needs at one time.
    pub ring: Vec<T>,
    /// Plane k is the ring's plane `k & mask`.
    mask: usize,
}

impl<T: Real> Level<T> {
    pub fn new(lattice: Lattice, operator: Operator<T>, recipe: &Recipe) -> Self {
        let (space, shape) = (Space::split(lattice), Shape::new(&lattice));
        // The set-up has chosen this kind of level only if there are kernels for the sweeps.
        let sweeps =
            sweeps(recipe, Some(gershgorin(&lattice, &operator.weights([0; 3])))).unwrap_or_default();
        let planes = if let [Stage::Jacobi(_), ..] = sweeps[0][..] {
            (2 * LONGEST_LEG + 1).next_power_of_two()
        } else {
            4
        };
        Self {
            u: vec![T::zero(); space.slots()],
            f: vec![T::zero(); space.slots()],
            r: Vec::new(),
            ring: vec![T::zero(); shape.plane(planes.min(shape.cells[2] + 1)).start],
            scratch: [(); 2].map(|()| vec![T::zero(); shape.width()]),
            mask: planes - 1,
            space,
            shape,
            operator,
            sweeps,
        }
    }

    /// Writes a sum of `[u, f]` to the unknowns of `out`, and zero to the rest.
    pub fn write(&self, sum: Sum, values: [&[T]; 2], out: &mut [T]) {
        for (k, out) in out.chunks_exact_mut(self.shape.plane(0).len()).enumerate() {
            if self.shape.unknowns[2].contains(&k) {
                self.operator.with_kernel(sum, |kernel| kernel.write(&self.shape, values, k, out))
            } else {
                out.fill(T::zero())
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
        let Self { shape, operator, u, f, ring, mask, scratch, .. } = self;
        let [_, y, z] = &shape.unknowns;
        let rows = y.clone().map(|j| (j, k));
        let write =
            |sum, u: &[T], out: &mut [T]| operator.with_kernel(sum, |it| it.write(shape, [u, f], k, out));
        match (stage, coarser) {
            (Stage::Jacobi(weight), _) => {
                if z.contains(&k) {
                    write(Sum::Relaxed(weight), u, &mut ring[shape.plane(k & *mask)]);
                }
                let k = k.wrapping_sub(1);
                for j in y.clone().filter(|_| z.contains(&k)) {
                    let (new, old) = (&ring[shape.row((j, k & *mask))], &mut u[shape.row((j, k))]);
                    shape.keeping_sides(old, |old| old.copy_from_slice(new));
                }
            }
            _ if !z.contains(&k) => {}
            (Stage::Colour(omega, colour), _) => {
                operator.with_kernel(Sum::Relaxed(omega), |it| it.replace(shape, u, f, k, colour))
            }
            (Stage::Norm, _) => {
                // One place in the ring stays in the cache. It is free unless Jacobi's values wait there.
                let r = &mut ring[shape.plane(if *mask < 4 { 0 } else { k & *mask })];
                write(Sum::Residual, u, r);
                return squares(r);
            }
            (_, None) => {}
            (Stage::Descend, Some(coarser)) => {
                write(Sum::Residual, u, &mut ring[shape.plane(k & *mask)]);
                let pair = Pair { fine: shape, coarse: &coarser.shape };
                for row in rows.filter_map(|row| pair.completed_by(row)) {
                    pair.restrict((ring, *mask), &mut coarser.f, row, scratch);
                }
            }
            (Stage::Correct(weight), Some(coarser)) => {
                let (pair, weight) = (Pair { fine: shape, coarse: &coarser.shape }, T::splat(weight));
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
pub(super) fn interpolated<V>(_old: V, new: V) -> V {
    new
}
