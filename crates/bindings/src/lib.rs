//! The thin layer between the page and the `experiment` crate. Each module serves one part of the page.

pub mod analysis;
pub mod convert;
pub mod export;
pub mod faults;
pub mod figures;
pub mod files;
pub mod lessons;
pub mod link;
pub mod live;
pub mod operators;
mod own_code;
pub mod search;
pub mod setup;
pub mod studies;
pub mod timing;
