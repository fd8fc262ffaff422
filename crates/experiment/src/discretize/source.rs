//! The right-hand side as a function: the user's formula, or the operator applied to the user's solution.

use multigrid::{Lattice, Stencil};

use super::pde::operator::{Operator, squared_mesh_size};
use super::pde::orders::{LAPLACIAN, NONE, Orders, XX, XY, YY, along};
use crate::formula::{COORDINATES, Columns, Formula};
use crate::model::plan::Plan;

/// A sum of terms, each a number times a product of formulas.
pub(crate) struct Source {
    terms: Vec<(f64, Vec<Formula>)>,
}

impl Source {
    /// Returns `None` if there is a known solution but no differential operator to apply to it.
    pub fn new(plan: &Plan) -> Option<Self> {
        let lattice = plan.lattice();
        let Some(u) = &plan.solution else {
            return Some(Self { terms: vec![(1.0, vec![plan.rhs.on_mesh(lattice.h())])] });
        };
        if let Some((diffusion, reaction)) = plan.along_solution() {
            let mut source = Self::new(&diffusion)?;
            source.terms.push((1.0, vec![reaction]));
            return Some(source);
        }
        let derivative = |orders: Orders| {
            let variables =
                COORDINATES.into_iter().zip(orders).flat_map(|(by, count)| std::iter::repeat_n(by, count));
            variables.fold(u.clone(), |formula, by| formula.derivative(by))
        };
        let linear = |terms: &[(f64, Orders)]| -> Vec<_> {
            terms.iter().map(|&(factor, orders)| (factor, vec![derivative(orders)])).collect()
        };
        let mut terms = match Operator::of(plan) {
            Operator::Terms(terms) => linear(&terms),
            Operator::LongLaplacian => linear(&LAPLACIAN),
            Operator::Convection { eps, flow, .. } => {
                let flow = flow.formulas().into_iter().enumerate();
                let flow = flow.map(|(axis, speed)| (1.0, vec![speed, derivative(along(axis, 1))]));
                linear(&LAPLACIAN.map(|(factor, orders)| (eps * factor, orders)))
                    .into_iter()
                    .chain(flow)
                    .collect()
            }
            Operator::Diffusion(coefficient) => {
                let k = coefficient.formula()?;
                let products = |axis: usize| {
                    [
                        [k.clone(), derivative(along(axis, 2))],
                        [k.derivative(COORDINATES[axis]), derivative(along(axis, 1))],
                    ]
                };
                lattice.axes().flat_map(products).map(|product| (-1.0, product.into())).collect()
            }
            Operator::Stencil(stencil) => linear(&taylor_terms(&stencil, &lattice)?),
        };
        terms.retain(|(factor, product)| {
            *factor != 0.0 && product.iter().all(|formula| formula.constant() != Some(0.0))
        });
        Some(Self { terms })
    }

    /// The value, if no term depends on the position.
    pub fn constant(&self) -> Option<f64> {
        let term = |(factor, product): &(f64, Vec<Formula>)| {
            product.iter().try_fold(*factor, |product, formula| Some(product * formula.constant()?))
        };
        self.terms.iter().map(term).sum()
    }

    /// The whole sum as one formula.
    pub fn formula(&self) -> Formula {
        Formula::sum_of_products(&self.terms)
    }

    pub fn at(&self, position: [f64; 3]) -> f64 {
        let term =
            |(factor, product): &(f64, Vec<Formula>)| product.iter().fold(*factor, |p, f| p * f.at(position));
        self.terms.iter().map(term).sum()
    }

    /// A function that writes the values at `(xs[i], y, z)`.
    pub fn on_columns(&self, xs: &[f64]) -> impl FnMut(f64, f64, &mut [f64]) + use<> {
        let prepare = |product: &[Formula]| product.iter().map(|formula| formula.on_columns(xs)).collect();
        let mut terms: Vec<(f64, Vec<Columns>)> =
            self.terms.iter().map(|(c, product)| (*c, prepare(product))).collect();
        let (mut term, mut values) = (vec![0.0; xs.len()], vec![0.0; xs.len()]);
        move |y, z, out| {
            if let [(1.0, product)] = &mut terms[..]
                && let [only] = &mut product[..]
            {
                return only.row_at(y, z, out);
            }
            out.fill(0.0);
            for (factor, product) in &mut terms {
                term.fill(*factor);
                for columns in product {
                    columns.row_at(y, z, &mut values);
                    term.iter_mut().zip(&values).for_each(|(term, value)| *term *= value);
                }
                out.iter_mut().zip(&term).for_each(|(out, term)| *out += term);
            }
        }
    }
}

/// The terms up to second derivatives in the Taylor expansion of the stencil divided by h². `None` if all vanish, as
/// for a fourth derivative.
fn taylor_terms(stencil: &Stencil, lattice: &Lattice) -> Option<[(f64, Orders); 6]> {
    let [hx, hy, _] = lattice.h();
    let term = |orders @ [in_x, in_y, _]: Orders| {
        let moments = stencil
            .entries()
            .map(|((dx, dy), weight)| weight * f64::from(dx.pow(in_x as u32) * dy.pow(in_y as u32)));
        let moment =
            Some(moments.sum::<f64>()).filter(|sum| sum.abs() > 1e-14 * stencil.magnitude()).unwrap_or(0.0);
        let size = [1.0, hx, hx * hx / 2.0][in_x] * [1.0, hy, hy * hy / 2.0][in_y];
        (moment * (size / squared_mesh_size(lattice)), orders)
    };
    Some([NONE, along(0, 1), along(1, 1), XX, XY, YY].map(term))
        .filter(|terms| terms.iter().any(|term| term.0 != 0.0))
}
