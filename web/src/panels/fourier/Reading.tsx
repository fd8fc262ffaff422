import type { Prediction } from "#bindings";
import { comparison } from "./comparison.ts";
import { ESTIMATES, samplesOf } from "./names.ts";
import { Verdict } from "./Verdict.tsx";

/** What the factors say, and what they leave out. */
export function Reading({ prediction }: { prediction: Prediction }) {
  // The diagnosis gives the first decisive caveat itself.
  const caveats = prediction.caveats.slice(prediction.applies ? 0 : 1);
  const addsToObjection =
    !prediction.applies && prediction.diagnosis?.headline !== `${prediction.caveats[0]?.title}.`;
  return (
    <div class="stack reading">
      <h3>What they say</h3>
      <Verdict />
      {caveats.map(({ title, message }) => (
        <p key={title}>
          <b>{title}.</b> {message}
        </p>
      ))}
      {addsToObjection && prediction.diagnosis && (
        <p>
          <b>What the analysis does see.</b> {prediction.diagnosis.headline} {prediction.diagnosis.message}
        </p>
      )}
      {comparison.value && <p>{comparison.value}</p>}
      <p class="muted">{describeSampling(prediction)}</p>
    </div>
  );
}

function describeSampling({ worst }: Prediction): string {
  const counts = worst.map((peak) => samplesOf(peak).join(" × "));
  if (counts.length === 0) return "";
  const odd = worst.filter((_, index) => counts[index] !== counts[0]);
  const exceptions = odd.map((peak) => `${ESTIMATES[peak.estimate].label}: ${samplesOf(peak).join(" × ")}`);
  const aside = odd.length > 0 ? ` (${exceptions.join("; ")})` : "";
  return `Each factor is the worst over ${counts[0]} frequencies${aside}, on grids without boundaries.`;
}
