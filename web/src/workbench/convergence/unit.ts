import { computed } from "@preact/signals";
import { experimentSetting } from "../../platform/state/link.ts";
import { count } from "../../ui/format.ts";

/** Whether an iteration is a single sweep, and should be called one. */
export const countsSweeps = computed(() => {
  const sweeps = (key: string) => Number.parseInt(experimentSetting(key), 10);
  return (
    experimentSetting("cycle") === "none" &&
    experimentSetting("krylov") === "none" &&
    sweeps("pre") + sweeps("post") === 1
  );
});

export const isNewton = computed(
  () => experimentSetting("problem") === "nonlinear" && experimentSetting("nonlinear") === "newton",
);

/** A text that counts cycles, in the words for this experiment. */
export function inUnits(text: string): string {
  // An iteration of Newton's method has several cycles.
  if (isNewton.value) return text.replace(/\bcycle/gi, "Newton step").replace(", step ", ", part ");
  return countsSweeps.value ? text.replaceAll("cycle", "sweep").replaceAll("Cycle", "Sweep") : text;
}

/** An amount of work, as the status line and the cures both write it. */
export function workUnits(work: number): string {
  return count(Number(work.toPrecision(3)), "work unit");
}
