//! Experiments: a link in, a run or a report out.

pub mod figures;
pub mod live;
pub mod operators;
pub mod paper;
pub mod predict;
pub mod studies;

mod experiment;
mod formula;
mod limits;
mod link;
mod matrix_market;
mod options;
mod problem;
mod refusal;
mod report;
mod run;
mod spelling;
mod stroke;

pub use experiment::{Experiment, Flow, Guess, Layout, Problem, Scheme};
pub use formula::{Columns, Formula, Variable};
pub use link::{Link, Resolved, edit, paint, resolve, saved_link};
pub use matrix_market::MatrixMarket;
pub use options::{Choice, Group, Kind, Setting, Slider, options};
pub use predict::predict;
pub use refusal::{Fix, Refusal, Warning};
pub use report::{Command, Report, report};
pub use run::{MeasureReport, Measurement, Outcome, Run, SolveReport, discrete_solution, measure, solve};
pub use stroke::Stroke;
