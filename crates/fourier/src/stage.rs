//! One stage of a sweep, e ← e − ω M A e, as a matrix on the modes of a block.
//!
//! Every M has the form Σₖ χₖ Gₖ. The map Gₖ has constant coefficients, so it keeps the frequency of a mode. The
//! indicator χₖ picks the points of one component that receive its result. It is periodic, so it adds harmonics to the
//! frequency.

use alloc::{vec, vec::Vec};

use multigrid::relax::description::{self, Blocks, Expression};
use multigrid::space::StencilMatrix;
use multigrid::{Lattice, SetupError, Weights};
use num_complex::Complex64;

use crate::blocks::InfiniteBlocks;
use crate::eigenvalues::Matrix;
use crate::ilu::incomplete_product;
use crate::modes::{Harmonic, Modes, TURN, series};
use crate::operator::Operator;
use crate::reflection::Reflection;
use crate::symbol::Phases;
use crate::system::{ModeMatrices, SymbolMatrix};

const LONG_PERIOD: SetupError =
    SetupError::Unsupported("the smoother's period is too long for a Fourier analysis");

/// A stage for one operator.
#[derive(Clone, Debug)]
pub(crate) struct Stage {
    weight: f64,
    targets: Vec<Target>,
    change: Change,
}

/// The unknowns χₖ that receive one row of a stage's result.
#[derive(Clone, Debug)]
struct Target {
    component: usize,
    /// The Fourier series of the indicator.
    indicator: Vec<(Harmonic, Complex64)>,
}

/// How the changes at the targets follow from the residual.
#[derive(Clone, Debug)]
enum Change {
    /// They solve equations with this matrix, whose right-hand side is the residual at the targets.
    Implicit(SymbolMatrix),
    /// They are this matrix times the residual. It has a row for each target and a column for each component.
    Explicit(SymbolMatrix),
}

impl Stage {
    pub fn new(
        stage: &description::Stage,
        lattice: &Lattice,
        operator: &StencilMatrix,
    ) -> Result<Self, SetupError> {
        let (weight, components) = (stage.weight(), operator.components());
        let everywhere = |change| {
            let target = |component| Target { component, indicator: vec![([0; 3], Complex64::ONE)] };
            (Vec::from_iter((0..components).map(target)), Change::Implicit(change))
        };
        let (targets, change) = match stage {
            description::Stage::Blocks(blocks) => of_blocks(*blocks, lattice, operator)?,
            description::Stage::Explicit(_, matrix) => of_expression(matrix, lattice, operator)?,
            description::Stage::BoundedJacobi(_) => everywhere(bounded_diagonal(operator)),
            description::Stage::IncompleteLu(_) if components == 1 => {
                everywhere(SymbolMatrix::new(1, 1, |_, _| incomplete_product(&operator[(0, 0)])))
            }
            _ => return Err(SetupError::Unsupported("this smoother has no Fourier analysis for a system")),
        };
        Ok(Self { weight, targets, change })
    }

    /// The matrix I − ωMA, given the operator's symbol at the modes.
    pub fn matrix(&self, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> Operator {
        let (components, changes) = (operator.columns, self.changes(phases, modes, operator));
        let size = components * operator.modes;
        let mut matrix = Operator::identity(size);
        let entries = matrix.0.as_mut_slice();
        for (index, Target { component, indicator }) in self.targets.iter().enumerate() {
            for source in 0..components {
                let changes = changes.entry(index, source);
                for &(harmonic, share) in indicator {
                    for (mode, (partner, change)) in modes.partners(harmonic).iter().zip(changes).enumerate()
                    {
                        let (row, column) = (partner * components + component, mode * components + source);
                        entries[column * size + row] -= share * change;
                    }
                }
            }
        }
        matrix
    }

    /// The product ωGA: the change at each target for a unit error in each component, at each mode.
    fn changes(&self, phases: &Phases, modes: &Modes, operator: &ModeMatrices) -> ModeMatrices {
        let (size, components) = (self.targets.len(), operator.columns);
        let mut symbol = self.stencils().at(phases, modes);
        if let (Change::Implicit(stencils), 1, 1) = (&self.change, size, components) {
            // A point or a line of a scalar equation needs only a division.
            let stencil = &stencils.entries[0];
            for (value, &own) in symbol.entry_mut(0, 0).iter_mut().zip(operator.entry(0, 0)) {
                // Only at a singular operator's constant can a stage that inverts all of the operator meet a zero.
                let is_exact = stencil.vanishes(*value) && own.l1_norm() <= 2.0 * stencil.nearly_zero();
                *value = if is_exact { own } else { *value }.inv() * self.weight * own;
            }
            return symbol;
        }
        let mut changes = ModeMatrices::zeros(size, components, operator.modes);
        for mode in (0..operator.modes).filter(|_| size > 0) {
            let residual = |row: usize, source| operator.entry(self.targets[row].component, source)[mode];
            let change = match self.change {
                Change::Explicit(_) => Some(symbol.matrix(mode) * operator.matrix(mode)),
                Change::Implicit(_) => {
                    symbol.matrix(mode).lu().solve(&Matrix::from_fn(size, components, residual))
                }
            };
            changes.set_matrix(mode, change.map(|change| change.scale(self.weight)));
        }
        changes
    }

    fn stencils(&self) -> &SymbolMatrix {
        let (Change::Implicit(stencils) | Change::Explicit(stencils)) = &self.change;
        stencils
    }

    /// The harmonics that the stage adds to a frequency.
    pub fn harmonics(&self) -> impl Iterator<Item = Harmonic> + '_ {
        self.targets.iter().flat_map(|target| target.indicator.iter().map(|&(harmonic, _)| harmonic))
    }

    /// The longest step along an axis in any of its stencils.
    pub fn radius(&self) -> usize {
        self.stencils().radius()
    }

    /// Whether this stage is `other` reflected. It may miss a symmetry that permutes the targets.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let is_image = |(own, other): (&Target, &Target)| {
            let has_image = |&(harmonic, share): &(Harmonic, Complex64)| {
                let image = reflection.of(harmonic).map(|step| step.rem_euclid(TURN));
                own.indicator.iter().any(|term| term.0 == image && (term.1 - share).l1_norm() < 1e-14)
            };
            (own.component, own.indicator.len()) == (other.component, other.indicator.len())
                && other.indicator.iter().all(has_image)
        };
        let kind = |stage: &Self| (core::mem::discriminant(&stage.change), stage.targets.len());
        kind(self) == kind(other)
            && (self.weight - other.weight).abs() <= 16.0 * f64::EPSILON * self.weight.abs()
            && self.targets.iter().zip(&other.targets).all(is_image)
            && self.stencils().is_image_of(other.stencils(), reflection)
    }
}

/// Each member of a block is a target.
fn of_blocks(
    stage: Blocks,
    lattice: &Lattice,
    operator: &StencilMatrix,
) -> Result<(Vec<Target>, Change), SetupError> {
    let blocks = InfiniteBlocks::new(stage, lattice.axes().len(), operator)?;
    if !blocks.are_alike() {
        return Err(SetupError::Unsupported(
            "the blocks of one colour read each other in different ways, so the sweep has no Fourier analysis",
        ));
    }
    let target = |&(component, shift)| {
        Some(Target { component, indicator: series(blocks.period(), |point| blocks.holds(shift, point))? })
    };
    let targets: Vec<_> = blocks.members.iter().map(target).collect::<Option<_>>().ok_or(LONG_PERIOD)?;
    let implicit = SymbolMatrix::new(targets.len(), targets.len(), |row, column| {
        blocks.implicit(row, column, stage.weight)
    });
    Ok((targets, Change::Implicit(implicit)))
}

/// Each component at each point of one period is a target, unless its row of M is empty.
fn of_expression(
    matrix: &Expression,
    lattice: &Lattice,
    operator: &StencilMatrix,
) -> Result<(Vec<Target>, Change), SetupError> {
    let (periodic, mut targets, mut rows) = (matrix.stencils(lattice, operator)?, Vec::new(), Vec::new());
    for (point, stencils) in &periodic.stencils {
        let is_filled =
            |&component: &usize| stencils.row(component).iter().any(|entry| entry.magnitude() != 0.0);
        for component in (0..stencils.components()).filter(is_filled) {
            let indicator = series(periodic.period, |other| other == *point).ok_or(LONG_PERIOD)?;
            targets.push(Target { component, indicator });
            rows.push(stencils.row(component));
        }
    }
    let stencils =
        SymbolMatrix::new(rows.len(), operator.components(), |row, column| rows[row][column].clone());
    Ok((targets, Change::Explicit(stencils)))
}

/// The matrix λD, where λ is Gershgorin's bound on the eigenvalues of D⁻¹A.
fn bounded_diagonal(operator: &StencilMatrix) -> SymbolMatrix {
    let (components, centre) = (operator.components(), |row: usize| operator[(row, row)].get([0; 3]));
    let ratio =
        |row: usize| operator.row(row).iter().map(Weights::magnitude).sum::<f64>() / centre(row).abs();
    let bound = (0..components).map(ratio).fold(0.0, f64::max);
    SymbolMatrix::new(components, components, |row, column| {
        (row == column).then(|| ([0; 3], bound * centre(row))).into_iter().collect()
    })
}
