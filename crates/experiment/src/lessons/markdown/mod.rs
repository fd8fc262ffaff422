//! The text of a lesson: CommonMark with tables, TeX formulas, links into the lab, and claims. HTML stays text.

mod lift;
pub(super) mod prose;
pub(super) mod reader;
pub(super) mod tex;
mod tex_source;
mod tree;

pub(super) use lift::fenced_lines;
