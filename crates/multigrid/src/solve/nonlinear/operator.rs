//! N(u), its Jacobian and its point smoothers on any level, as the textbook writes them.

use alloc::vec::Vec;
use core::array::from_fn;
use core::iter::{once, once_with};

use crate::matrix::csr::Csr;
use crate::solve::nonlinear::assembly::{Assembly, BoundaryFlux, GAUSS_NODES};
use crate::solve::nonlinear::law::{Batch, Law};
use crate::solve::nonlinear::problem::Nonlinear;

/// The number of points whose laws are evaluated together.
const POINTS: usize = 64;
const MOST_HALVINGS: i32 = 12;

/// Working space for the values of g and k.
#[derive(Clone, Debug, Default)]
pub(crate) struct Laws {
    /// The values of g at some points.
    pub reaction: Batch,
    /// The values of k on the links of those points.
    links: Batch,
    /// The value of k at one place.
    single: Batch,
    /// The largest k on the latest point's links to the boundary.
    largest_at_boundary: f64,
}

/// The operator N on one level.
#[derive(Clone, Copy)]
pub(crate) struct Operator<'a> {
    reaction: &'a dyn Law,
    coefficient: Option<&'a dyn Law>,
    pub assembly: &'a Assembly,
}

impl<'a> Operator<'a> {
    pub fn new(problem: &'a dyn Nonlinear, assembly: &'a Assembly) -> Self {
        Self { reaction: problem.reaction(), coefficient: problem.coefficient(), assembly }
    }

    /// Returns N(u) at point i, and hands each term of ∂Nᵢ/∂uⱼ to `derivative`. The next values in `laws` must be those of
    /// this point.
    #[inline]
    fn equation(&self, i: usize, u: &[f64], laws: &mut Laws, mut derivative: impl FnMut(usize, f64)) -> f64 {
        let [mut sum, slope] = laws.reaction.take().map(|value| self.assembly.volume(i) * value);
        derivative(i, slope);
        let Some(coefficient) = self.coefficient else {
            for (j, a) in self.assembly.linear.row(i) {
                sum += a * u[j];
                derivative(j, a);
            }
            return sum;
        };
        for (j, a) in self.assembly.linear.row(i).filter(|link| link.0 != i) {
            // The flux is ∫k(s) ds from uᵢ to uⱼ, which falls with uᵢ and grows with uⱼ however rough u is.
            for node in GAUSS_NODES {
                let ([k, slope], difference) = (laws.links.take(), u[j] - u[i]);
                sum += 0.5 * a * k * difference;
                derivative(i, 0.5 * a * ((1.0 - node) * slope * difference - k));
                derivative(j, 0.5 * a * (node * slope * difference + k));
            }
        }
        laws.largest_at_boundary = 0.0;
        for &BoundaryFlux { position, weight, reach, alpha, datum, is_link, .. } in self.assembly.fluxes_at(i)
        {
            let difference = datum - alpha * u[i];
            laws.single.evaluate_row(coefficient, &[u[i] + reach * difference], once(position), true);
            let [k, slope] = laws.single.take();
            sum -= weight * k * difference;
            derivative(i, weight * (alpha * k - (1.0 - reach * alpha) * slope * difference));
            laws.largest_at_boundary = laws.largest_at_boundary.max(if is_link { k } else { 0.0 });
        }
        sum
    }

    /// Nonlinear Gauss-Seidel, or SOR: each of the points in turn takes one Newton step for its own equation, with the
    /// newest values. If the steps are simultaneous, as in Jacobi's method, they wait in `r` until all are known.
    pub fn relax(
        &self,
        points: &[u32],
        is_simultaneous: bool,
        omega: f64,
        [u, f, r]: [&mut [f64]; 3],
        laws: &mut Laws,
    ) {
        // The reaction at a point needs only that point's value. The k on a link must wait for a neighbour's update.
        let waits =
            self.coefficient.is_some() && !is_simultaneous && points.len() == self.assembly.unknowns.len();
        for points in points.chunks(if waits { 1 } else { POINTS }) {
            self.evaluate(points, u, laws, true);
            for i in slots(points) {
                let (mut diagonal, first_link) = (0.0, laws.links.taken);
                let residual =
                    f[i] - self.equation(i, u, laws, |j, term| diagonal += if j == i { term } else { 0.0 });
                let step = omega
                    * match self.coefficient {
                        None => residual / diagonal,
                        Some(law) => {
                            self.cautious_step(law, (i, u[i]), [residual, diagonal], first_link, laws)
                        }
                    };
                if is_simultaneous { r[i] = step } else { u[i] += step }
            }
        }
        slots(points).filter(|_| is_simultaneous).for_each(|i| u[i] += r[i]);
    }

    /// Newton's step at one point, shortened where k grows fast.
    ///
    /// The whole step would overshoot there, and the neighbours would amplify that. So the step is halved while k at its
    /// end is undefined, or is more than twice the largest k around the point. Near a solution no step is halved.
    fn cautious_step(
        &self,
        law: &dyn Law,
        (i, u): (usize, f64),
        [residual, diagonal]: [f64; 2],
        first_link: usize,
        laws: &mut Laws,
    ) -> f64 {
        let links = &laws.links.values[first_link..laws.links.taken];
        let around = links.iter().fold(laws.largest_at_boundary, |most, &k| most.max(k));
        // Where k vanishes at the point, its links still conduct.
        let least = 0.02 * around * self.assembly.linear.get(i, i);
        let step = residual / if diagonal.abs() < least { 10.0 * least } else { diagonal };
        let mut k = |u: f64| {
            laws.single.evaluate_row(law, &[u], once_with(|| self.assembly.space.position(i)), false);
            laws.single.values[0]
        };
        if step.abs() <= 0.01 * u.abs() {
            return step;
        }
        let most = 2.0 * around.max(k(u));
        (0..MOST_HALVINGS)
            .map(|halvings| libm::scalbn(step, -halvings))
            .find(|step| k(u + step) <= most)
            .unwrap_or(step)
    }

    /// Hands the slot of each unknown and the value of N(u) there to `take`.
    pub fn images(&self, u: &[f64], laws: &mut Laws, mut take: impl FnMut(usize, f64)) {
        for points in self.assembly.unknowns.chunks(POINTS) {
            self.evaluate(points, u, laws, false);
            slots(points).for_each(|i| take(i, self.equation(i, u, laws, |_, _| ())));
        }
    }

    /// The Jacobian at u, with `shift` times each point's volume added to its diagonal.
    pub fn jacobian(&self, u: &[f64], shift: f64, laws: &mut Laws) -> Csr {
        let (space, mut points) = (&self.assembly.space, Vec::with_capacity(POINTS));
        Csr::from_rows(u.len(), u.len(), |i, row| {
            if i % POINTS == 0 {
                points.clear();
                points
                    .extend((i..u.len().min(i + POINTS)).filter(|&j| space.is_unknown(j)).map(|j| j as u32));
                self.evaluate(&points, u, laws, true);
            }
            if points.get(laws.reaction.taken) == Some(&(i as u32)) {
                row.push((i, shift * self.assembly.volume(i)));
                self.equation(i, u, laws, |j, term| add_entry(row, j, term));
            }
        })
    }

    /// Row i of the Jacobian at u. The diagonal entry comes first.
    pub fn jacobian_row(&self, i: usize, u: &[f64], laws: &mut Laws) -> Vec<(usize, f64)> {
        let mut row = Vec::with_capacity(self.assembly.linear.row(i).len() + 1);
        row.push((i, 0.0));
        self.evaluate(&[i as u32], u, laws, true);
        self.equation(i, u, laws, |j, term| add_entry(&mut row, j, term));
        row
    }

    /// Evaluates g at some points, and k at the Gauss nodes of their links.
    fn evaluate(&self, points: &[u32], u: &[f64], laws: &mut Laws, with_slopes: bool) {
        let Assembly { space, linear, .. } = self.assembly;
        let positions = slots(points).map(|i| space.position(i));
        laws.reaction.evaluate(self.reaction, slots(points).map(|i| u[i]), positions, with_slopes);
        if let Some(law) = self.coefficient {
            let of_point =
                |i: usize| linear.row(i).filter(move |link| link.0 != i).map(move |link| (i, link.0));
            let links = || slots(points).flat_map(of_point);
            let values = links().flat_map(|(i, j)| GAUSS_NODES.map(|node| u[i] + node * (u[j] - u[i])));
            laws.links.evaluate(
                law,
                values,
                links().flat_map(|(i, j)| [self.midpoint(i, j); 2]),
                with_slopes,
            );
        }
    }

    /// The midpoint of a link, which may cross a periodic side.
    fn midpoint(&self, i: usize, j: usize) -> [f64; 3] {
        let space = &self.assembly.space;
        let (from, to) = (space.position(i), space.position(j));
        from_fn(|axis| {
            let (line, middle) =
                (space.lattice().map(|lattice| lattice.lines[axis]), 0.5 * (from[axis] + to[axis]));
            match line.filter(|line| (from[axis] - to[axis]).abs() > 1.5 * line.h()) {
                Some(line) => (middle + 0.5 * line.length) % line.length,
                None => middle,
            }
        })
    }
}

fn slots(points: &[u32]) -> impl Iterator<Item = usize> {
    points.iter().map(|&i| i as usize)
}

fn add_entry(row: &mut Vec<(usize, f64)>, column: usize, term: f64) {
    match row.iter_mut().find(|entry| entry.0 == column) {
        Some(entry) => entry.1 += term,
        None => row.push((column, term)),
    }
}
