import type { Estimate } from "#bindings";
import { Factor } from "../ui/Factor.tsx";
import { Progress } from "../ui/Progress.tsx";
import { ESTIMATES, formatPlace, peakOf } from "./names.ts";
import { failure, full, latest, settled } from "./state.ts";

const LADDER = ["three_grid", "two_grid", "one_grid"] as const;

const NOTES: Partial<Record<Estimate, string>> = { one_grid: "smoothing alone" };

/** The predicted factors, as rows under the measured one. */
export function PredictedFactors() {
  const prediction = latest.value;
  const stale = !settled.value;
  if (failure.value) return <Factor label="predicted" value={null} note={failure.value.message} />;
  if (!prediction) return <Factor label="predicted" />;
  const objection = prediction.caveats.find((caveat) => caveat.decisive);
  if (objection) {
    return <Factor label="predicted" value={null} note={objection.title.toLowerCase()} help={objection.message} />;
  }

  const { accelerated, nearest, frozen } = prediction;
  const { running, progress } = full.value;
  return (
    <>
      {accelerated !== undefined && (
        <Factor
          name="accelerated"
          label="predicted"
          value={accelerated}
          stale={stale}
          note="with GMRES"
          help="The average factor per step of GMRES, with the cycle as its preconditioner."
        />
      )}
      {LADDER.slice(LADDER.findIndex((estimate) => estimate === nearest)).map((estimate) => {
        const { label, help } = ESTIMATES[estimate];
        const peak = peakOf(prediction, estimate);
        const leads = estimate === nearest && accelerated === undefined;
        const where = peak && frozen.length > 0 && `worst: ${formatPlace(peak.place)}`;
        return (
          <Factor
            key={estimate}
            name={estimate}
            label={leads ? "predicted" : label}
            value={prediction[estimate] ?? null}
            stale={stale}
            note={[leads && label, where || NOTES[estimate]].filter(Boolean).join(", ")}
            help={help}
          />
        );
      })}
      {running && progress && frozen.length > 0 && <Progress label="Freezing the coefficients" progress={progress} />}
    </>
  );
}
