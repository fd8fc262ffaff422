import type { Prediction } from "#bindings";
import { comparison } from "./comparison.ts";
import { Verdict } from "./Verdict.tsx";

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
      {!prediction.applies && prediction.diagnosis && (
        <p>
          <b>What the analysis does see.</b> {prediction.diagnosis.headline} {prediction.diagnosis.message}
        </p>
      )}
      {comparison.value && <p>{comparison.value}</p>}
      <p class="muted">
        Each factor is the worst over {prediction.samples} frequencies an axis, on grids without boundaries.
      </p>
    </div>
  );
}
