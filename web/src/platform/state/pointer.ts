import { computed } from "@preact/signals";
import { change, setting } from "./link.ts";

export interface Point {
  x: number;
  y: number;
}

/** The point that the cross-section passes through, and whose stencils the Operators panel shows. */
export const pickedPoint = computed<Point>(() => ({ x: coordinate("point-x"), y: coordinate("point-y") }));

function coordinate(key: string): number {
  const value = Number(setting(key));
  return value >= 0 && value <= 1 ? value : 0.5;
}

/** Moves the picked point, together with any other keys. */
export function pickPoint({ x, y }: Point, others: Record<string, string> = {}): void {
  change({ "point-x": x.toFixed(4), "point-y": y.toFixed(4), ...others }, { replace: true });
}
