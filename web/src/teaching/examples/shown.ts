// The example that the link names.
import { computed } from "@preact/signals";
import { navigate, setting } from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";
import { fillInNamed, sceneLink } from "../lessons/scene.ts";
import { EXAMPLES, type Example } from "./gallery.ts";

export const shown = computed(() => EXAMPLES.find(({ id }) => id === setting("example")));

export function linkOf(example: Example): string {
  return sceneLink(example, `example=${example.id}`);
}

export function show(example: Example): void {
  navigate(linkOf(example));
  forgetRun();
}

fillInNamed(() => shown.value && linkOf(shown.value));
