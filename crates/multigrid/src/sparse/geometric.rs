//! The matrices of geometric multigrid on any sequence of lattices.

use alloc::{boxed::Box, vec::Vec};
use core::array::from_fn;

use crate::error::SetupError;
use crate::fca::Designer;
use crate::geometry::equation::{Equation, Stencils};
use crate::geometry::lattice::{Lattice, Point};
use crate::geometry::line::Ends;
use crate::geometry::space::Space;
use crate::geometry::weights::Weights;
use crate::method::{Averaging, Coarsening, Fca, Method, Restriction};
use crate::sparse::csr::Csr;
use crate::sparse::matrices::{Matrices, Nested, Transfers};
use crate::sparse::transfers::Pair;

pub(crate) fn matrices(
    lattices: &[Lattice],
    equation: &dyn Equation,
    method: &Method,
) -> Result<Vec<Matrices>, SetupError> {
    let (mut levels, mut designer) = (Vec::new(), Designer::default());
    let mut stencils = equation.discretize(&lattices[0]);
    let mut operator = stencils.matrix(&lattices[0]);
    for (fine, coarse) in lattices.iter().zip(&lattices[1..]) {
        let pair = Pair { fine, coarse };
        let couple = |(restriction, prolongation), ends| {
            Ok(Transfers {
                restriction: pair.restriction(restriction)?,
                prolongation: pair.prolongation(prolongation, ends)?,
            })
        };
        let transfers = couple(method.transfers(), Ends::Reflected)?;
        let next = match method.coarsening {
            Coarsening::Rediscretize => equation.discretize(coarse).matrix(coarse),
            Coarsening::Galerkin(galerkin) => {
                let own = method.galerkin_transfers().filter(|&own| own != method.transfers());
                let own = own.map(|own| couple(own, Ends::Reflected)).transpose()?;
                own.as_ref().unwrap_or(&transfers).galerkin(&operator).scaled(1.0 / galerkin.alpha)
            }
            Coarsening::Fca(fca) => {
                stencils = designed(&mut designer, fca, pair, &stencils)?;
                stencils.matrix(coarse)
            }
        };
        let nested = method.fmg.then(|| couple(method.nested_transfers(), Ends::OneSided)).transpose()?;
        levels.push(Matrices {
            nested: nested.map(|transfers| Nested { transfers, sides: pair.injection(Lattice::is_fixed) }),
            ..Matrices::new((*fine).into(), core::mem::replace(&mut operator, next), Some(transfers))
        });
    }
    levels.push(Matrices::new(lattices[lattices.len() - 1].into(), operator, None));
    Ok(levels)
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
