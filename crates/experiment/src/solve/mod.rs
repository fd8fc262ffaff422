//! Runs, measurements and their reports.

pub(crate) mod measure;
pub(crate) mod outcome;
mod pose;
pub(crate) mod reference;
pub(crate) mod report;
mod robust;
pub(crate) mod run;
mod setup;
mod warnings;
