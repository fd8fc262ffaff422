//! The right-hand side and the boundary values of the discrete problem.

use multigrid::{Field, Grid, Solver};

use super::neumann;
use super::source::Source;
use crate::model::experiment::{Problem, Scheme};
use crate::model::formula::Formula;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// What putting the data into a solver has shown.
pub(crate) struct Data {
    /// The solver's f is A times the sampled solution, for want of a differential operator to apply.
    pub is_discrete: bool,
}

impl Plan {
    /// Sets f and the values on Dirichlet sides, in a solver whose u and f are zero.
    pub(crate) fn pose(&self, solver: &mut Solver) -> Result<Data, Refusal> {
        let grid = self.grid();
        let key = |key| if self.solution.is_some() { "solution" } else { key };
        let values = self.solution.as_ref().unwrap_or(&self.boundary);
        let u = solver.u_mut();
        for (i, j) in grid.dirichlet_points() {
            let (x, y) = grid.position(i, j);
            u.set(i, j, values.eval(x, y));
            if !u.get(i, j).is_finite() {
                return Err(not_finite(key("boundary"), "The boundary value", grid, (i, j)));
            }
        }
        let Some(source) = Source::new(self) else {
            let (exact, mut f) = (sample(values, grid), Field::new(grid));
            check_finite(&exact, "solution", "The solution")?;
            solver.levels()[0].operator().apply(&exact, &mut f);
            *solver.f_mut() = f;
            return Ok(Data { is_discrete: true });
        };
        let f = solver.f_mut();
        match source.constant().filter(|value| value.is_finite()) {
            Some(0.0) => {}
            Some(value) => {
                f.fill(value);
                f.clear_sides();
            }
            None => {
                self.sample_source(&source, f);
                f.clear_sides();
                check_finite(f, key("rhs"), "The right-hand side")?;
            }
        }
        neumann::add_data(self, &source, f);
        match grid.near_sides(2).find(|&(i, j)| !f.get(i, j).is_finite()) {
            Some(point) => Err(not_finite(key("boundary"), "The outward derivative", grid, point)),
            None => Ok(Data { is_discrete: false }),
        }
    }

    fn sample_source(&self, source: &Source, f: &mut Field) {
        let (grid, h) = (f.grid(), f.grid().h());
        let Problem::Convection { eps, scheme: Scheme::Compact, .. } = self.problem else {
            return fill_rows(f, source.on_columns(&columns(grid)));
        };
        // The compact scheme's right-hand side is f + h²/12 · (Δf − (a f_x + b f_y)/ε), by differences.
        let xs: Vec<f64> = (0..grid.n() + 3).map(|place| (place as f64 - 1.0) * h).collect();
        let (mut row, mut rows) = (source.on_columns(&xs), [xs.clone(), xs.clone(), xs.clone()]);
        fill_rows(f, |y, out| {
            rows.iter_mut().zip([y - h, y, y + h]).for_each(|(values, y)| row(y, values));
            let [south, middle, north] = &rows;
            for (out, i) in out.iter_mut().zip(1..) {
                let [a, b] = self.velocity(xs[i], y).value;
                let sum = middle[i - 1] + middle[i + 1] + south[i] + north[i] - 4.0 * middle[i];
                let along = a * (middle[i + 1] - middle[i - 1]) + b * (north[i] - south[i]);
                *out = middle[i] + (sum - 0.5 * h * along / eps) / 12.0;
            }
        });
    }
}

/// A formula's values at all points of a grid.
pub(crate) fn sample(formula: &Formula, grid: Grid) -> Field {
    let (mut field, mut prepared) = (Field::new(grid), formula.on_columns(&columns(grid)));
    fill_rows(&mut field, |y, out| prepared.row(y, out));
    field
}

fn columns(grid: Grid) -> Vec<f64> {
    grid.x.points().map(|i| grid.x.coordinate(i)).collect()
}

fn fill_rows(field: &mut Field, mut row: impl FnMut(f64, &mut [f64])) {
    let grid = field.grid();
    let mut values = vec![0.0; grid.x.points().end];
    for j in grid.y.points() {
        row(grid.y.coordinate(j), &mut values);
        field.write_row(j, &values);
    }
}

pub(super) fn check_finite(field: &Field, key: &'static str, what: &str) -> Result<(), Refusal> {
    let grid = field.grid();
    if field.mean().is_finite() {
        return Ok(());
    }
    let point = grid.unknowns().chain(grid.dirichlet_points()).find(|&(i, j)| !field.get(i, j).is_finite());
    point.map_or(Ok(()), |point| Err(not_finite(key, what, grid, point)))
}

fn not_finite(key: &'static str, what: &str, grid: Grid, (i, j): (usize, usize)) -> Refusal {
    let (x, y) = grid.position(i, j);
    let [x, y] = [x, y].map(|coordinate| libm::round(coordinate * 1e4) / 1e4);
    let place = if grid.y.cells == 0 { format!("x = {x}") } else { format!("x = {x}, y = {y}") };
    Refusal::new(key, format!("{what} is not a finite number at {place}."))
}
