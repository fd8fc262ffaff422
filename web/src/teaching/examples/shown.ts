// The example that the link names.
import { computed } from "@preact/signals";
import { resolve } from "#bindings";
import { edited, navigate, setting } from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";
import { fillInNamed, inRoom } from "../lessons/scene.ts";
import { EXAMPLES, type Example } from "./gallery.ts";

export const shown = computed(() => EXAMPLES.find(({ id }) => id === setting("example")));

function changed(start: string, changes: string): string {
  const pairs = changes.split("&").filter(Boolean);
  return edited(start, Object.fromEntries(pairs.map((pair) => pair.split("="))));
}

export function linkOf({ id, link, pins = [] }: Example): string {
  const start = changed("v=1", link);
  const pinned = pins.map((pin, index) => [`pin${index + 1}`, resolve(changed(start, pin)).experiment ?? ""]);
  return inRoom(start, { example: id, ...Object.fromEntries(pinned) });
}

export function show(example: Example): void {
  navigate(linkOf(example));
  forgetRun();
}

fillInNamed(() => shown.value && linkOf(shown.value));
