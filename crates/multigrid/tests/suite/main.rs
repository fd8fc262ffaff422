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
mod null_space;
mod parts;
mod precision;
mod rules;
mod schedule;
mod stretched;
mod systems;
mod volume;
