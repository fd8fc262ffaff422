//! The prolongations of aggregation: piecewise constant, or smoothed by one Jacobi step.

use alloc::{vec, vec::Vec};

use crate::build::algebraic::selection::{COARSEST, Selection};
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{Matrices, Transfers};
use crate::relax::standard::gauss_seidel;
use crate::vector::{dot, scale};

/// The number of symmetric sweeps that adapt the constant vector to the boundary conditions.
const CANDIDATE_SWEEPS: usize = 4;
const POWER_STEPS: usize = 15;

/// The tentative prolongation, unsmoothed. Without a `candidate`, each point copies the value of its aggregate.
pub(crate) fn plain(points: &Selection, candidate: &mut Option<Vec<f64>>) -> Csr {
    match candidate {
        Some(candidate) => tentative(points, candidate),
        None => piecewise(points, points.coarse_points().len(), |_, _| 1.0),
    }
}

fn piecewise(points: &Selection, width: usize, value: impl Fn(usize, usize) -> f64) -> Csr {
    Csr::from_rows(points.strong.points(), width, |i, row| {
        row.extend(points.owner(i).map(|owner| (owner, value(i, owner))));
    })
}

/// P = (I − ωD⁻¹A) T with ω = 4/(3ρ(D⁻¹A)). The tentative T cuts the `candidate`, the smoothest error that we know,
/// into aggregates, and replaces it by its coarse form. Without a candidate it takes the constant after a few sweeps.
///
/// If A is not symmetric, R is smoothed with its adjoint; and if that spoils the coarse operator, neither is smoothed.
pub(crate) fn smoothed(
    level: &Matrices,
    diagonal: &[f64],
    points: &Selection,
    candidate: &mut Option<Vec<f64>>,
) -> Transfers {
    let a = &level.operator;
    let inverse: Vec<f64> =
        (0..a.rows()).map(|i| if points.is_coupled[i] { 1.0 / diagonal[i] } else { 0.0 }).collect();
    let tentative = tentative(points, candidate.get_or_insert_with(|| relaxed_constant(a, &inverse)));
    let omega = 4.0 / (3.0 * spectral_radius(a, &inverse));
    let smooth = |a: &Csr| {
        let jacobi = Csr::from_rows(a.rows(), a.rows(), |i, row| {
            row.extend(a.row(i).map(|(j, a)| (j, f64::from(i == j) - omega * inverse[i] * a)));
        });
        jacobi.times(&tentative)
    };
    let prolongation = smooth(a);
    let Some(adjoint) = adjoint(level, points) else { return Transfers::adjoint(prolongation) };
    let transfers = Transfers { restriction: smooth(&adjoint).transposed(), prolongation };
    if tentative.width() <= COARSEST || can_be_relaxed(&transfers.galerkin(a)) {
        transfers
    } else {
        Transfers::adjoint(tentative)
    }
}

/// The adjoint W⁻¹AᵀW, where W holds the points' volumes. It is `None` if A is its own adjoint.
fn adjoint(level: &Matrices, points: &Selection) -> Option<Csr> {
    let (a, weights) = (&level.operator, level.space.side_weights());
    let weight = |i: usize| weights.as_ref().map_or(1.0, |weights| weights[i]);
    let inner = a.entries().filter(|&(i, j, _)| points.is_coupled[i] && points.is_coupled[j]);
    let mut transposed = inner.map(|(i, j, value)| (j, i, value * weight(i) / weight(j)));
    let all = transposed.clone();
    let differs = transposed.any(|(i, j, value)| {
        let gap = (value - a.get(i, j)).abs();
        gap > 1e-8 * value.abs() && gap > 1e-8 * a.get(i, i).abs()
    });
    differs.then(|| Csr::from_entries(a.rows(), a.rows(), &all.collect::<Vec<_>>()))
}

/// Whether Gauss-Seidel damps an error. Where a flow dominates, smoothing can leave a coarse operator so weak a
/// diagonal that it does not.
fn can_be_relaxed(a: &Csr) -> bool {
    let inverse: Vec<f64> =
        a.diagonal().iter().map(|&entry| if entry == 0.0 { 0.0 } else { 1.0 / entry }).collect();
    let mut e: Vec<f64> = (0..a.rows()).map(rough).collect();
    let mut size_after = |sweeps| {
        relax(a, &inverse, &mut e, sweeps);
        dot(&e, &e)
    };
    let [start, early, late] = [0, 2, 2].map(&mut size_after);
    early <= start && late <= 1.2 * early
}

/// Does symmetric Gauss-Seidel sweeps on Ae = 0.
fn relax(a: &Csr, inverse: &[f64], e: &mut [f64], sweeps: usize) {
    let (zeros, points) = (vec![0.0; a.rows()], Vec::from_iter(0..a.rows() as u32));
    for _ in 0..sweeps {
        gauss_seidel(a, inverse, 1.0, e, &zeros, points.iter().copied());
        gauss_seidel(a, inverse, 1.0, e, &zeros, points.iter().copied().rev());
    }
}

/// An entry of a vector that holds every mode, and is the same in every run.
fn rough(i: usize) -> f64 {
    let i = i as u32 + 1;
    f64::from(i.wrapping_mul(i ^ 0x9e37_79b9).wrapping_mul(0x85eb_ca6b) as i32)
}

/// A constant after some sweeps on Ae = 0. It stays a constant where the rows add up to zero.
fn relaxed_constant(a: &Csr, inverse: &[f64]) -> Vec<f64> {
    let constant = || inverse.iter().map(|&inverse| f64::from(inverse != 0.0)).collect::<Vec<_>>();
    let mut e = constant();
    relax(a, inverse, &mut e, CANDIDATE_SWEEPS);
    if dot(&e, &e).is_finite() { e } else { constant() }
}

/// The tentative prolongation T, whose columns have a mean square of one on their aggregates. It replaces the candidate
/// by its coarse form.
fn tentative(points: &Selection, candidate: &mut Vec<f64>) -> Csr {
    let mut sums = vec![(0.0, 0.0); points.coarse_points().len()];
    for (i, value) in candidate.iter().enumerate() {
        if let Some(owner) = points.owner(i) {
            sums[owner] = (sums[owner].0 + value * value, sums[owner].1 + 1.0);
        }
    }
    let sizes: Vec<f64> = sums.iter().map(|(squares, count)| libm::sqrt(squares / count)).collect();
    let value =
        |i: usize, owner: usize| if sizes[owner] > 1e-150 { candidate[i] / sizes[owner] } else { 1.0 };
    let t = piecewise(points, sizes.len(), value);
    *candidate = sizes;
    t
}

/// Estimates ρ(D⁻¹A) by the power method. The diagonal of D⁻¹A is one, so ρ is at least one.
fn spectral_radius(a: &Csr, inverse: &[f64]) -> f64 {
    // In the variables |D|^½ v the matrix is symmetric if A is, so that the growth of the norm is a fair guess.
    let roots: Vec<f64> = inverse.iter().map(|inverse| libm::sqrt(inverse.abs())).collect();
    let mut v: Vec<f64> = roots.iter().enumerate().map(|(i, root)| root * rough(i)).collect();
    let (mut next, mut growth) = (vec![0.0; v.len()], 0.0);
    for _ in 0..POWER_STEPS {
        let mut squares = 0.0;
        for (i, next) in next.iter_mut().enumerate() {
            let image = a.dot(i, &v);
            *next = inverse[i] * image;
            squares += (roots[i] * image) * (roots[i] * image);
        }
        growth = libm::sqrt(squares);
        scale(&mut next, 1.0 / growth);
        core::mem::swap(&mut v, &mut next);
    }
    growth.max(1.0)
}
