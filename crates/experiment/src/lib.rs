//! Experiments: a link in, a run or a report out.

// The layers, lowest first. Each imports only from those before it.
mod model;

mod link;

mod solve;

mod analyse;

mod show;

pub mod lessons;

mod bare;

pub use analyse::cause::Cause;
pub use analyse::command::{Command, Report, report, report_on, report_with_progress};
pub use analyse::diagnose::{DiagnoseReport, MeasuredCure};
pub use analyse::search::{FoundMethod, SearchReport, adopt};
pub use analyse::{paper, studies};
pub use bare::predict::predict;
pub use bare::{discrete_solution, figures, measure, predict, solve};
pub use link::options::{Choice, Group, Kind, Setting, Slider, options};
pub use link::{Link, Resolved, attach, edit, holds_link, host_query, paint, paint_on, resolve, saved_link};
pub use model::domain::{Domain, Mesh};
pub use model::experiment::{Experiment, Flow, Guess, Layout, Problem, Scheme};
pub use model::files::facts::{MatrixFacts, MatrixNote};
pub use model::files::reading::FileReading;
pub use model::files::system::OwnFiles;
pub use model::files::unwrap::holds_numbers;
pub use model::files::{FileRole, OwnFile};
pub use model::formula::{Columns, Formula, Variable};
pub use model::plan::{Mean, NonlinearMethod, Plan, RelativeTo};
pub use model::refusal::{Fix, Refusal, Warning};
pub use model::slice::Slice;
pub use model::stroke::Stroke;
pub use model::values::Values;
pub use show::export::matrix_market::MatrixMarket;
pub use show::export::petsc::petsc_script;
pub use show::export::replay::replay_files;
pub use show::{live, operators, setup};
pub use solve::algebraic::watch_setup;
pub use solve::levels::LevelSize;
pub use solve::measure::Measurement;
pub use solve::outcome::Outcome;
pub use solve::report::{MeasureReport, SolveReport};
pub use solve::run::Run;

/// The functions that take a whole [`Plan`].
pub mod planned {
    pub use crate::analyse::diagnose::{diagnose, predicted::cure};
    pub use crate::analyse::predict::{
        best_omega, estimate, estimate_plain, factor_map, mode_guess, omega_curves, predict, spectrum,
        symbols,
    };
    pub use crate::analyse::search::search;
    pub use crate::show::figures::figure;
    pub use crate::solve::reference::discrete_solution;
    pub use crate::solve::report::{measure, solve};
}
