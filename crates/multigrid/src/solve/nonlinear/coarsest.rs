//! Solves N(u) = f on the coarsest grid to round-off, by a damped Newton's method with the direct solver.

use alloc::{sync::Arc, vec, vec::Vec};

use crate::direct::Factors;
use crate::error::SetupError;
use crate::solve::nonlinear::assembly::Assembly;
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::solve::nonlinear::problem::Nonlinear;
use crate::vector::add_scaled;

const MOST_STEPS: usize = 200;
const MOST_HALVINGS: i32 = 100;
/// A step is poor if it leaves more than this share of the residual.
const POOR: f64 = 0.95;
/// The search ends after this many poor steps.
const MOST_POOR_STEPS: usize = 3;
/// The factors of an earlier Jacobian serve while a step leaves less than this share of the residual.
const FAST: f64 = 0.05;

#[derive(Clone, Debug)]
pub(crate) struct Coarsest {
    assembly: Arc<Assembly>,
    /// The factors of the latest Jacobian, and its largest entry.
    factors: Option<(Factors, f64)>,
    /// The start, the latest iterate, the residual and the step.
    vectors: [Vec<f64>; 4],
}

impl Coarsest {
    /// Refuses a grid that is too large for the direct solver, whatever its Jacobians will be.
    pub fn new(assembly: Arc<Assembly>) -> Result<Self, SetupError> {
        Factors::new(&assembly.space, &|slot| vec![(slot, 1.0)], false)?;
        Ok(Self { vectors: [(); 4].map(|()| assembly.space.zeros()), assembly, factors: None })
    }

    /// Returns whether a solution was found. If none was, as happens past a fold, u keeps its values.
    pub fn solve(&mut self, problem: &dyn Nonlinear, u: &mut [f64], f: &[f64], laws: &mut Laws) -> bool {
        let Self { assembly, factors, vectors: [start, latest, r, step] } = self;
        let (space, operator) = (&assembly.space, Operator::new(problem, assembly));
        let residual = |u: &[f64], r: &mut [f64], laws: &mut Laws| {
            operator.images(u, laws, |i, image| r[i] = f[i] - image);
            space.norm(r)
        };
        start.copy_from_slice(u);
        let (mut norm, mut poor_steps, mut noise) = (residual(u, r, laws), 0, 0.0);
        for _ in 0..MOST_STEPS {
            if norm <= noise || !norm.is_finite() || poor_steps == MOST_POOR_STEPS {
                break;
            }
            let is_fresh = factors.is_none();
            if is_fresh {
                *factors = factored(operator, u, laws);
            }
            let Some((direct, largest)) = factors else { break };
            direct.solve(r, step);
            latest.copy_from_slice(u);
            let tries = (0..if is_fresh { MOST_HALVINGS } else { 1 }).map(|halvings| {
                u.copy_from_slice(latest);
                add_scaled(u, libm::scalbn(1.0, -halvings), step);
                (residual(u, r, laws), u == &latest[..])
            });
            let better =
                tries.take_while(|&(_, is_unmoved)| !is_unmoved).map(|(new, _)| new).find(|&new| new < norm);
            let before = norm;
            norm = better.unwrap_or_else(|| {
                u.copy_from_slice(latest);
                residual(u, r, laws)
            });
            noise = f64::EPSILON * (space.norm(f) + 4.0 * *largest * space.norm(u));
            if norm > FAST * before && norm > noise {
                *factors = None;
            }
            if is_fresh && norm > POOR * before {
                poor_steps =
                    if better.is_some() && norm > 1e3 * noise { poor_steps + 1 } else { MOST_POOR_STEPS };
            }
        }
        // The terms of g may cancel, and then its rounding errors are larger than f and the Jacobian tell.
        let is_solved = norm <= 1e6 * noise;
        if !is_solved {
            u.copy_from_slice(start);
        }
        is_solved
    }
}

/// The factors of the Jacobian, and its largest entry. If the Jacobian is singular, as that of u³ is at zero between
/// Neumann sides, the identity is added to it.
fn factored(operator: Operator, u: &[f64], laws: &mut Laws) -> Option<(Factors, f64)> {
    [0.0, 1.0].into_iter().find_map(|shift| {
        let jacobian = operator.jacobian(u, shift, laws);
        let factors =
            Factors::new(&operator.assembly.space, &|slot| jacobian.row(slot).collect(), false).ok()?;
        Some((factors, jacobian.entries().fold(0.0, |most: f64, entry| most.max(entry.2.abs()))))
    })
}
