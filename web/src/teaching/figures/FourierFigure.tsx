import { EigenvalueFigure } from "../../panels/fourier/EigenvalueFigure.tsx";
import { FactorMaps } from "../../panels/fourier/FactorMaps.tsx";
import { peakOf } from "../../panels/fourier/names.ts";
import { OmegaFigure } from "../../panels/fourier/OmegaFigure.tsx";
import { SymbolFigure } from "../../panels/fourier/SymbolFigure.tsx";
import { failure, latest, settled } from "../../panels/fourier/state.ts";
import { Verdict } from "../../panels/fourier/Verdict.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";

export const FOURIER_FIGURES = ["maps", "omega", "symbols", "eigenvalues"];

/** One figure of the Fourier panel, on its own. */
export function FourierFigure({ name }: { name: string }) {
  const prediction = latest.value;
  if (failure.value) return <Notice tone="warning">{failure.value.message}</Notice>;
  if (!prediction) return <Progress label="Analysing" />;
  if (!prediction.is_analysed) return <Verdict />;
  const { link, nearest, grids } = prediction;
  if (grids < 2 && (name === "symbols" || name === "eigenvalues")) {
    return <Notice>This figure needs a coarse grid: choose a cycle.</Notice>;
  }
  const place = peakOf(prediction, nearest)?.place;
  const maps = (["smoothing", grids > 2 ? "three_grid" : "two_grid"] as const).slice(0, grids);
  return (
    <div class="figure-body fourier" aria-busy={!settled.value}>
      {name === "omega" && <OmegaFigure link={link} goal={nearest} />}
      {name === "eigenvalues" && <EigenvalueFigure link={link} place={place} />}
      {name === "symbols" && <SymbolFigure prediction={prediction} />}
      {name === "maps" && (
        <div class="figure-maps">
          <FactorMaps prediction={prediction} of={maps} />
        </div>
      )}
    </div>
  );
}
