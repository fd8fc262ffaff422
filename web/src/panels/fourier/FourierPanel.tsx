import { experimentValues } from "../../platform/state/link.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { EigenvalueFigure } from "./EigenvalueFigure.tsx";
import { FactorMaps } from "./FactorMaps.tsx";
import { FactorTable } from "./FactorTable.tsx";
import { FrozenFigure } from "./FrozenFigure.tsx";
import { formatPlace, peakOf, slowestDirection } from "./names.ts";
import { OmegaFigure } from "./OmegaFigure.tsx";
import { Reading } from "./Reading.tsx";
import { SymbolFigure } from "./SymbolFigure.tsx";
import { failure, full, latest, settled } from "./state.ts";

export function FourierPanel() {
  const prediction = latest.value;
  if (failure.value) return <Notice tone="warning">{failure.value.message}</Notice>;
  if (!prediction) return <Progress label="Analysing" />;

  const { link, nearest, frozen, grids } = prediction;
  const flat = experimentValues.value.dim === "1";
  const place = peakOf(prediction, nearest)?.place;
  const maps = grids > 1 ? (["smoothing", "two_grid", "three_grid"] as const) : (["smoothing"] as const);
  return (
    <div class="stack fourier" aria-busy={!settled.value}>
      <div class="cards">
        <section class="card">
          <FactorTable prediction={prediction} flat={flat} />
        </section>
        <section class="card">
          <Reading prediction={prediction} />
        </section>
      </div>

      {frozen.length > 0 && (
        <section class="card pending stack">
          {settled.value ? (
            <FrozenFigure prediction={prediction} />
          ) : (
            <Progress label="Sweeping the flow's direction in steps of 3°" progress={full.value.progress} />
          )}
        </section>
      )}

      <section class="card stack">
        <div class="cards">
          <FactorMaps prediction={prediction} of={maps} />
        </div>
        <p class="muted">
          {flat
            ? "The low frequencies are shaded."
            : "A dashed box holds the low frequencies; at blank points a symbol vanishes."}{" "}
          Point at a mode to see its harmonics, and click it to start the solver from that error.
          {frozen.length > 0 &&
            place &&
            ` Each map is for its own worst direction; the eigenvalues and symbols are for the ${formatPlace(place)}.`}
        </p>
      </section>

      <div class="cards">
        <section class="card">
          <OmegaFigure link={link} goal={nearest} />
        </section>
        {grids > 1 && (
          <>
            <section class="card">
              <EigenvalueFigure link={link} place={place} />
            </section>
            <section class="card">
              <SymbolFigure
                link={link}
                place={place}
                direction={flat ? undefined : slowestDirection(prediction)}
              />
            </section>
          </>
        )}
      </div>
    </div>
  );
}
