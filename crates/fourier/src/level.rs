//! The symbols of one grid and of the transfers to the next.
//!
//! A matrix on a block has one row for each mode and component, with the components of a mode next to each other.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use multigrid::build::InfiniteStencils;
use multigrid::relax::description::Arrangement;
use multigrid::{Lattice, Phase, Recipe, SetupError, Weights};

use crate::modes::{Harmonic, Modes, TURN};
use crate::operator::Operator;
use crate::reflection::Reflection;
use crate::smoother::Smoother;
use crate::stage::Stage;
use crate::symbol::{Phases, Symbol, Wave};
use crate::system::{ModeMatrices, SymbolMatrix};

/// An infinite grid, with its operator, its smoother and its transfers.
#[derive(Clone, Debug)]
pub(crate) struct InfiniteGrid {
    pub stencils: InfiniteStencils,
    /// The grid's step along each axis, in steps of the finest grid.
    pub spacing: [i32; 3],
    /// Whether only the points with i + j even belong to the grid.
    pub is_rotated: bool,
    is_next_rotated: bool,
    /// The sweeps before and after the correction. The second entry is missing if they are the same, and the coarsest
    /// grid has no entry.
    smoothers: Vec<Smoother>,
    /// The numbers of sweeps ν1 and ν2.
    counts: [usize; 2],
    /// The longest step along an axis in any of the level's stencils.
    radius: usize,
    operator: SymbolMatrix,
    /// The transfers are columns, with one stencil for each component.
    restriction: SymbolMatrix,
    prolongation: SymbolMatrix,
}

/// A level's part in a cycle, on the modes of one block.
pub(crate) struct Symbols {
    /// The symbol of the operator L.
    pub operator: ModeMatrices,
    /// The matrix of all the sweeps before the correction.
    pub pre: Operator,
    /// The matrix of all the sweeps after the correction.
    pub post: Operator,
    pub restriction: Operator,
    /// The prolongation, times the weight of the correction.
    pub prolongation: Operator,
}

impl InfiniteGrid {
    /// The level on `lattices[index]`.
    pub fn new(
        recipe: &Recipe,
        lattices: &[Lattice],
        index: usize,
        spacing: [i32; 3],
        stencils: InfiniteStencils,
    ) -> Result<Self, SetupError> {
        let (lattice, next, components) =
            (&lattices[index], lattices.get(index + 1), stencils.operator.components());
        let is_next_rotated = next.is_some_and(|next| next.is_rotated());
        // Prolongation scatters where the other stencils gather, and from the coarse points only.
        let points = stencils.strides.iter().product::<usize>() << usize::from(is_next_rotated);
        let share = f64::from(1 + u8::from(lattice.is_rotated())) / points as f64;
        let scatter =
            |weights: &Weights| weights.clone().mirrored().scaled(recipe.options.overweight * share);
        let prolongation = SymbolMatrix::new(components, 1, |row, _| scatter(&stencils.prolongation[row]));
        let restriction = SymbolMatrix::new(components, 1, |row, _| stencils.restriction[row].clone());
        let operator =
            SymbolMatrix::new(components, components, |row, column| stencils.operator[(row, column)].clone());

        let mut arrangement = Arrangement::from(lattice);
        arrangement.components = components;
        let phases = next.map_or(Vec::new(), |_| vec![Phase::Pre, Phase::Post]);
        let mut sweeps: Vec<_> =
            phases.into_iter().map(|phase| recipe.distinct_sweeps(phase, arrangement)).collect();
        sweeps.dedup();
        let smoothers: Vec<_> = sweeps
            .iter()
            .map(|sweeps| Smoother::new(sweeps, lattice, &stencils.operator))
            .collect::<Result<_, _>>()?;
        let radii = [&operator, &restriction, &prolongation].map(SymbolMatrix::radius);
        Ok(Self {
            stencils,
            spacing,
            is_rotated: lattice.is_rotated(),
            is_next_rotated,
            counts: next.map_or([0; 2], |_| [recipe.pre.on(index), recipe.post.on(index)]),
            radius: smoothers
                .iter()
                .flat_map(Smoother::stages)
                .map(Stage::radius)
                .chain(radii)
                .fold(0, usize::max),
            smoothers,
            operator,
            restriction,
            prolongation,
        })
    }

    /// The harmonics that couple modes on this grid: those that the next grid cannot see, and those of the smoother.
    pub fn harmonics(&self) -> impl Iterator<Item = Harmonic> {
        let strides = self.stencils.strides;
        let aliased = (0..3).filter(move |&axis| strides[axis] > 1);
        let aliased = aliased
            .map(move |axis| from_fn(|other| if other == axis { TURN / strides[axis] as i32 } else { 0 }));
        aliased
            .chain(self.is_next_rotated.then_some([TURN / 2, TURN / 2, 0]))
            .chain(self.smoother_harmonics())
    }

    /// The distinct harmonics that the sweeps add to a frequency.
    pub fn smoother_harmonics(&self) -> impl Iterator<Item = Harmonic> {
        let mut all: Vec<_> =
            self.smoothers.iter().flat_map(Smoother::stages).flat_map(Stage::harmonics).collect();
        all.sort_by_key(|&[x, y, z]| [z, y, x]);
        all.dedup();
        all.into_iter()
    }

    pub fn phases(&self, theta: Wave) -> Phases {
        Phases::new(from_fn(|axis| theta[axis] * f64::from(self.spacing[axis])), self.radius)
    }

    /// The operator's symbol at the modes, unless it is singular at one of them.
    ///
    /// At the `constant` the symbol is moved off zero, because what sweeps make of a constant right-hand side is the
    /// limit of (I − S) L⁻¹ there.
    pub fn operator(&self, phases: &Phases, modes: &Modes, constant: Option<usize>) -> Option<ModeMatrices> {
        let mut symbol = self.operator.at(phases, modes);
        if let Some(mode) = constant {
            symbol
                .set_scalar(mode, self.operator.entries.iter().map(Symbol::nearly_zero).fold(0.0, f64::max));
        }
        self.operator.is_regular(&symbol).then_some(symbol)
    }

    /// The matrix of the first sweep before the correction.
    pub fn sweep(&self, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> Operator {
        self.smoothers[0].matrix(1, phases, modes, operator)
    }

    /// The matrices of all the sweeps before the correction, and of all those after it.
    pub fn sweeps(&self, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> [Operator; 2] {
        match &self.smoothers[..] {
            [only] if only.has_one_sweep() => {
                let sweep = only.matrix(1, phases, modes, operator);
                [sweep.clone().power(self.counts[0]), sweep.power(self.counts[1])]
            }
            all => [0, 1]
                .map(|side| all[side.min(all.len() - 1)].matrix(self.counts[side], phases, modes, operator)),
        }
    }

    /// The level's part in a cycle on the block of θ, unless the operator is singular at one of its modes.
    pub fn symbols(&self, theta: Wave, modes: &Modes, constant: Option<usize>) -> Option<Symbols> {
        let phases = self.phases(theta);
        let operator = self.operator(&phases, modes, constant)?;
        let [pre, post] = self.sweeps(&phases, modes, &operator);
        let components = operator.columns;
        let (fine, coarse) =
            (components * modes.aliases.len(), components * (modes.aliases.iter().max()? + 1));
        let [gather, scatter] =
            [&self.restriction, &self.prolongation].map(|stencils| stencils.at(&phases, modes));
        let (mut restriction, mut prolongation) =
            (Operator::zeros(coarse, fine), Operator::zeros(fine, coarse));
        for component in 0..components {
            for (mode, alias) in modes.aliases.iter().enumerate() {
                let (fine, coarse) = (mode * components + component, alias * components + component);
                restriction.0[(coarse, fine)] = gather.entry(component, 0)[mode];
                prolongation.0[(fine, coarse)] = scatter.entry(component, 0)[mode];
            }
        }
        Some(Symbols { operator, pre, post, restriction, prolongation })
    }

    /// Whether every part of this level is that of `other`, reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let shape = |level: &Self| (level.counts, level.is_rotated, level.smoothers.len());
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
