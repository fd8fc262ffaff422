import { formatFactor } from "../../ui/format.ts";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { comparison } from "./comparison.ts";
import { cure, latest, settled } from "./state.ts";

/** The verdict under the status line, which keeps quiet about a method that works. */
export function Diagnosis() {
  const prediction = latest.value;
  if (!prediction?.applies || prediction.diagnosis?.bottleneck !== "none") return <Verdict />;
  if (!comparison.value?.disappoints) return null;
  return (
    <p class="diagnosis" data-bottleneck="unknown">
      <b>The run falls short of its prediction.</b> {comparison.value.text}
    </p>
  );
}

/** What limits the method, or why the analysis cannot tell; then a cure. */
export function Verdict() {
  const prediction = latest.value;
  const objection = prediction?.caveats.find((caveat) => caveat.decisive);
  if (objection) {
    return (
      <p class="diagnosis" data-bottleneck="unknown">
        <b>Fourier analysis does not apply: {objection.title.toLowerCase()}.</b> {objection.message} <Offer />
      </p>
    );
  }
  const diagnosis = prediction?.diagnosis;
  if (!diagnosis) return null;
  const { result, running, error } = cure.value;
  const search = running
    ? "Looking for a cure…"
    : (error?.message ?? "No standard remedy is predicted to do clearly better.");
  const isSearched = settled.value && diagnosis.bottleneck !== "none";
  return (
    <p class="diagnosis" data-bottleneck={diagnosis.bottleneck} aria-busy={!settled.value}>
      <b>{diagnosis.headline}</b> {diagnosis.message} <Offer />
      {isSearched && (running || !result) && <span class="muted">{search}</span>}
    </p>
  );
}

function Offer() {
  const { result, stale } = cure.value;
  if (!result || stale || !settled.value) return null;
  const offer = `Try ${result.label}: predicted ${formatFactor(result.factor)}`;
  return (
    <OpenLink experiment={result.link} label={offer}>
      {offer}
    </OpenLink>
  );
}
