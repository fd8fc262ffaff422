//! What only a nonlinear run needs: its solution may not be unique or exist, and its formulas may be undefined.

mod attempt;
pub(crate) mod balance;
pub(crate) mod branch;
pub(crate) mod ending;
pub(crate) mod fold;
pub(crate) mod solution;
pub(crate) mod undefined;
