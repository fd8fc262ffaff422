import type { Prediction } from "#bindings";
import { measured } from "../state/run.ts";
import { formatFactor } from "../ui/format.ts";
import { Diagnosis } from "./Diagnosis.tsx";
import { ESTIMATES } from "./names.ts";

/** What the factors say, and what they leave out. */
export function Reading({ prediction }: { prediction: Prediction }) {
  // The diagnosis gives the first decisive caveat itself.
  const caveats = prediction.caveats.slice(prediction.applies ? 0 : 1);
  return (
    <div class="stack reading">
      <h3>What they say</h3>
      <Diagnosis always />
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
  const predicted = accelerated ?? prediction[nearest];
  if (typeof factor !== "number" || stale || predicted === undefined || caveats.length > 0) return null;
  const figures = `The solver measures ${formatFactor(factor)}, and the ${ESTIMATES[nearest].label} analysis gives ${formatFactor(predicted)}`;
  if (Math.abs(factor - predicted) <= 0.005 + 0.05 * predicted) return <p>{figures}: they agree.</p>;
  if (factor < predicted) return <p>{figures}. A finite domain lacks some of the slow modes, and 100 cycles do not bring out the slowest.</p>;
  if (grids > 3) return <p>{figures}. The run has {grids} grids, and each further one can lose a little more; so can the boundary.</p>;
  return <p>{figures}. Both have the same grids, so the difference comes from the boundary.</p>;
}
