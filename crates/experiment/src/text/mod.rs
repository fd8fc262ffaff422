//! What every layer needs to read text and to write messages.

pub(crate) mod encoding;
pub(crate) mod refusal;
pub(crate) mod spelling;
