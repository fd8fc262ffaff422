//! The ways to make a space.

use alloc::{sync::Arc, vec::Vec};

use crate::error::SetupError;
use crate::space::lattice::Lattice;
use crate::space::layout::{Domain, Layout, Slot, Space};

/// The space of a scalar equation on a uniform grid.
impl From<Lattice> for Space {
    fn from(lattice: Lattice) -> Self {
        Self::of_components([lattice.into()], false)
    }
}

impl Space {
    /// The space of a system, with one lattice for each component.
    ///
    /// The lattices must divide one box into the same cells, and be periodic along the same axes. They may differ in
    /// their centring along each axis, as on a staggered grid, and in their other boundary conditions.
    pub fn system(lattices: &[Lattice]) -> Result<Self, SetupError> {
        let cells = |lattice: &Lattice| {
            (
                lattice.is_rotated(),
                lattice.lines.map(|line| (line.cells(), line.length, line.axis.is_periodic())),
            )
        };
        let first = lattices.first().ok_or(SetupError::NoComponents)?;
        match lattices.iter().position(|lattice| cells(lattice) != cells(first)) {
            Some(component) => Err(SetupError::UnequalCells { component }),
            None => Ok(Self::of_components(lattices.iter().map(|&lattice| lattice.into()), false)),
        }
    }

    /// The same grid with its lines along one axis at these places, which must increase. There is one place for each
    /// side and one for each boundary between two cells.
    pub fn with_grid_lines(self, axis: usize, places: &[f64]) -> Result<Self, SetupError> {
        let lattice = self.component(0).ok_or(SetupError::NeedsGrid)?.lattice();
        let cells = lattice.cells().get(axis).copied().filter(|&cells| cells > 0);
        let expected = cells.map_or(0, |cells| cells + 1);
        if cells.is_none() || places.len() != expected {
            return Err(SetupError::GridLineCount { axis, expected, found: places.len() });
        }
        let is_wrong =
            |index: usize| !places[index].is_finite() || index > 0 && places[index] <= places[index - 1];
        if let Some(index) = (0..expected).find(|&index| is_wrong(index)) {
            return Err(SetupError::GridLineOrder { axis, index });
        }
        let places = places.into();
        let components = self.blocks().iter().map(|block| block.component.stretched(axis, &places));
        Ok(Self { domain: self.domain.clone(), ..Self::of_components(components, self.is_split()) })
    }

    /// One unknown at each of these positions, in this order.
    pub fn cloud(positions: Vec<[f64; 3]>) -> Self {
        Self { layout: Layout::Cloud(positions.into(), 1), domain: None, stretch: None }
    }

    /// A cloud with `components` unknowns in consecutive slots at each position.
    ///
    /// The `volumes` are those of the points, and weight the norms and the means. Conjugate gradients then need an
    /// operator that is symmetric once each row is multiplied by its volume. Without them all points weigh the same.
    pub fn nodes(
        positions: Vec<[f64; 3]>,
        components: usize,
        volumes: Option<&[f64]>,
    ) -> Result<Self, SetupError> {
        let points = positions.len();
        if components == 0 {
            return Err(SetupError::NoComponents);
        }
        if volumes.is_some_and(|all| all.len() != points || !all.iter().all(|&it| it > 0.0 && it.is_finite()))
        {
            return Err(SetupError::Volumes);
        }
        let stretch = volumes.map(|volumes| {
            (0..points * components).map(|slot| volumes[slot / components] * points as f64).collect()
        });
        Ok(Self { layout: Layout::Cloud(positions.into(), components), domain: None, stretch })
    }

    /// The same points, with the use of each slot given. Points on the sides of a grid then have a full weight in sums.
    ///
    /// # Panics
    ///
    /// It panics unless there is one use for each slot.
    pub fn with_slots(self, slots: Vec<Slot>) -> Self {
        assert_eq!(slots.len(), self.slots(), "each slot needs a use");
        let unknowns = slots.iter().filter(|&&slot| slot == Slot::Unknown).count();
        Self { domain: Some(Arc::new(Domain { slots, unknowns })), ..self }
    }

    /// A scalar space that stores each row as its even columns followed by its odd ones, as the tuned kernels do.
    pub(crate) fn split(lattice: Lattice) -> Self {
        Self::of_components([lattice.into()], true)
    }

    /// The components of this grid on the cells of another lattice of the same box.
    pub(crate) fn on_cells_of(&self, lattice: &Lattice) -> Self {
        Self::of_components(self.blocks().iter().map(|block| block.component.on_cells_of(lattice)), false)
    }
}
