//! What an experiment is, as plain data.

pub(crate) mod experiment;
pub(crate) mod factor;
pub(crate) mod grid_names;
pub(crate) mod limits;
pub(crate) mod linearization;
pub(crate) mod path;
pub(crate) mod plan;
pub(crate) mod random;
pub(crate) mod settings;
pub(crate) mod sides;
pub(crate) mod slice;
pub(crate) mod stroke;
pub(crate) mod values;
mod variants;
