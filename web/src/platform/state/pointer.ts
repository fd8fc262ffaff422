import { computed } from "@preact/signals";
import type { Key } from "#bindings";
import { type Changes, change, choice, experimentSetting, setting } from "./link.ts";

export interface Point {
  x: number;
  y: number;
}

export const POINT_KEYS = ["point-x", "point-y", "point-z"] as const;

/** The point where a box's slices cross, and whose stencils the Operators panel shows, in shares of the sides. */
export const pickedPlace = computed(() => POINT_KEYS.map(coordinate) as [number, number, number]);

/** Whether the field is seen as a box. */
export const seesBox = computed(() => experimentSetting("dim") === "3" && choice("slice") === "box");

/** The axis that is normal to the flat picture. */
export const flatNormal = computed<0 | 1 | 2>(() => {
  const slice = experimentSetting("dim") === "3" && choice("slice");
  return slice === "yz" ? 0 : slice === "xz" ? 1 : 2;
});

const flatKeys = computed(() => POINT_KEYS.filter((_, axis) => axis !== flatNormal.value));

/** The same point on the flat picture. The cross-section passes through it. */
export const pickedPoint = computed<Point>(() => {
  const [x = 0.5, y = 0.5] = flatKeys.value.map(coordinate);
  return { x, y };
});

function coordinate(key: Key): number {
  const value = Number(setting(key));
  return value >= 0 && value <= 1 ? value : 0.5;
}

/** Moves the picked point, together with any other keys. */
export function pickPoint({ x, y }: Point, others: Changes = {}): void {
  change({ ...written(flatKeys.peek(), [x, y]), ...others }, { replace: true });
}

export function pickPlace(place: readonly number[]): void {
  change(written(POINT_KEYS, place), { replace: true });
}

function written(keys: readonly Key[], shares: readonly number[]): Changes {
  return Object.fromEntries(keys.map((key, index) => [key, shares[index]?.toFixed(4) ?? ""]));
}
