import { OpenLink } from "../studies/OpenLink.tsx";
import { formatFactor } from "../ui/format.ts";
import { cure, latest, settled } from "./state.ts";

/** The verdict under the status line, which keeps quiet about a method that works. */
export function Diagnosis() {
  const prediction = latest.value;
  return prediction?.applies && prediction.diagnosis?.bottleneck === "none" ? null : <Verdict />;
}

/** What limits the method, and a cure; or why the analysis cannot tell. */
export function Verdict() {
  const prediction = latest.value;
  const objection = prediction?.caveats.find((caveat) => caveat.decisive);
  if (objection) {
    return (
      <p class="diagnosis" data-bottleneck="unknown">
        <b>Fourier analysis does not apply: {objection.title.toLowerCase()}.</b> {objection.message}
      </p>
    );
  }
  const diagnosis = prediction?.diagnosis;
  if (!diagnosis) return null;
  return (
    <p class="diagnosis" data-bottleneck={diagnosis.bottleneck} aria-busy={!settled.value}>
      <b>{diagnosis.headline}</b> {diagnosis.message}{" "}
      {settled.value && diagnosis.bottleneck !== "none" && <Cure />}
    </p>
  );
}

function Cure() {
  const { result, running, error } = cure.value;
  if (running) return <span class="muted">Looking for a cure…</span>;
  if (!result)
    return (
      <span class="muted">{error?.message ?? "No standard remedy is predicted to do clearly better."}</span>
    );
  const offer = `Try ${result.label}: predicted ${formatFactor(result.factor)}`;
  return (
    <OpenLink experiment={result.link} label={offer}>
      {offer}
    </OpenLink>
  );
}
