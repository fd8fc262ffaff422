//! The tests of the `multigrid` crate through its public interface.

mod algebraic;
mod arbitrary;
mod builders;
mod described;
mod direct;
mod fca;
mod front_door;
mod kernels;
mod lecture_notes;
mod matrices;
mod nonlinear;
mod precision;
mod rules;
mod schedule;
mod volume;
