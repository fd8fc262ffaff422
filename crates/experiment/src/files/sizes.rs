//! The limits on the size of a matrix and of a table.

/// The most entries of a matrix, with both halves of a symmetric one.
pub(crate) const MAX_ENTRIES: usize = 20_000_000;
pub(crate) const MAX_ROWS: usize = 10_000_000;
/// The most cells of a table, with those of the columns that are skipped.
pub(crate) const MAX_CELLS: usize = 30_000_000;
/// The most columns of a table, and so the most right-hand sides in a file.
pub(crate) const MAX_COLUMNS: usize = 1000;
