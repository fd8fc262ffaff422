import type { Diagnosis as Finding } from "#bindings";
import { useJob } from "../jobs/watch.ts";
import { link as pageLink } from "../state/link.ts";
import { formatFactor } from "../ui/format.ts";
import { ExperimentLink } from "./ExperimentLink.tsx";
import { latest, settled } from "./state.ts";

/** What limits the method, and a cure. It keeps quiet about a method that works, unless `always`. */
export function Diagnosis({ always }: { always?: boolean }) {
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
  if (!diagnosis || (diagnosis.bottleneck === "none" && !always)) return null;
  return (
    <p class="diagnosis" data-bottleneck={diagnosis.bottleneck} aria-busy={!settled.value}>
      <b>{diagnosis.headline}</b> {diagnosis.message}{" "}
      {settled.value && diagnosis.bottleneck !== "none" && <Cure link={prediction.link} diagnosis={diagnosis} />}
    </p>
  );
}

function Cure(input: { link: string; diagnosis: Finding }) {
  const { result, running, error } = useJob("cure", { link: input.link, diagnosis: input.diagnosis });
  if (running) return <span class="muted">Looking for a cure…</span>;
  if (!result) return <span class="muted">{error?.message ?? "No standard remedy is predicted to do clearly better."}</span>;
  return (
    <ExperimentLink class="cure" to={withExperiment(input.link, result.link)}>
      Try {result.label}: predicted {formatFactor(result.factor)}
    </ExperimentLink>
  );
}

/** The page's link with the settings of one experiment in place of another's, so that the view stays. */
function withExperiment(from: string, to: string): string {
  const pairs = (link: string) => link.split("&").slice(1);
  const keys = new Set(pairs(from).map((pair) => pair.split("=")[0]));
  const view = pairs(pageLink.value).filter((pair) => !keys.has(pair.split("=")[0]));
  return [to, ...view].join("&");
}
