//! The equations that the user's files make up together.

use multigrid::vector::scale;
use multigrid::{Csr, Solver, Space};

use super::facts::{AS_LAPLACIAN, MatrixFacts, Trait};
use super::{FileRole, OwnFile};
use crate::model::domain::system::make_compatible;
use crate::model::plan::Plan;
use crate::model::problem::Data;
use crate::model::refusal::{Refusal, Warning};
use crate::model::values::{Values, check_finite};

/// The user's own system. Without a matrix the others are absent too.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OwnFiles {
    /// It takes the place of the grid, the equation and the sides.
    pub matrix: Option<OwnFile>,
    /// It takes the place of the formulas for f and for the solution.
    pub rhs: Option<OwnFile>,
    /// The positions of the unknowns. Without them the matrix's graph is laid out.
    pub points: Option<OwnFile>,
}

impl OwnFiles {
    /// What the matrix is like, if there is one.
    pub fn facts(&self) -> Option<MatrixFacts> {
        self.matrix.as_ref().map(MatrixFacts::of)
    }

    /// Whether there is a matrix with a trait.
    pub(crate) fn has(&self, wanted: Trait) -> bool {
        self.matrix.as_ref().is_some_and(|matrix| matrix.label().traits.has(wanted))
    }

    /// −1 if the solver has the negative of the file's equations.
    pub(crate) fn sign(&self) -> f64 {
        if self.has(Trait::Negated) { -1.0 } else { 1.0 }
    }

    /// Refuses files that do not fit together.
    pub(crate) fn check(&self) -> Result<Option<Warning>, Refusal> {
        let Some(matrix) = &self.matrix else { return Ok(None) };
        for (file, role) in [&self.matrix, &self.rhs, &self.points].into_iter().zip(FileRole::ALL) {
            let Some(file) = file else { continue };
            let (name, rows, wanted) = (file.name(), file.label().rows, matrix.label().rows);
            let message = if file.role() != role {
                format!("“{name}” was read as the {}, and cannot be the {}.", file.role().noun(), role.noun())
            } else if rows != wanted {
                let heading = if rows + 1 == wanted {
                    " A first row that is not all numbers counts as a heading."
                } else {
                    ""
                };
                format!(
                    "“{name}” has {rows} rows, and the {} of “{}” must have {wanted}.{heading}",
                    role.noun(),
                    matrix.name()
                )
            } else {
                continue;
            };
            return Err(Refusal::new(role.key(), message).with_fix(role.key(), ""));
        }
        Ok(self.has(Trait::Pattern).then(|| Warning { message: AS_LAPLACIAN.into(), fix: None }))
    }

    /// The points and the operator, if there is a matrix.
    pub(crate) fn assemble(&self) -> Result<Option<(Space, Csr)>, Refusal> {
        let Some(matrix) = &self.matrix else { return Ok(None) };
        let values = &self.points.as_ref().unwrap_or(matrix).content()?.values;
        let rows = values.chunks(values.len() / matrix.label().rows);
        let positions = rows.map(|row| std::array::from_fn(|axis| row.get(axis).copied().unwrap_or(0.0)));
        Ok(matrix.content()?.operator.clone().map(|operator| (Space::cloud(positions.collect()), operator)))
    }
}

impl Plan {
    /// Sets f from its file, or else from its formula at the points.
    pub(crate) fn pose_on_matrix(&self, solver: &mut Solver) -> Result<Data, Refusal> {
        let mut f = match &self.files.rhs {
            Some(file) => file.content()?.values.clone(),
            None if self.has_no_data() => return Ok(Data::default()),
            None => Values::sampled(&self.rhs, solver.space()).data,
        };
        check_finite(solver.space(), &f, "rhs", "The right-hand side")?;
        scale(&mut f, self.files.sign());
        let mut data = Data::default();
        // Otherwise the constants are not what f must be orthogonal to.
        if self.files.has(Trait::Symmetric) && self.files.has(Trait::Floating) {
            data.removed = make_compatible(solver, &mut f, &vec![1.0; solver.space().slots()]);
        }
        solver.data_mut()[1].copy_from_slice(&f);
        Ok(data)
    }
}
