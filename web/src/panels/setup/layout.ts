// Where the points of a lens go on a canvas.
import type { Lens } from "#bindings";
import { type Angles, type Pixel, project, type Triple } from "../../ui/box/projection.ts";

export interface Layout {
  to(place: Triple): Pixel;
  /** Pixels to a unit of length. */
  scale: number;
  /** What a flat picture covers. */
  frame?: { left: number; top: number; width: number; height: number };
}

interface Size {
  width: number;
  height: number;
}

/** A flat picture is drawn at most this many times as long as it is wide. */
const LONGEST = 8;

export function layOut(
  { sides }: Lens,
  dimension: number,
  size: Size,
  margin: number,
  angles: Angles,
): Layout {
  const room = {
    left: margin,
    top: margin,
    width: size.width - 2 * margin,
    height: size.height - 2 * margin,
  };
  if (dimension === 3) {
    const scale = Math.min(room.width, room.height) / Math.hypot(...sides);
    return { to: project(angles, sides, room).to, scale };
  }
  const aspect = dimension === 1 ? LONGEST : Math.max(1 / LONGEST, Math.min(LONGEST, sides[0] / sides[1]));
  const width = Math.min(room.width, aspect * room.height);
  const height = width / aspect;
  const frame = { left: (size.width - width) / 2, top: (size.height - height) / 2, width, height };
  return {
    frame,
    scale: dimension === 1 ? width / sides[0] : Math.min(width / sides[0], height / sides[1]),
    to: ([x, y]) => [frame.left + x * width, frame.top + (1 - y) * height],
  };
}
