//! The slowest error, in words.

use std::f64::consts::PI;

use fourier::Wave;
use multigrid::Dimension;

use super::grids::Band;
use super::peak::Peak;
use crate::model::factor::digits;
use crate::model::plan::Plan;

/// The error that a cycle's sweeps leave, as the object of a sentence.
pub(super) fn surviving_error(plan: &Plan, peak: Peak) -> String {
    let wave @ [x, y, z] = peak.wave;
    if wave[..plan.dimension.count()].iter().all(|angle| angle.abs() > 0.75 * PI) {
        return "error that alternates from point to point".into();
    }
    if plan.dimension == Dimension::One {
        return "the high frequencies".into();
    }
    let turned = [[-y, x, z], [-z, y, x], [x, -z, y]]
        .into_iter()
        .take(if plan.dimension == Dimension::Three { 3 } else { 1 });
    let analysis = peak.place.analysis(plan, 2).ok();
    let gain = |theta| analysis.as_ref()?.damping_at(theta).map(digits);
    let bar = 1.5 * gain(wave).unwrap_or(f64::INFINITY).max(0.0) + 0.02;
    let is_damped_better = |theta| gain(theta).is_some_and(|gain| gain > bar);
    // The failure has a direction only if a mode at right angles is damped clearly better.
    let has_direction = turned.into_iter().any(is_damped_better);
    // In a box, the mode may happen to be smooth along an axis that makes no difference.
    let mut typical = wave;
    for axis in (0..3).filter(|&axis| plan.dimension == Dimension::Three && wave[axis].abs() < PI / 4.0) {
        let rougher = std::array::from_fn(|other| if other == axis { PI / 2.0 } else { typical[other] });
        typical = if is_damped_better(rougher) { typical } else { rougher };
    }
    match crests(plan, typical).filter(|_| has_direction) {
        Some(crests) => format!("error that is smooth {crests} and oscillates across it"),
        None if has_direction => format!("the mode θ = ({:.2}, {:.2}, {:.2})π", x / PI, y / PI, z / PI),
        None => "the high frequencies, in no particular direction".into(),
    }
}

/// What is wrong with the mode that the coarse grids leave, as a sentence.
pub(super) fn coarse_failure(plan: &Plan, wave: Wave) -> String {
    if Band::low(plan).reach(wave) > 1.0 + 1e-9 {
        return "The slowest error oscillates: the transfers mix high and low frequencies.".into();
    }
    let rough = names(|axis| wave[axis].abs() > PI / 2.0 + 1e-9);
    if !rough.is_empty() {
        return format!(
            "The slowest error oscillates along {}. This coarse grid can hold it, but corrects it badly.",
            rough.join(" and ")
        );
    }
    let crests = crests(plan, wave).map_or(String::new(), |crests| format!(", with crests {crests}"));
    format!("The slowest error is smooth{crests}, and the coarse grid corrects it badly.")
}

fn names(is_named: impl Fn(usize) -> bool) -> Vec<&'static str> {
    (0..3).filter(|&axis| is_named(axis)).map(|axis| ["x", "y", "z"][axis]).collect()
}

/// The direction, or the plane, in which a mode is about constant. In a box it has a name only if it follows the axes.
fn crests(plan: &Plan, wave @ [x, y, z]: Wave) -> Option<String> {
    // Within ten degrees.
    let length = libm::sqrt(x * x + y * y + z * z);
    let level = names(|axis| axis < plan.dimension.count() && wave[axis].abs() <= 0.182 * length);
    match (plan.dimension.count(), &level[..]) {
        (3, [first, second]) => Some(format!("in the {first}{second}-plane")),
        (2 | 3, [axis]) => Some(format!("along {axis}")),
        (2, []) => {
            let [hx, hy, _] = plan.lattice().h();
            Some(match (libm::round(libm::atan2(y / hy, x / hx) * 180.0 / PI) as i32 + 90).rem_euclid(180) {
                angle @ ..=90 => format!("along the direction {angle}°"),
                angle => format!("along the direction −{}°", 180 - angle),
            })
        }
        (_, [..]) => None,
    }
}
