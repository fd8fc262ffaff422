//! The data on Neumann and Robin edges, integrated against the hat functions of finite elements.

use super::piece_geometry::Border;
use super::pieces::Piece;
use super::shape::Place;
use super::terms::Terms;
use crate::discretize::pde::operator::Operator;
use crate::formula::{COORDINATES, Formula};
use crate::model::plan::Plan;
use crate::model::sides::Condition;

/// The flux weight · (datum − αu) into one unknown, through a piece's side on the edge.
pub(super) struct EdgeTerm {
    pub slot: usize,
    /// The middle of that side.
    pub middle: Place,
    pub weight: f64,
    pub alpha: f64,
    pub datum: f64,
}

/// The formulas that give a plan's data on the edge.
pub(super) struct EdgeData<'a> {
    operator: &'a Operator,
    sides: Vec<Condition>,
    robin: f64,
    given: Formula,
    /// The known solution and its gradient, if there is one.
    exact: Option<(&'a Formula, [Formula; 2])>,
}

impl<'a> EdgeData<'a> {
    pub fn new(plan: &'a Plan, operator: &'a Operator) -> Self {
        let exact = plan.solution.as_ref().map(|u| (u, [0, 1].map(|axis| u.derivative(COORDINATES[axis]))));
        let given = plan.boundary.on_mesh(plan.lattice().h());
        Self { operator, sides: plan.sides().0, robin: plan.robin, given, exact }
    }

    /// Visits the terms of a piece. Their weights are multiplied by `scale`.
    pub fn for_terms(&self, piece: &Piece, scale: f64, mut visit: impl FnMut(EdgeTerm)) {
        let Self { given, exact, robin, .. } = self;
        for (first, Border { middle: middle @ [x, y], normal, length, condition }) in
            piece.borders(&self.sides)
        {
            let terms = Terms::at(self.operator, middle);
            let across = terms.product(normal, normal);
            let datum = match (exact, condition) {
                (_, Condition::Dirichlet | Condition::Periodic) => continue,
                (None, Condition::Neumann) => across * given.eval(x, y),
                (None, Condition::Robin) => 0.0,
                (Some((_, gradient)), _) => {
                    terms.product(normal, gradient.each_ref().map(|slope| slope.eval(x, y)))
                }
            };
            for (&slot, hat) in piece.slots.iter().zip(piece.hats(middle)).filter(|_| datum != 0.0) {
                visit(EdgeTerm { slot, middle, weight: scale * length * hat, alpha: 0.0, datum });
            }
            // The operator lumps αu at the two ends, so what balances it is taken there too. Taken at the middle, it
            // would leave an error of first order at each corner of the domain, wherever αh is not small.
            for (slot, [x, y]) in piece.ends(first).into_iter().filter(|_| condition == Condition::Robin) {
                let datum = exact.as_ref().map_or_else(|| given.eval(x, y), |(u, _)| robin * u.eval(x, y));
                visit(EdgeTerm { slot, middle, weight: scale * length / 2.0 * across, alpha: *robin, datum });
            }
        }
    }
}
