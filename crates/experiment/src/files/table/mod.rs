//! Columns of numbers, as a spreadsheet, NumPy, pandas, R or MATLAB saves them.
//!
//! `rows` gives the cells of each row, by the separator that `separator` finds. `top` tells the title and the headings
//! from the numbers, `sheet` reads every column, and `columns` decides which column means what.

mod columns;
mod marks;
mod numbering;
mod rows;
mod separator;
mod sheet;
mod top;

use super::lines::Lines;
use super::names;
use super::parsed::Parsed;
use super::reading::Request;
use super::role::FileRole;
use crate::text::refusal::Refusal;

/// Reads a right-hand side or coordinates.
pub(super) fn read(name: &str, lines: &mut Lines, request: Request) -> Result<Parsed, Refusal> {
    let named = names::role_of_file(name).filter(|&role| role != FileRole::Matrix);
    let request = Request { role: request.role.or(named), ..request };
    columns::choose(name, sheet::Sheet::read(lines, request)?, request)
}
