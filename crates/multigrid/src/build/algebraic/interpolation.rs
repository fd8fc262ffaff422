//! Interpolation from the C points, with weights from the matrix.
//!
//! A smooth error nearly solves aᵢᵢeᵢ + Σⱼ aᵢⱼeⱼ = 0. An F point solves this for eᵢ, once every neighbour that is not
//! one of its strong C points Cᵢ has been written in terms of those, or of eᵢ.

use alloc::{vec, vec::Vec};

use crate::build::algebraic::selection::Selection;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::matrix::null_space::NullSpace;
use crate::method::algebraic::Interpolation;
use crate::vector::by_column;

/// A strong F neighbour that shares no C point with i lends one of its own, if its coupling is this part of aᵢᵢ.
const WORTH_A_LOAN: f64 = 0.2;
/// Where a positive coupling is this part of the largest negative one, it cancels the small negative ones, and the
/// weights below `SMALL` of the largest are dropped. Bilinear elements on stretched cells are the usual case.
const CANCELLING: f64 = 1.0 / 3.0;
const SMALL: f64 = 0.3;
const OUTSIDE: u32 = u32::MAX;

/// One F point's equation, as it is reduced to its own value and those of Cᵢ.
struct Equation<'a> {
    a: &'a Csr,
    floating: Option<&'a NullSpace>,
    diagonal: &'a [f64],
    points: &'a Selection,
    /// The points of Cᵢ and their coefficients.
    terms: Vec<(usize, f64)>,
    /// Where each point of Cᵢ stands in `terms`. Any other has `OUTSIDE`.
    places: Vec<u32>,
    /// The strong F neighbours and their couplings.
    others: Vec<(usize, f64)>,
    /// Working space: the places and sizes of one neighbour's couplings to Cᵢ.
    shares: Vec<(usize, f64)>,
    /// Whether the weights depend on more than the rows and the C or F marks of the point's neighbours.
    has_looked_further: bool,
}

/// The prolongation P, in which a C point keeps its value and an F point takes a weighted sum of C points.
pub(crate) fn prolongation(
    level: &Matrices,
    diagonal: &[f64],
    points: &Selection,
    kind: Interpolation,
) -> Csr {
    let (a, floating) = (&level.operator, level.null_space.as_ref().filter(|it| it.parts() > 0));
    let (places, [terms, others, shares]) = (vec![OUTSIDE; a.rows()], Default::default());
    let mut equation =
        Equation { a, floating, diagonal, points, terms, places, others, shares, has_looked_further: false };
    let (mut p, mut row) = (Csr::growing(a.rows(), points.turns.len()), Vec::new());
    // For each of the last two rows, whether it is a model: an F point that has not looked further.
    let mut is_model = [false; 2];
    for i in 0..a.rows() {
        if let Some(shift) = is_model[i % 2].then(|| shift_of_neighbourhood(a, points, i - 2, i)).flatten() {
            p.repeat(i - 2, shift);
            continue;
        }
        row.clear();
        equation.has_looked_further = false;
        match points.owner(i) {
            Some(own) => row.push((own, 1.0)),
            None => equation.solve(i, kind, &mut row),
        }
        p.append(&mut row);
        is_model[i % 2] = !points.is_seed(i) && !equation.has_looked_further;
    }
    p.trimmed()
}

/// How many coarse points further on the weights of i lie than those of the model, if they are the same weights. That
/// is so when i and its neighbours have the rows and the C or F marks of the model and its neighbours.
#[inline]
fn shift_of_neighbourhood(a: &Csr, points: &Selection, model: usize, i: usize) -> Option<usize> {
    let (fine, mut coarse) = (a.shift(model, i).filter(|&shift| shift == i - model)?, None);
    let is_alike = |(j, _): (usize, f64)| match [j, j + fine].map(|k| points.owner(k)) {
        [Some(from), Some(to)] => *coarse.get_or_insert(to - from) == to - from,
        [None, None] => a.shift(j, j + fine) == Some(fine),
        _ => false,
    };
    a.row(model).all(is_alike).then_some(coarse).flatten()
}

impl Equation<'_> {
    /// Writes the coarse points and weights of an F point.
    #[inline]
    fn solve(&mut self, i: usize, kind: Interpolation, row: &mut Vec<(usize, f64)>) {
        let (centre, diagonal) = (self.reduce(i, kind), self.diagonal[i]);
        // Where the weak couplings cancel the diagonal, they are left out.
        let scale = -1.0 / if centre.abs() > 1e-10 * diagonal.abs() { centre } else { diagonal };
        for (j, coefficient) in self.terms.drain(..) {
            self.places[j] = OUTSIDE;
            if let Some(coarse) = self.points.owner(j) {
                row.push((coarse, scale * coefficient));
            }
        }
    }

    /// Leaves the coefficients of Cᵢ in `terms`, and returns that of eᵢ.
    #[inline]
    fn reduce(&mut self, i: usize, kind: Interpolation) -> f64 {
        let (points, sign) = (self.points, self.diagonal[i].signum());
        let mut strong = points.strong.of(i).peekable();
        let (mut weak, mut highest, mut lowest) = (0.0, 0.0, 0.0);
        self.others.clear();
        for (j, a) in self.a.row(i) {
            if strong.next_if_eq(&j).is_some() {
                lowest = if sign * a < lowest { sign * a } else { lowest };
                if points.is_seed(j) { self.include(j, a) } else { self.others.push((j, a)) }
            } else if j != i && points.is_coupled[j] {
                highest = if sign * a > highest { sign * a } else { highest };
                weak += a;
            }
        }
        let centre = match kind {
            Interpolation::Direct if !self.terms.is_empty() => self.direct(i),
            // A weak neighbour is taken to equal eᵢ.
            Interpolation::Direct | Interpolation::Classical => weak + self.classical(i),
        };
        if highest > -CANCELLING * lowest {
            self.truncate();
        }
        centre
    }

    #[inline]
    fn include(&mut self, j: usize, coefficient: f64) {
        self.places[j] = self.terms.len() as u32;
        self.terms.push((j, coefficient));
    }

    /// A strong F neighbour k is the mean of Cᵢ, weighted by k's own negative couplings to it. If it has none, it is
    /// taken to equal its own strongest C point, or else eᵢ. Beside a strong downwind coupling, either makes the
    /// weights too large. There k is left out, unless a singular problem needs its constants.
    fn classical(&mut self, i: usize) -> f64 {
        let (mut centre, own) = (self.diagonal[i], self.terms.len());
        for index in 0..self.others.len() {
            let (k, a) = self.others[index];
            let (sign, mut total) = (self.diagonal[k].signum(), 0.0);
            for (j, coupling) in self.a.row(k) {
                if self.places[j] != OUTSIDE && sign * coupling < 0.0 {
                    self.shares.push((self.places[j] as usize, coupling));
                    total += coupling;
                }
            }
            if !self.shares.is_empty() {
                let part = a / total;
                self.shares.drain(..).for_each(|(place, coupling)| self.terms[place].1 += part * coupling);
            } else if !self.terms.is_empty() && self.has_downwind_coupling(i) {
                self.has_looked_further |= self.floating.is_some();
                centre += if self.floating.is_some_and(|it| it.part(i).is_some()) { a } else { 0.0 };
            } else if (self.terms.is_empty() || -sign * a >= WORTH_A_LOAN * self.diagonal[i].abs())
                && let Some(j) = self.loan(k)
            {
                self.include(j, a);
            } else {
                centre += a;
            }
        }
        if self.terms.len() > own {
            by_column(&mut self.terms);
        }
        centre
    }

    fn has_downwind_coupling(&self, i: usize) -> bool {
        self.points.is_unsigned && self.points.strong.of(i).any(|j| self.a.get(i, j) * self.diagonal[i] > 0.0)
    }

    /// The strongest of k's C points outside Cᵢ.
    fn loan(&mut self, k: usize) -> Option<usize> {
        self.has_looked_further = true;
        let own = self.points.strong.of(k).filter(|&j| self.points.is_seed(j) && self.places[j] == OUTSIDE);
        own.reduce(|j, l| if self.a.get(k, l).abs() > self.a.get(k, j).abs() { l } else { j })
    }

    /// The couplings to Cᵢ are scaled up to stand for all those of their sign. Those of the other sign are taken to
    /// act on eᵢ.
    fn direct(&mut self, i: usize) -> f64 {
        let kept: f64 = self.terms.iter().map(|term| term.1).sum();
        let (mut centre, mut all) = (self.diagonal[i], 0.0);
        for (_, a) in self.a.row(i).filter(|&(j, _)| j != i && self.points.is_coupled[j]) {
            *if (a < 0.0) == (kept < 0.0) { &mut all } else { &mut centre } += a;
        }
        self.terms.iter_mut().for_each(|term| term.1 *= all / kept);
        centre
    }

    /// Sets the small terms to zero, and scales up the rest to the same sum.
    fn truncate(&mut self) {
        let coefficients = || self.terms.iter().map(|term| term.1);
        let bar = SMALL * coefficients().map(f64::abs).fold(0.0, f64::max);
        let growth = coefficients().sum::<f64>() / coefficients().filter(|it| it.abs() >= bar).sum::<f64>();
        self.terms.iter_mut().for_each(|term| term.1 *= if term.1.abs() >= bar { growth } else { 0.0 });
    }
}
