//! The stages of a sweep, and the questions that can be asked of them.

use alloc::vec::Vec;
use core::ops::Deref;

use crate::relax::description::blocks::{Blocks, Order, Shape, dimension_of};
use crate::relax::description::expression::Expression;

/// One update u ← u + ω M (f − Au). The number in a variant is its weight ω.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Stage {
    /// M solves the equations of each point, line, plane or patch.
    Blocks(Blocks),
    /// M is (λD)⁻¹, where D is the diagonal of A and λ is Gershgorin's bound on the eigenvalues of D⁻¹A. Polynomial
    /// smoothers are made of these steps.
    BoundedJacobi(f64),
    /// M is (LU)⁻¹ for the incomplete factorization ILU(0), in lexicographic order.
    IncompleteLu(f64),
    /// M is given by a formula.
    Explicit(f64, Expression),
}

impl From<Blocks> for Stage {
    fn from(blocks: Blocks) -> Self {
        Self::Blocks(blocks)
    }
}

impl Stage {
    /// The weight ω.
    pub fn weight(&self) -> f64 {
        match *self {
            Self::Blocks(Blocks { weight, .. })
            | Self::BoundedJacobi(weight)
            | Self::IncompleteLu(weight)
            | Self::Explicit(weight, _) => weight,
        }
    }

    /// The same stage with another weight.
    pub(crate) fn with_weight(&self, weight: f64) -> Self {
        match self {
            Self::Blocks(blocks) => Blocks { weight, ..*blocks }.into(),
            Self::BoundedJacobi(_) => Self::BoundedJacobi(weight),
            Self::IncompleteLu(_) => Self::IncompleteLu(weight),
            Self::Explicit(_, matrix) => Self::Explicit(weight, matrix.clone()),
        }
    }

    /// The stage with the transposed M, provided that the operator is symmetric.
    fn adjoint(&self) -> Self {
        match self {
            Self::Blocks(blocks) => blocks.reversed().into(),
            Self::Explicit(weight, matrix) => Self::Explicit(*weight, matrix.transposed()),
            Self::BoundedJacobi(_) | Self::IncompleteLu(_) => self.clone(),
        }
    }

    /// The operators, masks and stencils in the formula of an explicit stage.
    fn leaves(&self) -> Vec<&Expression> {
        if let Self::Explicit(_, matrix) = self { matrix.leaves() } else { Vec::new() }
    }
}

/// One sweep, as the list of its stages. [`crate::Recipe::stages`] gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Stages {
    pub(crate) stages: Vec<Stage>,
    /// The number of components of the level that the sweep is for.
    pub(crate) components: usize,
}

impl Deref for Stages {
    type Target = [Stage];

    fn deref(&self) -> &[Stage] {
        &self.stages
    }
}

impl Stages {
    /// The cost in work units, where one unit relaxes every unknown once.
    ///
    /// ILU counts two units, and so does an explicit M that is not diagonal. Stages near the boundary count nothing.
    pub fn work(&self) -> f64 {
        let work = |stage: &Stage| match stage {
            Stage::Blocks(blocks) => blocks.work(self.components),
            Stage::BoundedJacobi(_) => 1.0,
            Stage::Explicit(_, matrix) if matrix.is_diagonal() => 1.0,
            Stage::IncompleteLu(_) | Stage::Explicit(..) => 2.0,
        };
        self.iter().map(work).sum()
    }

    /// The fewest dimensions in which its blocks and its stencils make sense.
    pub fn least_dimension(&self) -> usize {
        let of_stencil = |leaf: &Expression| match leaf {
            Expression::Stencil(weights) => Some(dimension_of(weights.entries().map(|(shift, _)| shift))),
            _ => None,
        };
        let of_stencils = self.iter().flat_map(Stage::leaves).filter_map(of_stencil);
        self.shapes().into_iter().map(Shape::least_dimension).chain(of_stencils).fold(1, usize::max)
    }

    /// Whether it has a part that only a grid defines: a line, a patch, a stencil, or a colour other than red and black.
    pub fn needs_grid(&self) -> bool {
        let has_grid_leaf = self.iter().flat_map(Stage::leaves).any(|leaf| match leaf {
            Expression::Mask(mask) => !mask.needs_no_grid(),
            other => matches!(other, Expression::Stencil(_)),
        });
        has_grid_leaf
            || self.block_stages().any(|blocks| blocks.shape != Shape::Point || !blocks.mask.needs_no_grid())
    }

    /// The distinct shapes of its blocks, other than single points.
    pub fn shapes(&self) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for Blocks { shape, .. } in self.block_stages() {
            if shape != Shape::Point && !shapes.contains(&shape) {
                shapes.push(shape);
            }
        }
        shapes
    }

    /// The stages as block relaxations, if all of them are.
    pub fn blocks(&self) -> Option<Vec<Blocks>> {
        Some(self.block_stages().collect::<Vec<_>>()).filter(|blocks| blocks.len() == self.len())
    }

    /// The stages as relaxations of single points, if all of them are. Only such a sweep needs no matrix, as FAS requires.
    pub fn points(&self) -> Option<Vec<Blocks>> {
        self.blocks().filter(|stages| stages.iter().all(|blocks| blocks.shape == Shape::Point))
    }

    /// Whether it factors the whole matrix, and so keeps a second copy of its entries.
    pub fn factors_matrix(&self) -> bool {
        self.iter().any(|stage| matches!(stage, Stage::IncompleteLu(_)))
    }

    /// Whether the sweep is its own adjoint for every symmetric operator, as conjugate gradients need it to be.
    pub fn is_self_adjoint(&self) -> bool {
        *self == self.adjoint()
    }

    /// The adjoint sweep for a symmetric operator: the adjoints of the stages, in the opposite order.
    pub(crate) fn adjoint(&self) -> Self {
        let mut stages: Vec<_> = self.iter().map(Stage::adjoint).collect();
        // Simultaneous stages that differ only in their weights are polynomials in one matrix, so they commute.
        let commute = self.block_stages().all(|blocks| blocks.order == Order::Simultaneous)
            && self.iter().all(|stage| stage.with_weight(1.0) == self[0].with_weight(1.0));
        if !commute {
            stages.reverse();
        }
        Self { stages, ..*self }
    }

    fn block_stages(&self) -> impl Iterator<Item = Blocks> + '_ {
        self.iter().filter_map(|stage| if let Stage::Blocks(blocks) = stage { Some(*blocks) } else { None })
    }
}
