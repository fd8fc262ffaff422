//! Strong connections: the couplings along which relaxation leaves the error smooth.

use alloc::vec::Vec;

use crate::build::algebraic::graph::Graph;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;

/// This slack keeps couplings that are equal in exact arithmetic on the same side of the threshold.
const SLACK: f64 = 1.0 - 1e-10;
/// A row counts as diagonal if its other entries add up to less than this share of the diagonal entry.
const NEGLIGIBLE: f64 = 1e-8;
/// A downwind coupling is large if it is at least this share of its mirror image and of the largest coupling in its
/// row. That happens from a cell Péclet number bh/ε of 2.7.
const DOWNWIND: f64 = 0.15;

/// Whether each point takes part in the coarsening. Those with a given value do not, nor those whose equation is
/// aᵢᵢuᵢ = fᵢ, as many programs write a Dirichlet condition: one sweep leaves them no error.
pub(crate) fn coupled_points(a: &Csr, diagonal: &[f64]) -> Vec<bool> {
    let is_coupled =
        |i: usize| a.row(i).map(|(_, a)| a.abs()).sum::<f64>() > (1.0 + NEGLIGIBLE) * diagonal[i].abs();
    (0..a.rows()).map(is_coupled).collect()
}

/// Whether some large coupling is positive and its mirror image negative. Central differences and finite elements
/// tie a point so to the one downwind, where a flow dominates. Such a tie is not weak: added to the diagonal, it
/// spoils P, and the smoother blows up on the coarse levels.
pub(crate) fn has_downwind_couplings(a: &Csr, diagonal: &[f64]) -> bool {
    (0..a.rows()).any(|i| {
        let couplings = || a.row(i).filter(|&(j, _)| j != i);
        let mut positive = couplings().filter(|&(_, value)| value * diagonal[i] > 0.0);
        positive.any(|(j, value)| {
            let mirror = a.get(j, i);
            mirror * diagonal[j] < 0.0
                && value.abs() >= DOWNWIND * mirror.abs().max(largest(couplings(), diagonal[i], true))
        })
    })
}

/// The strong connections of Ruge and Stüben. Point i depends strongly on j if −aᵢⱼ ≥ θ maxₖ(−aᵢₖ), with the signs of a
/// positive diagonal. A row with no negative coupling is judged by its positive ones. With downwind couplings the test
/// is |aᵢⱼ| ≥ θ maxₖ|aᵢₖ|.
pub(crate) fn classical(level: &Matrices, diagonal: &[f64], is_coupled: &[bool], theta: f64) -> Graph {
    let (a, is_unsigned) = (&level.operator, level.has_downwind_couplings);
    Graph::new(a.rows(), a.nonzeros(), |i, strong| {
        let couplings = a.row(i).filter(|&(j, _)| j != i && is_coupled[j]);
        if is_coupled[i] {
            let largest = largest(couplings.clone(), diagonal[i], is_unsigned);
            let (sign, bar) = (largest.signum(), SLACK * theta * largest.abs());
            let is_strong = |a: f64| sign * a >= bar || is_unsigned && -a >= bar;
            couplings.filter(|&(_, a)| is_strong(a)).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}

/// The coupling against which a row's others are measured, or the largest size of any.
#[inline]
pub(crate) fn largest(
    couplings: impl Iterator<Item = (usize, f64)>,
    diagonal: f64,
    is_unsigned: bool,
) -> f64 {
    let (mut lowest, mut highest) = (0.0_f64, 0.0);
    for (_, a) in couplings {
        lowest = if a < lowest { a } else { lowest };
        highest = if a > highest { a } else { highest };
    }
    match if diagonal > 0.0 { [lowest, highest] } else { [highest, lowest] } {
        _ if is_unsigned => (-lowest).max(highest),
        [0.0, same] => same,
        [opposite, _] => opposite,
    }
}

/// The sizes |aᵢⱼ| / √|aᵢᵢaⱼⱼ|, measured in WA, which is symmetric also with Neumann sides.
pub(crate) struct Ties {
    weights: Option<Vec<f64>>,
    scales: Vec<f64>,
}

impl Ties {
    pub fn new(level: &Matrices, diagonal: &[f64]) -> Self {
        let mut ties = Self { weights: level.space.side_weights(), scales: Vec::new() };
        ties.scales =
            (0..diagonal.len()).map(|i| 1.0 / libm::sqrt(ties.weight(i) * diagonal[i].abs())).collect();
        ties
    }

    #[inline]
    fn weight(&self, i: usize) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[i])
    }

    #[inline]
    pub fn size(&self, i: usize, j: usize, a: f64) -> f64 {
        self.weight(i) * self.scales[i] * a.abs() * self.scales[j]
    }
}

/// The strong connections of Vaněk, Mandel and Brezina. Points i and j are strongly connected if |aᵢⱼ| ≥ θ √|aᵢᵢaⱼⱼ|.
///
/// A point of a singular problem keeps its largest tie, however weak: without an aggregate it would lose the constant.
pub(crate) fn symmetric(level: &Matrices, diagonal: &[f64], is_coupled: &[bool], theta: f64) -> Graph {
    let (a, all) = (&level.operator, Ties::new(level, diagonal));
    Graph::new(a.rows(), a.nonzeros(), |i, strong| {
        let couplings = a.row(i).filter(|&(j, _)| j != i && is_coupled[j]);
        let ties = couplings.map(|(j, a)| (j, all.size(i, j, a)));
        let largest = || ties.clone().map(|(_, tie)| tie).fold(0.0, f64::max);
        if is_coupled[i] {
            let bar = SLACK * if level.floats_at(i) { theta.min(largest()) } else { theta };
            ties.filter(|&(_, tie)| tie >= bar).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}
