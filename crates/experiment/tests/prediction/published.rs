//! The predicted figures of Wienands and Oosterlee, and of the FCA paper.

use std::collections::BTreeMap;

use experiment::paper::{Agreement, Quantity, ellipse_rows, figures, rows, tables};
use experiment::predict::{Estimate, Place};

use super::{assert_near, prediction};

/// Half a unit of the fourth decimal, and a little for a figure that ends in a five there.
const FOUR_DECIMALS: f64 = 5.0001e-5;

#[test]
fn all_76_predicted_rows_hold_in_the_report() {
    let predicted: Vec<_> = rows().into_iter().filter(|row| row.quantity != Quantity::Measured).collect();
    assert_eq!(predicted.len(), 76);
    let mut reports = BTreeMap::new();
    let failures: Vec<_> = (predicted.iter())
        .filter_map(|row| {
            let report = reports.entry(row.link).or_insert_with(|| prediction(row.link));
            let value = match row.quantity {
                Quantity::OneGrid => report.one_grid,
                Quantity::TwoGrid => report.two_grid,
                Quantity::ThreeGrid => report.three_grid,
                Quantity::Norm => report.norm,
                _ => report.accelerated,
            };
            let is_exact = row.quantity == Quantity::Accelerated
                || value.is_some_and(|value| (value - row.reference).abs() <= FOUR_DECIMALS);
            (!is_exact || !value.is_some_and(|value| crate::agrees_as_listed(row, value)))
                .then(|| format!("{value:?} for {row:?}"))
        })
        .collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn the_best_ellipses_give_the_known_estimates() {
    let rows = ellipse_rows();
    assert_eq!(rows.iter().map(|row| row.reference).collect::<Vec<_>>(), [0.773, 0.670, 0.313, 0.212]);
    for row in rows {
        let report = prediction(row.link);
        assert!(crate::agrees_as_listed(&row, report.ellipse.unwrap()), "{row:?}");
        assert_near(report.ellipse.unwrap(), row.reference, 0.002);
        assert!(report.accelerated < report.ellipse && report.ellipse < report.ellipse_bound, "{report:?}");
    }
}

#[test]
fn the_tables_hold_each_figure_of_the_paper_once() {
    let (tables, figures) = (tables(), figures());
    let mut indices = Vec::new();
    for (table, line) in tables.iter().flat_map(|table| table.lines.iter().map(move |line| (table, line))) {
        for column in &table.columns {
            indices.extend(line.cells.iter().find(|cell| cell.column == *column).map(|cell| cell.index));
        }
    }
    indices.sort_unstable();
    let expected: Vec<_> =
        (0..figures.len()).filter(|&index| !figures[index].source.starts_with("FCA")).collect();
    assert_eq!(indices, expected);
}

#[test]
fn a_figure_that_differs_from_the_paper_is_explained() {
    let recomputed = |published| {
        let row = rows().into_iter().find(|row| row.published == published).unwrap();
        row.recompute().unwrap().finish().unwrap()
    };
    let (same, different) = (recomputed("0.106"), recomputed("0.75"));
    assert_eq!((same.agreement, same.explanation), (Agreement::Published, None));
    assert_eq!(different.agreement, Agreement::Reference);
    assert!(different.explanation.unwrap().contains("θ → 0"));
}

#[test]
fn up_to_45_degrees_the_sweep_finds_the_worst_angles_of_table_3_7() {
    let method = "smoother=zebra-alternating&omega=0.7&restrict=dendy&prolong=dendy&coarse=galerkin&cycle=W";
    let report = prediction(&format!("problem=convection&flow=rotating&scheme=compact&eps=1e-5&{method}"));
    for (estimate, angle) in [
        (Estimate::OneGrid, 6.0),
        (Estimate::TwoGrid, 3.0),
        (Estimate::ThreeGrid, 6.0),
        (Estimate::Norm, 45.0),
    ] {
        let octant = report.frozen.iter().filter(|peak| peak.estimate == estimate).take(16);
        let worst = octant.max_by(|a, b| a.value.total_cmp(&b.value)).unwrap();
        assert_eq!(worst.place, Place::Flow { angle }, "{estimate:?}");
    }
}

/// The other tests hold each row to its side of this split.
#[test]
fn of_112_figures_6_differ_from_the_paper() {
    let printed: Vec<_> = figures().into_iter().filter(|row| !row.source.starts_with("FCA")).collect();
    assert_eq!((printed.len(), printed.iter().filter(|row| !row.explanation.is_empty()).count()), (112, 6));
}
