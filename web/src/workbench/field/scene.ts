import { computed } from "@preact/signals";
import { type Frame, overlay as overlayOf, type Picture } from "#bindings";
import { choice } from "../../platform/state/link.ts";
import { flatNormal, pickedPlace, seesBox } from "../../platform/state/pointer.ts";
import { room, shownLink } from "../../platform/state/run.ts";
import { AXES, triple } from "../../ui/box/projection.ts";
import { count, formatNumber } from "../../ui/format.ts";
import type { PlaneInfo } from "./box.ts";

/** What the stage draws. */
export interface Scene {
  frame: Frame;
  info: PlaneInfo;
  /** Whether the pictures are spectra. */
  spectral: boolean;
}

/** The coefficient or flow of the problem on the screen, on the slice that is normal to each axis. */
const onSlices = triple((normal) => {
  const at = computed(() => pickedPlace.value[normal]);
  return computed(() => overlayOf(shownLink.value ?? "", normal, at.value));
});

/** Whether the picture has any such lines to show. In a box, a grain could not be told from the error's own streaks. */
export const hasOverlay = computed(() =>
  (seesBox.value ? AXES : [flatNormal.value]).some((normal) => {
    const { contours, arrows, grain } = onSlices[normal].value;
    return contours.length + arrows.length + (seesBox.value ? 0 : grain.length) > 0;
  }),
);

const isOverlaid = computed(() => choice("overlay") === "on" && hasOverlay.value);
export const overlay = computed(() => (isOverlaid.value ? onSlices[flatNormal.value].value : undefined));
export const boxOverlays = computed(() =>
  isOverlaid.value ? triple((normal) => onSlices[normal].value) : undefined,
);

/** Asks for no more values than there are pixels: a browser that shrinks a picture drops or averages them. */
export function fitResolution(pixels: number): void {
  const resolution = Math.min(Math.floor(pixels), 1025);
  if (resolution > 8 && resolution !== room.peek().resolution) room.value = { ...room.peek(), resolution };
}

export function describe({ position }: Frame, picture: Picture): string {
  return `After ${count(position.cycle, "cycle")}, its largest magnitude is ${formatNumber(picture.largest)}.`;
}
