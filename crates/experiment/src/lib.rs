//! Experiments: a link in, a run or a report out.

// The layers, lowest first. Each imports only from those before it.
mod model;

mod link;

mod solve;

mod analyse;

mod show;

pub use analyse::command::{Command, Report, report};
pub use analyse::predict::predict;
pub use analyse::{paper, predict, studies};
pub use link::options::{Choice, Group, Kind, Setting, Slider, options};
pub use link::{Link, Resolved, edit, paint, resolve, saved_link};
pub use model::experiment::{Experiment, Flow, Guess, Layout, Problem, Scheme};
pub use model::formula::{Columns, Formula, Variable};
pub use model::refusal::{Fix, Refusal, Warning};
pub use model::stroke::Stroke;
pub use show::matrix_market::MatrixMarket;
pub use show::{figures, live, operators};
pub use solve::measure::Measurement;
pub use solve::outcome::Outcome;
pub use solve::reference::discrete_solution;
pub use solve::report::{MeasureReport, SolveReport, measure, solve};
pub use solve::run::Run;
