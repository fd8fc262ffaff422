//! The sums that every estimate keeps.

use core::iter::Sum;
use core::ops::Add;

/// The bytes of one f64.
pub(crate) const NUMBER: f64 = 8.0;
/// The bytes of one slot's index.
pub(crate) const INDEX: f64 = 4.0;

/// The factor that allows for the many small lists that no part counts.
const SMALL_PARTS: f64 = 1.025;

/// What a solver takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Cost {
    /// The most memory that the solver holds at one time, in its set-up, in its iterations or in single steps.
    pub bytes: f64,
    /// The work of one iteration, in updates of one point by a five-point stencil.
    pub work: f64,
}

/// The memory of a part, by the time at which the part holds it, and the part's work in one iteration.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tally {
    /// The bytes that the set-up allocates and keeps, such as operators and transfers.
    pub stored: f64,
    /// The bytes that the set-up needs for a while. One part frees them before the next needs its own.
    pub building: f64,
    /// The bytes that are allocated only once the levels have been built, such as vectors.
    pub running: f64,
    pub work: f64,
}

impl Tally {
    pub fn stored(stored: f64) -> Self {
        Self { stored, ..Self::default() }
    }

    pub fn building(building: f64) -> Self {
        Self { building, ..Self::default() }
    }

    pub fn running(running: f64) -> Self {
        Self { running, ..Self::default() }
    }

    pub fn work(work: f64) -> Self {
        Self { work, ..Self::default() }
    }

    /// The most bytes that are held at one time.
    pub fn peak(self) -> f64 {
        self.stored + self.building.max(self.running)
    }
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            stored: self.stored + other.stored,
            building: self.building.max(other.building),
            running: self.running + other.running,
            work: self.work + other.work,
        }
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Add::add)
    }
}

impl From<Tally> for Cost {
    fn from(tally: Tally) -> Self {
        Self { bytes: SMALL_PARTS * tally.peak(), work: tally.work }
    }
}
