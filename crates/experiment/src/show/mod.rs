//! What the page draws: live frames, figures and operators.

pub mod figures;
pub mod live;
pub(crate) mod matrix_market;
pub mod operators;
pub mod setup;
