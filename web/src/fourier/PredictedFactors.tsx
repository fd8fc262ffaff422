import { Factor } from "../ui/Factor.tsx";
import { ESTIMATES, formatPlace, ladder, peakOf } from "./names.ts";
import { failure, full, latest, settled } from "./state.ts";

/** The predicted factors, as rows under the measured one. */
export function PredictedFactors() {
  const prediction = latest.value;
  const stale = !settled.value;
  if (failure.value) return <Factor label="Predicted" value={null} note={failure.value.message} />;
  if (!prediction) return <Factor label="Predicted" />;
  const objection = prediction.caveats.find((caveat) => caveat.decisive);
  if (objection) {
    return (
      <Factor label="Predicted" value={null} note={objection.title.toLowerCase()} help={objection.message} />
    );
  }

  const { accelerated, nearest, frozen } = prediction;
  const swept = Math.round(100 * (full.value.progress?.done ?? 0));
  return (
    <>
      {accelerated !== undefined && (
        <Factor
          name="accelerated"
          label="Predicted"
          value={accelerated}
          stale={stale}
          note="with GMRES"
          help="The average factor per step of GMRES, with the cycle as its preconditioner."
        />
      )}
      {ladder(prediction).map((estimate) => {
        const { label, help } = ESTIMATES[estimate];
        const peak = peakOf(prediction, estimate);
        const leads = estimate === nearest && accelerated === undefined;
        const where = stale ? `sweeping, ${swept} %` : peak && formatPlace(peak.place);
        const remark = frozen.length > 0 ? where : estimate === "one_grid" && "high frequencies only";
        return (
          <Factor
            key={estimate}
            name={estimate}
            label={leads ? "Predicted" : label.replace(/^./, (letter) => letter.toUpperCase())}
            value={peak?.value ?? null}
            stale={stale}
            note={[leads && estimate !== "one_grid" && label, remark].filter(Boolean).join(", ")}
            help={help}
          />
        );
      })}
    </>
  );
}
