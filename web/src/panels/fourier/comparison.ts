// The measured factor against the predicted one, in words.
import { computed } from "@preact/signals";
import { compareFactors } from "#bindings";
import { measurement } from "../../platform/state/diagnosis.ts";
import { perIteration } from "./names.ts";
import { settled } from "./state.ts";

/** Absent until both factors are known, and where they do not describe the same thing. */
export const comparison = computed(() => {
  const [prediction, report] = [settled.value, measurement.value];
  if (!report || !prediction?.applies || prediction.grids < 2 || prediction.omits) return undefined;
  const { accelerated, grids, caveats } = prediction;
  const predicted = perIteration(prediction);
  const factor = (accelerated === undefined ? report.asymptotic : undefined) ?? report.measured;
  return predicted === undefined ? undefined : compareFactors(factor, predicted, grids, caveats[0]?.title);
});
