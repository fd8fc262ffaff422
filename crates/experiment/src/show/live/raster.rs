//! Fields at the resolution of a screen.

use multigrid::{Centring, Field, Lattice, Line, Space};
use serde::{Serialize, Serializer};

/// A spike stands this many times as far from its block's mean as the other extreme. One point in four,
/// the pattern that a four-colour sweep leaves, gives 3.
const SPIKE: f64 = 3.5;

/// Values row by row from the south.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Raster {
    /// Values in a row.
    pub width: usize,
    /// Rows.
    pub height: usize,
    /// Whether the outer values lie on the sides of the domain. Otherwise each fills a cell.
    pub vertices: bool,
    /// They reach the page as bytes, in one copy.
    #[serde(rename = "bytes", serialize_with = "as_bytes")]
    #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array<ArrayBuffer>"))]
    pub values: Vec<f64>,
}

fn as_bytes<S: Serializer>(values: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytemuck::cast_slice(values))
}

impl Raster {
    pub(super) fn zeros(width: usize, height: usize) -> Self {
        Self { width, height, vertices: true, values: vec![0.0; width * height] }
    }

    /// A field with at most `resolution` values a side.
    ///
    /// Averaging would erase the oscillations that smoothing is about, and plain sampling would alias
    /// them to smooth waves. So pixels show the highest and the lowest value of their block in turn, as on
    /// a chessboard: a smooth field stays smooth, and an oscillating one keeps its full swing. A lone
    /// spike is shown whoever's turn it is.
    pub fn of(field: &Field, resolution: usize) -> Self {
        Self::of_layer(&field.space(), field.values(), 0, resolution)
    }

    /// The same for layer `k` of a vector on any grid.
    pub(super) fn of_layer(space: &Space, data: &[f64], k: usize, resolution: usize) -> Self {
        let Some(lattice) = space.lattice() else { return Self::zeros(1, 1) };
        if lattice.is_rotated() && 4 * lattice.n().max(lattice.cells()[1]) <= resolution {
            return Self::of_diamonds(lattice, resolution, &|point| data[space.slot(point)]);
        }
        let ([x, y], mut stored) =
            ([0, 1].map(|axis| shown(lattice.lines[axis])), vec![0.0; space.widths()[0] + 1]);
        let raster = Self::reduced([x.len(), y.len()], resolution, &mut |line, out| {
            let j = y[line];
            space.read_row(data, (j, k), &mut stored);
            // On a periodic axis both ends are one point.
            stored[space.widths()[0]] = stored[0];
            out.copy_from_slice(&stored[x[0]..][..x.len()]);
            for i in (1 - j % 2..out.len()).step_by(2).filter(|_| lattice.is_rotated()) {
                out[i] = out[if i == 0 { 1 } else { i - 1 }];
            }
        });
        Self { vertices: lattice.centring() == Centring::Vertex, ..raster }
    }

    /// Each pixel shows the nearest point of a rotated grid.
    fn of_diamonds(lattice: &Lattice, resolution: usize, value: &dyn Fn([usize; 3]) -> f64) -> Self {
        let [x, y, _] = lattice.lines;
        let pixels = resolution / x.cells().max(y.cells());
        let mut raster = Self { vertices: false, ..Self::zeros(pixels * x.cells(), pixels * y.cells()) };
        for (index, pixel) in raster.values.iter_mut().enumerate() {
            let [across, up] =
                [index % raster.width, index / raster.width].map(|at| (at as f64 + 0.5) / pixels as f64);
            let [a, b] = [up + across, up - across].map(|sum| libm::round(sum / 2.0));
            *pixel = value([(a - b) as usize % x.width(), (a + b) as usize % y.width(), 0]);
        }
        raster
    }

    /// `read(j, out)` gives one of the rows.
    fn reduced(
        [columns, rows]: [usize; 2],
        resolution: usize,
        read: &mut dyn FnMut(usize, &mut [f64]),
    ) -> Self {
        let [block, tall] = [columns, rows].map(|count| (count - 1).div_ceil(resolution.max(2) - 1).max(1));
        let mut raster = Self::zeros(columns.div_ceil(block), rows.div_ceil(tall));
        let [mut row, mut lows, mut highs, mut sums] = [(); 4].map(|()| vec![0.0; columns]);
        for (line, pixels) in raster.values.chunks_mut(raster.width).enumerate() {
            if (block, tall) == (1, 1) {
                read(line, pixels);
                continue;
            }
            let lines = line * tall..rows.min((line + 1) * tall);
            read(lines.start, &mut sums);
            lows.copy_from_slice(&sums);
            highs.copy_from_slice(&sums);
            for j in lines.clone().skip(1) {
                read(j, &mut row);
                for (((low, high), sum), &value) in lows.iter_mut().zip(&mut highs).zip(&mut sums).zip(&row) {
                    (*low, *high, *sum) = (smaller(*low, value), larger(*high, value), *sum + value);
                }
            }
            let blocks = lows.chunks(block).zip(highs.chunks(block)).zip(sums.chunks(block));
            for (column, (pixel, ((lows, highs), sums))) in pixels.iter_mut().zip(blocks).enumerate() {
                let low = lows.iter().copied().fold(f64::MAX, smaller);
                let high = highs.iter().copied().fold(f64::MIN, larger);
                let mean = sums.iter().sum::<f64>() / (sums.len() * lines.len()) as f64;
                let (above, below) = (high - mean, mean - low);
                let upwards =
                    if (line + column) % 2 == 0 { below <= SPIKE * above } else { above > SPIKE * below };
                *pixel = if upwards { high } else { low };
            }
        }
        raster
    }

    /// The row and the column through a place, which is given in shares of the sides.
    pub(super) fn section(&self, (x, y): (f64, f64)) -> [Vec<f64>; 2] {
        let [i, j] = [(x, self.width), (y, self.height)]
            .map(|(share, count)| ((share * count as f64) as usize).min(count - 1));
        [
            self.values[j * self.width..][..self.width].to_vec(),
            self.values.iter().skip(i).step_by(self.width).copied().collect(),
        ]
    }

    /// The largest finite magnitude.
    pub fn largest(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).filter(|size| size.is_finite()).fold(0.0, larger)
    }
}

/// The points that a picture shows along a line: the centres, or the vertices with both ends.
pub(super) fn shown(line: Line) -> Vec<usize> {
    match line.centring {
        Centring::Cell => line.unknowns().collect(),
        Centring::Vertex => (0..=line.cells()).map(|index| index % line.width()).collect(),
    }
}

// Unlike `f64::min` and `f64::max`, these compile to one SIMD instruction.
fn smaller(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

fn larger(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}
