// Values on a regular grid, and how they are drawn in colour.
import type { TableData } from "./figures.ts";
import { type Palette, SHADES, shades } from "./palettes.ts";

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

const scratch = document.createElement("canvas");

/** Draws each value as a sharp block: smoothing would blur the oscillations that the picture is about. */
export function drawRaster(
  context: CanvasRenderingContext2D,
  raster: Raster,
  box: Box,
  colouring: Colouring,
): void {
  const { width, height, values } = raster;
  if (!width || !height) return;
  const table = shades(colouring.palette, colouring.dark);
  const [low, high] = colouring.range;
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0; row < height; row++) {
    const [from, to] = [row * width, (height - 1 - row) * width];
    for (let column = 0; column < width; column++) {
      const shade = (((values[from + column] as number) - low) / (high - low)) * SHADES;
      if (!Number.isNaN(shade))
        pixels[to + column] = table[Math.max(0, Math.min(SHADES - 1, shade)) | 0] as number;
    }
  }
  if (scratch.width < width || scratch.height < height) {
    Object.assign(scratch, {
      width: Math.max(scratch.width, width),
      height: Math.max(scratch.height, height),
    });
  }
  scratch.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  const inset = (count: number) => (raster.vertices && count > 1 ? 0.5 : 0);
  const [x, y] = [inset(width), inset(height)];
  context.imageSmoothingEnabled = false;
  context.drawImage(scratch, x, y, width - 2 * x, height - 2 * y, box.left, box.top, box.width, box.height);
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
