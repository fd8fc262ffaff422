//! The symbols of one grid and of the transfers to the next.

use alloc::vec::Vec;
use core::array::from_fn;

use multigrid::{InfiniteLevel, Lattice, Phase, Recipe};
use num_complex::Complex64;

use crate::modes::Modes;
use crate::operator::Operator;
use crate::reflection::Reflection;
use crate::smoother::Smoother;
use crate::symbol::{Phases, Symbol, Wave};

/// An infinite grid.
#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub stencils: InfiniteLevel,
    /// Its step along each axis, in steps of the finest grid.
    pub spacing: [i32; 3],
    /// Whether only the points with i + j even belong to it.
    pub is_turned: bool,
    is_next_turned: bool,
    /// The sweeps before and after the correction. The second is missing if they are the same, and the coarsest grid
    /// has none.
    smoothers: Vec<Smoother>,
    /// ν1 and ν2.
    counts: [usize; 2],
    radius: usize,
    operator: Symbol,
    restriction: Symbol,
    prolongation: Symbol,
}

/// A level's part in a cycle, on the modes of one block.
pub(crate) struct Symbols {
    /// The diagonal of L.
    pub operator: Vec<Complex64>,
    /// S^ν1.
    pub pre: Operator,
    /// S^ν2.
    pub post: Operator,
    /// R.
    pub restriction: Operator,
    /// P, times the weight of the correction.
    pub prolongation: Operator,
}

impl Level {
    /// Level number `index` of `lattices`.
    pub fn new(
        recipe: &Recipe,
        lattices: &[Lattice],
        index: usize,
        spacing: [i32; 3],
        stencils: InfiniteLevel,
    ) -> Self {
        let (lattice, next) = (&lattices[index], lattices.get(index + 1));
        let is_next_turned = next.is_some_and(|next| next.is_turned);
        // Prolongation scatters where the other stencils gather, and from the coarse points only.
        let points = stencils.strides.iter().product::<usize>() << usize::from(is_next_turned);
        let share = f64::from(1 + u8::from(lattice.is_turned)) / points as f64;
        let scatter = stencils.prolongation.clone().mirrored().scaled(recipe.options.overweight * share);

        let differs = recipe.sweep(Phase::Pre, Some(lattice)) != recipe.sweep(Phase::Post, Some(lattice));
        let phases = [Phase::Pre, Phase::Post].into_iter().take(next.map_or(0, |_| 1 + usize::from(differs)));
        let smoothers: Vec<_> =
            phases.map(|phase| Smoother::new(recipe, phase, lattice, &stencils.operator)).collect();
        let [operator, restriction, prolongation] =
            [stencils.operator.clone(), stencils.restriction.clone(), scatter].map(Symbol::from);
        let radii = [&operator, &restriction, &prolongation].map(Symbol::radius);
        Self {
            stencils,
            spacing,
            is_turned: lattice.is_turned,
            is_next_turned,
            counts: next.map_or([0; 2], |_| [recipe.pre.on(index), recipe.post.on(index)]),
            radius: smoothers.iter().map(Smoother::radius).chain(radii).fold(0, usize::max),
            smoothers,
            operator,
            restriction,
            prolongation,
        }
    }

    /// The shifts by π that the next grid cannot see, each as the bits of its axes.
    pub fn aliasing(&self) -> impl Iterator<Item = usize> {
        let halved = (0..3).filter(|&axis| self.stencils.strides[axis] == 2);
        halved.map(|axis| 1 << axis).chain(self.is_next_turned.then_some(0b11))
    }

    /// The shifts by π that the colours of its sweeps make, in the same form.
    pub fn colour_shifts(&self) -> impl Iterator<Item = usize> {
        (0..8).filter(|&alpha| self.smoothers.iter().any(|smoother| smoother.shifts_by(alpha)))
    }

    pub fn phases(&self, theta: Wave) -> Phases {
        Phases::new(from_fn(|axis| theta[axis] * f64::from(self.spacing[axis])), self.radius)
    }

    /// The operator's symbol at the modes, unless it vanishes at one of them.
    ///
    /// At the `constant` it is moved off zero: what sweeps make of a constant right-hand side is the limit of
    /// (I − S) L⁻¹ there.
    pub fn operator(
        &self,
        phases: &Phases,
        modes: &Modes,
        constant: Option<usize>,
    ) -> Option<Vec<Complex64>> {
        let mut symbol = self.operator.at(phases, modes);
        if let Some(mode) = constant {
            symbol[mode] = self.operator.nearly_zero().into();
        }
        symbol.iter().all(|&value| !self.operator.vanishes(value)).then_some(symbol)
    }

    /// One sweep before the correction.
    pub fn sweep(&self, phases: &Phases, modes: &Modes, operator: &[Complex64]) -> Operator {
        self.smoothers[0].matrix(phases, modes, operator)
    }

    /// S^ν1 and S^ν2.
    pub fn sweeps(&self, phases: &Phases, modes: &Modes, operator: &[Complex64]) -> [Operator; 2] {
        let pre = self.sweep(phases, modes, operator);
        let post =
            self.smoothers.get(1).map_or_else(|| pre.clone(), |own| own.matrix(phases, modes, operator));
        [pre.power(self.counts[0]), post.power(self.counts[1])]
    }

    pub fn symbols(&self, theta: Wave, modes: &Modes, constant: Option<usize>) -> Option<Symbols> {
        let phases = self.phases(theta);
        let operator = self.operator(&phases, modes, constant)?;
        let [pre, post] = self.sweeps(&phases, modes, &operator);
        let (fine, coarse) = (operator.len(), modes.aliases.iter().max()? + 1);
        let entries = |symbol: &Symbol| modes.aliases.iter().zip(symbol.at(&phases, modes)).enumerate();
        let restriction = entries(&self.restriction).map(|(mode, (&alias, value))| (alias, mode, value));
        let prolongation = entries(&self.prolongation).map(|(mode, (&alias, value))| (mode, alias, value));
        Some(Symbols {
            operator,
            pre,
            post,
            restriction: Operator::new(coarse, fine, restriction),
            prolongation: Operator::new(fine, coarse, prolongation),
        })
    }

    /// Whether every component is that of `other`, reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let shape = |level: &Self| (level.counts, level.is_turned, level.smoothers.len());
        shape(self) == shape(other)
            && self.spacing == reflection.of(other.spacing).map(i32::abs)
            && self.operator.is_image_of(&other.operator, reflection)
            && self
                .smoothers
                .iter()
                .zip(&other.smoothers)
                .all(|(own, other)| own.is_image_of(other, reflection))
            && self.restriction.is_image_of(&other.restriction, reflection)
            && self.prolongation.is_image_of(&other.prolongation, reflection)
    }
}
