//! The tests of the `experiment` crate through its public interface.

mod boxes;
mod diagnosis;
mod direct;
mod domains;
mod figures;
mod files;
mod layers;
mod lessons;
mod links;
mod live;
mod nonlinear;
mod operators;
mod orders;
mod own_code;
mod prediction;
mod reference;
mod search;
mod setup;
mod solver;
mod studies;
mod systems;
mod words;

/// Whether a figure agrees with the printed one, or else with the reference in a row that says why.
fn agrees_as_listed(row: &experiment::paper::Row, value: f64) -> bool {
    row.holds(value)
        && (row.published.is_empty() || row.matches_published(value) == row.explanation.is_empty())
}
