// Why the run on the screen is slow or fails: the cause first, then the cures, which take longer.
import { computed } from "@preact/signals";
import { watchJob } from "../client/watch.ts";
import { dragging, experimentLink } from "./link.ts";
import { history, measured, shot } from "./run.ts";

/** The measurement of the current experiment. */
export const measurement = computed(() => {
  const { result } = measured.value;
  return result?.link === experimentLink.value ? result : undefined;
});

const hasFailed = computed(() => {
  const { link, outcome } = history.value;
  const isSuccess = outcome === "converged" && !shot.value?.frame.is_inaccurate;
  return link === experimentLink.value && Boolean(outcome) && !isSuccess;
});

/** The current experiment, if it needs a diagnosis. */
export const troubled = computed(() => {
  const report = measurement.value;
  // A nonlinear problem without a solution has no factor.
  if (hasFailed.value && measured.value.error) return experimentLink.value;
  return report && (report.slow || hasFailed.value) ? report.link : null;
});

const cause = watchJob(
  "diagnosis",
  () => (troubled.value ? { link: troubled.value, withCures: false } : null),
  {
    defer: dragging,
  },
);

export const cures = watchJob(
  "diagnosis",
  () => {
    const link = cause.value.result?.link;
    return link && link === troubled.value ? { link, withCures: true } : null;
  },
  { defer: dragging },
);

/** The fullest report so far. */
export const diagnosis = computed(() =>
  [cures.value.result, cause.value.result].find((report) => report?.link === troubled.value),
);
