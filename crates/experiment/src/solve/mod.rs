//! Runs, measurements and their reports.

pub(crate) mod accuracy;
pub(crate) mod algebraic;
mod arnoldi;
pub(crate) mod errors;
pub(crate) mod levels;
pub(crate) mod measure;
pub(crate) mod nonlinear;
pub(crate) mod outcome;
mod pose;
pub(crate) mod radius;
pub(crate) mod reference;
pub(crate) mod report;
pub(crate) mod robust;
pub(crate) mod run;
pub(crate) mod setup;
pub(crate) mod solved;
mod spread;
pub(crate) mod task;
pub(crate) mod warnings;
