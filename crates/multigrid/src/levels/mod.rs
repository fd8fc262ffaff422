//! The kinds of level on which a cycle can run. Each implements [`hierarchy::Hierarchy`].

pub(crate) mod census;
pub(crate) mod cost;
pub(crate) mod hierarchy;
pub(crate) mod precision;
pub(crate) mod sparse;
pub(crate) mod tuned;
