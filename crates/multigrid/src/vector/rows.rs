//! Rows that are stored as their even columns followed by their odd ones.

/// The points of each parity in one turn of a copying loop. A fixed number lets it compile to shuffles.
const BLOCK: usize = 8;

/// Copies a stored row to the start of `natural`, west to east.
pub(crate) fn interleave(stored: &[f64], natural: &mut [f64]) {
    let (even, odd) = stored.split_at(stored.len().div_ceil(2));
    let (blocks, rest) = natural[..stored.len()].as_chunks_mut::<{ 2 * BLOCK }>();
    for ((block, even), odd) in
        blocks.iter_mut().zip(even.as_chunks::<BLOCK>().0).zip(odd.as_chunks::<BLOCK>().0)
    {
        *block = core::array::from_fn(|index| [even, odd][index % 2][index / 2]);
    }
    for (value, index) in rest.iter_mut().zip(2 * BLOCK * blocks.len()..) {
        *value = [even, odd][index % 2][index / 2];
    }
}

/// The inverse of [`interleave`].
pub(crate) fn split(natural: &[f64], stored: &mut [f64]) {
    let (blocks, rest) = natural[..stored.len()].as_chunks::<{ 2 * BLOCK }>();
    let (even, odd) = stored.split_at_mut(stored.len().div_ceil(2));
    for ((block, even), odd) in
        blocks.iter().zip(even.as_chunks_mut::<BLOCK>().0).zip(odd.as_chunks_mut::<BLOCK>().0)
    {
        [*even, *odd] = [0, 1].map(|parity| core::array::from_fn(|index| block[2 * index + parity]));
    }
    for (&value, index) in rest.iter().zip(2 * BLOCK * blocks.len()..) {
        [&mut *even, &mut *odd][index % 2][index / 2] = value;
    }
}
