//! N(u), its Jacobian and its point smoothers on any grid, as the textbook writes them.

use alloc::vec::Vec;
use core::array::from_fn;
use core::iter::{once, once_with};

use crate::matrix::csr::Csr;
use crate::method::pass::Order;
use crate::method::sweep::Visit;
use crate::solve::nonlinear::law::{Batch, Law};
use crate::solve::nonlinear::outflow::{Outflow, outflows};
use crate::solve::nonlinear::problem::Nonlinear;
use crate::space::Space;
use crate::space::lattice::Lattice;

/// The points whose laws are evaluated together.
const POINTS: usize = 64;
const MOST_HALVINGS: i32 = 12;
/// The nodes of Gauss's rule on [0, 1].
const NODES: [f64; 2] = [0.211_324_865_405_187_1, 0.788_675_134_594_812_9];

/// The values of g at some points, of k at their links, and of k at one place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Laws {
    pub reaction: Batch,
    links: Batch,
    single: Batch,
}

/// N on one grid.
#[derive(Clone, Debug)]
pub(crate) struct Operator {
    space: Space,
    pub unknowns: Vec<u32>,
    /// L, or the links of −Δ if k depends on u.
    a: Csr,
    has_links: bool,
    /// By slot. There are none unless k depends on u.
    outflows: Vec<Outflow>,
}

impl Operator {
    /// (N(u))ᵢ. It hands each term of ∂Nᵢ/∂uⱼ to `derivative`. `laws` must be next at this point.
    #[inline]
    fn equation(
        &self,
        problem: &dyn Nonlinear,
        (i, u): (usize, &[f64]),
        laws: &mut Laws,
        mut derivative: impl FnMut(usize, f64),
    ) -> f64 {
        let [mut sum, slope] = laws.reaction.take();
        derivative(i, slope);
        for (j, a) in self.a.row(i) {
            if !self.has_links {
                sum += a * u[j];
                derivative(j, a);
            } else if j != i {
                // The flux is ∫k(s) ds from uᵢ to uⱼ, which falls with uᵢ and grows with uⱼ however rough u is.
                for node in NODES {
                    let ([k, slope], difference) = (laws.links.take(), u[j] - u[i]);
                    sum += 0.5 * a * k * difference;
                    derivative(i, 0.5 * a * ((1.0 - node) * slope * difference - k));
                    derivative(j, 0.5 * a * (node * slope * difference + k));
                }
            }
        }
        let outflows = &self.outflows[self.outflows.partition_point(|outflow| outflow.slot < i)..];
        for Outflow { position, weight, depth, alpha, datum, .. } in
            outflows.iter().take_while(|it| it.slot == i)
        {
            let share = 1.0 / (1.0 + alpha * depth);
            let outward = share * (datum - alpha * u[i]);
            let law = problem.coefficient().expect("only a coefficient has outflows");
            laws.single.evaluate_row(law, &[u[i] + depth * outward], once(*position), true);
            let [k, slope] = laws.single.take();
            sum -= weight * k * outward;
            derivative(i, weight * share * (alpha * k - slope * outward));
        }
        sum
    }

    /// Nonlinear Gauss-Seidel, or SOR: each point in turn takes one Newton step for its own equation, with the newest
    /// values. For Jacobi the steps wait in `r` until all are known.
    pub fn relax(
        &self,
        problem: &dyn Nonlinear,
        (visit, points): &(Visit, Vec<u32>),
        omega: f64,
        [u, f, r]: [&mut [f64]; 3],
        laws: &mut Laws,
    ) {
        // g at a point needs its own value only. k on a link must wait for a neighbour that the visit updates first.
        let waits =
            self.has_links && visit.order != Order::Simultaneous && points.len() == self.unknowns.len();
        for points in points.chunks(if waits { 1 } else { POINTS }) {
            self.evaluate(problem, points, u, laws, true);
            for i in slots(points) {
                let (mut diagonal, first_link) = (0.0, laws.links.taken);
                let image = self
                    .equation(problem, (i, u), laws, |j, term| diagonal += if j == i { term } else { 0.0 });
                let step = omega
                    * match problem.coefficient() {
                        None => (f[i] - image) / diagonal,
                        Some(law) => {
                            self.cautious_step(law, (i, u[i]), [f[i] - image, diagonal], first_link, laws)
                        }
                    };
                if visit.order == Order::Simultaneous { r[i] = step } else { u[i] += step }
            }
        }
        slots(points).filter(|_| visit.order == Order::Simultaneous).for_each(|i| u[i] += r[i]);
    }

    /// Newton's step takes k as it is at the point. Where k grows fast it overshoots, and the neighbours amplify that. So
    /// it is halved while k at its end is undefined, or more than twice what it is around the point. Near a solution
    /// nothing is halved.
    fn cautious_step(
        &self,
        law: &dyn Law,
        (i, u): (usize, f64),
        [residual, diagonal]: [f64; 2],
        first_link: usize,
        laws: &mut Laws,
    ) -> f64 {
        let links = &laws.links.values[first_link..laws.links.taken];
        let around = links.iter().fold(0.0, |most: f64, &k| most.max(k));
        // Where k vanishes at the point, its links still conduct.
        let least = 0.02 * around * self.a.get(i, i);
        let step = residual / if diagonal.abs() < least { 10.0 * least } else { diagonal };
        let mut k = |u: f64| {
            laws.single.evaluate_row(law, &[u], once_with(|| self.space.position(i)), false);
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

    /// Hands (N(u))ᵢ to `take` for every unknown.
    pub fn images(
        &self,
        problem: &dyn Nonlinear,
        u: &[f64],
        laws: &mut Laws,
        mut take: impl FnMut(usize, f64),
    ) {
        for points in self.unknowns.chunks(POINTS) {
            self.evaluate(problem, points, u, laws, false);
            slots(points).for_each(|i| take(i, self.equation(problem, (i, u), laws, |_, _| ())));
        }
    }

    /// Row i of the Jacobian at u. The diagonal comes first.
    pub fn jacobian_row(
        &self,
        problem: &dyn Nonlinear,
        i: usize,
        u: &[f64],
        laws: &mut Laws,
    ) -> Vec<(usize, f64)> {
        let mut row = Vec::with_capacity(self.a.row(i).len() + 1);
        row.push((i, 0.0));
        self.evaluate(problem, &[i as u32], u, laws, true);
        self.equation(problem, (i, u), laws, |j, term| match row.iter_mut().find(|entry| entry.0 == j) {
            Some(entry) => entry.1 += term,
            None => row.push((j, term)),
        });
        row
    }

    fn evaluate(
        &self,
        problem: &dyn Nonlinear,
        points: &[u32],
        u: &[f64],
        laws: &mut Laws,
        with_slopes: bool,
    ) {
        let positions = slots(points).map(|i| self.space.position(i));
        laws.reaction.evaluate(problem.reaction(), slots(points).map(|i| u[i]), positions, with_slopes);
        if let Some(law) = problem.coefficient() {
            let of_point =
                |i: usize| self.a.row(i).filter(move |link| link.0 != i).map(move |link| (i, link.0));
            let links = || slots(points).flat_map(of_point);
            let values = links().flat_map(|(i, j)| NODES.map(|node| u[i] + node * (u[j] - u[i])));
            laws.links.evaluate(
                law,
                values,
                links().flat_map(|(i, j)| [self.midpoint(i, j); 2]),
                with_slopes,
            );
        }
    }

    fn midpoint(&self, i: usize, j: usize) -> [f64; 3] {
        let (from, to, lines) = (self.space.position(i), self.space.position(j), self.lattice().lines);
        from_fn(|axis| {
            let (line, middle) = (lines[axis], 0.5 * (from[axis] + to[axis]));
            let wraps = (from[axis] - to[axis]).abs() > 1.5 * line.h();
            if wraps { (middle + 0.5 * line.length) % line.length } else { middle }
        })
    }

    fn lattice(&self) -> &Lattice {
        self.space.lattice().expect("nonlinear problems lie on lattices")
    }

    /// The points of a visit, in its order.
    pub fn points(&self, visit: Visit) -> Vec<u32> {
        let lattice = self.lattice();
        let is_visited = |point: &[usize; 3]| {
            visit.colour.contains(from_fn(|axis| lattice.lines[axis].parity(point[axis])))
        };
        let mut points: Vec<u32> =
            lattice.unknowns().filter(is_visited).map(|point| self.space.slot(point) as u32).collect();
        if visit.order == Order::Backward {
            points.reverse();
        }
        points
    }

    pub fn new(problem: &dyn Nonlinear, lattice: &Lattice, space: &Space) -> Self {
        let (has_links, mut mirrored) = (problem.coefficient().is_some(), *lattice);
        // An outflow carries the Robin term, with its own k.
        mirrored.lines.iter_mut().filter(|_| has_links).for_each(|line| line.robin = [0.0; 2]);
        let (natural, mut a) =
            (Space::from(*lattice), problem.linear_part().discretize(&mirrored).matrix(&mirrored));
        if *space != natural {
            a = Csr::from_rows(a.rows(), a.rows(), |slot, row| {
                row.extend(
                    a.row(natural.slot(space.point(slot))).map(|(j, a)| (space.slot(natural.point(j)), a)),
                );
            });
        }
        let outflows = if has_links { outflows(problem, lattice, space) } else { Vec::new() };
        Self {
            unknowns: space.unknowns().map(|slot| slot as u32).collect(),
            space: space.clone(),
            a,
            has_links,
            outflows,
        }
    }
}

fn slots(points: &[u32]) -> impl Iterator<Item = usize> {
    points.iter().map(|&i| i as usize)
}
