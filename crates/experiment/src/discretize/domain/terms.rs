//! The coefficients of −∇·(K∇u) + v·∇u + cu, as finite elements read them.

use super::shape::Place;
use crate::discretize::pde::operator::Operator;

/// The operator's coefficients at one place.
pub(super) struct Terms {
    /// The entries K_xx, K_xy and K_yy of the diffusion tensor.
    diffusion: [f64; 3],
    pub flow: Place,
    pub reaction: f64,
}

impl Terms {
    pub fn at(operator: &Operator, [x, y]: Place) -> Self {
        let isotropic = |k: f64| Self { diffusion: [k, 0.0, k], flow: [0.0; 2], reaction: 0.0 };
        match operator {
            Operator::Terms(terms) => {
                let factor =
                    |orders| terms.iter().filter(|term| term.1 == orders).map(|term| term.0).sum::<f64>();
                let diffusion = [-factor([2, 0, 0]), -factor([1, 1, 0]) / 2.0, -factor([0, 2, 0])];
                Self { diffusion, flow: [0.0; 2], reaction: factor([0; 3]) }
            }
            Operator::Convection { eps, flow, .. } => {
                let [a, b, _] = flow.at([x, y, 0.0]).value;
                Self { flow: [a, b], ..isotropic(*eps) }
            }
            Operator::Diffusion(k) => isotropic(k.at([x, y, 0.0])),
            // The rules refuse these two with finite elements.
            Operator::LongLaplacian | Operator::Stencil(_) => isotropic(1.0),
        }
    }

    /// Returns a·Kb. The result has the same bits as b·Ka, which keeps the matrix exactly symmetric.
    pub fn product(&self, a: Place, b: Place) -> f64 {
        let [xx, xy, yy] = self.diffusion;
        xx * (a[0] * b[0]) + xy * (a[0] * b[1] + a[1] * b[0]) + yy * (a[1] * b[1])
    }
}
