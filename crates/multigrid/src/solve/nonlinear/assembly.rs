//! What a nonlinear operator needs on one level, whether its points form a box, a cut grid or a mesh.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::space::equation::Equation;
use crate::space::grid::Side;
use crate::space::lattice::Lattice;
use crate::space::line::Centring;
use crate::space::{Space, StencilMatrix};

/// The nodes of Gauss's two-point rule on [0, 1].
pub(super) const GAUSS_NODES: [f64; 2] = [0.211_324_865_405_187_1, 0.788_675_134_594_812_9];

/// The parts of a discrete nonlinear operator that do not depend on u.
///
/// With the linear part L and the volumes V, the operator is N(u)ᵢ = (Lu)ᵢ + Vᵢ g(xᵢ, uᵢ). If the problem has a
/// coefficient k, then L must be −Δ, and (Lu)ᵢ is replaced by Σⱼ Lᵢⱼ ∫k ds from uᵢ to uⱼ, less the [`BoundaryFlux`]es.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assembly {
    pub(super) space: Space,
    pub(super) unknowns: Vec<u32>,
    pub(super) linear: Csr,
    /// The volume of each slot. The list is empty if all volumes are one.
    volumes: Vec<f64>,
    shares: Vec<f64>,
    /// The fluxes, sorted by slot.
    fluxes: Vec<BoundaryFlux>,
}

impl Assembly {
    /// Takes the points and the linear part, which needs a row and a column for each slot. All volumes are one.
    pub fn new(space: Space, linear: Csr) -> Result<Self, SetupError> {
        if [linear.rows(), linear.width()] != [space.slots(); 2] {
            return Err(SetupError::Shapes { level: 0 });
        }
        let mut unknowns = Vec::with_capacity(space.unknown_count());
        unknowns.extend(space.unknowns().map(|slot| slot as u32));
        Ok(Self { space, unknowns, linear, volumes: Vec::new(), shares: Vec::new(), fluxes: Vec::new() })
    }

    /// Sets the factor of the reaction at each slot, such as the lumped mass of finite elements.
    pub fn with_volumes(self, volumes: Vec<f64>) -> Self {
        Self { volumes, ..self }
    }

    /// Sets how far the edge of a domain has cut into each slot, as [`crate::CutGrid::new`] describes.
    pub fn with_shares(self, shares: Vec<f64>) -> Self {
        Self { shares, ..self }
    }

    /// Sets the fluxes through the boundary. They are read only if the problem has a coefficient.
    pub fn with_fluxes(self, mut fluxes: Vec<BoundaryFlux>) -> Self {
        fluxes.sort_by_key(|flux| flux.slot);
        Self { fluxes, ..self }
    }

    /// The points.
    pub fn space(&self) -> &Space {
        &self.space
    }

    /// The share of each slot, which is one unless [`Self::with_shares`] has given another.
    pub fn shares(&self) -> Vec<f64> {
        (0..self.space.slots()).map(|slot| self.shares.get(slot).copied().unwrap_or(1.0)).collect()
    }

    /// The factor of the reaction at a slot.
    #[inline]
    pub fn volume(&self, slot: usize) -> f64 {
        self.volumes.get(slot).copied().unwrap_or(1.0)
    }

    #[inline]
    pub(super) fn fluxes_at(&self, slot: usize) -> impl Iterator<Item = &BoundaryFlux> {
        let first = self.fluxes.partition_point(|flux| flux.slot < slot);
        self.fluxes[first..].iter().take_while(move |flux| flux.slot == slot)
    }

    /// Discretizes a linear part on a whole box, in the slot order of `space`.
    ///
    /// `side_datum` is given if the problem has a coefficient. The Neumann and Robin sides then become fluxes.
    pub(super) fn of_box(
        linear_part: &dyn Equation,
        side_datum: Option<SideDatum>,
        lattice: &Lattice,
        space: &Space,
    ) -> Self {
        let mut mirrored = *lattice;
        // A flux carries the Robin term, with its own value of k.
        mirrored.lines.iter_mut().filter(|_| side_datum.is_some()).for_each(|line| line.robin = [0.0; 2]);
        let order = if *space == Space::split(*lattice) { Space::split(mirrored) } else { mirrored.into() };
        let linear = StencilMatrix::scalar(linear_part.discretize(&mirrored)).matrix(&order);
        let fluxes = side_datum.map_or(Vec::new(), |datum| side_fluxes(datum, lattice, space));
        let assembly = linear.and_then(|linear| Self::new(space.clone(), linear));
        assembly.expect("a whole box has a scalar equation at each slot").with_fluxes(fluxes)
    }
}

/// The datum ∂u/∂n + αu at a position, on the side at one end of an axis.
pub(super) type SideDatum<'a> = &'a dyn Fn([f64; 3], usize, usize) -> f64;

/// A flux through the boundary into one unknown. It belongs to N, and not to f, if k depends on u.
///
/// Every kind has the form weight · k(position, u + reach · d) · d, where d = datum − αu.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BoundaryFlux {
    slot: usize,
    pub(super) position: [f64; 3],
    pub(super) weight: f64,
    pub(super) reach: f64,
    pub(super) alpha: f64,
    pub(super) datum: f64,
    /// Whether the flux runs along a link to a given value.
    pub(super) is_link: bool,
}

impl BoundaryFlux {
    /// The flux weight · k · ∂u/∂n at a position on the boundary where ∂u/∂n + αu = datum. It takes the u of the slot.
    pub fn robin(slot: usize, position: [f64; 3], weight: f64, alpha: f64, datum: f64) -> Self {
        Self { slot, position, weight, reach: 0.0, alpha, datum, is_link: false }
    }

    /// The flux weight · ∫k ds from the u of the slot to a given value, along a link that ends on the boundary at a point
    /// without a slot. It has one part for each node of Gauss's rule.
    pub fn dirichlet(slot: usize, midpoint: [f64; 3], weight: f64, value: f64) -> [Self; 2] {
        let whole = Self::robin(slot, midpoint, 0.5 * weight, 1.0, value);
        GAUSS_NODES.map(|reach| Self { reach, is_link: true, ..whole })
    }
}

/// The fluxes through the Neumann and Robin sides of a box.
fn side_fluxes(side_datum: SideDatum, lattice: &Lattice, space: &Space) -> Vec<BoundaryFlux> {
    let mut fluxes = Vec::new();
    for point in lattice.near_sides(2).filter(|&point| lattice.is_unknown(point)) {
        for (axis, end) in lattice.axes().flat_map(|axis| [(axis, 0), (axis, 1)]) {
            let line = lattice.lines[axis];
            let is_last = point[axis] == [line.unknowns().start, line.unknowns().end - 1][end];
            if is_last && [line.axis.low, line.axis.high][end] == Side::Neumann {
                let mut position = lattice.position(point);
                position[axis] = end as f64 * line.length;
                // A vertex on the side has half a cell, and the centre of a cell lies half a cell from the side.
                let (cells, reach) =
                    if line.centring == Centring::Cell { (1.0, 0.5 * line.h()) } else { (0.5, 0.0) };
                let share = 1.0 / (1.0 + line.robin[end] * reach);
                let (alpha, datum) = (share * line.robin[end], share * side_datum(position, axis, end));
                let flux =
                    BoundaryFlux::robin(space.slot(point), position, 1.0 / (cells * line.h()), alpha, datum);
                fluxes.push(BoundaryFlux { reach, ..flux });
            }
        }
    }
    fluxes
}
