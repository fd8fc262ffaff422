//! Unrolled loops over rows, two points at a time, in a form that leaves no bounds check inside them.

use wide::f64x2;

/// The points in one turn of a loop. Browsers check the stack and advance every pointer at each turn.
const BLOCK: usize = 16;

/// Two neighbouring points of a loop, or the last of an odd number.
#[derive(Clone, Copy)]
pub(crate) enum Pair {
    InBlock { block: usize, pair: usize },
    Remaining(usize),
    Last(usize),
}

impl Pair {
    /// Their values in a row as long as the loop. The last point gets a zero beside it.
    #[inline(always)]
    pub fn get<T: Copy + Default>(self, row: &[T]) -> [T; 2] {
        match self {
            Self::InBlock { block, pair } => row.as_chunks::<BLOCK>().0[block].as_chunks().0[pair],
            Self::Remaining(pair) => row.as_chunks().0[pair],
            Self::Last(index) => [row[index], T::default()],
        }
    }

    /// The same for several rows.
    #[inline(always)]
    pub fn load<const ROWS: usize>(self, rows: &[impl AsRef<[f64]>; ROWS]) -> [f64x2; ROWS] {
        let mut values = [f64x2::ZERO; ROWS];
        for row in 0..ROWS {
            values[row] = self.get(rows[row].as_ref()).into();
        }
        values
    }

    #[inline(always)]
    pub fn set<T: Copy>(self, row: &mut [T], values: [T; 2]) {
        match self {
            Self::InBlock { block, pair } => {
                row.as_chunks_mut::<BLOCK>().0[block].as_chunks_mut().0[pair] = values
            }
            Self::Remaining(pair) => row.as_chunks_mut().0[pair] = values,
            Self::Last(index) => row[index] = values[0],
        }
    }

    /// Values k and k + 1 for each point k, from a row that is one longer than the loop. Within a block both
    /// come through one pointer, of which a browser can keep only about eight in registers.
    #[inline(always)]
    pub fn beside(self, row: &[f64]) -> [f64x2; 2] {
        let (west, east) = (&row[..row.len() - 1], &row[1..]);
        let east = match self {
            Self::InBlock { block, pair } if pair + 1 < BLOCK / 2 => {
                west.as_chunks::<BLOCK>().0[block][1..].as_chunks().0[pair]
            }
            _ => self.get(east),
        };
        [self.get(west).into(), east.into()]
    }
}

/// Visits `length` points. The closure must be inlined.
#[inline(always)]
pub(crate) fn for_each_pair(length: usize, mut visit: impl FnMut(Pair)) {
    for block in 0..length / BLOCK {
        for pair in 0..BLOCK / 2 {
            visit(Pair::InBlock { block, pair });
        }
    }
    for pair in length / BLOCK * (BLOCK / 2)..length / 2 {
        visit(Pair::Remaining(pair));
    }
    if length % 2 == 1 {
        visit(Pair::Last(length - 1));
    }
}

/// Replaces the outputs by a function of the inputs and themselves, over the length of the first output.
#[inline(always)]
pub(crate) fn zip_rows<const IN: usize, const OUT: usize>(
    inputs: [&[f64]; IN],
    outputs: [&mut [f64]; OUT],
    function: impl Fn([f64x2; IN], [f64x2; OUT]) -> [f64x2; OUT],
) {
    zip_beside(outputs[0].len(), inputs, [], outputs, |inputs, [], outputs| function(inputs, outputs));
}

/// The same over `length` points, with further rows that are read by [`Pair::beside`].
#[inline(always)]
pub(crate) fn zip_beside<const IN: usize, const BESIDE: usize, const OUT: usize>(
    length: usize,
    inputs: [&[f64]; IN],
    beside: [&[f64]; BESIDE],
    outputs: [&mut [f64]; OUT],
    mut function: impl FnMut([f64x2; IN], [[f64x2; 2]; BESIDE], [f64x2; OUT]) -> [f64x2; OUT],
) {
    zip_at(
        length,
        inputs,
        beside,
        outputs,
        #[inline(always)]
        |_, inputs, beside, outputs| function(inputs, beside, outputs),
    );
}

/// The same for a function that reads rows of its own, and so needs its place in the loop.
#[inline(always)]
pub(crate) fn zip_at<const IN: usize, const BESIDE: usize, const OUT: usize>(
    length: usize,
    mut inputs: [&[f64]; IN],
    mut beside: [&[f64]; BESIDE],
    mut outputs: [&mut [f64]; OUT],
    mut function: impl FnMut(Pair, [f64x2; IN], [[f64x2; 2]; BESIDE], [f64x2; OUT]) -> [f64x2; OUT],
) {
    inputs.iter_mut().for_each(|row| *row = &row[..length]);
    beside.iter_mut().for_each(|row| *row = &row[..=length]);
    outputs.iter_mut().for_each(|row| *row = &mut core::mem::take(row)[..length]);
    for_each_pair(
        length,
        #[inline(always)]
        |pair| {
            // Iterator adapters and `from_fn` can stay behind as calls here, at four times the cost.
            let mut around = [[f64x2::ZERO; 2]; BESIDE];
            for row in 0..BESIDE {
                around[row] = pair.beside(beside[row]);
            }
            let results = function(pair, pair.load(&inputs), around, pair.load(&outputs));
            for row in 0..OUT {
                pair.set(outputs[row], results[row].to_array());
            }
        },
    );
}
