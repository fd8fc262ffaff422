//! The ellipse around a spectrum that promises the fastest GMRES convergence.

use alloc::vec::Vec;

use num_complex::Complex64;

/// An ellipse in the complex plane, with its centre and one axis on the real line.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ellipse {
    /// The centre c on the real line.
    pub centre: f64,
    /// The semiaxis along the real line.
    pub real_semiaxis: f64,
    /// The semiaxis at right angles to the real line.
    pub imaginary_semiaxis: f64,
}

impl Ellipse {
    /// The ellipse around `points` and their conjugates with the least [`Ellipse::estimate`]. The result is `None` if
    /// every such ellipse holds the origin, since GMRES then has no guarantee.
    ///
    /// ```
    /// use fourier::{Complex64, Ellipse};
    ///
    /// // For an interval, the estimate tends to (√κ − 1)/(√κ + 1).
    /// let ellipse = Ellipse::best(&[Complex64::from(1.0), Complex64::from(9.0)], 200).unwrap();
    /// assert!((ellipse.estimate(200) - 0.5).abs() < 0.01);
    /// ```
    pub fn best(points: &[Complex64], restart: usize) -> Option<Self> {
        let hull = upper_hull(points);
        let (left, right) = (hull.first()?.re, hull.last()?.re);
        if left * right <= 0.0 {
            return None;
        }
        // Given the centre and the ratio of the axes, the ellipse grows until every point is inside.
        let enclosing = |centre: f64, log_ratio: f64| {
            let ratio = libm::exp(log_ratio);
            let reach = hull.iter().map(|z| Complex64::new(z.re - centre, z.im / ratio).norm_sqr());
            let real_semiaxis = libm::sqrt(reach.fold(0.0, f64::max));
            Self { centre, real_semiaxis, imaginary_semiaxis: ratio * real_semiaxis }
        };
        // Once the ellipse holds the origin, the cost keeps growing with it, which leads the search back.
        let cost = |ellipse: Self| match ellipse.real_semiaxis / ellipse.centre.abs() {
            reach if reach < 1.0 => ellipse.estimate(restart).min(1.0),
            reach => reach,
        };
        let best_at =
            |centre| enclosing(centre, minimum(-16.0, 8.0, &|ratio| cost(enclosing(centre, ratio))));
        let best = best_at(minimum(left, right, &|centre| cost(best_at(centre))));
        (cost(best) < 1.0).then_some(best)
    }

    /// The estimate T = (T_m(a/d) / T_m(c/d))^(1/m), where a is the major semiaxis and d the focal distance. It is the
    /// factor per step of the Chebyshev polynomial of degree m that is small on this ellipse and 1 at the origin.
    pub fn estimate(&self, restart: usize) -> f64 {
        // 2 d^m T_m(x/d) = s^m + (d²/s)^m for s = x + √(x² − d²), which also holds for circles and
        // for upright ellipses, where d² ≤ 0.
        let (m, focal) = (restart as f64, self.focal_distance_squared());
        let rim = self.real_semiaxis + self.imaginary_semiaxis;
        let origin = self.centre.abs() + libm::sqrt(self.centre * self.centre - focal);
        if rim == 0.0 {
            return 0.0;
        }
        let excess =
            (1.0 + libm::pow(focal.abs() / (rim * rim), m)) / (1.0 + libm::pow(focal / (origin * origin), m));
        rim / origin * libm::pow(excess, 1.0 / m)
    }

    /// The square d² of the focal distance. It is negative when the foci lie off the real line.
    pub(crate) fn focal_distance_squared(&self) -> f64 {
        (self.real_semiaxis - self.imaginary_semiaxis) * (self.real_semiaxis + self.imaginary_semiaxis)
    }
}

/// The corners of the convex hull in the upper half plane, from left to right (Andrew's chain).
fn upper_hull(points: &[Complex64]) -> Vec<Complex64> {
    let mut sorted: Vec<_> = points.iter().map(|z| Complex64::new(z.re, z.im.abs())).collect();
    sorted.sort_by(|a, b| a.re.total_cmp(&b.re).then(a.im.total_cmp(&b.im)));
    let mut hull: Vec<Complex64> = Vec::new();
    for point in sorted {
        while let [.., before, last] = hull[..]
            && ((last - before).conj() * (point - before)).im >= 0.0
        {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}

/// The argument at which `cost` is least. A scan picks the valley, and golden-section search descends it.
fn minimum(low: f64, high: f64, cost: &dyn Fn(f64) -> f64) -> f64 {
    const INTERVALS: u32 = 24;
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let step = (high - low) / f64::from(INTERVALS);
    let scan = (0..=INTERVALS).map(|index| low + f64::from(index) * step).map(|x| (x, cost(x)));
    let (mut best, mut least) =
        scan.fold((low, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best });
    let (mut near, mut far) = (best - step, best + step);
    for _ in 0..32 {
        if (near - best).abs() > (far - best).abs() {
            core::mem::swap(&mut near, &mut far);
        }
        let trial = far + GOLDEN * (best - far);
        match cost(trial) {
            value if value < least => (near, best, least) = (best, trial, value),
            _ => far = trial,
        }
    }
    best
}
