// The domain's true shape and coordinates.
import type { RunInfo } from "#bindings";
import type { Axis } from "../../ui/box/projection.ts";
import type { MapAxis } from "../../ui/raster.ts";
import { AXIS_NAMES } from "./volume/view.ts";

/** A run on a rectangle, or as it is seen on one slice of a box. */
export interface PlaneInfo extends RunInfo {
  /** The box's axes that run across and up the slice, and the words that end the title of a picture of it. */
  slice?: { axes: [Axis, Axis]; name: string };
}

export function planeAxes({ slice }: PlaneInfo): [Axis, Axis] {
  return slice?.axes ?? [0, 1];
}

/** A thinner rectangle would show nothing, so it is drawn at this ratio. Its axes still give its lengths. */
const THINNEST = 12;

/** The width of the picture over its height. */
export function aspectOf({ lengths: [width, height] }: RunInfo): number {
  return Math.max(1 / THINNEST, Math.min(THINNEST, width / height));
}

/** What a heat map of a field needs to draw the domain. */
export function boxOf(info: RunInfo): { x: MapAxis; y: MapAxis; aspect: number } {
  const [[width, height], [across, up]] = [info.lengths, planeAxes(info)];
  const [left, bottom] = info.origin;
  return {
    x: { label: AXIS_NAMES[across], range: [left, left + width] },
    y: { label: AXIS_NAMES[up], range: [bottom, bottom + height] },
    aspect: aspectOf(info),
  };
}

/** The coordinates of `count` vertices or cell centres along a side. */
export function placesAlong(length: number, count: number, vertices: boolean): number[] {
  return Array.from(
    { length: count },
    (_, index) => length * (vertices ? index / (count - 1 || 1) : (index + 0.5) / count),
  );
}
