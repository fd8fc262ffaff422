// The domain's true shape and coordinates.
import type { RunInfo } from "#bindings";
import type { MapAxis } from "../../ui/raster.ts";

/** A thinner rectangle would show nothing, so it is drawn at this ratio. Its axes still give its lengths. */
const THINNEST = 12;

/** The width of the picture over its height. */
export function aspectOf({ lengths: [width, height] }: RunInfo): number {
  return Math.max(1 / THINNEST, Math.min(THINNEST, width / height));
}

/** What a heat map of a field needs to draw the domain. */
export function boxOf(info: RunInfo): { x: MapAxis; y: MapAxis; aspect: number } {
  const [width, height] = info.lengths;
  return {
    x: { label: "x", range: [0, width] },
    y: { label: "y", range: [0, height] },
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
