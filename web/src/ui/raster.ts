// Values on a regular grid, and how they are drawn in colour.

import { type Palette, SHADES, shades } from "./palettes.ts";
import type { TableData } from "./tableData.ts";

export interface Raster {
  width: number;
  height: number;
  /** Row by row from the bottom, left to right. NaN is left blank. */
  values: ArrayLike<number>;
  /** Whether the outer values lie on the edges, as a grid's points do. Otherwise each value fills a cell. */
  vertices?: boolean;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Colouring {
  palette: Palette;
  range: readonly [number, number];
  dark: boolean;
}

/** A canvas that is still to be drawn is copied when written to, so no two pictures share one. */
const scratches = new WeakMap<CanvasRenderingContext2D, HTMLCanvasElement>();

/** Draws each value as a sharp block: smoothing would blur the oscillations that the picture is about. */
export function drawRaster(
  context: CanvasRenderingContext2D,
  raster: Raster,
  box: Box,
  colouring: Colouring,
): void {
  const { width, height } = raster;
  if (!width || !height) return;
  const scratch = paint(raster, colouring, scratches.get(context));
  scratches.set(context, scratch);
  const inset = (count: number) => (raster.vertices && count > 1 ? 0.5 : 0);
  const [x, y] = [inset(width), inset(height)];
  context.imageSmoothingEnabled = false;
  context.drawImage(scratch, x, y, width - 2 * x, height - 2 * y, box.left, box.top, box.width, box.height);
}

/** A canvas with a pixel for each value. */
export function paint(
  { width, height, values }: Raster,
  { palette, dark, range: [low, high] }: Colouring,
  canvas = document.createElement("canvas"),
): HTMLCanvasElement {
  const image = new ImageData(width, height);
  const [pixels, table] = [new Uint32Array(image.data.buffer), shades(palette, dark)];
  const numbers = values instanceof Float64Array ? values : Float64Array.from(values);
  for (let row = 0; row < height; row++) {
    const from = numbers.subarray(row * width, (row + 1) * width);
    shadeRow(from, low, high - low, table, pixels.subarray((height - 1 - row) * width));
  }
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas;
}

function shadeRow(
  values: Float64Array,
  low: number,
  span: number,
  table: Uint32Array,
  pixels: Uint32Array,
): void {
  const last = SHADES - 1;
  for (let index = 0; index < values.length; index++) {
    const shade = (((values[index] as number) - low) / span) * SHADES;
    if (shade >= 0) pixels[index] = table[shade < last ? shade | 0 : last] as number;
    else if (shade < 0) pixels[index] = table[0] as number;
  }
}

/** From zero, or about zero, to the largest value. */
export function naturalRange({ values }: Raster, palette: Palette): [number, number] {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index] as number);
    if (size > largest && Number.isFinite(size)) largest = size;
  }
  return [palette === "diverging" ? -(largest || 1) : 0, largest || 1];
}

/** The column or row at a share of the way across `count` of them. */
export function indexAt(raster: Raster, count: number, share: number): number {
  const index = raster.vertices ? Math.round(share * (count - 1)) : Math.floor(share * count);
  return Math.max(0, Math.min(count - 1, index));
}

/** The share of the way across at which the nearest of `count` values lies. A readout names this place beside that value. */
export function snapped(raster: Raster, count: number, share: number): number {
  const index = indexAt(raster, count, share);
  return raster.vertices ? index / (count - 1 || 1) : (index + 0.5) / count;
}

export interface MapAxis {
  label: string;
  /** 0 to 1 unless given. */
  range?: readonly [number, number];
  /** Evenly spaced labels from end to end, in place of numbers. */
  ticks?: readonly string[];
}

export function coordinate({ range: [low, high] = [0, 1] }: MapAxis, share: number): number {
  return low + share * (high - low);
}

export function tabulateRaster(raster: Raster, x: MapAxis, y: MapAxis, label: string): TableData {
  const { width, height, values } = raster;
  const share = (index: number, count: number) =>
    raster.vertices ? index / (count - 1 || 1) : (index + 0.5) / count;
  return {
    columns: [x.label, y.label, label],
    rows: Array.from(values, (value, index) => [
      coordinate(x, share(index % width, width)),
      coordinate(y, share(Math.floor(index / width), height)),
      value,
    ]),
  };
}
