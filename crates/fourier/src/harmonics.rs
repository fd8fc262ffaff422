//! Which modes a cycle couples.
//!
//! A grid cannot tell apart frequencies that differ by 2π over its spacing, and a colour shifts a frequency by π over
//! it. These shifts generate a finite group, and a block holds θ plus each member. Under full coarsening the colours
//! add nothing to it; along an axis that is not halved, they do.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use core::f64::consts::TAU;

use multigrid::Shift;
use num_complex::Complex64;

use crate::level::Level;
use crate::modes::{Modes, bits};
use crate::symbol::{Wave, phase, wrapped};

/// The modes of a block on each of its grids. Mode 0 is θ itself.
#[derive(Clone, Debug)]
pub(crate) struct Harmonics(pub Vec<Modes>);

impl Harmonics {
    /// For a cycle that solves exactly on the last of `levels`.
    pub fn new(levels: &[Level]) -> Self {
        let period = 2 * levels[levels.len() - 1].spacing.into_iter().fold(1, i32::max);
        let sum = |a: Shift, b: Shift| from_fn(|axis| (a[axis] + b[axis]) % period);
        let half_turn = |alpha: usize| bits(alpha).map(|bit| bit * period / 2);

        let mut group = vec![[0; 3]];
        for level in &levels[..levels.len() - 1] {
            for alpha in level.aliasing().chain(level.colour_shifts()) {
                // Twice this shift is one that the level cannot see, so the group has it already.
                let shift = from_fn(|axis| half_turn(alpha)[axis] / level.spacing[axis]);
                if !group.contains(&shift) {
                    group.extend(group.clone().into_iter().map(|member| sum(member, shift)));
                }
            }
        }

        let name = |level: &Level, shift: Shift| {
            if level.is_turned { shift.min(sum(shift, half_turn(0b11))) } else { shift }
        };
        let roots: Vec<_> = (0..period).map(|k| root(k, period)).collect();
        let mut all: Vec<Modes> = Vec::new();
        for (index, level) in levels.iter().enumerate() {
            let mut shifts: Vec<_> =
                group.iter().copied().filter(|&shift| name(level, shift) == shift).collect();
            if let Some(finer) = all.last_mut() {
                shifts.clear();
                for shift in &finer.shifts {
                    let strides = levels[index - 1].stencils.strides;
                    let seen = name(level, from_fn(|axis| shift[axis] * strides[axis] as i32 % period));
                    let known = shifts.iter().position(|&other| other == seen);
                    finer.aliases.push(known.unwrap_or(shifts.len()));
                    shifts.extend(known.is_none().then_some(seen));
                }
            }
            let partners = shifts.iter().map(|&shift| {
                let mut partners = [usize::MAX; 8];
                for alpha in level.colour_shifts() {
                    let partner = name(level, sum(shift, half_turn(alpha)));
                    partners[alpha] = shifts.iter().position(|&other| other == partner).unwrap_or(usize::MAX);
                }
                partners
            });
            all.push(Modes {
                partners: partners.collect(),
                shifts,
                roots: roots.clone(),
                aliases: Vec::new(),
            });
        }
        Self(all)
    }

    /// The frequencies of the finest grid's modes in the block of θ.
    pub fn waves(&self, theta: Wave) -> impl Iterator<Item = Wave> + '_ {
        let unit = TAU / self.0[0].roots.len() as f64;
        self.0[0].shifts.iter().map(move |shift| from_fn(|axis| theta[axis] + unit * f64::from(shift[axis])))
    }

    /// Whether each of those is high. Of the modes that look alike on the next grid, the one nearest to zero is low.
    /// That makes a box, a strip or a diamond of the low frequencies.
    pub fn high(&self, theta: Wave) -> Vec<bool> {
        // On their edge θ counts as just inside, so that all ties of a block fall on the same side.
        let theta = theta.map(|angle| angle * (1.0 - 1e-9));
        let mut lowest = vec![(f64::INFINITY, 0); self.0[1].shifts.len()];
        for (mode, (wave, &alias)) in self.waves(theta).zip(&self.0[0].aliases).enumerate() {
            let distance: f64 = wrapped(wave).iter().map(|angle| angle.abs()).sum();
            if distance < lowest[alias].0 - 1e-11 {
                lowest[alias] = (distance, mode);
            }
        }
        self.0[0].aliases.iter().enumerate().map(|(mode, &alias)| lowest[alias].1 != mode).collect()
    }

    /// Into how many equal parts the shifts cut a full turn along each axis, of those that pass a test.
    pub fn parts(&self, counts: impl Fn(usize, Shift) -> bool) -> [usize; 3] {
        let Modes { shifts, roots, .. } = &self.0[0];
        from_fn(|axis| {
            let steps = shifts.iter().filter(|&&shift| counts(axis, shift)).map(|shift| shift[axis] as usize);
            roots.len() / steps.filter(|&step| step > 0).fold(roots.len(), usize::min)
        })
    }
}

/// e^{2πik/period}, exact at the quarter turns.
fn root(k: i32, period: i32) -> Complex64 {
    let Complex64 { re, im } = phase(TAU * f64::from(k) / f64::from(period));
    if 4 * k % period == 0 {
        Complex64::new(libm::round(re), libm::round(im))
    } else {
        Complex64::new(re, im)
    }
}
