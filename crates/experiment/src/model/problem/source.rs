//! The right-hand side as a function: the user's formula, or the operator applied to the user's solution.

use multigrid::Stencil;

use super::{anisotropy, convection};
use crate::model::experiment::{Flow, Problem};
use crate::model::formula::Variable::{X, Y};
use crate::model::formula::{Columns, Formula};
use crate::model::plan::Plan;

/// A sum of terms, each a number times a product of formulas.
pub(super) struct Source {
    terms: Vec<(f64, Vec<Formula>)>,
}

impl Source {
    /// `None` if there is a solution but no differential operator to apply to it.
    pub fn new(plan: &Plan) -> Option<Self> {
        let Some(u) = &plan.solution else {
            return Some(Self { terms: vec![(1.0, vec![plan.rhs.clone()])] });
        };
        let (ux, uy) = (u.derivative(X), u.derivative(Y));
        let (uxx, uxy, uyy) = (ux.derivative(X), ux.derivative(Y), uy.derivative(Y));
        let linear = |factors: [f64; 6]| -> Vec<_> {
            factors
                .into_iter()
                .zip([u, &ux, &uy, &uxx, &uxy, &uyy])
                .map(|(c, term)| (c, vec![term.clone()]))
                .collect()
        };
        let mut terms = match &plan.problem {
            Problem::Poisson | Problem::Poisson4 => linear([0.0, 0.0, 0.0, -1.0, 0.0, -1.0]),
            Problem::Helmholtz { shift } => linear([*shift, 0.0, 0.0, -1.0, 0.0, -1.0]),
            Problem::Anisotropic { eps, angle } => {
                let [xx, xy, yy] = anisotropy(*eps, *angle);
                linear([0.0, 0.0, 0.0, xx, xy, yy])
            }
            Problem::Convection { eps, flow, .. } => {
                let flow = match flow {
                    Flow::Constant => plan.velocity(0.0, 0.0).value.map(Formula::from),
                    Flow::Rotating => {
                        convection::ROTATING.map(|text| Formula::parse(text).expect("it is a formula"))
                    }
                };
                let mut terms = linear([0.0, 0.0, 0.0, -eps, 0.0, -eps]);
                terms.extend(
                    flow.into_iter().zip([&ux, &uy]).map(|(speed, slope)| (1.0, vec![speed, slope.clone()])),
                );
                terms
            }
            Problem::Diffusion { coefficient: k } => {
                let products =
                    [[k.clone(), uxx], [k.clone(), uyy], [k.derivative(X), ux], [k.derivative(Y), uy]];
                products.into_iter().map(|product| (-1.0, product.into())).collect()
            }
            Problem::Stencil(stencil) => linear(taylor_factors(stencil, plan.grid().h())?),
            Problem::Jumps { .. } => return None,
        };
        terms.retain(|(factor, _)| *factor != 0.0);
        Some(Self { terms })
    }

    /// The value, if no term depends on the position.
    pub fn constant(&self) -> Option<f64> {
        let term = |(factor, product): &(f64, Vec<Formula>)| {
            product.iter().try_fold(*factor, |product, formula| Some(product * formula.constant()?))
        };
        self.terms.iter().map(term).sum()
    }

    pub fn eval(&self, x: f64, y: f64) -> f64 {
        let term =
            |(factor, product): &(f64, Vec<Formula>)| product.iter().fold(*factor, |p, f| p * f.eval(x, y));
        self.terms.iter().map(term).sum()
    }

    /// A function that writes the values at `(xs[i], y)`.
    pub fn on_columns(&self, xs: &[f64]) -> impl FnMut(f64, &mut [f64]) + use<> {
        let prepare = |product: &[Formula]| product.iter().map(|formula| formula.on_columns(xs)).collect();
        let mut terms: Vec<(f64, Vec<Columns>)> =
            self.terms.iter().map(|(c, product)| (*c, prepare(product))).collect();
        let (mut term, mut values) = (vec![0.0; xs.len()], vec![0.0; xs.len()]);
        move |y, out| {
            if let [(1.0, product)] = &mut terms[..]
                && let [only] = &mut product[..]
            {
                return only.row(y, out);
            }
            out.fill(0.0);
            for (factor, product) in &mut terms {
                term.fill(*factor);
                for columns in product {
                    columns.row(y, &mut values);
                    term.iter_mut().zip(&values).for_each(|(term, value)| *term *= value);
                }
                out.iter_mut().zip(&term).for_each(|(out, term)| *out += term);
            }
        }
    }
}

/// The factors of u, u_x, u_y, u_xx, u_xy and u_yy in the Taylor expansion of the stencil divided by h².
/// `None` if all vanish, as for a fourth derivative.
fn taylor_factors(stencil: &Stencil, h: f64) -> Option<[f64; 6]> {
    let moment = |in_x: u32, in_y: u32| {
        let sum: f64 =
            stencil.entries().map(|((dx, dy), weight)| weight * f64::from(dx.pow(in_x) * dy.pow(in_y))).sum();
        if sum.abs() > 1e-14 * stencil.magnitude() { sum } else { 0.0 }
    };
    let first = [moment(1, 0) / h, moment(0, 1) / h];
    let factors =
        [moment(0, 0) / (h * h), first[0], first[1], moment(2, 0) / 2.0, moment(1, 1), moment(0, 2) / 2.0];
    (factors != [0.0; 6]).then_some(factors)
}
