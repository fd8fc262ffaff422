//! A stencil in any number of dimensions.

use alloc::vec::Vec;

use crate::space::stencil::{Stencil, sums_to_zero};

/// A step along x, y and z between grid points.
pub type Shift = [i32; 3];

/// A stencil: the weights ℓ_κ by shift κ, as in (Lu)(x) = Σ ℓ_κ u(x + κh).
///
/// ```
/// use multigrid::Weights;
///
/// let upwind: Weights = [([0, 0, -1], -1.0), ([0, 0, 0], 1.0)].into_iter().collect();
/// assert_eq!(upwind.sum(), 0.0);
/// assert_eq!(upwind.mirrored().get([0, 0, 1]), -1.0);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Weights(Vec<(Shift, f64)>);

impl PartialEq for Weights {
    fn eq(&self, other: &Self) -> bool {
        self.entries().eq(other.entries())
    }
}

/// Sums the weights by shift.
impl FromIterator<(Shift, f64)> for Weights {
    fn from_iter<I: IntoIterator<Item = (Shift, f64)>>(entries: I) -> Self {
        let mut weights = Self::default();
        entries.into_iter().for_each(|(shift, weight)| weights.add(shift, weight));
        weights
    }
}

impl From<&Stencil> for Weights {
    fn from(stencil: &Stencil) -> Self {
        Self(stencil.entries().map(|((dx, dy), weight)| ([dx, dy, 0], weight)).collect())
    }
}

impl Weights {
    fn find(&self, [dx, dy, dz]: Shift) -> Result<usize, usize> {
        self.0.binary_search_by_key(&[dz, dy, dx], |&([dx, dy, dz], _)| [dz, dy, dx])
    }

    /// The weight at a shift, zero where there is none.
    pub fn get(&self, shift: Shift) -> f64 {
        self.find(shift).map_or(0.0, |index| self.0[index].1)
    }

    /// Adds to the weight at a shift.
    pub fn add(&mut self, shift: Shift, weight: f64) {
        match self.find(shift) {
            Ok(index) => self.0[index].1 += weight,
            Err(index) if weight != 0.0 => self.0.insert(index, (shift, weight)),
            Err(_) => {}
        }
    }

    /// The nonzero weights in lexicographic order, x running fastest.
    pub fn entries(&self) -> impl Iterator<Item = (Shift, f64)> + Clone + '_ {
        self.0.iter().copied().filter(|&(_, weight)| weight != 0.0)
    }

    /// The longest step along an axis that has a nonzero weight.
    pub fn radius(&self) -> usize {
        self.entries()
            .flat_map(|(shift, _)| shift)
            .map(|step| step.unsigned_abs() as usize)
            .max()
            .unwrap_or(0)
    }

    /// The sum of the weights, which is what the operator does to a constant.
    pub fn sum(&self) -> f64 {
        self.entries().fold(0.0, |sum, (_, weight)| sum + weight)
    }

    /// The sum of the weights' magnitudes, which is the scale against which a sum counts as zero.
    pub fn magnitude(&self) -> f64 {
        self.entries().fold(0.0, |sum, (_, weight)| sum + weight.abs())
    }

    /// Whether the weights sum to zero, up to round-off.
    pub fn annihilates_constants(&self) -> bool {
        sums_to_zero(self.sum(), self.magnitude())
    }

    /// Multiplies every weight by `factor`.
    pub fn scaled(mut self, factor: f64) -> Self {
        self.0.iter_mut().for_each(|(_, weight)| *weight *= factor);
        self
    }

    /// Negates every shift, which gives the adjoint of an operator with constant coefficients.
    pub fn mirrored(mut self) -> Self {
        self.0.reverse();
        self.0.iter_mut().for_each(|(shift, _)| *shift = shift.map(|step| -step));
        self
    }

    /// The planar form of this stencil. Weights above and below the plane are added to those in it.
    pub fn planar(&self) -> Stencil {
        Stencil::from_entries(self.entries().map(|([dx, dy, _], weight)| ((dx, dy), weight)))
    }
}
