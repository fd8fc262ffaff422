//! The published figures, laid out as the paper's tables.

use multigrid::{Cycle, Krylov, Sweeps};
use serde::Serialize;

use super::rows::{Quantity, Row, ellipse_rows, rows};
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;

/// The source in the data, the name, what is solved and how, and what a reader must know.
const TABLES: [(&str, &str, &str, Option<&str>); 9] = [
    ("table 3.1", "Table 3.1", "Poisson, red-black smoothing (MG1)", None),
    ("remark 5", "Remark 5", "Poisson, four-colour smoothing and Galerkin operators", None),
    ("table 3.2", "Table 3.2", "Poisson, piecewise-constant transfers (MG2)", None),
    (
        "table 3.3",
        "Table 3.3",
        "The same with coarse operators rescaled by α = 2",
        Some(
            "The paper names the transpose of the prolongation as its restriction, but that gives a far smaller \
             two-grid factor. Its figures come out when the restriction averages points 2i−1 and 2i, as here.",
        ),
    ),
    (
        "table 3.4",
        "Table 3.4",
        "Rotated anisotropy, ε = 10⁻⁵ (MG1)",
        Some(
            "The paper's β = 45° is the angle −45° here. It tunes each ellipse by hand; the lab searches for the best.",
        ),
    ),
    ("table 3.5", "Table 3.5", "Rotated anisotropy, de Zeeuw's transfers (MG3)", None),
    (
        "table 3.6",
        "Table 3.6",
        "Upwind convection, Dendy's transfers (MG4)",
        Some(
            "Each prediction is taken at the flow angle that the paper gives as the worst. The measured runs have \
             the rotating flow, with Dendy's restriction and bilinear interpolation.",
        ),
    ),
    ("table 3.7", "Table 3.7", "Compact fourth-order convection (MG4)", None),
    ("table 3.8", "Table 3.8", "The same with quintic interpolation", None),
];

/// One of the paper's tables.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperTable {
    /// Such as `Table 3.1`.
    pub name: &'static str,
    /// The problem and the method.
    pub subject: &'static str,
    /// Where the lab's experiment departs from the paper's text.
    pub note: Option<&'static str>,
    /// The headings of the figures.
    pub columns: Vec<String>,
    /// One line for each cycle.
    pub lines: Vec<PaperLine>,
}

/// The figures for one cycle.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperLine {
    /// Such as `V(1,1)`.
    pub label: String,
    /// The figures that the paper gives.
    pub cells: Vec<PaperCell>,
}

/// One published figure.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperCell {
    /// Its place in [`figures`].
    pub index: usize,
    /// The heading above it.
    pub column: String,
    /// The experiment.
    pub link: &'static str,
    /// The figure as printed.
    pub published: &'static str,
    /// The figure from an independent implementation.
    pub reference: f64,
    /// The direction of a constant flow, in degrees.
    pub angle: Option<f64>,
}

/// [`rows`], then [`ellipse_rows`].
pub fn figures() -> Vec<Row> {
    [rows(), ellipse_rows()].concat()
}

/// Tables 3.1 to 3.8 and Remark 5.
pub fn tables() -> Vec<PaperTable> {
    let figures = figures();
    let table = |(source, name, subject, note)| {
        let mut table = PaperTable { name, subject, note, columns: Vec::new(), lines: Vec::new() };
        for (index, row) in figures.iter().enumerate().filter(|(_, row)| row.source == source) {
            table.add(index, row);
        }
        table
    };
    TABLES.map(table).into()
}

impl PaperTable {
    fn add(&mut self, index: usize, row: &Row) {
        let plan = Plan::from_link(row.link).expect("the published links are valid");
        let (label, column) = (label(&plan), heading(row.quantity, &plan));
        if !self.columns.contains(&column) {
            // The file lists the ellipses last; the paper has them before the accelerated factor.
            let accelerated = heading(Quantity::Accelerated, &plan);
            let before = self
                .columns
                .iter()
                .position(|other| row.quantity == Quantity::Ellipse && *other == accelerated);
            self.columns.insert(before.unwrap_or(self.columns.len()), column.clone());
        }
        let angle = match plan.problem {
            Problem::Convection { flow: Flow::Constant, angle, .. } => Some(angle),
            _ => None,
        };
        let cell = PaperCell {
            index,
            column,
            link: row.link,
            published: row.published,
            reference: row.reference,
            angle,
        };
        match self.lines.iter_mut().find(|line| line.label == label) {
            Some(line) => line.cells.push(cell),
            None => self.lines.push(PaperLine { label, cells: vec![cell] }),
        }
    }
}

fn label(plan: &Plan) -> String {
    let method = &plan.method;
    let shape = if method.cycle == Cycle::W { 'W' } else { 'V' };
    let sweeps =
        |level| [&method.pre, &method.post].map(|sweeps: &Sweeps| sweeps.on(level).to_string()).join(",");
    let coarse = if sweeps(1) == sweeps(0) { String::new() } else { format!(", ({}) on 2h", sweeps(1)) };
    format!("{shape}({}){coarse}", sweeps(0))
}

fn heading(quantity: Quantity, plan: &Plan) -> String {
    let grids = plan.method.grids.unwrap_or(plan.grid().depth());
    match quantity {
        Quantity::OneGrid => "One-grid".into(),
        Quantity::TwoGrid => "Two-grid".into(),
        Quantity::ThreeGrid => "Three-grid".into(),
        Quantity::Norm => "Norm σ".into(),
        Quantity::Accelerated => "GMRES, predicted".into(),
        Quantity::Ellipse => "GMRES, ellipse T".into(),
        Quantity::Measured if plan.method.krylov == Krylov::Gmres => format!("GMRES, {grids} grids"),
        Quantity::Measured => format!("Measured, {grids} grids"),
    }
}
