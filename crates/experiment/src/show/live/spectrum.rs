//! The amplitudes of a field's modes: sines between Dirichlet sides, cosines between Neumann sides,
//! and waves on a periodic axis.

use std::f64::consts::PI;

use multigrid::vector::max_norm;
use multigrid::{Axis, Centring, Lattice, Line, Side, Space};
use num_complex::Complex64;

use super::fft::{Fft, turn};
use super::raster::Raster;

/// Amplitudes over θ from 0 to π, or from −π to π on a periodic axis. Where there are more modes than
/// `resolution`, a pixel shows the strongest of its own.
pub(super) fn spectrum(space: &Space, data: &[f64], resolution: usize) -> Raster {
    let Some(lattice) = space.lattice() else { return Raster::zeros(1, 1) };
    let (mut shadow, unit) = (Shadow::new(lattice, [0, 1], resolution), unit(data));
    layer_modes(space, data, 0, unit, &mut |k, l, mode| shadow.add([k, l, 0], mode.norm_sqr()));
    // The points that a rotated grid lacks count as zeros, which halves each mode and repeats it at π − θ.
    shadow.finish(if lattice.is_rotated() { 2.0 * unit } else { unit })
}

/// The amplitudes of a box's modes, seen along θ₁, θ₂ and θ₃. A pixel shows the strongest mode behind it, so that
/// none is hidden, as it would be beside a slice.
pub(super) fn shadows(space: &Space, data: &[f64], resolution: usize) -> [Raster; 3] {
    let Some(lattice) = space.lattice() else { return [(); 3].map(|()| Raster::zeros(2, 2)) };
    let ([columns, rows, _], z, unit) =
        (lattice.cells().map(|cells| cells + 1), lattice.lines[2], unit(data));
    // Single precision halves the memory, and has more digits than a picture has colours.
    let mut half_done = vec![[0.0_f32; 2]; columns * rows * z.width()];
    for layer in 0..z.width() {
        layer_modes(space, data, layer, unit, &mut |k, l, mode| {
            half_done[(k * rows + l) * z.width() + layer] = [mode.re as f32, mode.im as f32];
        });
    }
    let mut shadows = [[1, 2], [0, 2], [0, 1]].map(|axes| Shadow::new(lattice, axes, resolution));
    let mut along = Modes::new(z);
    for (index, line) in half_done.chunks(z.width()).enumerate() {
        let modes = along.of(|layer| Complex64::new(line[layer][0].into(), line[layer][1].into()));
        for (m, mode) in modes.enumerate() {
            shadows
                .iter_mut()
                .for_each(|shadow| shadow.add([index / rows, index % rows, m], mode.norm_sqr()));
        }
    }
    shadows.map(|shadow| shadow.finish(unit))
}

/// What to divide a field by. Squares of one that has all but died would underflow.
fn unit(data: &[f64]) -> f64 {
    Some(max_norm(data)).filter(|largest| largest.is_normal()).unwrap_or(1.0)
}

/// Transforms one layer along x and y, and visits each mode with its two wavenumbers.
fn layer_modes(
    space: &Space,
    data: &[f64],
    layer: usize,
    unit: f64,
    visit: &mut dyn FnMut(usize, usize, Complex64),
) {
    let Some([x, y, _]) = space.lattice().map(|lattice| lattice.lines) else { return };
    let (mut across, mut up, columns) = (Modes::new(x), Modes::new(y), x.cells() + 1);
    let (mut half_done, mut row) = (Vec::with_capacity(columns * y.width()), vec![0.0; x.width()]);
    for j in 0..y.width() {
        space.read_row(data, (j, layer), &mut row);
        half_done.extend(across.of(|i| (row[i] / unit).into()));
    }
    for k in 0..columns {
        up.of(|j| half_done[j * columns + k]).enumerate().for_each(|(l, mode)| visit(k, l, mode));
    }
}

/// The largest squared amplitude in each pixel of a picture over two of the wavenumbers.
struct Shadow {
    raster: Raster,
    axes: [usize; 2],
    /// The column and the row of each wavenumber along those axes.
    bins: [Vec<usize>; 2],
}

impl Shadow {
    fn new(lattice: &Lattice, axes: [usize; 2], resolution: usize) -> Self {
        let counts = axes.map(|axis| lattice.cells()[axis] + 1);
        let bin = |index: usize, count: usize| {
            (index as u64 * count.min(resolution) as u64 / count as u64) as usize
        };
        let bins = counts.map(|count| (0..count).map(|index| bin(index, count)).collect());
        Self { raster: Raster::zeros(counts[0].min(resolution), counts[1].min(resolution)), axes, bins }
    }

    fn add(&mut self, mode: [usize; 3], square: f64) {
        let pixel = self.bins[1][mode[self.axes[1]]] * self.raster.width + self.bins[0][mode[self.axes[0]]];
        if square > self.raster.values[pixel] {
            self.raster.values[pixel] = square;
        }
    }

    fn finish(mut self, unit: f64) -> Raster {
        self.raster.values.iter_mut().for_each(|value| *value = unit * libm::sqrt(*value));
        self.raster
    }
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
