//! Rows that are stored as their even columns followed by their odd ones.

use crate::vector::real::Real;

/// The points of each parity in one turn of a copying loop. A fixed number lets it compile to shuffles.
const BLOCK: usize = 8;

/// Copies a stored row to the start of `natural`, west to east.
pub(crate) fn interleave<T: Real, U: Real>(stored: &[T], natural: &mut [U]) {
    let (even, odd) = stored.split_at(stored.len().div_ceil(2));
    let (blocks, rest) = natural[..stored.len()].as_chunks_mut::<{ 2 * BLOCK }>();
    for ((block, even), odd) in
        blocks.iter_mut().zip(even.as_chunks::<BLOCK>().0).zip(odd.as_chunks::<BLOCK>().0)
    {
        *block = core::array::from_fn(|index| U::of([even, odd][index % 2][index / 2].into()));
    }
    for (value, index) in rest.iter_mut().zip(2 * BLOCK * blocks.len()..) {
        *value = U::of([even, odd][index % 2][index / 2].into());
    }
}

/// The inverse of [`interleave`].
pub(crate) fn split<U: Real, T: Real>(natural: &[U], stored: &mut [T]) {
    let (blocks, rest) = natural[..stored.len()].as_chunks::<{ 2 * BLOCK }>();
    let (even, odd) = stored.split_at_mut(stored.len().div_ceil(2));
    for ((block, even), odd) in
        blocks.iter().zip(even.as_chunks_mut::<BLOCK>().0).zip(odd.as_chunks_mut::<BLOCK>().0)
    {
        for (index, pair) in block.as_chunks::<2>().0.iter().enumerate() {
            (even[index], odd[index]) = (T::of(pair[0].into()), T::of(pair[1].into()));
        }
    }
    for (&value, index) in rest.iter().zip(2 * BLOCK * blocks.len()..) {
        [&mut *even, &mut *odd][index % 2][index / 2] = T::of(value.into());
    }
}
