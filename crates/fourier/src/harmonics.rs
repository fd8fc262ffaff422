//! Which modes a cycle couples.
//!
//! A grid cannot tell apart frequencies that differ by 2π over its spacing. A colour or a patch that repeats every p
//! points shifts a frequency by multiples of 2π/p over that spacing. All these shifts generate a finite group, and a
//! block holds θ plus each member of the group. Under full coarsening by 2, colours of period 2 add nothing to it.

use alloc::{collections::BTreeMap, vec, vec::Vec};
use core::array::from_fn;
use core::f64::consts::TAU;

use multigrid::Shift;
use num_integer::Integer;

use crate::level::InfiniteGrid;
use crate::modes::{Harmonic, Modes, TURN, root};
use crate::symbol::{Wave, wrapped};

/// The modes of a block on each of its grids. Mode 0 is θ itself.
#[derive(Clone, Debug)]
pub(crate) struct Harmonics(pub Vec<Modes>);

impl Harmonics {
    /// The harmonics of a cycle that solves exactly on the last of `levels`.
    pub fn new(levels: &[InfiniteGrid]) -> Self {
        let smoothed = &levels[..levels.len() - 1];
        // Every shift is a whole multiple of 2π over this period, and so is π.
        let period = smoothed.iter().fold(2, |period, level| {
            let own = TURN / level.harmonics().flatten().fold(TURN, |divisor, step| divisor.gcd(&step));
            level.spacing.iter().fold(period, |period: i32, spacing| period.lcm(&(own * spacing)))
        });
        let scaled = |harmonic: Harmonic| {
            harmonic.map(|it| (i64::from(it) * i64::from(period) / i64::from(TURN)) as i32)
        };
        let sum = |a: Shift, b: Shift| from_fn(|axis| (a[axis] + b[axis]) % period);

        let mut group = vec![[0; 3]];
        for level in smoothed {
            for harmonic in level.harmonics() {
                let generator = from_fn(|axis| scaled(harmonic)[axis] / level.spacing[axis]);
                let (size, mut multiple) = (group.len(), generator);
                while !group[..size].contains(&multiple) {
                    (0..size).for_each(|member| group.push(sum(group[member], multiple)));
                    multiple = sum(multiple, generator);
                }
            }
        }

        // A rotated grid cannot see the shift (π, π), so the lesser of two shifts names their one mode.
        let name = |level: &InfiniteGrid, shift: Shift| {
            if level.is_rotated { shift.min(sum(shift, [period / 2, period / 2, 0])) } else { shift }
        };
        let roots: Vec<_> = (0..period).map(|k| root(k, period)).collect();
        let mut all: Vec<Modes> = Vec::new();
        for (index, level) in levels.iter().enumerate() {
            let (mut shifts, mut numbers) = (Vec::new(), BTreeMap::new());
            let mut number = |shift: Shift| {
                *numbers.entry(shift).or_insert_with(|| {
                    shifts.push(shift);
                    shifts.len() - 1
                })
            };
            if let Some(finer) = all.last_mut() {
                let strides = levels[index - 1].stencils.strides;
                let seen =
                    |shift: &Shift| name(level, from_fn(|axis| shift[axis] * strides[axis] as i32 % period));
                finer.aliases = finer.shifts.iter().map(seen).map(number).collect();
            } else {
                group
                    .iter()
                    .filter(|&&shift| name(level, shift) == shift)
                    .for_each(|&shift| _ = number(shift));
            }
            let partners = level.smoother_harmonics().filter(|_| index < smoothed.len()).map(|harmonic| {
                (
                    harmonic,
                    shifts.iter().map(|&shift| numbers[&name(level, sum(shift, scaled(harmonic)))]).collect(),
                )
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

    /// Whether each mode of the finest grid in the block of θ is a high frequency.
    ///
    /// Of the modes that look alike on the next grid, the one nearest to zero is low. So the low frequencies form a box,
    /// a strip or a diamond.
    pub fn high(&self, theta: Wave) -> Vec<bool> {
        // On the edge of the low frequencies θ counts as just inside, so that all ties of a block fall on the same side.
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

    /// Whether the smoother of the finest grid mixes each mode with θ itself, in any number of steps.
    pub fn mixed_by_smoother(&self) -> Vec<bool> {
        let Modes { shifts, partners, .. } = &self.0[0];
        let (mut is_mixed, mut waiting) = (vec![false; shifts.len()], vec![0]);
        while let Some(mode) = waiting.pop() {
            if !core::mem::replace(&mut is_mixed[mode], true) {
                waiting.extend(partners.iter().map(|(_, partners)| partners[mode]));
            }
        }
        is_mixed
    }

    /// The number of equal parts into which the shifts that pass a test cut a full turn, along each axis.
    pub fn parts(&self, counts: impl Fn(usize, Shift) -> bool) -> [usize; 3] {
        let Modes { shifts, roots, .. } = &self.0[0];
        from_fn(|axis| {
            let steps = shifts.iter().filter(|&&shift| counts(axis, shift)).map(|shift| shift[axis] as usize);
            roots.len() / steps.filter(|&step| step > 0).fold(roots.len(), usize::min)
        })
    }
}
