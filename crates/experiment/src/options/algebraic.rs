//! The settings of algebraic multigrid.

use multigrid::Interpolation;

use super::Condition::{Is, IsNeither, IsNot};
use super::Group::Transfers;
use super::choices::{ALGEBRAIC, choices};
use super::{Choice, Condition, Kind, Setting, linear, word};

const CLASSICAL: &[Condition] = &[Is("coarsen", &["classical"])];
/// The conditions under which there are coarse grids, with transfers and coarse operators to choose.
pub(super) const GEOMETRIC: &[Condition] =
    &[IsNot("cycle", "none"), IsNot("grids", "1"), IsNeither("coarsen", ALGEBRAIC)];

choices!(INTERPOLATIONS: Interpolation {
    Classical = "classical", "Classical";
    Direct = "direct", "Direct";
});

pub(super) const STRENGTH: Setting = Transfers
    .row("strength", "Strength θ", "auto")
    .number(0.0, 1.0, linear(0.0, 1.0, 0.01))
    .words(&[word("auto", "Automatic")])
    .when(&[Is("coarsen", ALGEBRAIC)])
    .help("How large a coupling must be to count as strong. Automatic is 0.25 for classical coarsening and 0 for aggregation.");

pub(super) const SECOND_PASS: Setting = Transfers
    .row("second-pass", "Second pass", "0")
    .kind(Kind::Flag)
    .when(CLASSICAL)
    .help("Whether C points are added until strongly connected F points share one.");

pub(super) const INTERPOLATION: Setting =
    Transfers.row("interpolation", "Interpolation", "classical").words(INTERPOLATIONS).when(CLASSICAL).help(
        "An F point's weights come from its own row and its F neighbours' rows, or from its own alone.",
    );

pub(super) const AGGREGATION: Setting = Transfers
    .row("aggregation", "Prolongation", "smoothed")
    .words(&[word("smoothed", "Smoothed"), word("plain", "Plain")])
    .when(&[Is("coarsen", &["aggregation"])])
    .help("Whether one Jacobi step smooths the prolongation, which is otherwise constant on each aggregate.");
