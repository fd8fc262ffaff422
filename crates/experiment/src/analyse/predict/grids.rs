//! The experiment's grids as the analysis takes them, and the frequencies that each can hold.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use fourier::Wave;
use multigrid::Lattice;
use serde::Serialize;

use crate::discretize::pde::operator::Operator;
use crate::model::grid_names::{cells, mesh_name};
use crate::model::plan::Plan;

/// More cells than any coarsening uses up.
const CELLS: usize = 1 << 20;

/// The first `count` grids, with the run's finest mesh size but so many cells that every halving is exact. Where the
/// run's own grids end, its coarsening goes on.
pub(super) fn endless(plan: &Plan, count: usize) -> Vec<Lattice> {
    let mut finest = plan.lattice();
    for axis in finest.axes() {
        let line = finest.lines[axis];
        finest.lines[axis] = line.with_cells(CELLS);
        finest.lines[axis].length = line.h() * CELLS as f64;
    }
    let (own, mut further) = (plan.all_lattices(), Vec::new());
    if own.len() < count {
        let at_centre =
            |lattice: &Lattice| Operator::of(plan).weights_at(lattice, plan.lengths.map(|side| side / 2.0));
        further = plan.options.coarsen.lattices(finest, &at_centre);
    }
    let mut lattices = vec![finest];
    for pair in own.windows(2).chain(further.windows(2).skip(own.len() - 1)).take(count - 1) {
        let (last, halved) = (lattices[lattices.len() - 1].cells(), halved_axes(&pair[0], &pair[1]));
        let mut next = finest.with_cells(from_fn(|axis| last[axis] >> u8::from(halved[axis])));
        next = next.rotated(pair[1].is_rotated());
        lattices.push(next);
    }
    lattices
}

pub(super) fn halved_axes(fine: &Lattice, coarse: &Lattice) -> [bool; 3] {
    from_fn(|axis| coarse.cells()[axis] < fine.cells()[axis])
}

/// One of the run's grids, for a sentence.
pub(super) fn grid_name(lattice: &Lattice) -> String {
    let kind = if lattice.is_rotated() { "rotated grid" } else { "grid" };
    if lattice.axes().all(|axis| lattice.cells()[axis] == lattice.n()) {
        format!("the {kind} with n = {}", lattice.n())
    } else {
        format!("the {kind} with {}", cells(lattice))
    }
}

/// The frequencies of the finest grid that a coarser one can hold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Band {
    /// That grid, by its mesh size: `2h`, `√2h` or `2h×h`.
    pub grid: String,
    /// The largest |θ| along each axis.
    pub limits: [f64; 3],
    /// Whether they form the diamond that joins the limits along x and y, and not the box.
    pub is_diamond: bool,
}

impl Band {
    /// Those of the second grid to the last of `count`.
    pub(super) fn all(plan: &Plan, count: usize) -> Vec<Self> {
        let lattices = endless(plan, count);
        let band = |lattice: &Lattice| Self {
            grid: mesh_name(&lattices[0], lattice),
            limits: lattice
                .cells()
                .map(|cells| if cells == 0 { PI } else { PI * cells as f64 / CELLS as f64 }),
            is_diamond: lattice.is_rotated(),
        };
        lattices[1..].iter().map(band).collect()
    }

    /// The low frequencies.
    pub(super) fn low(plan: &Plan) -> Self {
        Self::all(plan, 2).remove(0)
    }

    /// θ in steps of the coarser grid, or of the upright one around it.
    pub(super) fn seen(&self, theta: Wave) -> Wave {
        from_fn(|axis| theta[axis] * (PI / self.limits[axis]))
    }

    /// How far out θ lies: 1 on the band's edge.
    pub(super) fn reach(&self, theta: Wave) -> f64 {
        let [x, y, z] = self.seen(theta).map(|angle| angle.abs() / PI);
        if self.is_diamond { x + y } else { x.max(y).max(z) }
    }

    /// Whether the mode θ is constant on the coarser grid.
    pub(super) fn hides(&self, theta: Wave) -> bool {
        let [x, y, z] = self.seen(theta);
        let steps = if self.is_diamond { [x + y, x - y, z] } else { [x, y, z] };
        steps.iter().all(|&angle| libm::remainder(angle, TAU).abs() < 1e-9)
    }
}
