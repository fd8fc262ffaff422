//! Keller's pseudo-arclength continuation: the solutions of N(u, λ) = f as a curve, which may turn back in λ.
//!
//! Each step goes along the tangent, and Newton's method returns to the curve at right angles to it. That system stays
//! regular at a fold, where the Jacobian alone is singular. The grid must be small enough for the direct solver.

use multigrid::vector::{add_scaled, max_norm, scale};
use multigrid::{Cycle, Space};

use super::attempt::{guesses, posed, reached};
use crate::discretize::choice::discretize;
use crate::discretize::nonlinear::linearized_at;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::model::values::Values;
use crate::solve::robust::direct;
use crate::solve::setup;

/// The work of the direct solver on a cube of 8 cells a side, which is a little more than on a square of 32.
const MOST_WORK: f64 = (1 << 21) as f64;
const MOST_UNKNOWNS: usize = 1_200;
const MOST_CORRECTIONS: usize = 6;

/// A pair (u, λ), which is a point of the branch or a direction along it.
#[derive(Clone, Debug)]
struct Pair {
    u: Vec<f64>,
    lambda: f64,
}

impl Pair {
    fn plus(mut self, factor: f64, other: &Self) -> Self {
        add_scaled(&mut self.u, factor, &other.u);
        Self { lambda: self.lambda + factor * other.lambda, ..self }
    }
}

/// A solution on a branch, and the branch's direction there.
#[derive(Clone, Debug)]
pub(crate) struct Station {
    point: Pair,
    tangent: Pair,
}

impl Station {
    pub fn lambda(&self) -> f64 {
        self.point.lambda
    }

    pub fn max_value(&self) -> f64 {
        max_norm(&self.point.u)
    }
}

/// Yields the solutions along the branch that starts at λ = 0, and whether each is a fold.
pub(crate) struct Branch {
    /// The problem with λ in its formulas, on one small grid or mesh.
    plan: Plan,
    space: Space,
    /// The changes of u and of λ that have unit length.
    units: [f64; 2],
    latest: Station,
    /// The next station, if a fold before it has been yielded.
    waiting: Option<Station>,
    /// The length of the next step, and the longest, as shares of the distance from the start.
    step: f64,
    longest: f64,
}

/// The cells along x of the finest grid, up to the experiment's own, that a branch can be followed on.
pub(crate) fn affordable_size(plan: &Plan) -> Option<usize> {
    let mut sizes =
        std::iter::once(plan.n).chain((2..=9).rev().map(|power| 1 << power).filter(|&n| n < plan.n));
    sizes.find(|&n| {
        plan.resized(n).lattice().direct_work() <= MOST_WORK && plan.resized(n).unknowns() <= MOST_UNKNOWNS
    })
}

impl Branch {
    /// Sets out towards `lambda` on `n` cells, in steps of at most `longest`. Returns `None` if no first solution is found.
    pub fn new(family: &Plan, lambda: f64, n: usize, longest: f64) -> Option<Self> {
        let plan = direct(&family.resized(n)).changed(|plan| {
            (plan.options.is_plain, plan.nonlinear, plan.paint) = (true, NonlinearMethod::Fas, Vec::new())
        });
        let (space, aim) = (discretize(&plan).space().ok()?, if lambda == 0.0 { 1.0 } else { lambda });
        let onwards = Pair { u: space.zeros(), lambda: aim.signum() };
        let latest = Station { point: onwards.clone(), tangent: onwards };
        let mut branch =
            Self { plan, space, units: [1.0, aim.abs()], latest, waiting: None, step: longest, longest };
        // Between Neumann sides, or with λ·log(u), the branch only comes close to λ = 0.
        let mut starts = [0.0, 1e-3 * aim]
            .into_iter()
            .flat_map(|lambda| guesses(family).map(move |guess| (lambda, guess)));
        let (point, slope) = starts.find_map(|(lambda, guess)| {
            let plan = branch.plan.at_lambda(lambda).changed(|plan| plan.guess = guess);
            let u = reached(&plan, None).ok()??.values.data;
            let point = Pair { u, lambda };
            let [_, slope] = branch.solves(&point)?;
            Some((point, slope))
        })?;
        let size = max_norm(&point.u).max(1.0);
        let unit = Some(size / max_norm(&slope)).filter(|unit| unit.is_normal()).unwrap_or(aim.abs());
        branch.units = [size, unit];
        branch.latest = Station { tangent: branch.tangent(slope, &branch.latest.tangent), point };
        Some(branch)
    }

    /// The latest station.
    pub fn station(&self) -> &Station {
        &self.latest
    }

    /// The change of λ that changes u by about its own size, or by 1, at the start.
    pub fn unit_of_lambda(&self) -> f64 {
        self.units[1]
    }

    fn inner(&self, a: &Pair, b: &Pair) -> f64 {
        // The mean square of a solution with one hump is about a quarter of its largest square.
        let mean = 4.0 * self.space.dot(&a.u, &b.u) / (self.space.size() * self.space.cell_size());
        mean / (self.units[0] * self.units[0]) + (a.lambda / self.units[1]) * (b.lambda / self.units[1])
    }

    /// Returns J⁻¹r and J⁻¹ ∂r/∂λ at a point, where r = f − N(u).
    fn solves(&self, Pair { u, lambda }: &Pair) -> Option<[Vec<f64>; 2]> {
        let (values, change) = (
            Values::new(&self.space, u),
            1e-7 * self.units[1].max(lambda.abs()).copysign(self.latest.tangent.lambda),
        );
        let residual = |lambda: f64| {
            let plan = self
                .plan
                .at_lambda(lambda)
                .changed(|plan| (plan.method.cycle, plan.guess) = (Cycle::None, Guess::Zero));
            let mut residual = self.space.zeros();
            posed(&plan, Some(&values)).ok()?.hierarchy().residual_into(0, &mut residual);
            Some(residual)
        };
        let (own, mut slope) = (residual(*lambda)?, residual(lambda + change)?);
        add_scaled(&mut slope, -1.0, &own);
        scale(&mut slope, 1.0 / change);
        let mut direct = setup::solver(&linearized_at(&self.plan.at_lambda(*lambda), values, ""))
            .ok()
            .filter(|direct| !direct.is_singular())?;
        let solutions = [own, slope].map(|f| {
            direct.data_mut()[1].copy_from_slice(&f);
            direct.iterate();
            direct.values().to_vec()
        });
        solutions.iter().all(|solution| max_norm(solution).is_finite()).then_some(solutions)
    }

    /// The unit vector along (du/dλ, 1) that goes the same way as an earlier one.
    fn tangent(&self, slope: Vec<f64>, earlier: &Pair) -> Pair {
        let mut tangent = Pair { u: slope, lambda: 1.0 };
        let factor =
            libm::sqrt(self.inner(&tangent, &tangent)).recip().copysign(self.inner(&tangent, earlier));
        scale(&mut tangent.u, factor);
        Pair { lambda: factor, ..tangent }
    }

    /// The station at a distance from the latest one, along its tangent.
    fn station_at(&self, distance: f64) -> Option<Station> {
        let along = &self.latest.tangent;
        let mut point = self.latest.point.clone().plus(distance, along);
        for _ in 0..MOST_CORRECTIONS {
            let [newton, slope] = self.solves(&point)?;
            let (newton, slope) = (Pair { u: newton, lambda: 0.0 }, Pair { u: slope, lambda: 1.0 });
            let change = -self.inner(along, &newton) / self.inner(along, &slope);
            let correction = newton.plus(change, &slope);
            let size = libm::sqrt(self.inner(&correction, &correction));
            point = point.plus(1.0, &correction);
            if size <= 1e-4 * distance {
                let tangent = self.tangent(slope.u, along);
                // A sharp turn may have jumped to another branch.
                return (self.inner(&tangent, along) > 0.9).then_some(Station { point, tangent });
            } else if size > distance {
                break;
            }
        }
        None
    }

    /// Finds where dλ/ds vanishes between the latest station and the next, by the rule of false position.
    fn fold_before(&self, next: &Station, distance: f64) -> Station {
        let (mut ends, mut best) =
            ([(0.0, self.latest.tangent.lambda), (distance, next.tangent.lambda)], next.clone());
        for _ in 0..4 {
            let [(near, rising), (far, falling)] = ends;
            let between = near + (far - near) * rising / (rising - falling);
            let Some(station) = self.station_at(between) else { break };
            ends[usize::from(station.tangent.lambda * rising < 0.0)] = (between, station.tangent.lambda);
            best = station;
            if best.tangent.lambda.abs() < 1e-4 * self.units[1] {
                break;
            }
        }
        best
    }
}

impl Iterator for Branch {
    type Item = (Station, bool);

    /// The branch ends where no step of any length finds a solution.
    fn next(&mut self) -> Option<Self::Item> {
        while self.waiting.is_none() {
            let distance =
                self.step * libm::sqrt(self.inner(&self.latest.point, &self.latest.point)).max(1.0);
            self.waiting = self.station_at(distance);
            self.step =
                if self.waiting.is_some() { self.longest.min(1.5 * self.step) } else { 0.5 * self.step };
            if let Some(next) =
                self.waiting.as_ref().filter(|next| next.tangent.lambda * self.latest.tangent.lambda < 0.0)
            {
                return Some((self.fold_before(next, distance), true));
            } else if self.step < 1e-3 * self.longest {
                return None;
            }
        }
        self.latest = self.waiting.take()?;
        Some((self.latest.clone(), false))
    }
}
