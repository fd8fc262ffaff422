//! What a grid sees of a wave.

use super::figure::Figure;
use super::figure::Pen::{Beads, Dashed, Dots, Faint, Solid};
use super::model::{line, mode, points, require_mode, smooth, waves};
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// The wavenumber from −n to n whose sine agrees with sin kπx on a grid of n cells.
fn alias(k: usize, n: usize) -> f64 {
    let turn = k % (2 * n);
    turn as f64 - if turn > n { 2.0 * n as f64 } else { 0.0 }
}

fn written(wave: &str, k: f64) -> String {
    let sign = if k < 0.0 && wave == "sin" { "−" } else { "" };
    format!("{sign}{wave} {}πx", k.abs())
}

/// sin kπx and cos kπx with their samples, and the slowest waves through those samples.
pub(super) fn aliasing(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let n = line(plan, 128)?.n();
    require_mode(k, 2 * n, "2n")?;
    let (seen, k) = (alias(k, n), k as f64);
    let plot = |title, name, wave: fn(f64) -> f64| {
        let samples = (0..=n).map(|j| j as f64 / n as f64).map(|x| (x, wave(k * std::f64::consts::PI * x)));
        let mut plot = waves(title).curve(written(name, k), (Solid, 1), smooth(wave, k));
        if seen != k {
            plot = plot.curve(written(name, seen), (Dashed, 3), smooth(wave, seen));
        }
        plot.curve("on the grid", (Dots, 2), samples)
    };
    let plots = [plot("Zero at both ends", "sin", libm::sin), plot("Free at both ends", "cos", libm::cos)];
    Ok(Figure::new(plots, "The grid knows a wave only by its values at the points x = j/n.")
        .with("wavelength", "wavelength, in cells", 2.0 * n as f64 / k)
        .with("alias", "wavenumber that the grid sees", seen.abs())
        .with("amplitude", "largest sample of the sine", {
            let largest = mode(plan.grid(), k as usize).max_norm();
            if largest < 1e-9 { 0.0 } else { largest }
        }))
}

/// One mode on the grids h, 2h and 4h.
pub(super) fn coarsening(plan: &Plan, k: usize) -> Result<Figure, Refusal> {
    let mut grid = line(plan, 128)?;
    require_mode(k, grid.n() - 1, "n − 1")?;
    let mut figure = Figure::new([], "A mode is oscillatory once a wavelength spans four cells or fewer.");
    for name in ["h", "2h", "4h"].into_iter().take(grid.depth()) {
        let n = grid.n();
        let kind = match k {
            _ if 2 * k < n => "smooth".to_owned(),
            _ if k < n => "oscillatory".to_owned(),
            _ if k.is_multiple_of(n) => "invisible".to_owned(),
            _ => format!("mistaken for k = {}", alias(k, n).abs()),
        };
        let plot = waves(format!("Grid {name}, n = {n}: {kind}"))
            .curve("", (Faint, 0), smooth(libm::sin, k as f64))
            .curve(format!("mode {k} on {name}"), (Beads, figure.plots.len() + 1), points(&mode(grid, k)));
        figure.plots.push(plot);
        figure = figure.with(name, format!("cells in a wavelength on {name}"), 2.0 * n as f64 / k as f64);
        grid = grid.coarsened();
    }
    Ok(figure)
}
