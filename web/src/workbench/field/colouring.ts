// From the solver's pictures to rasters with a colour scale.
import type { Picture } from "#bindings";
import { formatNumber } from "../../ui/format.ts";
import type { Palette } from "../../ui/palettes.ts";
import type { Raster } from "../../ui/raster.ts";

/** A spectrum's colours span this many powers of ten. */
export const DECADES = 4;

export interface Coloured {
  raster: Raster;
  palette: Palette;
  range: [number, number];
  barFormat?(value: number): string;
}

export function valuesOf({ raster }: Picture): Float64Array {
  return new Float64Array(raster.bytes.buffer);
}

/** A signed field about zero, or a spectrum by its logarithm, up to `scale`. */
export function coloured(picture: Picture, spectral: boolean, scale = picture.largest): Coloured {
  const { width, height, vertices } = picture.raster;
  const [values, top] = [valuesOf(picture), scale || 1];
  if (!spectral)
    return { raster: { width, height, values, vertices }, palette: "diverging", range: [-top, top] };
  return {
    raster: { width, height, values: values.map(Math.log10), vertices },
    palette: "sequential",
    range: [Math.log10(top) - DECADES, Math.log10(top)],
    barFormat: (exponent) => formatNumber(10 ** exponent, 2),
  };
}
