import type { Picture } from "#bindings";
import { type Triple, triple } from "../../../ui/box/projection.ts";
import { coloured } from "../colouring.ts";

/** A picture's three slices on one colour scale. */
export function colouredBox(picture: Picture, spectral: boolean, scale?: number, lines?: Triple<string>) {
  const each = triple((axis) =>
    coloured({ ...picture, raster: picture.slices?.rasters[axis] ?? picture.raster }, spectral, scale),
  );
  const { raster: _, ...colours } = each[0];
  const rasters = triple((axis) => each[axis].raster);
  return { ...colours, slices: { rasters, at: picture.slices?.cut ?? undefined, lines } };
}
