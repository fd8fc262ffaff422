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
        let sign = -diagonal[i].signum();
        let (mut largest, mut least) = (0.0, 0.0);
        for coupling in couplings.clone().map(|(_, a)| sign * a) {
            largest = if coupling > largest { coupling } else { largest };
            least = if coupling < least { coupling } else { least };
        }
        let (sign, largest) = if largest > 0.0 { (sign, largest) } else { (-sign, -least) };
        if is_coupled[i] {
            let bar = SLACK * theta * largest;
            couplings.filter(|&(_, a)| sign * a >= bar).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}

/// Vaněk, Mandel and Brezina's: i and j are strongly tied if |aᵢⱼ| ≥ θ √|aᵢᵢaⱼⱼ|. It is measured in WA, which is
/// symmetric also with Neumann sides.
///
/// A point of a singular problem keeps its largest tie, however weak: without an aggregate it would lose the constant.
pub(crate) fn symmetric(level: &Matrices, diagonal: &[f64], is_coupled: &[bool], theta: f64) -> Graph {
    let (a, weights) = (&level.operator, level.space.side_weights());
    let weight = |i: usize| weights.as_ref().map_or(1.0, |weights| weights[i]);
    let scales: Vec<f64> = (0..a.rows()).map(|i| 1.0 / libm::sqrt(weight(i) * diagonal[i].abs())).collect();
    Graph::new(a.rows(), a.nonzeros(), |i, strong| {
        let couplings = a.row(i).filter(|&(j, _)| j != i && is_coupled[j]);
        let ties = couplings.map(|(j, a)| (j, weight(i) * scales[i] * a.abs() * scales[j]));
        let largest = || ties.clone().map(|(_, tie)| tie).fold(0.0, f64::max);
        if is_coupled[i] {
            let bar = SLACK * if level.floating.part(i).is_some() { theta.min(largest()) } else { theta };
            ties.filter(|&(_, tie)| tie >= bar).for_each(|(j, _)| strong.push(j as u32));
        }
    })
}
