//! What the page says about a live run.

mod numbers;
pub(super) mod verdict;
