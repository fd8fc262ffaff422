//! Line relaxation: u ← u + ω A_line⁻¹ (f − Au) for one line after another.

use alloc::vec::Vec;

use crate::direct::{Banded, Entry};
use crate::error::SetupError;
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::vector::real::Real;
use crate::vector::{self, interleave, split};

/// The LU factors of the lines along x. Lines with the same stencils share them. They are in f64, whatever the
/// precision of the fields.
#[derive(Clone, Debug, Default)]
pub(super) struct Lines {
    factors: Vec<Option<Banded>>,
}

impl Lines {
    pub fn new<T: Real>(operator: &StencilField<T>) -> Result<Self, SetupError> {
        let grid = operator.grid();
        let factor = |j: usize| {
            let mut entries: Vec<Entry> = Vec::new();
            for i in grid.x.unknowns() {
                for ((dx, _), weight) in operator.entries(i, j).filter(|&((_, dy), _)| dy == 0) {
                    let other = grid.x.neighbour(i, dx).filter(|other| grid.x.unknowns().contains(other));
                    entries.extend(other.map(|other| (grid.x.number(i), grid.x.number(other), weight)));
                }
            }
            Banded::new(grid.x.unknowns().len(), &entries).ok_or(SetupError::SingularLine { n: grid.n() })
        };
        let lines =
            operator.distinct_rows().map(|j| grid.y.unknowns().contains(&j).then(|| factor(j)).transpose());
        Ok(Self { factors: lines.collect::<Result<_, _>>()? })
    }

    /// Adds ω A_line⁻¹ r to row `j` of u. The first of `rows` is r, which is overwritten, and the second is working
    /// space.
    pub fn update<T: Real>(
        &self,
        operator: &StencilField<T>,
        omega: f64,
        u: &mut Field<T>,
        j: usize,
        rows: (&mut [T], &mut [f64]),
    ) {
        vector::add_multiple(u.row_mut(j), omega, self.solve(operator, j, rows));
    }

    /// Replaces r by A_line⁻¹ r along a row of unknowns, with zeros on Dirichlet sides, and returns it.
    pub fn solve<'a, T: Real>(
        &self,
        operator: &StencilField<T>,
        j: usize,
        (stored, natural): (&'a mut [T], &mut [f64]),
    ) -> &'a [T] {
        let factors = self.factors[operator.row_class(j)].as_ref().expect("rows of unknowns have factors");
        let axis = operator.grid().x;
        let (stored, natural) = (&mut stored[..axis.width()], &mut natural[..axis.width()]);
        if axis.is_periodic() {
            axis.points().for_each(|i| natural[axis.number(i)] = stored[axis.slot(i)].into());
            factors.solve(natural);
            axis.points().for_each(|i| stored[axis.slot(i)] = T::of(natural[axis.number(i)]));
        } else {
            interleave(stored, natural);
            natural[..axis.unknowns().start].fill(0.0);
            natural[axis.unknowns().end..].fill(0.0);
            factors.solve(&mut natural[axis.unknowns()]);
            split(natural, stored);
        }
        stored
    }
}
