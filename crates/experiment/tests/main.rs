//! The tests of the `experiment` crate through its public interface.

mod links;
mod live;
mod operators;
mod prediction;
mod solver;
mod studies;
