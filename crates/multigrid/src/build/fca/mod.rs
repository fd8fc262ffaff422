//! Coarse operators designed by Fourier analysis (FCA).
//!
//! The coarse stencil is the one on a given pattern whose symbol lies nearest to the fine symbol over the
//! low frequencies. That is linear in the fine stencil, so each fine shift is fitted once.

mod fit;

use alloc::{collections::BTreeMap, vec::Vec};
use core::array::from_fn;

use fit::{Fit, Ratio};

use crate::method::{Fca, Pattern};
use crate::space::grid::{Boundaries, Dimension, Grid, Offset};
use crate::space::lattice::Lattice;
use crate::space::stencil::Stencil;
use crate::space::weights::{Shift, Weights};

/// What a fine weight of 1 at `offset` gives to each off-centre point of the coarse stencil.
/// [`Pattern::Upwind`] is laid out for a flow to the north-east.
///
/// ```
/// use multigrid::{Dimension, Fca, fca_weights};
///
/// let weights = fca_weights(Fca::default(), Dimension::Two, (-1, 0));
/// assert_eq!((weights.get((-1, 0)), weights.get((1, 0))), (3.0 / 8.0, -1.0 / 8.0));
/// ```
pub fn fca_weights(fca: Fca, dimension: Dimension, (dx, dy): Offset) -> Stencil {
    let pattern = fca.pattern.shifts(Lattice::from(Grid::new(dimension, 2, Boundaries::default())).basis());
    Fit::new(pattern, [(2, 1); 3], fca.window).of([dx, dy, 0]).iter().copied().collect::<Weights>().planar()
}

impl Pattern {
    /// The shifts besides the centre, on a grid with these directions. Upstream is against them.
    fn shifts(self, basis: &[Shift]) -> Vec<Shift> {
        let steps: &[i32] = match self {
            Self::Cross | Self::Box => &[-1, 1],
            Self::Long => &[-2, -1, 1, 2],
            Self::Upwind => &[-2, -1, 1],
        };
        let along = |direction: &Shift, step: i32| direction.map(|component| component * step);
        let mut shifts: Vec<Shift> = Vec::new();
        for direction in basis {
            // A box also repeats the earlier directions' shifts on either side.
            let starts: Vec<Shift> =
                shifts.iter().copied().filter(|_| self == Self::Box).chain([[0; 3]]).collect();
            for (start, &step) in starts.iter().flat_map(|start| steps.iter().map(move |step| (start, step)))
            {
                shifts.push(from_fn(|axis| start[axis] + along(direction, step)[axis]));
            }
        }
        shifts
    }
}

/// Designs the coarse stencils of one hierarchy, and keeps the fits.
#[derive(Default)]
pub(crate) struct Designer {
    /// The fits so far, by the directions of the coarse grid and the ratios of its mesh sizes to the fine ones.
    fits: BTreeMap<([Shift; 3], [Ratio; 3]), Fit>,
}

impl Designer {
    /// The stencil on `coarse` for one on `fine`. Neither has boundary conditions folded in.
    pub fn design(&mut self, weights: &Weights, fca: Fca, fine: &Lattice, coarse: &Lattice) -> Weights {
        // The first moment of a stencil is the flow. Each direction of the pattern is made to point with it.
        let (count, mut basis) = (coarse.basis().len(), [[0; 3]; 3]);
        for (turned, &direction) in basis.iter_mut().zip(coarse.basis()) {
            let along =
                |shift: Shift| f64::from((0..3).map(|axis| shift[axis] * direction[axis]).sum::<i32>());
            let flow: f64 = weights.entries().map(|(shift, weight)| along(shift) * weight).sum();
            let is_against = fca.pattern == Pattern::Upwind && flow < -1e-14 * weights.magnitude();
            *turned = direction.map(|step| if is_against { -step } else { step });
        }
        let ratios = from_fn(|axis| match (fine.cells()[axis] as i64, coarse.cells()[axis] as i64) {
            (_, 0) => (1, 1),
            (fine, coarse) if fine % coarse == 0 => (fine / coarse, 1),
            uneven => uneven,
        });
        let fit = self.fits.entry((basis, ratios));
        let fit = fit.or_insert_with(|| Fit::new(fca.pattern.shifts(&basis[..count]), ratios, fca.window));
        let mut result = Weights::default();
        for (shift, weight) in weights.entries().filter(|&(shift, _)| shift != [0; 3]) {
            fit.of(shift).iter().for_each(|&(target, share)| result.add(target, share * weight));
        }
        let reaction = if weights.annihilates_constants() { 0.0 } else { weights.sum() };
        result.add([0; 3], reaction - result.sum());
        result
    }
}
