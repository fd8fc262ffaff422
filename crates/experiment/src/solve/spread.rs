//! A sample of a level's unknowns.

use multigrid::Space;

/// The unknowns among `count` slots that are spread over a whole level, or all unknowns if there are no more slots.
pub(super) fn spread_unknowns(space: &Space, count: usize) -> impl Iterator<Item = usize> {
    let slots = space.slots();
    // Steps of the golden ratio fall in step with no row or layer.
    let spread = move |index: usize| (index as f64 * 0.618_033_988_749_895 % 1.0 * slots as f64) as usize;
    (0..count.min(slots))
        .map(move |index| if slots > count { spread(index) } else { index })
        .filter(|&slot| space.is_unknown(slot))
}
