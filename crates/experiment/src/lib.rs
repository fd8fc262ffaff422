//! Experiments: a link in, a run or a report out.

// The layers, lowest first. Each imports only from those before it.
mod text;

mod formula;

mod files;

mod model;

mod discretize;

mod options;

mod rules;

mod link;

mod solve;

mod analyse;

mod show;

pub mod lessons;

mod compat;

pub use analyse::cause::Cause;
pub use analyse::command::{Command, Report, report, report_on, report_with_progress};
pub use analyse::diagnose::{DiagnoseReport, MeasuredCure};
pub use analyse::search::{FoundMethod, SearchReport, adopt};
pub use analyse::{own_code, paper, studies};
#[doc(hidden)]
pub use compat::{
    attach::attach,
    bare::{discrete_solution, measure, solve},
    predict::predict,
};
pub use compat::{figures, predict};
pub use files::facts::{MatrixFacts, MatrixNote};
pub use files::reading::FileReading;
pub use files::set::FileSet;
pub use files::system::OwnFiles;
pub use files::unwrap::holds_numbers;
pub use files::{FileRole, OwnFile};
pub use formula::{Columns, Formula, Variable};
pub use link::{
    Caption, Chosen, Link, MeasuredCaptions, Offer, Resolved, edit, exported_link, holds_link, host_query,
    paint, paint_on, resolve, saved_link,
};
pub use model::experiment::{Experiment, Flow, Guess, Layout, Problem, Scheme};
pub use model::plan::Plan;
pub use model::settings::{Domain, Mesh};
pub use model::settings::{Mean, NonlinearMethod, RelativeTo, StopOn};
pub use model::slice::Slice;
pub use model::stroke::Stroke;
pub use model::values::Values;
pub use options::{Choice, Group, Kind, Setting, Slider, options};
pub use rules::violation::{Reason, Violation};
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
pub use text::refusal::{Fix, Refusal, Warning};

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
