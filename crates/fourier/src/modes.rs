//! The modes of a block that one grid can tell apart, and the shifts of frequency that couple them.

use alloc::vec::Vec;
use core::array::from_fn;
use core::f64::consts::TAU;

use multigrid::{Point, Shift};
use num_complex::Complex64;

/// A full turn of 2π in the units of a [`Harmonic`]. Every period up to 16 divides it.
pub(crate) const TURN: i32 = 720_720;

/// A shift of frequency along each axis, from 0 up to [`TURN`]. A pattern of period p shifts by multiples of 2π/p.
pub(crate) type Harmonic = [i32; 3];

/// The modes of a block that one grid can tell apart.
#[derive(Clone, Debug)]
pub(crate) struct Modes {
    /// What each mode adds to the block's frequency per step of this grid, in units of 2π over the number of `roots`.
    pub shifts: Vec<Shift>,
    /// The roots of unity.
    pub roots: Vec<Complex64>,
    /// The mode of the next grid that each mode looks like there.
    pub aliases: Vec<usize>,
    /// Each harmonic that the grid's smoother adds to a frequency, with the mode to which it takes each mode.
    pub partners: Vec<(Harmonic, Vec<usize>)>,
}

impl Modes {
    /// The mode to which a harmonic of the smoother takes each mode.
    pub fn partners(&self, harmonic: Harmonic) -> &[usize] {
        self.partners.iter().find(|(own, _)| *own == harmonic).map_or(&[], |(_, partners)| partners)
    }
}

/// The root of unity e^{2πik/period}. It is exact at the quarter turns.
pub(crate) fn root(k: i32, period: i32) -> Complex64 {
    let (im, re) = libm::sincos(TAU * f64::from(k) / f64::from(period));
    if 4 * k % period == 0 {
        Complex64::new(libm::round(re), libm::round(im))
    } else {
        Complex64::new(re, im)
    }
}

/// The points of a box with these numbers of points along its axes, with x running fastest.
pub(crate) fn points_of([width, height, depth]: [usize; 3]) -> impl Iterator<Item = Point> {
    (0..width * height * depth).map(move |n| [n % width, n / width % height, n / (width * height)])
}

/// The Fourier series χ(x) = Σ c_α e^{iα·x} of the indicator function of a periodic set, as its α and c_α.
///
/// It is `None` if a period does not divide [`TURN`].
pub(crate) fn series(
    period: [usize; 3],
    contains: impl Fn(Point) -> bool,
) -> Option<Vec<(Harmonic, Complex64)>> {
    let steps = period.map(|period| TURN as usize / period);
    let members: Vec<_> = points_of(period).filter(|&point| contains(point)).collect();
    let term = |index: Point| {
        let angle =
            |point: &Point| (0..3).map(|axis| index[axis] * point[axis] % period[axis] * steps[axis]).sum();
        let sum: Complex64 = members.iter().map(angle).map(|angle: usize| root(-(angle as i32), TURN)).sum();
        (from_fn(|axis| (index[axis] * steps[axis]) as i32), sum / period.iter().product::<usize>() as f64)
    };
    let divides = period.iter().all(|&period| (TURN as usize).is_multiple_of(period));
    divides.then(|| {
        points_of(period).map(term).filter(|(_, coefficient)| coefficient.l1_norm() > 1e-12).collect()
    })
}
