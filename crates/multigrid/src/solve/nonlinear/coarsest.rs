//! N(u) = f on the coarsest grid, to round-off: Newton's method with the direct solver, and with damping.

use alloc::vec::Vec;

use crate::direct::Factors;
use crate::solve::nonlinear::operator::{Laws, Operator};
use crate::solve::nonlinear::problem::Nonlinear;
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::add_scaled;

const MOST_STEPS: usize = 200;
const MOST_HALVINGS: i32 = 100;
/// Steps that leave more than this share of the residual, and how many of them end the search.
const POOR: f64 = 0.95;
const MOST_POOR_STEPS: usize = 3;
/// The factors of an earlier Jacobian serve while a step leaves less than this.
const FAST: f64 = 0.05;

#[derive(Clone, Debug)]
pub(crate) struct Coarsest {
    space: Space,
    operator: Operator,
    /// Those of the latest Jacobian, and its largest entry.
    factors: Option<(Factors, f64)>,
    /// The start, the latest iterate, the residual and the step.
    vectors: [Vec<f64>; 4],
}

impl Coarsest {
    pub fn new(problem: &dyn Nonlinear, lattice: &Lattice, space: &Space) -> Self {
        let (operator, vectors) = (Operator::new(problem, lattice, space), [(); 4].map(|()| space.zeros()));
        Self { space: space.clone(), operator, factors: None, vectors }
    }

    /// Tells whether it has found a solution. If not, u is as it was: past a fold there is none to find.
    pub fn solve(&mut self, problem: &dyn Nonlinear, u: &mut [f64], f: &[f64], laws: &mut Laws) -> bool {
        let Self { space, operator, factors, vectors: [start, latest, r, step] } = self;
        let residual = |u: &[f64], r: &mut [f64], laws: &mut Laws| {
            operator.images(problem, u, laws, |i, image| r[i] = f[i] - image);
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
                *factors = factored(space, operator, problem, u, laws);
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

/// The Jacobian's factors, and its largest entry. If it is singular, as that of u³ is at zero between Neumann
/// sides, the identity is added.
fn factored(
    space: &Space,
    operator: &Operator,
    problem: &dyn Nonlinear,
    u: &[f64],
    laws: &mut Laws,
) -> Option<(Factors, f64)> {
    let mut rows = alloc::vec![Vec::new(); space.slots()];
    space.unknowns().for_each(|slot| rows[slot] = operator.jacobian_row(problem, slot, u, laws));
    let largest = rows.iter().flatten().fold(0.0, |most: f64, entry| most.max(entry.1.abs()));
    let shifted =
        |shift: f64| Factors::new(space, &|slot| [&rows[slot][..], &[(slot, shift)]].concat(), false).ok();
    Some((shifted(0.0).or_else(|| shifted(1.0))?, largest))
}
