//! Local Fourier analysis of the methods that the `multigrid` crate runs.
#![no_std]
