//! The matrices of geometric multigrid on any sequence of lattices.

use alloc::{boxed::Box, vec::Vec};
use core::array::from_fn;

use crate::build::fca::Designer;
use crate::build::geometric::{Kinds, Storage};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{Matrices, Nested, Transfers};
use crate::method::{Averaging, Fca, Restriction};
use crate::space::Space;
use crate::space::equation::{Equation, Stencils};
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Ends;
use crate::space::weights::Weights;

/// Stores the levels of an equation as sparse matrices.
pub(crate) struct Rows<'a> {
    equation: &'a dyn Equation,
    /// The stencils of the last level that has them, which FCA reads.
    stencils: Option<Stencils<'a>>,
}

impl<'a> Rows<'a> {
    pub fn new(equation: &'a dyn Equation) -> Self {
        Self { equation, stencils: None }
    }
}

impl Storage for Rows<'_> {
    type Operator = Csr;
    type Transfers = Transfers;
    type Level = Matrices;

    fn discretize(&mut self, lattice: &Lattice, _: usize) -> Csr {
        self.stencils = None;
        self.stencils.insert(self.equation.discretize(lattice)).matrix(lattice)
    }

    fn level(&mut self, lattice: &Lattice, _: usize, operator: Csr) -> Result<Matrices, SetupError> {
        Ok(Matrices::new((*lattice).into(), operator, None))
    }

    fn transfers(
        &self,
        _: &Matrices,
        pair: Pair,
        (restriction, prolongation): Kinds,
        ends: Ends,
    ) -> Result<Transfers, SetupError> {
        Ok(Transfers {
            restriction: pair.restriction(restriction)?,
            prolongation: pair.prolongation(prolongation, ends)?,
        })
    }

    fn galerkin(
        &self,
        fine: &Matrices,
        _: Pair,
        transfers: &Transfers,
        alpha: f64,
    ) -> Result<Csr, SetupError> {
        Ok(transfers.galerkin(&fine.operator).scaled(1.0 / alpha))
    }

    fn design(
        &mut self,
        _: &Matrices,
        pair: Pair,
        designer: &mut Designer,
        fca: Fca,
    ) -> Result<Csr, SetupError> {
        let fine = self.stencils.take().unwrap_or_else(|| self.equation.discretize(pair.fine));
        Ok(self.stencils.insert(designed(designer, fca, pair, &fine)?).matrix(pair.coarse))
    }

    fn connect(&self, fine: &mut Matrices, pair: Pair, cycle: Transfers, nested: Option<Transfers>) {
        fine.transfers = Some(cycle);
        fine.nested = nested.map(|transfers| Nested { transfers, sides: pair.injection(Lattice::is_fixed) });
    }
}

impl Stencils<'_> {
    /// The operator with the boundary conditions built in, on the slots of `Space::from(lattice)`.
    pub fn matrix(&self, lattice: &Lattice) -> Csr {
        let (space, along) = (Space::from(*lattice), lattice.lines[0].unknowns());
        // Between these columns, a point's row is that of the one before it.
        let alike = match self {
            Self::Constant(weights) if !lattice.is_turned => {
                along.start + weights.radius() + 1..along.end.saturating_sub(weights.radius())
            }
            _ => 0..0,
        };
        let (mut matrix, mut row) = (Csr::growing(space.slots(), space.slots()), Vec::new());
        for (j, k) in lattice.rows() {
            for i in 0..space.widths()[0] {
                if alike.contains(&i) && !row.is_empty() {
                    matrix.repeat(matrix.rows() - 1, 1);
                    continue;
                }
                row.clear();
                if lattice.is_unknown([i, j, k]) {
                    self.write_row(lattice, &space, [i, j, k], &mut row);
                }
                matrix.append(&mut row);
            }
        }
        matrix.trimmed()
    }

    fn write_row(&self, lattice: &Lattice, space: &Space, point: Point, row: &mut Vec<(usize, f64)>) {
        let unknowns = lattice.lines.map(|line| line.unknowns());
        for (shift, weight) in self.at(point).entries() {
            let other: Point = from_fn(|axis| point[axis].wrapping_add_signed(shift[axis] as isize));
            if (0..3).all(|axis| unknowns[axis].contains(&other[axis])) {
                row.push((space.slot(other), weight));
            } else {
                lattice.reflect(point, shift, weight, &mut |shift, weight| {
                    row.push((space.slot(lattice.shifted(point, shift)), weight));
                });
            }
        }
    }
}

/// FCA's stencils on the coarse lattice, each from the fine ones at or around its point.
fn designed(
    designer: &mut Designer,
    fca: Fca,
    pair: Pair,
    fine: &Stencils,
) -> Result<Stencils<'static>, SetupError> {
    if let Stencils::Constant(weights) = fine {
        return Ok(Stencils::Constant(designer.design(weights, fca, pair.fine, pair.coarse)));
    }
    let gather = pair.restriction(if fca.averaging == Averaging::Off {
        Restriction::Injection
    } else {
        Restriction::Full
    })?;
    let (from, to) = (Space::from(*pair.fine), Space::from(*pair.coarse));
    let mut design = |slot: usize| {
        let shares = || gather.row(slot).filter(|&(other, _)| from.is_unknown(other));
        let (total, mut mean) = (shares().map(|(_, share)| share).sum::<f64>(), Weights::default());
        for (other, share) in shares() {
            fine.at(from.point(other))
                .entries()
                .for_each(|(shift, weight)| mean.add(shift, share / total * weight));
        }
        designer.design(&mean, fca, pair.fine, pair.coarse)
    };
    let all: Vec<Weights> = (0..to.slots()).map(&mut design).collect();
    Ok(Stencils::Varying(Box::new(move |point| all[to.slot(point)].clone())))
}
