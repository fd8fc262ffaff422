import { measurement, troubled } from "../../platform/state/diagnosis.ts";
import { asClause } from "./names.ts";
import { latest, settled } from "./state.ts";

/** Under the status line: why the analysis does not apply. A slow run has a diagnosis there instead. */
export function Objection() {
  // Where there is no analysis at all, the predicted factor and the panel say why.
  return latest.value?.is_analysed && !latest.value.applies && measurement.value && !troubled.value ? (
    <Verdict />
  ) : null;
}

/** What limits the method in the analysis, or why that cannot tell. */
export function Verdict() {
  const prediction = latest.value;
  const objection = prediction?.caveats.find((caveat) => caveat.decisive);
  if (objection) {
    return (
      <p class="diagnosis" data-bottleneck="unknown">
        <b>Fourier analysis does not apply: {asClause(objection.title)}.</b> {objection.message}
      </p>
    );
  }
  const diagnosis = prediction?.diagnosis;
  if (!diagnosis) return null;
  return (
    <p class="diagnosis" data-bottleneck={diagnosis.bottleneck} aria-busy={!settled.value}>
      <b>{diagnosis.headline}</b> {diagnosis.message}
    </p>
  );
}
