//! Figures from an independent implementation, for other grids and for three dimensions.

use experiment::{Command, report};
use serde_json::json;

const TABLES: [&str; 2] = [include_str!("grids.csv"), include_str!("three-dimensions.csv")];

/// Checks the rows that give one of `fields`, and returns their number.
fn check(command: Command, fields: &[&str], tolerance: f64) -> usize {
    let rows = TABLES.iter().flat_map(|table| table.lines().skip(1)).map(|line| {
        let [reference, field, link] = line.rsplitn(3, ',').collect::<Vec<_>>()[..] else { panic!("{line}") };
        (link.trim_matches('"'), field, reference.parse::<f64>().unwrap())
    });
    let rows: Vec<_> = rows.filter(|row| fields.contains(&row.1)).collect();
    let mut misses = Vec::new();
    for rows in rows.chunk_by(|a, b| a.0 == b.0) {
        let link = rows[0].0;
        let report =
            json!(report(command, link, || 0.0).unwrap_or_else(|refusal| panic!("{link}: {refusal}")));
        for (_, field, reference) in rows {
            if !report[field].as_f64().is_some_and(|value| (value - reference).abs() <= tolerance) {
                misses.push(format!("{link}: {field} is {}, not {reference}", report[field]));
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
    rows.len()
}

#[test]
fn measured_factors_hold() {
    assert_eq!(check(Command::Measure, &["measured"], 0.02), 27);
}

#[test]
fn predicted_factors_hold() {
    assert_eq!(check(Command::Predict, &["smoothing", "two_grid", "three_grid"], 0.006), 54);
}
