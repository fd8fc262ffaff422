//! Fields at the resolution of a screen.

use multigrid::Field;
use serde::{Serialize, Serializer};

/// Values row by row from the south, with the outer ones on the sides of the domain.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), serde(rename = "Samples"))]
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
    /// them to smooth waves. So a pixel shows the value of largest magnitude in its block. Where blocks
    /// swing about zero, pixels show their highest and lowest values in turn, as on a chessboard.
    pub fn of(field: &Field, resolution: usize) -> Self {
        let grid = field.grid();
        let block = grid.n().div_ceil(resolution.max(2) - 1);
        let (columns, rows) = (grid.x.cells + 1, grid.y.cells + 1);
        let mut raster = Self::zeros(columns.div_ceil(block), rows.div_ceil(block));
        let [mut row, mut lows, mut highs] = [(); 3].map(|()| vec![0.0; columns]);
        for (line, pixels) in raster.values.chunks_mut(raster.width).enumerate() {
            read_closed_row(field, line * block, &mut lows);
            highs.copy_from_slice(&lows);
            for j in line * block + 1..rows.min((line + 1) * block) {
                read_closed_row(field, j, &mut row);
                for ((low, high), &value) in lows.iter_mut().zip(&mut highs).zip(&row) {
                    (*low, *high) = (smaller(*low, value), larger(*high, value));
                }
            }
            for (column, pixel) in pixels.iter_mut().enumerate() {
                let own = column * block..columns.min((column + 1) * block);
                let high = highs[own.clone()].iter().copied().fold(f64::MIN, larger);
                let low = lows[own].iter().copied().fold(f64::MAX, smaller);
                let swings = -low < 4.0 * high && high < -4.0 * low;
                let upwards = if swings { (line + column) % 2 == 0 } else { high > -low };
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
