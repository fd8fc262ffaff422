// The measured factor against the predicted one, in words.
import { computed } from "@preact/signals";
import type { Prediction } from "#bindings";
import { measured, stale } from "../../platform/state/run.ts";
import { formatFactor } from "../../ui/format.ts";
import { ESTIMATES, peakOf } from "./names.ts";
import { settled } from "./state.ts";

/** Absent until both factors are known, and where they do not describe the same thing. */
export const comparison = computed(() => {
  const prediction = settled.value;
  const { result: factor, stale: earlier } = measured.value;
  if (!prediction?.applies || prediction.grids < 2 || typeof factor !== "number" || earlier || stale.value)
    return undefined;
  const { nearest, accelerated } = prediction;
  const predicted = accelerated ?? peakOf(prediction, nearest)?.value;
  if (predicted === undefined) return undefined;
  const analysis =
    accelerated === undefined ? `the ${ESTIMATES[nearest].label} analysis` : "the analysis of GMRES";
  const figures = `The solver measures ${formatFactor(factor)}, and ${analysis} gives ${formatFactor(predicted)}.`;
  return {
    text: `${figures} ${explain(factor, predicted, prediction)}`,
    /** Whether the run is slow, and gains under half the predicted digits. */
    disappoints: predicted < 1 && factor > 0.3 && factor > Math.sqrt(predicted) && factor > predicted + 0.1,
  };
});

function explain(factor: number, predicted: number, { grids, caveats }: Prediction): string {
  if (Math.abs(factor - predicted) <= 0.005 + 0.05 * predicted) return "They agree.";
  const caveat = caveats[0] ? ` Mind the caveat “${caveats[0].title}”.` : "";
  if (factor < predicted) {
    return caveat
      ? `The analysis takes the worst case.${caveat}`
      : "The analysis takes the worst mode, which the sides may exclude or 100 cycles not bring out.";
  }
  if (grids > 3)
    return `The run has ${grids} grids: the loss arises on the coarser ones, or at the sides. With Grids set to 3, you can tell which.${caveat}`;
  return caveat
    ? `Both have the same grids.${caveat}`
    : "Both have the same grids, so the difference arises at the sides.";
}
