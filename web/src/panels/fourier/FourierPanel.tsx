import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { EigenvalueFigure } from "./EigenvalueFigure.tsx";
import { FactorMaps } from "./FactorMaps.tsx";
import { FactorTable } from "./FactorTable.tsx";
import { FrozenFigure } from "./FrozenFigure.tsx";
import { dimensionOf, formatPlace, peakOf } from "./names.ts";
import { OmegaFigure } from "./OmegaFigure.tsx";
import { Reading } from "./Reading.tsx";
import { SymbolFigure } from "./SymbolFigure.tsx";
import { failure, full, latest, settled } from "./state.ts";
import { Verdict } from "./Verdict.tsx";

const KEYS = [
  "The low frequencies are shaded.",
  "A dashed line goes round the frequencies that each coarser grid can hold; at blank points a symbol vanishes.",
  "Each map is a slice of the cube of frequencies, and opens at its worst mode. Where it cuts those that a coarser grid can hold, a dashed line goes round them.",
];

export function FourierPanel() {
  const prediction = latest.value;
  if (failure.value) return <Notice tone="warning">{failure.value.message}</Notice>;
  if (!prediction) return <Progress label="Analysing" />;
  if (!prediction.is_analysed) return <Verdict />;

  const { link, nearest, frozen, grids } = prediction;
  const place = peakOf(prediction, nearest)?.place;
  const maps = grids > 1 ? (["smoothing", "two_grid", "three_grid"] as const) : (["smoothing"] as const);
  return (
    <div class="stack fourier" aria-busy={!settled.value}>
      <div class="cards">
        <section class="card">
          <FactorTable prediction={prediction} />
        </section>
        <section class="card">
          <Reading prediction={prediction} />
          {!settled.value && dimensionOf(prediction) === 3 && frozen.length === 0 && (
            <Progress label="Sampling the cube of frequencies" progress={full.value.progress} />
          )}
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
          {KEYS[dimensionOf(prediction) - 1]} Point at a mode to see its harmonics, and click it to start the
          solver from that error.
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
              <SymbolFigure prediction={prediction} />
            </section>
          </>
        )}
      </div>
    </div>
  );
}
