//! The fast path of `operator.rs`: a constant stencil of nearest neighbours plus g, between Dirichlet sides.
//!
//! The points of one parity in a row lie side by side. So g is evaluated on u as it is stored, and all loops are SIMD.

use alloc::vec::Vec;
use core::iter::once;
use core::ops::Range;

use wide::f64x2;

use crate::relax::description::blocks::{Blocks, Order};
use crate::solve::nonlinear::law::{Batch, Law};
use crate::solve::nonlinear::problem::Nonlinear;
use crate::space::Space;
use crate::space::equation::Stencils;
use crate::space::grid::Side;
use crate::space::lattice::{Lattice, Point};
use crate::vector::zip::{zip_beside, zip_rows};

/// A run has at most this many points, so that its vectors stay in the first-level cache.
const POINTS: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct Star {
    lattice: Lattice,
    centre: f64,
    /// The weight of the two neighbours along each axis.
    arms: [f64; 3],
    /// The slots from one row to the next, and from one layer to the next.
    strides: [usize; 2],
}

/// Every second point of a part of a row.
struct Run {
    first: Point,
    slots: Range<usize>,
    /// The slot of the first point's western neighbour.
    west: usize,
}

impl Star {
    /// Whether [`Self::sweep`] can run these stages. None of them may update a neighbour of one of its own points in place.
    pub fn can_sweep(lattice: &Lattice, stages: &[Blocks]) -> bool {
        stages.iter().all(|stage| stage.mask.suits_kernels())
            && (stages.iter().all(|stage| stage.mask.separates(lattice))
                || stages.iter().all(|stage| stage.order == Order::Simultaneous))
    }

    /// Whether every side of a lattice has a Dirichlet condition.
    pub fn is_walled(lattice: &Lattice) -> bool {
        lattice.lines[lattice.axes()]
            .iter()
            .all(|line| [line.axis.low, line.axis.high] == [Side::Dirichlet; 2])
    }

    /// Returns `None` unless the problem has this form, and the space stores its rows split by parity.
    pub fn new(problem: &dyn Nonlinear, space: &Space) -> Option<Self> {
        let lattice = space.lattice()?;
        let applies =
            problem.coefficient().is_none() && *space == Space::split(*lattice) && Self::is_walled(lattice);
        let Stencils::Constant(weights) = applies.then(|| problem.linear_part().discretize(lattice))? else {
            return None;
        };
        let arms = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(|shift| weights.get(shift));
        let is_near = |(shift, _): ([i32; 3], f64)| shift.iter().map(|step| step.abs()).sum::<i32>() <= 1;
        let [width, height, _] = space.widths();
        (weights.entries().all(is_near) && weights == weights.clone().mirrored()).then(|| Self {
            lattice: *lattice,
            centre: weights.get([0; 3]),
            arms,
            strides: [width, width * height],
        })
    }

    /// The row of the Jacobian at an unknown. The diagonal entry comes first.
    pub fn jacobian_row(&self, law: &dyn Law, space: &Space, slot: usize, u: &[f64]) -> Vec<(usize, f64)> {
        let (point, mut batch) = (space.point(slot), Batch::default());
        batch.evaluate_row(law, &u[slot..=slot], once(space.position(slot)), true);
        let neighbours = self.lattice.basis().iter().zip(self.arms).flat_map(|(direction, arm)| {
            [-1, 1]
                .map(|sign| (space.slot(self.lattice.shifted(point, direction.map(|step| sign * step))), arm))
        });
        once((slot, self.centre + batch.slopes[0])).chain(neighbours).collect()
    }

    /// The number of rows of unknowns in one layer, and in all layers.
    fn rows(&self) -> (usize, usize) {
        let [_, height, depth] = self.lattice.lines.map(|line| line.unknowns().len());
        (height, height * depth)
    }

    /// Visits the runs of a row whose first point is chosen.
    #[inline(always)]
    fn for_runs(&self, row: usize, is_chosen: impl Fn(Point) -> bool, mut visit: impl FnMut(Run)) {
        let ([x, y, z], (height, _)) = (self.lattice.lines, self.rows());
        let (j, k) = (y.unknowns().start + row % height, z.unknowns().start + row / height);
        let (even, cells) = (j * self.strides[0] + k * self.strides[1], x.cells());
        let odd = even + cells / 2 + 1;
        for (column, start, west, count) in [(2, even + 1, odd, (cells - 1) / 2), (1, odd, even, cells / 2)] {
            for done in (0..count).step_by(POINTS).filter(|_| is_chosen([column, j, k])) {
                let slots = start + done..start + count.min(done + POINTS);
                visit(Run { first: [column + 2 * done, j, k], slots, west: west + done });
            }
        }
    }

    /// Writes N(u) at the points of a run to the batch's values, and if asked ∂g/∂u to its slopes.
    #[inline(never)]
    fn image(
        &self,
        law: &dyn Law,
        Run { first, slots, west }: &Run,
        u: &[f64],
        batch: &mut Batch,
        with_slopes: bool,
    ) {
        let ([i, j, k], count, start) = (*first, slots.len(), slots.start);
        let positions = (0..count).map(|index| self.lattice.position([i + 2 * index, j, k]));
        batch.evaluate_row(law, &u[slots.clone()], positions, with_slopes);
        let (centre, [x, y, z]) = (f64x2::splat(self.centre), self.arms.map(f64x2::splat));
        let (own, beside, out, [row, layer]) =
            (&u[start..], [&u[*west..]], &mut batch.values[..count], self.strides);
        if self.arms[1] == 0.0 {
            zip_beside(count, [own], beside, [out], |[own], [[west, east]], [g]| {
                [g + (centre * own + x * (west + east))]
            });
        } else {
            let rows = [own, &u[start - row..], &u[start + row..]];
            zip_beside(count, rows, beside, [out], |[own, south, north], [[west, east]], [g]| {
                [g + (centre * own + (x * (west + east) + y * (south + north)))]
            });
        }
        if self.arms[2] != 0.0 {
            let layers = [&u[start - layer..], &u[start + layer..]];
            zip_rows(layers, [&mut batch.values[..count]], |[below, above], [sum]| {
                [sum + z * (below + above)]
            });
        }
    }

    /// Hands N(u) to `take`, some slots at a time.
    pub fn images(
        &self,
        law: &dyn Law,
        u: &[f64],
        batch: &mut Batch,
        take: &mut dyn FnMut(Range<usize>, &[f64]),
    ) {
        for row in 0..self.rows().1 {
            self.for_runs(
                row,
                |_| true,
                |run| {
                    self.image(law, &run, u, batch, false);
                    take(run.slots.clone(), &batch.values[..run.slots.len()]);
                },
            );
        }
    }

    /// Does one sweep. All colours take a single pass over the grid, in which each trails the one before by a row or a layer.
    pub fn sweep(
        &self,
        law: &dyn Law,
        stages: &[(Blocks, Vec<u32>)],
        [u, f, r]: [&mut [f64]; 3],
        batch: &mut Batch,
    ) {
        let (height, rows) = self.rows();
        let centre = f64x2::splat(self.centre);
        let lag = if rows > height { height } else { 1 };
        for stages in
            stages.chunk_by(|a, b| a.0.order != Order::Simultaneous && b.0.order != Order::Simultaneous)
        {
            let waits = stages[0].0.order == Order::Simultaneous;
            for front in 0..rows + lag * (stages.len() - 1) {
                for (index, (stage, _)) in stages.iter().enumerate() {
                    let Some(row) = front.checked_sub(index * lag).filter(|&row| row < rows) else {
                        continue;
                    };
                    let omega = f64x2::splat(stage.weight);
                    let step = move |[f, image, slope]: [f64x2; 3]| omega * (f - image) / (centre + slope);
                    self.for_runs(
                        row,
                        |point| stage.mask.contains(point),
                        |run| {
                            self.image(law, &run, u, batch, true);
                            let terms = [&f[run.slots.clone()], &batch.values, &batch.slopes];
                            if waits {
                                zip_rows(terms, [&mut r[run.slots]], |terms, _| [step(terms)]);
                            } else {
                                zip_rows(terms, [&mut u[run.slots]], |terms, [u]| [u + step(terms)]);
                            }
                        },
                    );
                }
            }
            for row in (0..rows).filter(|_| waits) {
                self.for_runs(
                    row,
                    |point| stages[0].0.mask.contains(point),
                    |Run { slots, .. }| {
                        zip_rows([&r[slots.clone()]], [&mut u[slots]], |[step], [u]| [u + step]);
                    },
                );
            }
        }
    }
}
