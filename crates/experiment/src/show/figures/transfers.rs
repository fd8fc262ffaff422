//! What restriction and prolongation do to the complementary modes k and n − k.

use std::f64::consts::PI;

use fourier::{Complex64, symbol_of};
use multigrid::{Field, InfiniteLevel, Solver, StencilField, infinite_levels};

use super::figure::Pen::{Beads, Dashed, Dots, Faint, Solid};
use super::figure::{Figure, Scale};
use super::model::{homogeneous, line, mode, over_modes, points, require_mode, smooth, two_grids, waves};
use crate::discretize::pde::operator::Operator;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// What is smaller than this, beside a mode of amplitude 1, is round-off.
const ROUND_OFF: f64 = 1e-12;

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

/// What the transfers do to the fine mode sin kπx away from the ends: the symbol of the restriction, and that of the
/// prolongation. An unsymmetric transfer has a complex symbol, since it shifts the mode as well as scaling it.
struct Symbols {
    level: InfiniteLevel,
    n: usize,
}

impl Symbols {
    fn new(plan: &Plan) -> Result<Self, Refusal> {
        let lattices = &plan.all_lattices()[..2];
        let operator = |level: usize| Operator::of(plan).weights_at(&lattices[level], [0.0; 3]);
        let mut levels = infinite_levels(&two_grids(plan), lattices, &operator)
            .map_err(|error| Refusal::general(error.to_string()))?;
        Ok(Self { level: levels.swap_remove(0), n: plan.n })
    }

    fn frequency(&self, k: usize) -> [f64; 3] {
        [PI * k as f64 / self.n as f64, 0.0, 0.0]
    }

    fn restriction(&self, k: usize) -> Complex64 {
        symbol_of(&self.level.restriction, self.frequency(k))
    }

    fn prolongation(&self, k: usize) -> Complex64 {
        symbol_of(&self.level.prolongation, self.frequency(k)).conj() / 2.0
    }

    fn shifts(&self, symbol: fn(&Self, usize) -> Complex64) -> bool {
        (1..self.n).any(|k| symbol(self, k).im.abs() > ROUND_OFF)
    }
}

/// The factor of the sine that a symbol gives, with the sign that leaves it the smaller shift.
fn amplitude(symbol: Complex64) -> f64 {
    libm::hypot(symbol.re, symbol.im).copysign(symbol.re)
}

/// The pair of modes, what restriction makes of each, and its weight on every mode.
pub(super) fn restriction(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let (transfers, symbols) = (Transfers::new(plan)?, Symbols::new(plan)?);
    let (grid, n) = (plan.grid(), plan.n);
    require_mode(k, n / 2 - 1, "n/2 − 1")?;
    // On the coarse points, mode n − k is minus mode k.
    let weight = |k: usize| amplitude(symbols.restriction(k)) * if 2 * k > n { -1.0 } else { 1.0 };
    let plot = |k, kind| {
        waves(format!("The {kind} mode {k}")).curve("on h", (Beads, 1), points(&mode(grid, k))).curve(
            "restricted to 2h",
            (Beads, 2),
            points(&transfers.restrict(&mode(grid, k))),
        )
    };
    let side = |range: std::ops::Range<usize>| range.map(|k| (k as f64, weight(k)));
    let weights =
        over_modes("Amplitude after restriction", n, Scale::linear("amplitude").between(-1.1, 1.25))
            .horizontal(0.0, "")
            .curve("smooth modes", (Solid, 3), side(1..n / 2))
            .curve("their complements", (Solid, 4), side(n / 2 + 1..n));
    let mut caption =
        "Both modes of a pair arrive as the same coarse mode, with these amplitudes.".to_owned();
    if symbols.shifts(Symbols::restriction) {
        caption += " This restriction is not symmetric, so it also shifts each of them.";
    }
    Ok(Figure::new([plot(k, "smooth"), plot(n - k, "complementary"), weights], caption)
        .with("smooth", format!("amplitude from mode {k}"), weight(k))
        .with("complement", format!("amplitude from mode {}", n - k), weight(n - k)))
}

/// A coarse mode, prolonged, and the parts that add up to the result: two fine modes, and whatever the ends add.
pub(super) fn prolongation(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let (transfers, symbols) = (Transfers::new(plan)?, Symbols::new(plan)?);
    let (grid, n) = (plan.grid(), plan.n);
    require_mode(k, n / 2 - 1, "n/2 − 1")?;
    let coarse = mode(grid.coarsened(), k);
    let fine = transfers.prolong(&coarse);
    // The coarse mode is the fine mode k, and equally minus the fine mode n − k.
    let [own, complement] = [symbols.prolongation(k), -symbols.prolongation(n - k)];
    let (mut parts, mut rest) = (waves("Its parts on h"), fine.clone());
    for (k, symbol, style) in [(k, own, (Dashed, 3)), (n - k, complement, (Beads, 4))] {
        let part = Field::from_fn(grid, |x, _| {
            let (sine, cosine) = libm::sincos(k as f64 * PI * x);
            symbol.re * sine + symbol.im * cosine
        });
        rest.add_scaled(-1.0, &part);
        parts = parts.curve(format!("mode {k}"), style, points(&part));
    }
    let mut caption = "Interpolation returns the mode together with some of its complement.".to_owned();
    if symbols.shifts(Symbols::prolongation) {
        caption += " This interpolation is not symmetric, so it also shifts both.";
    }
    if points(&rest).any(|(_, value)| value.abs() > ROUND_OFF) {
        parts = parts.curve("the rest", (Dots, 5), points(&rest));
        caption += " Near the ends it takes other weights, which leave the rest.";
    }
    let whole = waves(format!("Coarse mode {k}, prolonged"))
        .curve("", (Faint, 0), smooth(libm::sin, k as f64))
        .curve("prolonged to h", (Beads, 1), points(&fine))
        .curve("on 2h", (Dots, 2), points(&coarse));
    Ok(Figure::new([whole, parts], caption)
        .with("smooth", format!("amplitude of mode {k}"), amplitude(own))
        .with("complement", format!("amplitude of mode {}", n - k), amplitude(complement)))
}
