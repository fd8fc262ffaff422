//! The amplitudes of a field's modes: sines between Dirichlet sides, cosines between Neumann sides,
//! and waves on a periodic axis.

use std::f64::consts::PI;

use multigrid::vector::max_norm;
use multigrid::{Axis, Centring, Line, Side, Space};
use num_complex::Complex64;

use super::fft::{Fft, turn};
use super::raster::Raster;

/// Amplitudes over θ from 0 to π, or from −π to π on a periodic axis. Where there are more modes than
/// `resolution`, a pixel shows the strongest of its own.
pub(super) fn spectrum(space: &Space, data: &[f64], layer: usize, resolution: usize) -> Raster {
    let Some(lattice) = space.lattice() else { return Raster::zeros(1, 1) };
    let [x, y, _] = lattice.lines;
    let (mut across, mut up) = (Modes::new(x), Modes::new(y));
    let (columns, rows) = (x.cells() + 1, y.cells() + 1);
    // Squares of a field that has all but died would underflow.
    let largest = Some(max_norm(data)).filter(|largest| largest.is_normal()).unwrap_or(1.0);
    let (mut half_done, mut row) = (Vec::with_capacity(columns * y.width()), vec![0.0; x.width()]);
    for j in 0..y.width() {
        space.read_row(data, (j, layer), &mut row);
        half_done.extend(across.of(|i| (row[i] / largest).into()));
    }
    // The points that a turned grid lacks count as zeros, which halves each mode and repeats it at π − θ.
    let scale = if lattice.is_turned { 2.0 * largest } else { largest };
    let mut raster = Raster::zeros(columns.min(resolution), rows.min(resolution));
    let bin = |index: usize, count: usize, bins: usize| (index as u64 * bins as u64 / count as u64) as usize;
    for k in 0..columns {
        for (l, mode) in up.of(|j| half_done[j * columns + k]).enumerate() {
            let pixel = bin(l, rows, raster.height) * raster.width + bin(k, columns, raster.width);
            raster.values[pixel] = raster.values[pixel].max(scale * libm::sqrt(mode.norm_sqr()));
        }
    }
    raster
}

/// The transform along one axis.
struct Modes {
    axis: Axis,
    /// 1 for cell centres, which start at point 1 and mirror about a side between two of them.
    first: usize,
    fft: Fft,
    /// Between unlike sides the modes have half-integer wavenumbers. This shifts them to integers.
    twist: Vec<Complex64>,
    line: Vec<Complex64>,
}

impl Modes {
    fn new(Line { axis, centring, .. }: Line) -> Self {
        let period = if axis.is_periodic() { axis.cells } else { (2 * axis.cells).max(1) };
        let shift = if axis.low == axis.high { 0.0 } else { PI / period as f64 };
        let twist = (0..period).map(|j| turn(-shift * j as f64)).collect();
        Self {
            axis,
            first: usize::from(centring == Centring::Cell && axis.cells > 0),
            fft: Fft::new(period),
            twist,
            line: Vec::new(),
        }
    }

    /// The `cells + 1` coefficients of the values along the axis, by rising θ.
    fn of(&mut self, value: impl Fn(usize) -> Complex64) -> impl Iterator<Item = Complex64> + '_ {
        let Axis { cells, low, high } = self.axis;
        let period = self.twist.len();
        let mirror = if high == Side::Dirichlet { -1.0 } else { 1.0 };
        let extended = |j: usize| {
            if j + self.first <= cells { value(j + self.first) } else { value(period - j) * mirror }
        };
        self.line.clear();
        self.line.extend(self.twist.iter().enumerate().map(|(j, twist)| extended(j) * twist));
        self.fft.transform(&mut self.line);
        let line = &self.line;
        (0..=cells).map(move |k| {
            if low == Side::Periodic {
                return line[(k + cells.div_ceil(2)) % period] / period as f64;
            }
            // A sine or cosine is a pair of waves, except at θ = 0 and θ = π.
            let single = low == high && (k == 0 || k == cells);
            line[k] * if single { 1.0 } else { 2.0 } / period as f64
        })
    }
}
