//! The one place that resolves a plan into its discretization.

use super::domain::elements::Elements;
use super::domain::ghosts::Ghosts;
use super::matrix::OwnMatrix;
use super::traits::Discretization;
use super::whole_box::WholeBox;
use crate::model::plan::Plan;
use crate::model::settings::Geometry;
use crate::model::sides::Condition;

pub(crate) fn discretize(plan: &Plan) -> Box<dyn Discretization + '_> {
    match plan.geometry() {
        Geometry::WholeBox => Box::new(WholeBox::new(plan)),
        Geometry::CutGrid if plan.has_side(Condition::Dirichlet) => Box::new(Ghosts::new(plan)),
        Geometry::CutGrid | Geometry::Triangles => Box::new(Elements::new(plan)),
        Geometry::Matrix => Box::new(OwnMatrix(plan)),
    }
}
