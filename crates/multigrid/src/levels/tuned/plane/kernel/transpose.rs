//! The exchange of x and y in a stored field.

use core::array::from_fn;

/// The number of values that are read side by side, which fill one cache line.
const LINE: usize = 8;
/// The number of rows that are transposed together. Their cache lines are kept until the neighbouring values are
/// needed.
pub(crate) const BAND: usize = 64;

/// Writes the rows of one `parity` from a band, which starts at the even row `first`, into the transposed field. Both
/// fields store their even columns first, so the points of each pair of parities form a plain matrix in every second
/// row.
pub(crate) fn transpose_band<T: Copy>(
    (band, width): (&[T], usize),
    (first, parity): (usize, usize),
    to: &mut [T],
    put: impl Fn(&mut T, T) + Copy,
) {
    let half = |count: usize, parity: usize| (parity * count.div_ceil(2), (count + 1 - parity) / 2);
    let (count, height) = (half(band.len() / width, parity).1, to.len() / width);
    if count == 0 {
        return;
    }
    for i in 0..2 {
        let (slot, columns) = half(width, i);
        let (from, slot) = (&band[parity * width + slot..], half(height, parity).0 + first / 2);
        let mut lines = to[i * height..].chunks_mut(2 * height).map(|line| &mut line[slot..][..count]);
        let mut next = || lines.next().expect("there is a line for each column");
        let whole = columns / LINE * LINE;
        for column in (0..whole).step_by(LINE) {
            gather::<T, LINE>(&from[column..], 2 * width, from_fn(|_| next()), put);
        }
        for column in whole..columns {
            gather(&from[column..], 2 * width, [next()], put);
        }
    }
}

/// Distributes the first few values of each row among the lines of the transposed field.
#[inline(always)]
fn gather<T: Copy, const LINES: usize>(
    from: &[T],
    stride: usize,
    lines: [&mut [T]; LINES],
    put: impl Fn(&mut T, T),
) {
    let count = lines[0].len();
    let lines = lines.map(|line| &mut line[..count]);
    for row in 0..count {
        let values = &from[row * stride..][..LINES];
        for line in 0..LINES {
            put(&mut lines[line][row], values[line]);
        }
    }
}
