//! The tests of the `experiment` crate through its public interface.

mod figures;
mod layers;
mod links;
mod live;
mod operators;
mod prediction;
mod solver;
mod studies;
