//! The tests of the `multigrid` crate through its public interface.

mod arbitrary;
mod direct;
mod fca;
mod kernels;
mod lecture_notes;
mod plain;
mod schedule;
