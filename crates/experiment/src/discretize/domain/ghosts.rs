//! Dirichlet edges on the grid, after Gibou, Fedkiw, Cheng and Kang.
//!
//! Where the link to a neighbour meets the edge after a share θ of its length, the neighbour's value is extrapolated
//! along it: u + (g − u)/θ. Only the diagonal and f change, so a symmetric operator stays so. The error is of second order.

use multigrid::nonlinear::{Assembly, BoundaryFlux};
use multigrid::{Csr, Equation, Lattice, Point, Recipe, SetupError, Shift, Slot, Solver, Space};

use super::shape::{Place, Shape, between};
use super::system::{System, boundary_share, set_finite_rhs};
use crate::discretize::pde::equation::Pde;
use crate::discretize::pde::operator::Operator;
use crate::discretize::source::Source;
use crate::discretize::traits::{Data, Discretization};
use crate::discretize::window::Window;
use crate::model::plan::Plan;
use crate::model::values::fill;
use crate::text::refusal::Refusal;

/// The least θ, which keeps the diagonal within the range of the other entries.
const SHORTEST: f64 = 1e-6;

/// Where a link from an unknown ends.
enum End {
    Slot(usize),
    /// The link meets the edge at this place, after the fraction θ of its length.
    Edge(Place, f64),
}

fn follow(shape: &Shape, space: &Space, lattice: &Lattice, point: Point, shift: Shift) -> End {
    let ([x, y, _], h) = (lattice.position(point), lattice.h());
    let [i, j] = [0, 1].map(|axis| point[axis].wrapping_add_signed(shift[axis] as isize));
    let slot = (i < space.widths()[0] && j < space.widths()[1]).then(|| space.slot([i, j, 0]));
    let end = [x + f64::from(shift[0]) * h[0], y + f64::from(shift[1]) * h[1]];
    let share = match slot {
        Some(slot) if space.is_unknown(slot) => shape.exit_by_slit([x, y], end),
        _ => shape.exit([x, y], end),
    };
    match (slot.filter(|&slot| space.is_used(slot)), share.unwrap_or(1.0)) {
        (Some(slot), share) if share > 1.0 - 1e-7 => End::Slot(slot),
        (_, share) => End::Edge(between([x, y], end, share), share.max(SHORTEST)),
    }
}

/// The points inside are unknown, and those on the edge itself are fixed.
fn space(shape: &Shape, lattice: &Lattice) -> Space {
    let whole = Space::from(*lattice);
    let place = |slot: usize| [0, 1].map(|axis| whole.position(slot)[axis]);
    let (width, inside): (_, Vec<bool>) =
        (whole.widths()[0], (0..whole.slots()).map(|slot| shape.contains(place(slot))).collect());
    let kind = |slot: usize| {
        let mut around = (0..9).map(|index| (slot + index / 3 * width + index % 3).wrapping_sub(width + 1));
        if inside[slot] {
            Slot::Unknown
        } else if around.any(|other| inside.get(other) == Some(&true)) && shape.touches(place(slot)) {
            Slot::Fixed
        } else {
            Slot::Unused
        }
    };
    let slots = (0..whole.slots()).map(kind).collect();
    whole.with_slots(slots)
}

/// The box's stencils on the points inside a domain with Dirichlet edges.
pub(crate) struct Ghosts<'a> {
    plan: &'a Plan,
    /// The operator, or the linear part of a nonlinear one.
    pde: Pde,
    shape: Shape,
}

impl<'a> Ghosts<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, pde: Pde::of(&plan.linear_part()), shape: Shape::of(plan) }
    }

    /// Visits each link from an unknown to the edge, with its slot, its end, its weight over θ, and the value at its end.
    fn for_edge_links(
        &self,
        space: &Space,
        lattice: &Lattice,
        mut visit: impl FnMut(usize, Place, f64, f64),
    ) {
        let g = self.plan.solution.as_ref().unwrap_or(&self.plan.boundary).on_mesh(self.plan.lattice().h());
        let stencils = self.pde.discretize(lattice);
        for slot in space.unknowns() {
            let point = space.point(slot);
            for (shift, weight) in stencils.at(point).entries() {
                if let End::Edge(end @ [x, y], share) = follow(&self.shape, space, lattice, point, shift) {
                    visit(slot, end, -weight / share, g.eval(x, y));
                }
            }
        }
    }

    fn system(&self, lattice: &Lattice) -> System {
        if let Some(jacobian) = System::of_jacobian(self.plan, lattice) {
            return jacobian;
        }
        let (shape, stencils) = (&self.shape, self.pde.discretize(lattice));
        let space = space(shape, lattice);
        let mut shares = vec![1.0; space.slots()];
        let operator = Csr::from_rows(space.slots(), space.slots(), |slot, row| {
            if !space.is_unknown(slot) {
                return;
            }
            let point = space.point(slot);
            let (weights, mut extra) = (stencils.at(point), 0.0);
            for (shift, weight) in weights.entries() {
                match follow(shape, &space, lattice, point, shift) {
                    End::Slot(other) => row.push((other, weight)),
                    End::Edge(_, share) => extra += weight * (1.0 - 1.0 / share),
                }
            }
            row.push((slot, extra));
            let centre = weights.get([0; 3]);
            shares[slot] = if extra * centre > 0.0 { centre / (centre + extra) } else { 1.0 };
        });
        System { space, operator, shares }
    }
}

impl Discretization for Ghosts<'_> {
    fn assemble(&self) -> Result<(Space, Csr), Refusal> {
        self.system(&self.plan.lattice()).checked(self.plan)
    }

    fn geometric_solver(&self, lattices: &[Lattice], recipe: &Recipe) -> Option<Result<Solver, SetupError>> {
        Some(Solver::on_cut(lattices, &|lattice| self.system(lattice).into_cut_grid(), recipe))
    }

    fn nonlinear_assembly(&self, lattice: &Lattice) -> Option<Result<Assembly, SetupError>> {
        let (system, mut fluxes) = (self.system(lattice), Vec::new());
        if self.plan.has_nonlinear_coefficient() {
            self.for_edge_links(&system.space, lattice, |slot, end, weight, value| {
                let [x, y, _] = system.space.position(slot);
                let [x, y] = between([x, y], end, 0.5);
                fluxes.extend(BoundaryFlux::dirichlet(slot, [x, y, 0.0], weight, value));
            });
        }
        Some(system.into_assembly().map(|assembly| assembly.with_fluxes(fluxes)))
    }

    fn set_rhs(&self, source: &Source, solver: &mut Solver) -> Result<Data, Refusal> {
        let (plan, space, lattice) = (self.plan, solver.space(), self.plan.lattice());
        if plan.has_no_data() {
            return Ok(Data::default());
        }
        let mut f = space.zeros();
        fill(space, &mut f, |xs| source.on_columns(xs));
        space.keep_unknowns(&mut f);
        // The values g on the edge move to the right-hand side.
        let is_in_operator = plan.has_nonlinear_coefficient();
        self.for_edge_links(space, &lattice, |slot, _, weight, g| {
            f[slot] += boundary_share(is_in_operator, weight * g)
        });
        set_finite_rhs(plan, &f, solver).map(|()| Data::default())
    }

    fn may_be_unsymmetric(&self) -> bool {
        matches!(self.pde.operator, Operator::Convection { .. } | Operator::Stencil(_))
    }

    fn window(&self, _: &Space) -> Window {
        Window::of_box(self.plan.lengths)
    }
}
