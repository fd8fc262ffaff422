//! Exchanging x and y in a stored field.

use core::array::from_fn;

/// The values that are read side by side: a cache line.
const LINE: usize = 8;
/// The rows that are read in turn. Their lines stay in the cache until the neighbouring values are due.
const TILE: usize = 64;

/// Transposes rows of this `width`. Both fields store even columns first, so each of the four kinds of point is
/// a plain matrix in every second row.
pub(crate) fn transpose(from: &[f64], to: &mut [f64], width: usize) {
    let height = from.len() / width;
    let half = |count: usize, parity: usize| (parity * count.div_ceil(2), (count + 1 - parity) / 2);
    for (i, j) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
        let ((from_slot, columns), (to_slot, rows)) = (half(width, i), half(height, j));
        let (from, to) = (&from[j * width + from_slot..], &mut to[i * height + to_slot..]);
        for first in (0..rows).step_by(TILE) {
            let (from, count) = (&from[first * 2 * width..], TILE.min(rows - first));
            let mut lines = to.chunks_mut(2 * height).map(|line| &mut line[first..][..count]);
            let mut next = || lines.next().expect("there is a line for each column");
            let whole = columns / LINE * LINE;
            for column in (0..whole).step_by(LINE) {
                gather::<LINE>(&from[column..], 2 * width, from_fn(|_| next()));
            }
            for column in whole..columns {
                gather(&from[column..], 2 * width, [next()]);
            }
        }
    }
}

/// Deals the first few values of each row out to the lines.
#[inline(always)]
fn gather<const LINES: usize>(from: &[f64], stride: usize, lines: [&mut [f64]; LINES]) {
    let count = lines[0].len();
    let lines = lines.map(|line| &mut line[..count]);
    for row in 0..count {
        let values = &from[row * stride..][..LINES];
        for line in 0..LINES {
            lines[line][row] = values[line];
        }
    }
}
