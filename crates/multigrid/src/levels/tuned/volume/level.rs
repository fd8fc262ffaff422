//! One level of a box, and its fused passes: consecutive steps that run in a single pass over its planes.
//!
//! Each task trails the one before it by a plane, so it finds its input complete and still in the cache. Every value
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
use crate::relax::description::{Arrangement, Mask, Shape as BlockShape, Stage};
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::real::Real;
use crate::vector::squares;

/// The most tasks in one fused pass. With more tasks, their planes would not fit into the cache.
pub(super) const MOST_FUSED_TASKS: usize = 6;

/// A piece of work that goes through a level plane by plane.
#[derive(Clone, Copy, Debug)]
pub(super) enum Task {
    /// This is Gauss-Seidel with this weight, on the points whose i + j + k has this parity.
    Colour(f64, usize),
    /// This is a Jacobi step with this weight.
    Jacobi(f64),
    /// This computes the residual and restricts it.
    Descend,
    /// This prolongs the correction and adds it, times this weight.
    Correct(f64),
    Interpolate,
    /// This sums the squares of the residual.
    Norm,
}

impl Task {
    /// The number of planes by which the next task trails this one. Jacobi's new values wait until the old ones have
    /// been read.
    fn lag(self) -> usize {
        if let Self::Jacobi(_) = self { 2 } else { 1 }
    }
}

/// The pre-sweep and the post-sweep of a recipe, if they consist of Jacobi steps alone or of red and black stages alone.
/// `bound` is Gershgorin's bound, if the operator has one that is known.
pub(super) fn sweeps(recipe: &Recipe, bound: Option<f64>) -> Option<[Vec<Task>; 2]> {
    let task = |stage: &Stage| match *stage {
        Stage::BoundedJacobi(weight) => Some(Task::Jacobi(weight / bound?)),
        Stage::Blocks(blocks) if blocks.is_jacobi() => Some(Task::Jacobi(blocks.weight)),
        Stage::Blocks(blocks) if blocks.shape == BlockShape::Point => {
            // On seven points no point reads another of its colour, so their order makes no difference.
            let parity = (0..2).find(|&parity| blocks.mask == Mask::checkerboard(parity))?;
            Some(Task::Colour(blocks.weight, parity))
        }
        _ => None,
    };
    let sweep = |phase| {
        let stages = recipe.repeated_stages(phase, Arrangement { dimension: 3, ..Arrangement::default() })?;
        stages.iter().map(task).collect::<Option<Vec<_>>>()
    };
    let sweeps = [sweep(Phase::Pre)?, sweep(Phase::Post)?];
    let kind = discriminant(sweeps[0].first()?);
    sweeps.iter().flatten().all(|task| discriminant(task) == kind).then_some(sweeps)
}

#[derive(Clone, Debug)]
pub(super) struct VolumeLevel<T = f64> {
    pub space: Space,
    pub shape: Shape,
    pub operator: Operator<T>,
    pub u: Vec<T>,
    pub f: Vec<T>,
    /// The residual or the correction. It is empty until a single step needs it.
    pub r: Vec<T>,
    /// The tasks of a sweep before the correction, and of a sweep after it.
    pub sweeps: [Vec<Task>; 2],
    pub scratch: Scratch<T>,
    /// The few planes of the residual, or of Jacobi's new values, that a fused pass needs at one time.
    pub ring: Vec<T>,
    /// Plane k is stored as plane `k & mask` of the ring.
    mask: usize,
}

impl<T: Real> VolumeLevel<T> {
    pub fn new(lattice: Lattice, operator: Operator<T>, recipe: &Recipe) -> Self {
        let (space, shape) = (Space::split(lattice), Shape::new(&lattice));
        // The set-up has chosen this kind of level only if there are kernels for the sweeps.
        let sweeps =
            sweeps(recipe, Some(gershgorin(&lattice, &operator.weights([0; 3])))).unwrap_or_default();
        let planes = if let [Task::Jacobi(_), ..] = sweeps[0][..] {
            (2 * MOST_FUSED_TASKS + 1).next_power_of_two()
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

    /// Writes a sum, computed from `[u, f]`, to the unknowns of `out`, and zero to its other slots.
    pub fn write(&self, sum: Sum, values: [&[T]; 2], out: &mut [T]) {
        for (k, out) in out.chunks_exact_mut(self.shape.plane(0).len()).enumerate() {
            if self.shape.unknowns[2].contains(&k) {
                self.operator.with_kernel(sum, |kernel| kernel.write(&self.shape, values, k, out))
            } else {
                out.fill(T::zero())
            }
        }
    }

    /// Runs tasks as one fused pass, and returns what [`Task::Norm`] has summed.
    pub fn run(&mut self, tasks: &[Task], mut coarser: Option<&mut Self>) -> f64 {
        let (z, mut squares) = (self.shape.unknowns[2].clone(), 0.0);
        for front in z.start..z.end + tasks.iter().map(|task| task.lag()).sum::<usize>() {
            let mut k = front;
            for &task in tasks {
                squares += self.run_plane(task, k, coarser.as_deref_mut());
                k = k.wrapping_sub(task.lag());
            }
        }
        squares
    }

    fn run_plane(&mut self, task: Task, k: usize, coarser: Option<&mut Self>) -> f64 {
        let Self { shape, operator, u, f, ring, mask, scratch, .. } = self;
        let [_, y, z] = &shape.unknowns;
        let rows = y.clone().map(|j| (j, k));
        let write =
            |sum, u: &[T], out: &mut [T]| operator.with_kernel(sum, |it| it.write(shape, [u, f], k, out));
        match (task, coarser) {
            (Task::Jacobi(weight), _) => {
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
            (Task::Colour(omega, colour), _) => {
                operator.with_kernel(Sum::Relaxed(omega), |it| it.replace(shape, u, f, k, colour))
            }
            (Task::Norm, _) => {
                // The first plane of the ring stays in the cache, and it is free unless Jacobi's values wait there.
                let r = &mut ring[shape.plane(if *mask < 4 { 0 } else { k & *mask })];
                write(Sum::Residual, u, r);
                return squares(r);
            }
            (_, None) => {}
            (Task::Descend, Some(coarser)) => {
                write(Sum::Residual, u, &mut ring[shape.plane(k & *mask)]);
                let pair = Pair { fine: shape, coarse: &coarser.shape };
                for row in rows.filter_map(|row| pair.completed_by(row)) {
                    pair.restrict((ring, *mask), &mut coarser.f, row, scratch);
                }
            }
            (Task::Correct(weight), Some(coarser)) => {
                let (pair, weight) = (Pair { fine: shape, coarse: &coarser.shape }, T::splat(weight));
                for row in rows {
                    pair.prolong(&coarser.u, &mut u[shape.row(row)], row, scratch, |u, e| u + weight * e);
                }
            }
            (Task::Interpolate, Some(coarser)) => {
                let pair = Pair { fine: shape, coarse: &coarser.shape };
                for row in rows {
                    pair.prolong(&coarser.u, &mut u[shape.row(row)], row, scratch, interpolated);
                }
            }
        }
        0.0
    }
}

/// The rule for [`Pair::prolong`] by which the interpolated value replaces the old one.
pub(super) fn interpolated<V>(_old: V, new: V) -> V {
    new
}
