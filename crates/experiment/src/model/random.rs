//! The random numbers of initial guesses and meshes.

/// Returns the next number of SplitMix64, uniform on [−1, 1). Saved links depend on this exact sequence, so no library supplies it.
pub(crate) fn random(state: &mut u64) -> f64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mut bits = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    ((bits ^ (bits >> 31)) as i64 >> 11) as f64 / (1_u64 << 52) as f64
}
