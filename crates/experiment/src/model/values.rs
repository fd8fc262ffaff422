//! A vector together with the points that it lies on.

use multigrid::vector::{add_scaled, max_norm};
use multigrid::{Solver, Space};

use crate::formula::Formula;
use crate::text::refusal::Refusal;

/// A value at every point of a level.
#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    /// The points.
    pub space: Space,
    /// One value for each slot of the space.
    pub data: Vec<f64>,
}

impl Values {
    /// A copy of a level's vector.
    pub fn new(space: &Space, data: &[f64]) -> Self {
        Self { space: space.clone(), data: data.to_vec() }
    }

    /// A copy of a solver's approximation.
    pub fn of(solver: &Solver) -> Self {
        Self::new(solver.space(), solver.values())
    }

    /// A vector of zeros.
    pub fn zeros(space: &Space) -> Self {
        Self { space: space.clone(), data: space.zeros() }
    }

    /// A formula's values at the unknowns and on Dirichlet sides.
    pub fn sampled(formula: &Formula, space: &Space) -> Self {
        let mut values = Self::zeros(space);
        let prepare = |xs: &[f64]| {
            let mut columns = formula.on_columns(xs);
            move |y, z, out: &mut [f64]| columns.row_at(y, z, out)
        };
        fill(space, &mut values.data, prepare);
        values
    }

    /// The same values in the order of another kind of level with the same points.
    pub fn reordered(self, space: &Space) -> Self {
        let Some(lattice) = space.lattice().filter(|_| self.space != *space) else { return self };
        let (mut result, mut row) = (Self::zeros(space), vec![0.0; space.widths()[0]]);
        for index in lattice.rows() {
            self.space.read_row(&self.data, index, &mut row);
            space.write_row(&mut result.data, index, &row);
        }
        result
    }

    /// These values minus others in the same order. A singular problem's equations do not fix a constant, so its
    /// differences leave that out.
    pub fn minus(mut self, other: &[f64], is_singular: bool) -> Self {
        add_scaled(&mut self.data, -1.0, other);
        if is_singular {
            self.space.remove_mean(&mut self.data);
        }
        self
    }

    /// Subtracts other values, and removes the constants that a solver's equations leave open on each part of its
    /// domain or graph.
    pub(crate) fn minus_on(self, other: &[f64], solver: &Solver) -> Self {
        let mut difference = self.minus(other, false);
        solver.hierarchy().remove_constants(&mut difference.data);
        difference
    }

    /// The maximum norm of the difference from values on the same points. An overflow gives the largest number.
    pub(crate) fn distance(self, other: &Self, is_singular: bool) -> f64 {
        self.reordered(&other.space).minus(&other.data, is_singular).max_norm().min(f64::MAX)
    }

    /// The discrete L² norm.
    pub fn norm(&self) -> f64 {
        self.space.norm(&self.data)
    }

    /// The largest magnitude, or NaN if any value is NaN.
    pub fn max_norm(&self) -> f64 {
        max_norm(&self.data)
    }
}

/// Sets a vector from a function of the position. `prepare(xs)` must return a function that writes the values at
/// `(xs[i], y, z)`.
pub(crate) fn fill<Row: FnMut(f64, f64, &mut [f64])>(
    space: &Space,
    data: &mut [f64],
    prepare: impl Fn(&[f64]) -> Row,
) {
    let Some(lattice) = space.lattice() else {
        for slot in 0..data.len() {
            let [x, y, z] = space.position(slot);
            prepare(&[x])(y, z, &mut data[slot..=slot]);
        }
        return;
    };
    let [x, y, z] = lattice.lines;
    let mut values: Vec<f64> = (0..x.width()).map(|i| x.coordinate(i)).collect();
    let mut row = prepare(&values);
    for (j, k) in lattice.rows() {
        row(y.coordinate(j), z.coordinate(k), &mut values);
        space.write_row(data, (j, k), &values);
    }
    space.clear_unused(data);
}

/// Refuses a vector with a value that is not finite. `what` names it.
pub(crate) fn check_finite(
    space: &Space,
    data: &[f64],
    key: &'static str,
    what: &str,
) -> Result<(), Refusal> {
    if space.mean(data).is_finite() {
        return Ok(());
    }
    let slot = space.unknowns().chain(space.fixed()).find(|&slot| !data[slot].is_finite());
    slot.map_or(Ok(()), |slot| Err(not_finite(space, slot, key, what)))
}

pub(crate) fn not_finite(space: &Space, slot: usize, key: &'static str, what: &str) -> Refusal {
    Refusal::new(
        key,
        format!(
            "{what} is not a finite number at {}.",
            place(space.position(slot), space.lattice().map_or(2, |lattice| lattice.axes().len()), 4)
        ),
    )
}

/// The first `count` coordinates of a position in words, to some decimals.
pub(crate) fn place(position: [f64; 3], count: usize, decimals: i32) -> String {
    let (coordinates, scale) =
        (["x", "y", "z"].into_iter().zip(position).take(count), libm::exp10(decimals.into()));
    coordinates
        .map(|(name, at)| format!("{name} = {}", libm::round(at * scale) / scale))
        .collect::<Vec<_>>()
        .join(", ")
}
