import { computed } from "@preact/signals";
import { type Frame, overlay as overlayOf, type Picture, type RunInfo } from "#bindings";
import { choice } from "../../platform/state/link.ts";
import { room, shownLink } from "../../platform/state/run.ts";
import { count, formatNumber } from "../../ui/format.ts";

/** What the stage draws. */
export interface Scene {
  frame: Frame;
  info: RunInfo;
  /** Whether the pictures are spectra. */
  spectral: boolean;
}

/** The coefficient or flow of the problem on the screen, if it has one. */
export const availableOverlay = computed(() => {
  const lines = shownLink.value ? overlayOf(shownLink.value, 2, 0.5) : undefined;
  return lines && lines.contours.length + lines.arrows.length + lines.grain.length > 0 ? lines : undefined;
});

export const overlay = computed(() => (choice("overlay") === "on" ? availableOverlay.value : undefined));

/** Asks for no more values than there are pixels: a browser that shrinks a picture drops or averages them. */
export function fitResolution(pixels: number): void {
  const resolution = Math.min(Math.floor(pixels), 1025);
  if (resolution > 8 && resolution !== room.peek().resolution) room.value = { ...room.peek(), resolution };
}

export function describe({ position }: Frame, picture: Picture): string {
  return `After ${count(position.cycle, "cycle")}, its largest magnitude is ${formatNumber(picture.largest)}.`;
}
