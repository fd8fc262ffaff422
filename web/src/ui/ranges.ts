// How far the axes of a line plot reach.
import type { Axis, Marker, Series } from "./series.ts";

export interface Plotted {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  markers?: readonly Marker[];
  /** Gives a unit the same length on both axes, as in the complex plane. */
  equalAxes?: boolean;
}

export type Key = "x" | "y";
export type Range = [number, number];

/** A log axis is a linear axis of exponents, which copes with hundreds of decades. */
export const along = (axis: Axis, value: number) => (axis.log ? Math.log10(value) : value);

/** `inside` is the size of the area between the axes. */
export function axisRanges(plotted: Plotted, inside: { width: number; height: number }): Record<Key, Range> {
  const [x, y] = [range(plotted, "x"), range(plotted, "y")];
  if (!plotted.equalAxes) return { x, y };
  const unit = Math.max((x[1] - x[0]) / inside.width, (y[1] - y[0]) / inside.height);
  const widened = ([low, high]: Range, span: number): Range => [
    (low + high - span) / 2,
    (low + high + span) / 2,
  ];
  return { x: widened(x, unit * inside.width), y: widened(y, unit * inside.height) };
}

function range(plotted: Plotted, key: Key): Range {
  const axis = plotted[key];
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  const curves = plotted.series.filter(({ clipped }) => !clipped).map((series) => series[key]);
  for (const values of [axis.spans ?? [], ...curves]) {
    for (let index = 0; index < values.length; index++) {
      const value = along(axis, values[index] ?? Number.NaN);
      if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  if (low > high) [low, high] = [0, 1];
  // Values that differ only by round-off leave no room for ticks between them.
  if (high - low < 1e-12 * Math.abs(high)) low = high;
  const margin =
    low === high ? Math.abs(low) / 2 || 1 : key === "y" || plotted.equalAxes ? (high - low) / 20 : 0;
  [low, high] = axis.log ? [Math.floor(low), Math.ceil(high)] : [low - margin, high + margin];
  const [from, to] = (axis.range ?? []).map((end) => (end === null ? undefined : along(axis, end)));
  [low, high] = [from ?? low, to ?? high];
  return high > low ? [low, high] : [low, low + 1];
}
