//! What the page says about a live run.

pub(super) mod explanation;
mod numbers;
pub(super) mod pseudocode;
pub(super) mod verdict;
