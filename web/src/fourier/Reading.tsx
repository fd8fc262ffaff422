import type { Prediction } from "#bindings";
import { measured } from "../state/run.ts";
import { formatFactor } from "../ui/format.ts";
import { Verdict } from "./Diagnosis.tsx";
import { ESTIMATES, peakOf } from "./names.ts";

/** What the factors say, and what they leave out. */
export function Reading({ prediction }: { prediction: Prediction }) {
  // The diagnosis gives the first decisive caveat itself.
  const caveats = prediction.caveats.slice(prediction.applies ? 0 : 1);
  return (
    <div class="stack reading">
      <h3>What they say</h3>
      <Verdict />
      {caveats.map(({ title, message }) => (
        <p key={title}>
          <b>{title}.</b> {message}
        </p>
      ))}
      <Comparison prediction={prediction} />
      <p class="muted">
        Each factor is the worst over {prediction.samples} frequencies an axis, on grids without boundaries.
      </p>
    </div>
  );
}

/** Accounts for a gap between measurement and prediction that no caveat explains. */
function Comparison({ prediction }: { prediction: Prediction }) {
  const { result: factor, stale } = measured.value;
  const { nearest, grids, caveats, accelerated } = prediction;
  const predicted = accelerated ?? peakOf(prediction, nearest)?.value;
  if (typeof factor !== "number" || stale || predicted === undefined || caveats.length > 0) return null;
  const analysis =
    accelerated === undefined ? `the ${ESTIMATES[nearest].label} analysis` : "the analysis of GMRES";
  return (
    <p>
      The solver measures {formatFactor(factor)}, and {analysis} gives {formatFactor(predicted)}.{" "}
      {explain(factor - predicted, predicted, grids)}
    </p>
  );
}

function explain(gap: number, predicted: number, grids: number): string {
  if (Math.abs(gap) <= 0.005 + 0.05 * predicted) return "They agree.";
  if (gap < 0)
    return "The analysis takes the worst mode, which the sides may exclude or 100 cycles not bring out.";
  if (grids > 3)
    return `The run has ${grids} grids. Each further one can lose a little more, and so can the sides.`;
  return "Both have the same grids, so the difference arises at the sides.";
}
