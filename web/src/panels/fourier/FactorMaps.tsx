import type { Estimate, Prediction } from "#bindings";
import { FactorMapFigure } from "./FactorMapFigure.tsx";
import { peakOf } from "./names.ts";

/** A map of each of these factors, side by side in the parent's layout. */
export function FactorMaps({ prediction, of }: { prediction: Prediction; of: readonly Estimate[] }) {
  return (
    <>
      {of.map((estimate) => (
        <FactorMapFigure
          key={estimate}
          link={prediction.link}
          estimate={estimate}
          peak={peakOf(prediction, estimate)}
        />
      ))}
    </>
  );
}
