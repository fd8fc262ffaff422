//! Geometric multigrid on a domain that is cut from the grids of a box.

use alloc::{vec, vec::Vec};

use crate::error::SetupError;
use crate::geometry::lattice::Lattice;
use crate::geometry::line::Ends;
use crate::geometry::space::Space;
use crate::method::recipe::Recipe;
use crate::method::{Coarsening, Prolongation, Restriction};
use crate::solver::Solver;
use crate::sparse::csr::Csr;
use crate::sparse::floating::Floating;
use crate::sparse::matrices::{Matrices, Nested, Transfers};
use crate::sparse::transfers::Pair;

/// A domain's equations on one grid.
#[derive(Clone, Debug)]
pub struct CutGrid {
    space: Space,
    operator: Csr,
    shares: Vec<f64>,
}

impl CutGrid {
    /// `shares` tell how far the edge has cut into each point, from 0 to 1. If the box has Dirichlet sides, each is the
    /// diagonal entry without the cut over that with it. If it has Neumann sides, each is the point's part of a cell's
    /// area, and the operator is symmetric without weights.
    pub fn new(space: Space, operator: Csr, shares: Vec<f64>) -> Self {
        Self { space, operator, shares }
    }
}

/// Two neighbouring levels.
#[derive(Clone, Copy)]
struct CutPair<'a> {
    whole: Pair<'a>,
    fine: &'a CutGrid,
    coarse: &'a CutGrid,
}

impl CutPair<'_> {
    /// The box's interpolation from the coarse points that are left. It falls to zero at a Dirichlet edge, and keeps
    /// constants at a Neumann one.
    fn prolongation(self, kind: Prolongation) -> Result<Csr, SetupError> {
        let (whole, is_held) =
            (self.whole.prolongation(kind, Ends::Reflected)?, self.whole.fine.is_fixed([0; 3]));
        Ok(Csr::from_rows(whole.rows(), whole.width(), |i, row| {
            row.extend(
                whole.row(i).filter(|&(j, _)| self.fine.space.is_used(i) && self.coarse.space.is_used(j)),
            );
            let scale = if is_held {
                if row.len() < whole.row(i).len() { self.fine.shares[i] } else { 1.0 }
            } else {
                // A point with a sliver of a cell has a tiny diagonal, and a full share of the residual would blow it up.
                row.iter_mut().for_each(|(j, weight)| *weight *= (4.0 * self.coarse.shares[*j]).min(1.0));
                1.0 / row.iter().map(|entry| entry.1).sum::<f64>()
            };
            row.iter_mut().for_each(|(_, weight)| *weight *= scale);
        }))
    }

    fn transfers(
        self,
        (restriction, prolongation): (Restriction, Prolongation),
    ) -> Result<Transfers, SetupError> {
        let whole = match restriction {
            Restriction::Full => {
                let ratio = self.whole.coarse.cell_count() / self.whole.fine.cell_count();
                self.prolongation(Prolongation::Linear)?.transposed().scaled(ratio)
            }
            other => self.whole.restriction(other)?,
        };
        Ok(Transfers {
            restriction: self.kept(&whole, Space::is_unknown),
            prolongation: self.prolongation(prolongation)?,
        })
    }

    /// The entries of a map to the coarse grid that join two points of one kind.
    fn kept(self, map: &Csr, is_kept: fn(&Space, usize) -> bool) -> Csr {
        Csr::from_rows(map.rows(), map.width(), |i, row| {
            row.extend(
                map.row(i).filter(|&(j, _)| is_kept(&self.coarse.space, i) && is_kept(&self.fine.space, j)),
            );
        })
    }
}

impl Solver {
    /// Geometric multigrid on what `cut` leaves of each grid, finest first. It stops before a grid that misses the
    /// domain, or with Neumann edges any part of it.
    pub fn on_cut(
        lattices: &[Lattice],
        cut: &dyn Fn(&Lattice) -> CutGrid,
        recipe: &Recipe,
    ) -> Result<Self, SetupError> {
        let (mut levels, mut fine) = (vec![], cut(lattices.first().ok_or(SetupError::Shapes { level: 0 })?));
        for (finer, coarser) in lattices.iter().zip(&lattices[1..]) {
            let mut coarse = cut(coarser);
            let pair = CutPair { whole: Pair { fine: finer, coarse: coarser }, fine: &fine, coarse: &coarse };
            let transfers = pair.transfers(recipe.transfers())?;
            let is_orphan = |i: usize| !finer.is_fixed([0; 3]) && transfers.prolongation.row(i).len() == 0;
            let is_idle = |j: usize| transfers.restriction.row(j).len() == 0;
            if coarse.space.unknown_count() == 0
                || fine.space.unknowns().any(is_orphan)
                || coarse.space.unknowns().all(is_idle)
            {
                break;
            }
            let nested = recipe.fmg.then(|| {
                let sides = pair.kept(&pair.whole.injection(|_, _| true), |space, slot| {
                    space.is_used(slot) && !space.is_unknown(slot)
                });
                Nested { transfers: transfers.clone(), sides }
            });
            match recipe.coarsening {
                Coarsening::Rediscretize => {}
                Coarsening::Galerkin(galerkin) => {
                    let own = pair.transfers(recipe.galerkin_transfers().unwrap_or(recipe.transfers()))?;
                    coarse.operator = own.galerkin(&fine.operator).scaled(1.0 / galerkin.alpha);
                }
                Coarsening::Fca(_) => {
                    return Err(SetupError::Unsupported("FCA needs whole stencils, which an edge cuts"));
                }
            }
            let CutGrid { space, operator, .. } = core::mem::replace(&mut fine, coarse);
            levels.push(Matrices { nested, ..Matrices::new(space, operator, Some(transfers)) });
        }
        levels.push(Matrices::new(fine.space, fine.operator, None));
        // The domain may fall into islands.
        for level in &mut levels {
            level.floating = Floating::of(&level.space, &level.operator);
        }
        Self::from_matrices(levels, recipe)
    }
}
