//! Fields at the resolution of a screen.

use multigrid::Field;
use serde::{Serialize, Serializer};

/// A spike stands this many times as far from its block's mean as the other extreme. One point in four,
/// the pattern that a four-colour sweep leaves, gives 3.
const SPIKE: f64 = 3.5;

/// Values row by row from the south, with the outer ones on the sides of the domain.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Raster {
    /// Values in a row.
    pub width: usize,
    /// Rows.
    pub height: usize,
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
        Self { width, height, values: vec![0.0; width * height] }
    }

    /// A field with at most `resolution` values a side.
    ///
    /// Averaging would erase the oscillations that smoothing is about, and plain sampling would alias
    /// them to smooth waves. So pixels show the highest and the lowest value of their block in turn, as on
    /// a chessboard: a smooth field stays smooth, and an oscillating one keeps its full swing. A lone
    /// spike is shown whoever's turn it is.
    pub fn of(field: &Field, resolution: usize) -> Self {
        let grid = field.grid();
        let block = grid.n().div_ceil(resolution.max(2) - 1);
        let (columns, rows) = (grid.x.cells + 1, grid.y.cells + 1);
        let mut raster = Self::zeros(columns.div_ceil(block), rows.div_ceil(block));
        let [mut row, mut lows, mut highs, mut sums] = [(); 4].map(|()| vec![0.0; columns]);
        for (line, pixels) in raster.values.chunks_mut(raster.width).enumerate() {
            if block == 1 {
                read_closed_row(field, line, pixels);
                continue;
            }
            let lines = line * block..rows.min((line + 1) * block);
            read_closed_row(field, lines.start, &mut sums);
            lows.copy_from_slice(&sums);
            highs.copy_from_slice(&sums);
            for j in lines.clone().skip(1) {
                read_closed_row(field, j, &mut row);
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

    /// The largest finite magnitude.
    pub fn largest(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).filter(|size| size.is_finite()).fold(0.0, larger)
    }
}

/// Row `j` with both its ends, which on a periodic axis are one point.
fn read_closed_row(field: &Field, j: usize, out: &mut [f64]) {
    let grid = field.grid();
    field.read_row(j % grid.y.points().end, out);
    if grid.x.is_periodic() {
        out[grid.n()] = out[0];
    }
}

// Unlike `f64::min` and `f64::max`, these compile to one SIMD instruction.
fn smaller(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

fn larger(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}
