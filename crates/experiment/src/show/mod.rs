//! What the page draws: live frames, figures and operators.

pub(crate) mod export;
pub mod figures;
pub mod live;
pub mod operators;
pub mod setup;
