//! The memory of sparse matrices.

use crate::method::cost::tally::{INDEX, NUMBER};

/// The bytes of a row: its first column, and where its entries start and end.
pub(crate) const ROW: f64 = 3.0 * INDEX;
/// The bytes of a stored entry.
pub(crate) const ENTRY: f64 = INDEX + NUMBER;

/// The bytes of a matrix. Entries that a row shares with an earlier row do not count as stored.
pub(crate) fn bytes(rows: f64, stored_entries: f64) -> f64 {
    ROW * rows + ENTRY * stored_entries
}

/// The further bytes that a matrix takes while it is built. It reserves up to one entry too many for each row, and copies
/// its values once to give that room back.
pub(crate) fn growth(rows: f64, stored_entries: f64) -> f64 {
    ENTRY * rows + (NUMBER + 1.0) * stored_entries
}

/// The further bytes that transposing a matrix takes. The entries are sorted first, and are not shared while that is done.
pub(crate) fn transposition(rows: f64, entries: f64) -> f64 {
    INDEX * rows + ENTRY * entries
}
