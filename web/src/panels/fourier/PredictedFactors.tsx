import type { Prediction } from "#bindings";
import { withheld } from "../../platform/state/layout.ts";
import { Factor } from "../../ui/Factor.tsx";
import { formatFactor } from "../../ui/format.ts";
import { dimensionOf, ESTIMATES, formatPlace, ladder, peakOf } from "./names.ts";
import { failure, full, isWithheld, latest, settled } from "./state.ts";

const ACCELERATED = {
  label: "with GMRES",
  help: "The average factor per step of GMRES, with the cycle as its preconditioner.",
};

/** The prediction under the measured factor, and the factors for fewer grids on a line of their own. */
export function PredictedFactors() {
  const prediction = latest.value;
  if (isWithheld(prediction)) return null;
  const { message } = failure.value ?? {};
  if (message) return <Factor label="Predicted" value={null} note="not possible" help={message} />;
  if (!prediction) return <Factor label="Predicted" />;

  const { accelerated, nearest, caveats, omits } = prediction;
  const objection = caveats.find((caveat) => caveat.decisive);
  if (objection && !prediction.is_analysed) {
    return (
      <Factor
        label="Predicted"
        value={null}
        note={objection.title.replace(/^./, (first) => first.toLowerCase())}
        help={objection.message}
      />
    );
  }
  const { label, help } = accelerated === undefined ? ESTIMATES[nearest] : ACCELERATED;
  return (
    <div class={objection && "inapplicable"}>
      <Factor
        name={accelerated === undefined ? nearest : "accelerated"}
        label="Predicted"
        value={accelerated ?? peakOf(prediction, nearest)?.value ?? null}
        stale={!settled.value}
        note={
          objection
            ? "does not apply"
            : omits
              ? `without ${omits}`
              : nearest === "one_grid"
                ? "high modes only"
                : label
        }
        help={objection?.message ?? help}
      />
      {!objection && <OtherFactors prediction={prediction} />}
    </div>
  );
}

function OtherFactors({ prediction }: { prediction: Prediction }) {
  const others = ladder(prediction)
    .slice(prediction.accelerated === undefined ? 1 : 0)
    .filter((name) => !withheld.value.includes(name));
  const place = peakOf(prediction, prediction.nearest)?.place;
  const swept = Math.round(100 * (full.value.progress?.done ?? 0));
  return (
    <p class="other-factors">
      {others.map((estimate) => (
        <span key={estimate} title={ESTIMATES[estimate].help} aria-busy={!settled.value}>
          {ESTIMATES[estimate].label}{" "}
          <span data-factor={estimate}>
            {formatFactor(peakOf(prediction, estimate)?.value ?? Number.NaN)}
          </span>
        </span>
      ))}
      {!settled.value && place?.kind !== "flow" && dimensionOf(prediction) === 3 && (
        <span>sampling: {swept} %</span>
      )}
      {place?.kind === "flow" && (
        <span>{settled.value ? `worst: ${formatPlace(place)}` : `sweeping angles: ${swept} %`}</span>
      )}
    </p>
  );
}
