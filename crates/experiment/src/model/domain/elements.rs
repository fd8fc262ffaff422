//! Linear finite elements for −∇·(K∇u) + v·∇u + cu = f.
//!
//! Each equation is divided by the area of a cell, so that its terms have the size that they have on the box.

use multigrid::{Csr, Lattice, Slot, Space};

use super::Mesh;
use super::pieces::{Piece, Visit, fan, of_grid, of_mesh};
use super::shape::{Place, between, centroid, distance, turn};
use super::system::System;
use crate::model::experiment::Scheme;
use crate::model::formula::COORDINATES;
use crate::model::plan::Plan;
use crate::model::problem::{Operator, Source};
use crate::model::sides::Condition;

/// The operator's coefficients at one place.
struct Terms {
    /// K_xx, K_xy and K_yy.
    diffusion: [f64; 3],
    flow: Place,
    reaction: f64,
}

impl Terms {
    fn at(plan: &Plan, operator: &Operator, [x, y]: Place) -> Self {
        let isotropic = |k: f64| Self { diffusion: [k, 0.0, k], flow: [0.0; 2], reaction: 0.0 };
        match operator {
            Operator::Terms(terms) => {
                let factor =
                    |orders| terms.iter().filter(|term| term.1 == orders).map(|term| term.0).sum::<f64>();
                let diffusion = [-factor([2, 0, 0]), -factor([1, 1, 0]) / 2.0, -factor([0, 2, 0])];
                Self { diffusion, flow: [0.0; 2], reaction: factor([0; 3]) }
            }
            Operator::Convection { eps, .. } => {
                Self { flow: plan.flow_at(x, y).unwrap_or_default().into(), ..isotropic(*eps) }
            }
            Operator::Diffusion => isotropic(plan.coefficient_at(x, y).unwrap_or(1.0)),
            // The limits refuse these.
            Operator::LongLaplacian | Operator::Stencil(_) => isotropic(1.0),
        }
    }

    /// a·Kb, with the same bits as b·Ka.
    fn product(&self, a: Place, b: Place) -> f64 {
        let [xx, xy, yy] = self.diffusion;
        xx * (a[0] * b[0]) + xy * (a[0] * b[1] + a[1] * b[0]) + yy * (a[1] * b[1])
    }
}

/// A piece's side on the edge of the domain.
struct Border {
    /// A hair inside, where a formula has the value of this bank.
    middle: Place,
    normal: Place,
    length: f64,
    condition: Condition,
}

impl Piece<'_> {
    /// The three hat functions at a place.
    fn hats(&self, place: Place) -> [f64; 3] {
        [0, 1, 2].map(|own| {
            turn([place, self.corners[(own + 1) % 3], self.corners[(own + 2) % 3]]) / turn(self.corners)
        })
    }

    fn gradients(&self) -> [Place; 3] {
        [0, 1, 2].map(|own| {
            let (next, last) = (self.corners[(own + 1) % 3], self.corners[(own + 2) % 3]);
            [next[1] - last[1], last[0] - next[0]].map(|component| component / turn(self.corners))
        })
    }

    /// Its area as it counts, and its centre of mass.
    fn extent(&self) -> (f64, Place) {
        fan(self.polygon).fold((0.0, self.corners[0]), |(area, centre), triangle| {
            let more = self.weight * turn(triangle) / 2.0;
            if more > 0.0 {
                (area + more, between(centre, centroid(triangle), more / (area + more)))
            } else {
                (area, centre)
            }
        })
    }

    /// The slots and places of a corner and the next. They are the ends of a border with a Dirichlet or Robin condition,
    /// since only a mesh has those, and its pieces are whole triangles.
    fn ends(&self, first: usize) -> [(usize, Place); 2] {
        [first % 3, (first + 1) % 3].map(|corner| (self.slots[corner], self.corners[corner]))
    }

    /// Each has the condition of the box's side that it faces most, and the number of its first corner.
    fn borders(&self, sides: &[Condition]) -> impl Iterator<Item = (usize, Border)> {
        (0..self.polygon.len()).filter(|&index| self.polygon[index].1).filter_map(move |index| {
            let (from, to) = (self.polygon[index].0, self.polygon[(index + 1) % self.polygon.len()].0);
            let length = distance(from, to);
            let normal = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
            let axis = usize::from(normal[1].abs() > normal[0].abs() + 1e-9);
            let condition = sides[2 * axis + usize::from(normal[axis] > 0.0)];
            let middle = between(between(from, to, 0.5), self.extent().1, 1e-8);
            (length > 0.0)
                .then_some((index, Border { middle, normal, length: self.weight * length, condition }))
        })
    }
}

fn for_pieces(plan: &Plan, lattice: &Lattice, visit: Visit) {
    match plan.mesh {
        Mesh::Grid => of_grid(&plan.shape(), lattice, visit),
        Mesh::Triangles => of_mesh(&plan.triangles(), visit),
    }
}

pub(super) fn system(plan: &Plan, lattice: &Lattice) -> System {
    let space = match plan.mesh {
        Mesh::Grid => Space::from(*lattice),
        Mesh::Triangles => Space::cloud(plan.triangles().points.iter().map(|&[x, y]| [x, y, 0.0]).collect()),
    };
    let (size, scale, sides, operator) =
        (space.slots(), 1.0 / lattice.cell_size(), plan.sides().0, plan.operator().0);
    let is_upwind = matches!(operator, Operator::Convection { scheme: Scheme::Upwind, .. });
    // The entries beside the diagonal, and what each row adds up to.
    let (mut rows, mut sums) = (vec![Vec::<(u32, f64)>::new(); size], vec![0.0; size]);
    let (mut slots, mut shares) = (vec![Slot::Unused; size], vec![0.0; size]);
    for_pieces(plan, lattice, &mut |piece| {
        let ((area, centre), gradients) = (piece.extent(), piece.gradients());
        let (terms, hats, area) = (Terms::at(plan, &operator, centre), piece.hats(centre), scale * area);
        let drifts = gradients.map(|[x, y]| area * (terms.flow[0] * x + terms.flow[1] * y));
        let inflow: f64 = drifts.iter().map(|drift| drift.min(0.0)).sum();
        for (a, &slot) in piece.slots.iter().enumerate() {
            for b in [(a + 1) % 3, (a + 2) % 3] {
                // Upwind, by Roe's N scheme: a corner downstream compares itself with the mean of those upstream.
                let carried = if is_upwind && inflow < 0.0 {
                    -drifts[a].max(0.0) * drifts[b].min(0.0) / inflow
                } else {
                    hats[a] * drifts[b]
                };
                let (column, value) =
                    (piece.slots[b] as u32, area * terms.product(gradients[a], gradients[b]) + carried);
                match rows[slot].iter_mut().find(|entry| entry.0 == column) {
                    Some(entry) => entry.1 += value,
                    None => rows[slot].extend((value != 0.0).then_some((column, value))),
                }
            }
            // The masses are lumped.
            shares[slot] += area * hats[a];
            sums[slot] += area * hats[a] * terms.reaction;
            slots[slot] = if slots[slot] == Slot::Fixed { Slot::Fixed } else { Slot::Unknown };
        }
        for (first, Border { middle, normal, length, condition }) in piece.borders(&sides) {
            let ends = piece.ends(first);
            match condition {
                Condition::Dirichlet => ends.into_iter().for_each(|(slot, _)| slots[slot] = Slot::Fixed),
                Condition::Robin => {
                    let across = Terms::at(plan, &operator, middle).product(normal, normal);
                    ends.into_iter()
                        .for_each(|(slot, _)| sums[slot] += scale * length / 2.0 * across * plan.robin);
                }
                Condition::Neumann | Condition::Periodic => {}
            }
        }
    });
    let operator = Csr::from_rows(size, size, |i, row| {
        if slots[i] == Slot::Unknown {
            row.extend(std::mem::take(&mut rows[i]).into_iter().map(|(j, value)| (j as usize, value)));
            row.push((i, sums[i] - row.iter().map(|entry| entry.1).sum::<f64>()));
        }
    });
    System { space: space.with_slots(slots), operator, shares }
}

/// Sets f to the integrals of the source and of the flux through the edge, each against the hat functions. Returns each
/// hat's own integral.
pub(super) fn load(plan: &Plan, source: &Source, f: &mut [f64]) -> Vec<f64> {
    let (lattice, sides, operator, mut shares) =
        (plan.lattice(), plan.sides().0, plan.operator().0, vec![0.0; f.len()]);
    let (scale, given) = (1.0 / lattice.cell_size(), plan.boundary.on_mesh(lattice.h()));
    let exact = plan.solution.as_ref().map(|u| (u, [0, 1].map(|axis| u.derivative(COORDINATES[axis]))));
    // A point source is as narrow as a triangle, and needs more than one sample in each.
    let halvings = if plan.solution.is_none() && plan.rhs.has_point_source() { 2 } else { 0 };
    for_pieces(plan, &lattice, &mut |piece| {
        let add = |vector: &mut [f64], place: Place, amount: f64| {
            piece
                .slots
                .iter()
                .zip(piece.hats(place))
                .for_each(|(&slot, hat)| vector[slot] += scale * amount * hat);
        };
        for triangle in fan(piece.polygon) {
            quarter(triangle, halvings, &mut |part| {
                let (centre @ [x, y], area) = (centroid(part), piece.weight * turn(part) / 2.0);
                add(f, centre, area * source.at([x, y, 0.0]));
                add(&mut shares, centre, area);
            });
        }
        for (first, Border { middle: middle @ [x, y], normal, length, condition }) in piece.borders(&sides) {
            let terms = Terms::at(plan, &operator, middle);
            let across = terms.product(normal, normal);
            let flux = match (&exact, condition) {
                (_, Condition::Dirichlet | Condition::Periodic) => continue,
                (None, Condition::Neumann) => across * given.eval(x, y),
                (None, Condition::Robin) => 0.0,
                (Some((_, gradient)), _) => {
                    terms.product(normal, gradient.each_ref().map(|slope| slope.eval(x, y)))
                }
            };
            add(f, middle, length * flux);
            // The operator lumps αu at the two ends, so what balances it is taken there too. Taken at the middle, it
            // would leave an error of first order at each corner of the domain, wherever αh is not small.
            for (slot, [x, y]) in piece.ends(first).into_iter().filter(|_| condition == Condition::Robin) {
                let datum =
                    exact.as_ref().map_or_else(|| given.eval(x, y), |(u, _)| plan.robin * u.eval(x, y));
                f[slot] += scale * length / 2.0 * across * datum;
            }
        }
    });
    shares
}

/// Visits the parts of a triangle whose sides have been halved some times.
fn quarter(triangle @ [a, b, c]: [Place; 3], halvings: u32, visit: &mut dyn FnMut([Place; 3])) {
    let Some(left) = halvings.checked_sub(1) else { return visit(triangle) };
    let [ab, bc, ca] = [(a, b), (b, c), (c, a)].map(|(from, to)| between(from, to, 0.5));
    [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]]
        .into_iter()
        .for_each(|part| quarter(part, left, visit));
}
