//! Linear finite elements for −∇·(K∇u) + v·∇u + cu = f.
//!
//! Each equation is divided by the area of a cell, so that its terms have the size that they have on the box.

use std::sync::Arc;

use multigrid::nonlinear::{Assembly, BoundaryFlux};
use multigrid::{Csr, Lattice, Recipe, SetupError, Slot, Solver, Space};

use super::edge_data::{EdgeData, EdgeTerm};
use super::piece_geometry::Border;
use super::pieces::{Visit, fan, of_grid, of_mesh};
use super::shape::{Place, Shape, between, centroid, turn};
use super::system::{System, boundary_share, set_finite_rhs};
use super::terms::Terms;
use super::triangles::Triangles;
use crate::discretize::compatible::make_compatible;
use crate::discretize::pde::operator::Operator;
use crate::discretize::source::Source;
use crate::discretize::traits::{Data, Discretization};
use crate::discretize::window::Window;
use crate::model::experiment::Scheme;
use crate::model::plan::Plan;
use crate::model::settings::Mesh;
use crate::model::sides::Condition;
use crate::text::refusal::Refusal;

/// A grid with this many cells a side gives the area of a domain well enough for the coarse grids.
const AREA_CELLS: usize = 128;
/// A coarse grid whose cells cover less than half of a domain is too crude for a nonlinear equation.
const MOST_STRETCH: f64 = 2.0;

/// Finite elements on a mesh of triangles, or on the parts of the grid's cells that lie in a domain.
pub(crate) struct Elements<'a> {
    plan: &'a Plan,
    /// The operator, or the linear part of a nonlinear one.
    operator: Operator,
}

impl Discretization for Elements<'_> {
    fn assemble(&self) -> Result<(Space, Csr), Refusal> {
        self.system(&self.plan.lattice()).checked(self.plan)
    }

    fn geometric_solver(&self, lattices: &[Lattice], recipe: &Recipe) -> Option<Result<Solver, SetupError>> {
        let cut = |lattice: &Lattice| self.system(lattice).into_cut_grid();
        self.plan.has_grid().then(|| Solver::on_cut(lattices, &cut, recipe))
    }

    fn nonlinear_assembly(&self, lattice: &Lattice) -> Option<Result<Assembly, SetupError>> {
        let stretch = self.missing_area_factor(lattice);
        if stretch > MOST_STRETCH {
            // A grid without points ends the coarsening.
            let (space, slots) = (Space::from(*lattice), Space::from(*lattice).slots());
            return Some(Assembly::new(
                space.with_slots(vec![Slot::Unused; slots]),
                Csr::from_entries(slots, slots, &[]),
            ));
        }
        let (system, mut fluxes) = (self.system(lattice), Vec::new());
        if self.plan.has_nonlinear_coefficient() {
            let (scale, edge) = (1.0 / lattice.cell_size(), EdgeData::new(self.plan, &self.operator));
            self.for_pieces(lattice, &mut |piece| {
                edge.for_terms(piece, scale, |EdgeTerm { slot, middle: [x, y], weight, alpha, datum }| {
                    fluxes.push(BoundaryFlux::robin(slot, [x, y, 0.0], weight, alpha, datum));
                })
            });
        }
        // The reaction is lumped, so each point's volume is the integral of its hat function.
        let volumes = system.shares.iter().map(|share| stretch * share).collect();
        Some(system.into_assembly().map(|assembly| assembly.with_volumes(volumes).with_fluxes(fluxes)))
    }

    fn set_rhs(&self, source: &Source, solver: &mut Solver) -> Result<Data, Refusal> {
        if self.plan.has_no_data() {
            return Ok(Data::default());
        }
        let mut f = solver.space().zeros();
        let mut shares = self.load(source, &mut f);
        solver.space().keep_unknowns(&mut f);
        solver.space().keep_unknowns(&mut shares);
        let removed = make_compatible(solver, &mut f, &shares);
        set_finite_rhs(self.plan, &f, solver)?;
        Ok(Data { removed, unit_source: Some(shares), ..Data::default() })
    }

    fn may_be_unsymmetric(&self) -> bool {
        matches!(self.operator, Operator::Convection { .. })
    }

    fn window(&self, _: &Space) -> Window {
        Window::of_box(self.plan.lengths)
    }

    fn triangles(&self) -> Option<Arc<Triangles>> {
        (self.plan.mesh == Mesh::Triangles).then(|| Triangles::of(self.plan))
    }
}

impl<'a> Elements<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, operator: Operator::of(&plan.linear_part()) }
    }

    fn for_pieces(&self, lattice: &Lattice, visit: Visit) {
        match self.triangles() {
            Some(mesh) => of_mesh(&mesh, visit),
            None => of_grid(&Shape::of(self.plan), lattice, visit),
        }
    }

    /// The area of the domain divided by the area that the cut cells of a lattice cover. It is 1 on the finest lattice.
    ///
    /// A very coarse grid misses much of a curved domain. With Neumann edges only the reaction acts on a constant error, so
    /// such a grid would correct that error by this factor too much unless its volumes made up for the missing area.
    fn missing_area_factor(&self, lattice: &Lattice) -> f64 {
        let finest = self.plan.lattice();
        let fine = finest.with_cells(finest.cells().map(|cells| cells.min(AREA_CELLS)));
        let area = |lattice: &Lattice| {
            let mut sum = 0.0;
            self.for_pieces(lattice, &mut |piece| sum += piece.extent().0);
            sum
        };
        let is_coarse = *lattice != finest && lattice.cell_count() < fine.cell_count();
        is_coarse.then(|| area(&fine) / area(lattice)).filter(|factor| factor.is_normal()).unwrap_or(1.0)
    }

    fn system(&self, lattice: &Lattice) -> System {
        let Self { plan, operator } = self;
        if let Some(jacobian) = System::of_jacobian(plan, lattice) {
            return jacobian;
        }
        let space = match self.triangles() {
            Some(mesh) => Space::cloud(mesh.points.iter().map(|&[x, y]| [x, y, 0.0]).collect()),
            None => Space::from(*lattice),
        };
        let (size, scale, sides) = (space.slots(), 1.0 / lattice.cell_size(), plan.sides().0);
        let is_upwind = matches!(operator, Operator::Convection { scheme: Scheme::Upwind, .. });
        // The entries beside the diagonal, and what each row adds up to.
        let (mut rows, mut sums) = (vec![Vec::<(u32, f64)>::new(); size], vec![0.0; size]);
        let (mut slots, mut shares) = (vec![Slot::Unused; size], vec![0.0; size]);
        self.for_pieces(lattice, &mut |piece| {
            let ((area, centre), gradients) = (piece.extent(), piece.gradients());
            let (terms, hats, area) = (Terms::at(operator, centre), piece.hats(centre), scale * area);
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
                        let across = Terms::at(operator, middle).product(normal, normal);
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
    fn load(&self, source: &Source, f: &mut [f64]) -> Vec<f64> {
        let Self { plan, operator } = self;
        let (lattice, mut shares) = (plan.lattice(), vec![0.0; f.len()]);
        let (scale, edge) = (1.0 / lattice.cell_size(), EdgeData::new(plan, operator));
        let is_in_operator = plan.has_nonlinear_coefficient();
        // A point source is as narrow as a triangle, and needs more than one sample in each.
        let halvings = if plan.solution.is_none() && plan.rhs.has_point_source() { 2 } else { 0 };
        self.for_pieces(&lattice, &mut |piece| {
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
            edge.for_terms(piece, scale, |term| {
                f[term.slot] += boundary_share(is_in_operator, term.weight * term.datum)
            });
        });
        shares
    }
}

/// Visits the parts of a triangle whose sides have been halved some times.
fn quarter(triangle @ [a, b, c]: [Place; 3], halvings: u32, visit: &mut dyn FnMut([Place; 3])) {
    let Some(left) = halvings.checked_sub(1) else { return visit(triangle) };
    let [ab, bc, ca] = [(a, b), (b, c), (c, a)].map(|(from, to)| between(from, to, 0.5));
    [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]]
        .into_iter()
        .for_each(|part| quarter(part, left, visit));
}
