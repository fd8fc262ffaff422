// A box seen from far away. Places in it are shares of its sides.
import type { Box } from "../raster.ts";

export type Axis = 0 | 1 | 2;
export type Triple<T = number> = readonly [T, T, T];
export type Pixel = readonly [number, number];

export const AXES = [0, 1, 2] as const;

/** In degrees. With both at zero, x runs to the right, y away from the viewer and z up. */
export interface Angles {
  turn: number;
  tilt: number;
}

export interface Projection {
  /** The direction towards the viewer. */
  towards: Triple;
  to(place: Triple): Pixel;
}

/** A thinner box is drawn with this share of its longest side, so that its slices can still be seen. */
const THINNEST = 1 / 8;

export function triple<T>(value: (axis: Axis) => T): Triple<T> {
  return [value(0), value(1), value(2)];
}

/** The axes that run across and up a slice which is normal to this one. */
export function axesWithin(normal: Axis): [Axis, Axis] {
  return [normal === 0 ? 1 : 0, normal === 2 ? 1 : 2];
}

/** The place on such a slice. */
export function placeOn(normal: Axis, at: number, across: number, up: number): Triple {
  return triple((axis) => (axis === normal ? at : axis === axesWithin(normal)[0] ? across : up));
}

/** The box fits into the frame at every angle, so that it keeps its size as it turns. */
export function project({ turn, tilt }: Angles, lengths: Triple, frame: Box): Projection {
  const [sin, cos] = [Math.sin((turn * Math.PI) / 180), Math.cos((turn * Math.PI) / 180)];
  const [rise, run] = [Math.sin((tilt * Math.PI) / 180), Math.cos((tilt * Math.PI) / 180)];
  const right: Triple = [cos, sin, 0];
  const down: Triple = [rise * sin, -rise * cos, -run];
  const towards: Triple = [run * sin, -run * cos, rise];
  const sides = triple((axis) => Math.max(lengths[axis] / Math.max(...lengths), THINNEST));
  const scale = Math.min(frame.width / Math.hypot(sides[0], sides[1]), frame.height / Math.hypot(...sides));
  const along = (direction: Triple, place: Triple) =>
    scale * AXES.reduce<number>((sum, axis) => sum + direction[axis] * sides[axis] * (place[axis] - 0.5), 0);
  return {
    towards: triple((axis) => towards[axis] / sides[axis]),
    to: (place) => [
      frame.left + frame.width / 2 + along(right, place),
      frame.top + frame.height / 2 + along(down, place),
    ],
  };
}

/** From the shares of a slice to pixels. */
export function sliceMatrix({ to }: Projection, normal: Axis, at: number): DOMMatrix {
  const [x, y] = to(placeOn(normal, at, 0, 0));
  const [across, up] = [to(placeOn(normal, at, 1, 0)), to(placeOn(normal, at, 0, 1))];
  return new DOMMatrix([across[0] - x, across[1] - y, up[0] - x, up[1] - y, x, y]);
}

/** Where the walls lie that face the viewer from behind. */
export function farWalls({ towards }: Projection): Triple {
  return triple((axis) => Number(towards[axis] < 0));
}

/** The nearest of three slices under a pixel, and the place on it. */
export function sliceUnder(view: Projection, at: Triple, [x, y]: Pixel) {
  const hits = AXES.flatMap((normal) => {
    const { x: across, y: up } = sliceMatrix(view, normal, at[normal]).inverse().transformPoint({ x, y });
    const isInside = [across, up].every((share) => share >= 0 && share <= 1);
    return isInside ? [{ normal, across, up, place: placeOn(normal, at[normal], across, up) }] : [];
  });
  const nearness = ({ place }: { place: Triple }) =>
    AXES.reduce<number>((sum, axis) => sum + place[axis] * view.towards[axis], 0);
  return hits.sort((a, b) => nearness(b) - nearness(a))[0];
}

/** An edge of the outline, which carries an axis's labels and the knob of its slice. */
export interface Rail {
  /** The pixel at a share of the way along it, and some pixels away from the box. */
  at(share: number, away?: number): Pixel;
  /** The share of the way along it that is nearest to a pixel. */
  shareAt(pixel: Pixel): number;
  /** In pixels. */
  length: number;
}

/** Of the four edges along an axis: the lowest, or for z the one on the left. */
export function rail({ to }: Projection, axis: Axis): Rail {
  const [start, end] = [to(placeOn(axis, 0, 0, 0)), to(placeOn(axis, 1, 0, 0))];
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const length = Math.hypot(dx, dy) || 1;
  const side = (axis === 2 ? dy : dx) < 0 ? -1 : 1;
  const [outX, outY] = [(-side * dy) / length, (side * dx) / length];
  const [x, y] = [0, 1, 2, 3]
    .map((corner) => to(placeOn(axis, 0, corner % 2, corner >> 1)))
    .reduce((a, b) => ((b[0] - a[0]) * outX + (b[1] - a[1]) * outY > 1e-6 ? b : a));
  return {
    at: (share, away = 0) => [x + share * dx + away * outX, y + share * dy + away * outY],
    shareAt: (pixel) => Math.max(0, Math.min(1, ((pixel[0] - x) * dx + (pixel[1] - y) * dy) / length ** 2)),
    length,
  };
}
