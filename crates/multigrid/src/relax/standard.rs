//! The smoothers that a recipe can name, as the textbook writes them.

use alloc::{boxed::Box, vec, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::matrix::runs;
use crate::method::pass::Order;
use crate::method::recipe::Recipe;
use crate::method::sweep::{Phase, Sweep, Visit, chebyshev_weights};
use crate::relax::blocks::Blocks;
use crate::relax::ilu::IncompleteLu;
use crate::relax::traits::{Relax, Smoother, Turn, Update};
use crate::space::Space;
use crate::space::lattice::Lattice;

/// Gauss-Seidel, or SOR: each point in turn solves its own equation with the newest values.
#[inline(never)]
pub(crate) fn gauss_seidel(
    a: &Csr,
    inverse: &[f64],
    omega: f64,
    u: &mut [f64],
    f: &[f64],
    points: impl Iterator<Item = u32>,
) {
    let points = points.map(|i| i as usize);
    if a.has_runs() {
        return runs::gauss_seidel(a, inverse, omega, u, f, points);
    }
    for i in points {
        u[i] += omega * inverse[i] * (f[i] - a.dot(i, u));
    }
}

/// Jacobi: each point solves its own equation with the old values.
fn jacobi(a: &Csr, inverse: &[f64], omega: f64, u: &mut [f64], f: &[f64], r: &mut [f64]) {
    a.residual(u, f, r);
    for i in 0..u.len() {
        u[i] += omega * inverse[i] * r[i];
    }
}

/// A part of a sweep.
#[derive(Clone, Debug)]
enum Stage {
    /// A Jacobi step with this weight.
    Jacobi(f64),
    /// Gauss-Seidel on these points, and whether it goes from the last point to the first.
    GaussSeidel(Vec<u32>, bool),
    Blocks(Blocks, Order),
    IncompleteLu(IncompleteLu),
}

/// A smoother prepared for one operator.
#[derive(Clone, Debug)]
struct Relaxation {
    omega: f64,
    /// 1/aᵢᵢ at the unknowns.
    inverse: Vec<f64>,
    pre: Vec<Stage>,
    /// The stages of a post-sweep, unless they are those of a pre-sweep.
    post: Option<Vec<Stage>>,
}

impl Smoother for Recipe {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        Ok(Box::new(Relaxation::new(&levels[index], self)?))
    }
}

impl Relax for Relaxation {
    fn sweep(&mut self, Turn { phase, .. }: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        let Self { omega, inverse, pre, post } = self;
        for stage in post.as_mut().filter(|_| phase == Phase::Post).unwrap_or(pre) {
            match stage {
                Stage::Jacobi(weight) => jacobi(a, inverse, *weight, u, f, r),
                Stage::GaussSeidel(points, false) => {
                    gauss_seidel(a, inverse, *omega, u, f, points.iter().copied());
                }
                Stage::GaussSeidel(points, true) => {
                    gauss_seidel(a, inverse, *omega, u, f, points.iter().copied().rev());
                }
                Stage::Blocks(blocks, order) => blocks.relax(*order, a, *omega, u, f, r),
                Stage::IncompleteLu(factors) => {
                    a.residual(u, f, r);
                    factors.solve(r);
                    u.iter_mut().zip(&*r).for_each(|(u, change)| *u += *omega * change);
                }
            }
        }
    }

    fn updates(&self, phase: Phase, space: &Space) -> Option<Vec<Update>> {
        let singly = |slot: usize| vec![slot as u32];
        let update = |stage: &Stage| {
            let (omega, mut blocks, order): (_, Vec<_>, _) = match stage {
                Stage::Jacobi(weight) => {
                    (*weight, space.unknowns().map(singly).collect(), Order::Simultaneous)
                }
                Stage::GaussSeidel(points, is_backward) => {
                    let order = if *is_backward { Order::Backward } else { Order::Forward };
                    (self.omega, points.iter().map(|&point| vec![point]).collect(), order)
                }
                Stage::Blocks(blocks, order) => (self.omega, blocks.slots(), *order),
                Stage::IncompleteLu(_) => return Update::IncompleteLu { omega: self.omega },
            };
            if order == Order::Backward {
                blocks.reverse();
            }
            Update::Blocks { omega, blocks, in_turn: order != Order::Simultaneous }
        };
        Some(
            self.post
                .as_ref()
                .filter(|_| phase == Phase::Post)
                .unwrap_or(&self.pre)
                .iter()
                .map(update)
                .collect(),
        )
    }
}

impl Relaxation {
    fn new(level: &Matrices, recipe: &Recipe) -> Result<Self, SetupError> {
        let Matrices { space, operator: a, .. } = level;
        let [pre, post] = [Phase::Pre, Phase::Post].map(|phase| recipe.sweep(phase, space.lattice()));
        let dimension = space.lattice().map(|lattice| lattice.axes().len());
        match (pre.least_dimension(), dimension) {
            (2.., None) => return Err(SetupError::Unsupported("line and plane smoothers need a grid")),
            (2, Some(1)) => return Err(SetupError::LinesInOneDimension),
            (3, Some(..3)) => return Err(SetupError::Unsupported("this smoother needs three dimensions")),
            _ => {}
        }
        let mut inverse = a.diagonal();
        for (i, inverse) in inverse.iter_mut().enumerate() {
            // An empty row is no equation. On a grid, every unknown must have one.
            if a.row(i).len() > 0 || space.lattice().is_some() && space.is_unknown(i) {
                *inverse = 1.0 / *inverse;
            }
        }
        if pre.blocks().is_empty() && inverse.iter().any(|inverse| inverse.is_infinite()) {
            return Err(SetupError::ZeroDiagonal { n: space.n() });
        }
        let stages = |sweep: &Sweep| match sweep {
            Sweep::Visits(visits) => {
                let stages = visits.iter().map(|&visit| stage(visit, level, recipe.omega));
                stages.collect::<Result<Vec<_>, _>>()
            }
            Sweep::IncompleteLu => Ok(vec![Stage::IncompleteLu(IncompleteLu::new(level)?)]),
            Sweep::Chebyshev(degree) => {
                let row_sum = |i: usize| {
                    a.row(i).filter(|&(j, _)| inverse[j] != 0.0).map(|(_, a)| a.abs()).sum::<f64>()
                };
                let top = space.unknowns().map(|i| row_sum(i) * inverse[i].abs()).fold(0.0, f64::max);
                Ok(chebyshev_weights(*degree, top, dimension.unwrap_or(2))
                    .into_iter()
                    .map(Stage::Jacobi)
                    .collect())
            }
        };
        let (pre, post) = (stages(&pre)?, (post != pre).then(|| stages(&post)).transpose()?);
        Ok(Self { omega: recipe.omega, inverse, pre, post })
    }
}

fn stage(Visit { colour, along, order }: Visit, level: &Matrices, omega: f64) -> Result<Stage, SetupError> {
    let Matrices { space, operator, .. } = level;
    if (along, order) == ([false; 3], Order::Simultaneous) {
        return Ok(Stage::Jacobi(omega));
    }
    let of_colour = |is_red: &[bool]| {
        let is_taken = [1, 0].map(|parity| colour.contains([parity, 0, 0]));
        space.unknowns().filter(|&i| is_taken[usize::from(is_red[i])]).map(|i| i as u32).collect()
    };
    let points: Vec<u32> = match (&level.is_coarse, space.lattice()) {
        (Some(is_red), _) if along == [false; 3] => of_colour(is_red),
        (_, Some(lattice)) => {
            let points = lattice.unknowns().filter(|&point| colour.contains(parities(lattice, point)));
            let slots = points.map(|point| space.slot(point));
            slots.filter(|&slot| space.is_whole() || space.is_unknown(slot)).map(|slot| slot as u32).collect()
        }
        (_, None) => of_colour(&independent_set(space, operator)),
    };
    if along == [false; 3] {
        return Ok(Stage::GaussSeidel(points, order == Order::Backward));
    }
    Ok(Stage::Blocks(Blocks::new(level, along, points)?, order))
}

fn parities(lattice: &Lattice, point: [usize; 3]) -> [usize; 3] {
    core::array::from_fn(|axis| lattice.lines[axis].parity(point[axis]))
}

/// The red points of a graph that has no C points: each point in turn is red unless it reads an earlier red one. On
/// a grid of five-point stencils they are the usual ones.
fn independent_set(space: &Space, a: &Csr) -> Vec<bool> {
    let mut is_red = vec![false; space.slots()];
    for i in space.unknowns() {
        is_red[i] = !a.row(i).any(|(j, _)| is_red[j]);
    }
    is_red
}
