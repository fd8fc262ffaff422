//! What restriction and prolongation do to the complementary modes k and n − k.

use multigrid::{Field, Solver, StencilField};

use super::figure::Pen::{Beads, Dashed, Dots, Faint, Solid};
use super::figure::{Figure, Plot, Scale};
use super::model::{
    coefficient, homogeneous, line, mode, over_modes, points, require_mode, smooth, two_grids, waves,
};
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// The experiment's transfers between its two finest grids.
pub(super) struct Transfers(pub Solver);

impl Transfers {
    pub(super) fn new(plan: &Plan) -> Result<Self, Refusal> {
        line(plan, 128)?;
        homogeneous(plan, two_grids(plan)).map(Self)
    }

    pub(super) fn restrict(&self, fine: &Field) -> Field {
        let mut coarse = Field::new(fine.grid().coarsened());
        for (j, i, weight) in self.entries(self.0.levels()[0].restriction()) {
            coarse.set(j, 0, coarse.get(j, 0) + weight * fine.get(i, 0));
        }
        coarse
    }

    pub(super) fn prolong(&self, coarse: &Field) -> Field {
        let mut fine = Field::new(self.0.u().grid());
        for (j, i, weight) in self.entries(self.0.levels()[0].prolongation()) {
            fine.set(i, 0, fine.get(i, 0) + weight * coarse.get(j, 0));
        }
        fine
    }

    /// Each coarse unknown, fine unknown and the weight between them.
    fn entries(&self, transfer: Option<&StencilField>) -> Vec<(usize, usize, f64)> {
        let fine = self.0.u().grid();
        let mut entries = Vec::new();
        for j in fine.coarsened().x.unknowns() {
            for ((dx, _), weight) in transfer.iter().flat_map(|transfer| transfer.entries(j, 0)) {
                let target = fine.x.neighbour(2 * j, dx).filter(|&i| fine.is_unknown(i, 0));
                entries.extend(target.map(|i| (j, i, weight)));
            }
        }
        entries
    }
}

/// The pair of modes, what restriction makes of each, and its weight on every mode.
pub(super) fn restriction(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let transfers = Transfers::new(plan)?;
    let (grid, n) = (plan.grid(), plan.n);
    require_mode(k, n / 2 - 1, "n/2 − 1")?;
    let restricted = |k| transfers.restrict(&mode(grid, k));
    let weight = |k: usize| if 2 * k == n { 0.0 } else { coefficient(&restricted(k), k.min(n - k)) };
    let plot = |k, kind| {
        waves(format!("The {kind} mode {k}")).curve("on h", (Beads, 1), points(&mode(grid, k))).curve(
            "restricted to 2h",
            (Beads, 2),
            points(&restricted(k)),
        )
    };
    let side = |range: std::ops::Range<usize>| range.map(|k| (k as f64, weight(k)));
    let weights =
        over_modes("Amplitude after restriction", n, Scale::linear("amplitude").between(-1.1, 1.25))
            .horizontal(0.0, "")
            .curve("smooth modes", (Solid, 3), side(1..n / 2))
            .curve("their complements", (Solid, 4), side(n / 2 + 1..n));
    let caption = "Both modes of a pair arrive as the same coarse mode, with these amplitudes.";
    Ok(Figure::new([plot(k, "smooth"), plot(n - k, "complementary"), weights], caption)
        .with("smooth", format!("amplitude from mode {k}"), weight(k))
        .with("complement", format!("amplitude from mode {}", n - k), weight(n - k)))
}

/// A coarse mode, prolonged, and the two fine modes that the result is made of.
pub(super) fn prolongation(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let transfers = Transfers::new(plan)?;
    let (grid, n) = (plan.grid(), plan.n);
    require_mode(k, n / 2 - 1, "n/2 − 1")?;
    let coarse = mode(grid.coarsened(), k);
    let fine = transfers.prolong(&coarse);
    let part = |plot: Plot, k, style| {
        let mut part = mode(grid, k);
        part.scale(coefficient(&fine, k));
        plot.curve(format!("mode {k}"), style, points(&part))
    };
    let whole = waves(format!("Coarse mode {k}, prolonged"))
        .curve("", (Faint, 0), smooth(libm::sin, k as f64))
        .curve("prolonged to h", (Beads, 1), points(&fine))
        .curve("on 2h", (Dots, 2), points(&coarse));
    let parts = part(part(waves("Its two parts on h"), k, (Dashed, 3)), n - k, (Beads, 4));
    Ok(Figure::new([whole, parts], "Interpolation returns the mode together with some of its complement.")
        .with("smooth", format!("amplitude of mode {k}"), coefficient(&fine, k))
        .with("complement", format!("amplitude of mode {}", n - k), coefficient(&fine, n - k)))
}
