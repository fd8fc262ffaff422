import type { Prediction } from "#bindings";
import { withheld } from "../../platform/state/layout.ts";
import { Factor } from "../../ui/Factor.tsx";
import { formatFactor } from "../../ui/format.ts";
import { asClause, dimensionOf, ESTIMATES, formatPlace, ladder, peakOf, perIteration } from "./names.ts";
import { failure, full, isWithheld, latest, settled } from "./state.ts";

const ACCELERATED = {
  label: "with GMRES",
  help: "The average factor per step of GMRES, with the cycle as its preconditioner.",
};

const NEWTON = {
  label: "per Newton step",
  help: "The factor of all the linear cycles in one step of Newton's method, near the solution.",
};

/** The name and the description of the factor that is shown. */
function shownFactor({ newton_step, accelerated, nearest }: Prediction) {
  if (newton_step !== undefined) return { name: "newton_step", ...NEWTON };
  return accelerated === undefined
    ? { name: nearest, ...ESTIMATES[nearest] }
    : { name: "accelerated", ...ACCELERATED };
}

/** The prediction under the measured factor, and the factors for fewer grids on a line of their own. */
export function PredictedFactors() {
  const prediction = latest.value;
  if (isWithheld(prediction)) return null;
  const { message } = failure.value ?? {};
  if (message) return <Factor label="Predicted" value={null} note="not possible" help={message} />;
  if (!prediction) return <Factor label="Predicted" />;

  const { nearest, caveats, omits } = prediction;
  const objection = caveats.find((caveat) => caveat.decisive);
  if (objection && !prediction.is_analysed) {
    return (
      <Factor label="Predicted" value={null} note={asClause(objection.title)} help={objection.message} />
    );
  }
  const { name, label, help } = shownFactor(prediction);
  return (
    <div class={objection && "inapplicable"}>
      <Factor
        name={name}
        label="Predicted"
        value={perIteration(prediction) ?? null}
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
  const others = ladder(prediction).filter(
    (name) => name !== shownFactor(prediction).name && !withheld.value.includes(name),
  );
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
      {prediction.linearized_at && <span>linearized at {prediction.linearized_at}</span>}
      {place?.kind === "flow" && (
        <span>{settled.value ? `worst: ${formatPlace(place)}` : `sweeping angles: ${swept} %`}</span>
      )}
    </p>
  );
}
