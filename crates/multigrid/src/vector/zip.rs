//! Unrolled loops over rows, a vector at a time, in a form that leaves no bounds check inside them.

use core::marker::PhantomData;

use wide::f64x2;

use crate::vector::real::{Real, UNROLLED, pair};

/// The neighbouring points of a loop that fill one vector, or one of the last points that fill none.
#[derive(Clone, Copy)]
pub(crate) enum Group<T> {
    InBlock { block: usize, vector: usize },
    Remaining(usize),
    Last(usize, PhantomData<T>),
}

impl<T: Real> Group<T> {
    /// One point alone.
    #[inline(always)]
    pub fn point(index: usize) -> Self {
        Self::Last(index, PhantomData)
    }

    /// Its part of a row as long as the loop.
    #[inline(always)]
    fn of<E>(self, row: &[E]) -> &[E] {
        match self {
            Self::InBlock { block, vector } => &T::block(row, block)[vector * T::WIDTH..][..T::WIDTH],
            Self::Remaining(vector) => &row[vector * T::WIDTH..][..T::WIDTH],
            Self::Last(index, _) => &row[index..][..1],
        }
    }

    #[inline(always)]
    fn of_mut<E>(self, row: &mut [E]) -> &mut [E] {
        match self {
            Self::InBlock { block, vector } => &mut T::block_mut(row, block)[vector * T::WIDTH..][..T::WIDTH],
            Self::Remaining(vector) => &mut row[vector * T::WIDTH..][..T::WIDTH],
            Self::Last(index, _) => &mut row[index..][..1],
        }
    }

    /// Their values. A single point gets zeros beside it.
    #[inline(always)]
    pub fn get(self, row: &[T]) -> T::Lanes {
        T::load(self.of(row))
    }

    /// The same for several rows.
    #[inline(always)]
    pub fn load<const ROWS: usize>(self, rows: &[impl AsRef<[T]>; ROWS]) -> [T::Lanes; ROWS] {
        let mut values = [T::Lanes::default(); ROWS];
        for row in 0..ROWS {
            values[row] = self.get(rows[row].as_ref());
        }
        values
    }

    #[inline(always)]
    pub fn set(self, row: &mut [T], values: T::Lanes) {
        T::store(values, self.of_mut(row));
    }

    /// Their values in a row that has two for each point.
    #[inline(always)]
    pub fn get_doubled(self, row: &[[T; 2]]) -> [T::Lanes; 2] {
        let values = self.of(row).as_flattened();
        let (first, second) = values.split_at(T::WIDTH.min(values.len()));
        [T::load(first), T::load(second)]
    }

    #[inline(always)]
    pub fn set_doubled(self, row: &mut [[T; 2]], vectors: [T::Lanes; 2]) {
        let values = self.of_mut(row).as_flattened_mut();
        let (first, second) = values.split_at_mut(T::WIDTH.min(values.len()));
        T::store(vectors[0], first);
        T::store(vectors[1], second);
    }

    /// Values k and k + 1 for each point k, from a row that is one longer than the loop. Within a block both
    /// come through one pointer, of which a browser can keep only about eight in registers.
    #[inline(always)]
    pub fn beside(self, row: &[T]) -> [T::Lanes; 2] {
        let (west, east) = (&row[..row.len() - 1], &row[1..]);
        let east = match self {
            Self::InBlock { block, vector } if vector + 1 < UNROLLED => {
                T::load(&T::block(west, block)[vector * T::WIDTH + 1..][..T::WIDTH])
            }
            _ => self.get(east),
        };
        [self.get(west), east]
    }
}

impl Group<f64> {
    /// Their values in a row of f32.
    #[inline(always)]
    pub fn widened(self, row: &[f32]) -> f64x2 {
        let values = self.of(row);
        pair::widened(values.try_into().unwrap_or([values[0], 0.0]))
    }

    #[inline(always)]
    pub fn round_into(self, row: &mut [f32], values: f64x2) {
        let out = self.of_mut(row);
        out.copy_from_slice(&pair::rounded(values)[..out.len()]);
    }
}

/// Visits `length` points. The closure must be inlined.
#[inline(always)]
pub(crate) fn for_each_group<T: Real>(length: usize, mut visit: impl FnMut(Group<T>)) {
    let (blocks, vectors) = (length / (UNROLLED * T::WIDTH), length / T::WIDTH);
    for block in 0..blocks {
        for vector in 0..UNROLLED {
            visit(Group::InBlock { block, vector });
        }
    }
    for vector in blocks * UNROLLED..vectors {
        visit(Group::Remaining(vector));
    }
    for index in vectors * T::WIDTH..length {
        visit(Group::point(index));
    }
}

/// Replaces the outputs by a function of the inputs and themselves, over the length of the first output.
#[inline(always)]
pub(crate) fn zip_rows<T: Real, const IN: usize, const OUT: usize>(
    inputs: [&[T]; IN],
    outputs: [&mut [T]; OUT],
    function: impl Fn([T::Lanes; IN], [T::Lanes; OUT]) -> [T::Lanes; OUT],
) {
    zip_beside(outputs[0].len(), inputs, [], outputs, |inputs, [], outputs| function(inputs, outputs));
}

/// The same over `length` points, with further rows that are read by [`Group::beside`].
#[inline(always)]
pub(crate) fn zip_beside<T: Real, const IN: usize, const BESIDE: usize, const OUT: usize>(
    length: usize,
    inputs: [&[T]; IN],
    beside: [&[T]; BESIDE],
    outputs: [&mut [T]; OUT],
    mut function: impl FnMut([T::Lanes; IN], [[T::Lanes; 2]; BESIDE], [T::Lanes; OUT]) -> [T::Lanes; OUT],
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
pub(crate) fn zip_at<T: Real, const IN: usize, const BESIDE: usize, const OUT: usize>(
    length: usize,
    mut inputs: [&[T]; IN],
    mut beside: [&[T]; BESIDE],
    mut outputs: [&mut [T]; OUT],
    mut function: impl FnMut(
        Group<T>,
        [T::Lanes; IN],
        [[T::Lanes; 2]; BESIDE],
        [T::Lanes; OUT],
    ) -> [T::Lanes; OUT],
) {
    inputs.iter_mut().for_each(|row| *row = &row[..length]);
    beside.iter_mut().for_each(|row| *row = &row[..=length]);
    outputs.iter_mut().for_each(|row| *row = &mut core::mem::take(row)[..length]);
    for_each_group(
        length,
        #[inline(always)]
        |group: Group<T>| {
            // Iterator adapters and `from_fn` can stay behind as calls here, at four times the cost.
            let mut around = [[T::Lanes::default(); 2]; BESIDE];
            for row in 0..BESIDE {
                around[row] = group.beside(beside[row]);
            }
            let results = function(group, group.load(&inputs), around, group.load(&outputs));
            for row in 0..OUT {
                group.set(outputs[row], results[row]);
            }
        },
    );
}
