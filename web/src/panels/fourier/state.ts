// The prediction for the experiment on the screen: a rough one at once, then the full one.

import { computed } from "@preact/signals";
import type { Prediction } from "#bindings";
import { watchJob } from "../../platform/client/watch.ts";
import { withheld } from "../../platform/state/layout.ts";
import { dragging, experimentLink } from "../../platform/state/link.ts";
import { shownLink } from "../../platform/state/run.ts";

/** In a drag the picture comes first. */
const followed = computed(() => (dragging.value && shownLink.value) || experimentLink.value);

const rough = watchJob("prediction", () => ({ link: followed.value, rough: true }), { follow: true });

/** Starts once the rough one has caught up, so that a dragged slider is not kept waiting. */
export const full = watchJob(
  "prediction",
  () => {
    const { result, stale } = rough.value;
    return result && !stale && result.link === experimentLink.value
      ? { link: result.link, rough: false }
      : null;
  },
  { defer: dragging },
);

/** The full prediction, if it belongs to the current experiment. */
export const settled = computed(() => {
  const { result } = full.value;
  return result?.link === experimentLink.value ? result : undefined;
});

/** The best prediction so far. Until `settled` has a value, it is rough or a moment old. */
export const latest = computed(() => settled.value ?? rough.value.result);

export const failure = computed(() => rough.value.error ?? full.value.error);

/** The title of a figure or table, which an export keeps. It says so if the analysis does not apply to this run. */
export function qualified(title: string): string {
  return latest.value?.applies === false ? `${title} (does not apply)` : title;
}

/** Whether a lesson has not come to the factor that is nearest to this cycle. */
export function isWithheld(prediction: Prediction | undefined): boolean {
  return withheld.value.includes(
    prediction?.accelerated === undefined ? (prediction?.nearest ?? "three_grid") : "accelerated",
  );
}
