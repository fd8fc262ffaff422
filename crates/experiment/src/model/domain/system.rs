//! The discrete equations of a domain or of the user's matrix: their points, operator and data.

use multigrid::{Csr, CutGrid, Equation, Lattice, Side, Solver, Space};

use super::{Mesh, elements, ghosts};
use crate::model::plan::Plan;
use crate::model::problem::{Data, Source};
use crate::model::refusal::Refusal;
use crate::model::values::{Values, check_finite, fill};

/// The equations on one grid or mesh.
pub(super) struct System {
    pub space: Space,
    pub operator: Csr,
    /// See [`CutGrid`].
    pub shares: Vec<f64>,
}

impl Plan {
    fn has_elements(&self) -> bool {
        self.mesh == Mesh::Triangles || self.boundaries.west != Side::Dirichlet
    }

    fn system(&self, lattice: &Lattice) -> System {
        if self.has_elements() { elements::system(self, lattice) } else { ghosts::system(self, lattice) }
    }

    /// The domain on one of the grids of geometric multigrid.
    pub(crate) fn cut_grid(&self, lattice: &Lattice) -> CutGrid {
        let System { space, operator, shares } = self.system(lattice);
        CutGrid::new(space, operator, shares)
    }

    /// The points of the finest level, and the operator on them.
    pub(crate) fn assemble(&self) -> Result<(Space, Csr), Refusal> {
        let lattice = self.lattice();
        if let Some(own) = self.files.assemble()? {
            return Ok(own);
        } else if self.fills_its_grid() {
            return Ok((lattice.into(), self.discretize(&lattice).matrix(&lattice)));
        }
        let System { space, operator, .. } = self.system(&lattice);
        self.check_unknowns(&space)?;
        Ok((space, operator))
    }

    /// Refuses a domain that is empty on its mesh.
    pub(crate) fn check_unknowns(&self, space: &Space) -> Result<(), Refusal> {
        if space.unknown_count() == 0 {
            let message = format!(
                "At n = {} no unknown lies inside the domain. A formula must be positive there, for x from 0 to {} and y \
                 from 0 to {}. A thin domain needs a larger n.",
                self.n, self.lengths[0], self.lengths[1]
            );
            return Err(Refusal::new("domain", message).with_fix("domain", "box"));
        }
        Ok(())
    }

    /// Sets f on a domain, in a solver that has the values at its fixed points.
    pub(crate) fn pose_on_domain(&self, source: &Source, solver: &mut Solver) -> Result<Data, Refusal> {
        if self.has_no_data() {
            return Ok(Data::default());
        }
        let (space, key) = (solver.space().clone(), if self.solution.is_some() { "solution" } else { "rhs" });
        let (mut f, mut data) = (space.zeros(), Data::default());
        if self.has_elements() {
            let mut shares = elements::load(self, source, &mut f);
            space.keep_unknowns(&mut f);
            space.keep_unknowns(&mut shares);
            data.removed = make_compatible(solver, &mut f, &shares);
            data.unit_source = Some(shares);
        } else {
            fill(&space, &mut f, |xs| source.on_columns(xs));
            space.keep_unknowns(&mut f);
            let g = self.solution.as_ref().unwrap_or(&self.boundary).on_mesh(self.lattice().h());
            ghosts::lift(self, &space, &g, &mut f);
        }
        check_finite(&space, &f, key, "The right-hand side, with the data on the edge,")?;
        solver.data_mut()[1].copy_from_slice(&f);
        Ok(data)
    }

    /// Zero at the points of the finest level.
    pub(crate) fn zeros(&self) -> Result<Values, Refusal> {
        Ok(Values::zeros(&if self.fills_its_grid() { self.lattice().into() } else { self.assemble()?.0 }))
    }
}

/// In each part whose equations leave a constant open, takes off the multiple of `shares` that makes f add up to zero.
/// Returns the multiple of the largest size, among the parts in which it is more than the round-off of f.
pub(crate) fn make_compatible(solver: &Solver, f: &mut [f64], shares: &[f64]) -> f64 {
    let means = |values: &[f64]| {
        let mut rest = values.to_vec();
        solver.hierarchy().remove_constants(&mut rest);
        rest.iter_mut().zip(values).for_each(|(rest, value)| *rest = value - *rest);
        rest
    };
    let sizes = means(&f.iter().map(|f| f.abs()).collect::<Vec<_>>());
    let (mut largest, parts) = (0.0_f64, means(f).into_iter().zip(means(shares)).zip(sizes));
    // A value that is not finite stays where it is, to be named there.
    for ((f, share), ((excess, mean), size)) in f.iter_mut().zip(shares).zip(parts) {
        let multiple = excess / mean;
        if multiple.is_finite() {
            *f -= multiple * share;
            largest = if excess.abs() > 1e-10 * size && multiple.abs() > largest.abs() {
                multiple
            } else {
                largest
            };
        }
    }
    largest
}
