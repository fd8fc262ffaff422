// How the box is turned, and where it is cut. Both are in the link.
import { batch, computed, signal } from "@preact/signals";
import type { Key, RunInfo } from "#bindings";
import { change, optionOf, setting } from "../../../platform/state/link.ts";
import { POINT_KEYS, pickedPlace } from "../../../platform/state/pointer.ts";
import type { Angles, Axis } from "../../../ui/box/projection.ts";

export const AXIS_NAMES = ["x", "y", "z"] as const;
export const FREQUENCY_NAMES = ["θ₁", "θ₂", "θ₃"] as const;

/** The link gets the angles once the box is let go, which spares reading it anew for every frame. */
const inHand = signal<Angles>();

function angle(key: Key, limit: number): number {
  const value = Number(setting(key));
  return Math.abs(value) <= limit ? value : Number(optionOf(key).default);
}

export const angles = computed<Angles>(
  () => inHand.value ?? { turn: angle("turn", 180), tilt: angle("tilt", 90) },
);

export function turnBox(to: Angles | undefined, held: boolean): void {
  batch(() => {
    inHand.value = held ? to : undefined;
    if (!held)
      change(
        { turn: to ? Math.round(to.turn) : null, tilt: to ? Math.round(to.tilt) : null },
        { replace: true },
      );
  });
}

/** The layers of the finest grid's points along an axis, and the one that the slice is on. */
export function layers({ grids: [finest] }: RunInfo, axis: Axis) {
  const [cells, offset] = [finest?.cells[axis] ?? 1, finest?.is_centred ? 0.5 : 0];
  const last = cells - 2 * offset;
  const within = (index: number) => Math.max(0, Math.min(last, index));
  const nearest = (share: number) => within(Math.round(share * cells - offset));
  const share = (index: number) => (within(index) + offset) / cells;
  return {
    last,
    nearest,
    share,
    current: nearest(pickedPlace.value[axis]),
    moveTo: (index: number) => change({ [POINT_KEYS[axis]]: share(index).toFixed(4) }, { replace: true }),
  };
}
