//! What an experiment is: problems, formulas and limits.

pub(crate) mod domain;
pub(crate) mod encoding;
pub(crate) mod experiment;
pub(crate) mod factor;
pub(crate) mod files;
pub(crate) mod formula;
pub(crate) mod limits;
mod linearization;
pub(crate) mod nonlinear;
pub(crate) mod path;
pub(crate) mod plan;
pub(crate) mod problem;
pub(crate) mod refusal;
pub(crate) mod sides;
pub(crate) mod slice;
pub(crate) mod spelling;
pub(crate) mod stroke;
pub(crate) mod values;
pub(crate) mod window;
