// The runs of the pinned experiments, for the convergence plot and the Compare panel.
import { computed, signal } from "@preact/signals";
import { watchJob } from "../../platform/client/watch.ts";
import { choice } from "../../platform/state/link.ts";
import type { Trace } from "../../platform/worker/jobs/compare.ts";
import type { Series } from "../../ui/series.ts";
import { curve } from "../../workbench/convergence/curve.ts";
import { type Pin, pinName, pins } from "./pins.ts";

/** Raising this runs the pins again. */
export const attempt = signal(0);

export const job = watchJob("traces", () => {
  const links = pins.value.map(({ link }) => link);
  return links.length > 0 ? { links, attempt: attempt.value } : null;
});

/** The newest runs first. Those of an earlier job stay on screen until they are replaced. */
const known = computed(() => {
  const { result = [], progress, stale } = job.value;
  return stale ? [...(progress?.partial ?? []), ...result] : result;
});

export function traceOf(pin: Pin): Trace | undefined {
  return known.value.find(({ link }) => link === pin.link);
}

/** Each pin's norms relative to the first, against what the link's `axis` names. */
export function curves(norm: "residuals" | "errors"): Series[] {
  return pins.value.flatMap((pin) => {
    const history = traceOf(pin)?.history;
    if (!history) return [];
    return { ...curve(history, norm, choice("axis")), label: pinName(pin), color: pin.color, points: false };
  });
}
