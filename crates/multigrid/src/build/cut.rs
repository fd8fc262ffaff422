//! Geometric multigrid on a domain that is cut from the grids of a box.

use alloc::vec::Vec;

use crate::build::black_box;
use crate::build::geometric::{self, Kinds, Storage};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{FmgTransfers, Matrices, Transfers};
use crate::matrix::null_space::NullSpace;
use crate::method::recipe::Recipe;
use crate::method::{Method, Prolongation, Restriction};
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::space::line::Ends;

/// A domain's equations on one grid.
#[derive(Clone, Debug)]
pub struct CutGrid {
    space: Space,
    operator: Csr,
    shares: Vec<f64>,
}

impl CutGrid {
    /// Joins the points, the operator and the `shares`, which tell how much of each point the edge has left.
    ///
    /// A share lies between 0 and 1. If the box has Dirichlet sides, it is the diagonal entry without the cut divided by
    /// the entry with it. If the box has Neumann sides, it is the point's part of a cell's area, and the operator is
    /// symmetric without weights.
    pub fn new(space: Space, operator: Csr, shares: Vec<f64>) -> Self {
        Self { space, operator, shares }
    }
}

/// The grids of two neighbouring levels, whole and cut.
#[derive(Clone, Copy)]
struct CutPair<'a> {
    whole: Pair<'a>,
    fine: &'a CutGrid,
    coarse: &'a CutGrid,
}

impl CutPair<'_> {
    /// The interpolation of the whole box, from those coarse points that lie in the domain. It falls to zero at a
    /// Dirichlet edge, and reproduces constants at a Neumann edge.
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
        level: &Matrices,
        kinds @ (restriction, prolongation): Kinds,
    ) -> Result<Transfers, SetupError> {
        let follows =
            [matches!(restriction, Restriction::Dendy | Restriction::Zeeuw), prolongation.nodes().is_none()];
        let built =
            follows.contains(&true).then(|| black_box::transfers(level, self.whole, kinds)).transpose()?;
        let (rows, columns) = built.map(|built| (built.restriction, built.prolongation)).unzip();
        let whole = match (rows.filter(|_| follows[0]), restriction) {
            (Some(rows), _) => rows,
            (None, Restriction::Full) => {
                let ratio = self.whole.coarse.cell_count() / self.whole.fine.cell_count();
                self.prolongation(Prolongation::Linear)?.transposed().scaled(ratio)
            }
            (None, other) => self.whole.restriction(other)?,
        };
        let prolongation = match columns.filter(|_| follows[1]) {
            Some(columns) => self.kept(&columns.transposed(), Space::is_used).transposed(),
            None => self.prolongation(prolongation)?,
        };
        Ok(Transfers { restriction: self.kept(&whole, Space::is_unknown), prolongation })
    }

    /// Keeps those entries of a map to the coarse grid whose two points both pass a test.
    fn kept(self, map: &Csr, is_kept: fn(&Space, usize) -> bool) -> Csr {
        Csr::from_rows(map.rows(), map.width(), |i, row| {
            row.extend(
                map.row(i).filter(|&(j, _)| is_kept(&self.coarse.space, i) && is_kept(&self.fine.space, j)),
            );
        })
    }
}

/// Stores the levels of a domain as sparse matrices.
struct Cut<'a> {
    cut: &'a dyn Fn(&Lattice) -> CutGrid,
    /// The grids of the last level and, once its transfers have been asked for, of the next. A level takes over the
    /// operator of its grid.
    grids: Vec<CutGrid>,
}

impl Cut<'_> {
    fn pair<'a>(&'a self, whole: Pair<'a>) -> CutPair<'a> {
        CutPair { whole, fine: &self.grids[0], coarse: &self.grids[1] }
    }
}

impl Storage for Cut<'_> {
    type Operator = Csr;
    type Transfers = Transfers;
    type Level = Matrices;

    fn discretize(&mut self, lattice: &Lattice, index: usize) -> Csr {
        if index == 0 {
            self.grids.push((self.cut)(lattice));
        }
        let last = self.grids.len() - 1;
        core::mem::replace(&mut self.grids[last].operator, Csr::growing(0, 0))
    }

    fn level(&mut self, _: &Lattice, _: usize, operator: Csr) -> Result<Matrices, SetupError> {
        self.grids.drain(..self.grids.len() - 1);
        let CutGrid { space, operator: unused, .. } = &mut self.grids[0];
        *unused = Csr::growing(0, 0);
        // A coarse grid can break the domain into islands, so each level looks for its own null space.
        let null_space = Some(NullSpace::find(space, &operator, &[]));
        Ok(Matrices { null_space, ..Matrices::new(space.clone(), operator, None) })
    }

    fn transfers(&self, fine: &Matrices, pair: Pair, kinds: Kinds, _: Ends) -> Result<Transfers, SetupError> {
        self.pair(pair).transfers(fine, kinds)
    }

    /// A grid cannot serve if it misses the domain, or with Neumann edges any part of the domain.
    fn cycle_transfers(
        &mut self,
        fine: &Matrices,
        pair: Pair,
        kinds: Kinds,
    ) -> Result<Option<Transfers>, SetupError> {
        self.grids.push((self.cut)(pair.coarse));
        let (transfers, coarse) = (self.pair(pair).transfers(fine, kinds)?, &self.grids[1].space);
        let is_orphan = |i: usize| !pair.fine.is_fixed([0; 3]) && transfers.prolongation.row(i).len() == 0;
        let is_idle = |j: usize| transfers.restriction.row(j).len() == 0;
        let serves = !fine.space.unknowns().any(is_orphan) && !coarse.unknowns().all(is_idle);
        Ok(serves.then_some(transfers))
    }

    fn nested_transfers(
        &self,
        fine: &Matrices,
        pair: Pair,
        method: &Method,
    ) -> Result<Transfers, SetupError> {
        self.pair(pair).transfers(fine, method.transfers())
    }

    fn galerkin(&self, fine: &Matrices, _: Pair, own: &Transfers, alpha: f64) -> Result<Csr, SetupError> {
        Ok(fine.galerkin(own, alpha))
    }

    fn connect(&self, fine: &mut Matrices, pair: Pair, cycle: Transfers, nested: Option<Transfers>) {
        let is_given = |space: &Space, slot| space.is_used(slot) && !space.is_unknown(slot);
        let sides = || self.pair(pair).kept(&pair.injection(|_, _| true), is_given);
        fine.transfers = Some(cycle);
        fine.fmg = nested.map(|transfers| FmgTransfers::new(transfers, sides()));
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
        Self::from_matrices(levels(lattices, cut, recipe)?, recipe)
    }
}

/// The levels of [`Solver::on_cut`], finest first.
pub(crate) fn levels(
    lattices: &[Lattice],
    cut: &dyn Fn(&Lattice) -> CutGrid,
    method: &Method,
) -> Result<Vec<Matrices>, SetupError> {
    geometric::levels(Cut { cut, grids: Vec::new() }, lattices, method)
}
