//! Strong connections: the couplings along which relaxation leaves the error smooth.

use alloc::vec::Vec;

use crate::algebraic::graph::Graph;
use crate::sparse::csr::Csr;
use crate::sparse::matrices::Matrices;

/// Couplings that are equal on paper stay so, whatever round-off did to them.
const SLACK: f64 = 1.0 - 1e-10;
/// A row is its diagonal alone if the rest adds up to less than this part of it.
const NEGLIGIBLE: f64 = 1e-8;

/// Whether each point takes part in the coarsening. Those with a given value do not, nor those whose equation is
/// aᵢᵢuᵢ = fᵢ, as many programs write a Dirichlet condition: one sweep leaves them no error.
pub(crate) fn coupled_points(a: &Csr, diagonal: &[f64]) -> Vec<bool> {
    let is_coupled =
        |i: usize| a.row(i).map(|(_, a)| a.abs()).sum::<f64>() > (1.0 + NEGLIGIBLE) * diagonal[i].abs();
    (0..a.rows()).map(is_coupled).collect()
}

/// Ruge and Stüben's: i depends strongly on j if −aᵢⱼ ≥ θ maxₖ(−aᵢₖ), with the signs of a positive diagonal. A row
/// with no negative coupling is judged by its positive ones.
pub(crate) fn classical(a: &Csr, diagonal: &[f64], is_coupled: &[bool], theta: f64) -> Graph {
    Graph::new(a.rows(), a.nonzeros(), |i, strong| {
        let couplings = a.row(i).filter(|&(j, _)| j != i && is_coupled[j]);
        if is_coupled[i] {
            let largest = largest(couplings.clone(), diagonal[i]);
            let (sign, bar) = (largest.signum(), SLACK * theta * largest.abs());
            couplings.filter(|&(_, a)| sign * a >= bar).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}

/// The coupling against which a row's others are measured.
#[inline]
pub(crate) fn largest(couplings: impl Iterator<Item = (usize, f64)>, diagonal: f64) -> f64 {
    let (mut lowest, mut highest) = (0.0, 0.0);
    for (_, a) in couplings {
        lowest = if a < lowest { a } else { lowest };
        highest = if a > highest { a } else { highest };
    }
    let [opposite, same] = if diagonal > 0.0 { [lowest, highest] } else { [highest, lowest] };
    if opposite == 0.0 { same } else { opposite }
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

/// Vaněk, Mandel and Brezina's: i and j are strongly tied if |aᵢⱼ| ≥ θ √|aᵢᵢaⱼⱼ|.
///
/// A point of a singular problem keeps its largest tie, however weak: without an aggregate it would lose the constant.
pub(crate) fn symmetric(level: &Matrices, diagonal: &[f64], is_coupled: &[bool], theta: f64) -> Graph {
    let (a, all) = (&level.operator, Ties::new(level, diagonal));
    Graph::new(a.rows(), a.nonzeros(), |i, strong| {
        let couplings = a.row(i).filter(|&(j, _)| j != i && is_coupled[j]);
        let ties = couplings.map(|(j, a)| (j, all.size(i, j, a)));
        let largest = || ties.clone().map(|(_, tie)| tie).fold(0.0, f64::max);
        if is_coupled[i] {
            let bar = SLACK * if level.floating.part(i).is_some() { theta.min(largest()) } else { theta };
            ties.filter(|&(_, tie)| tie >= bar).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}
