import type { Prediction, SymbolCurves } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, choice, setting } from "../../platform/state/link.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { Range } from "../../ui/Range.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { galerkinProduct } from "../operators/galerkin.ts";
import { dimensionOf, EVERYWHERE, formatAngle, peakOf, slowestRay } from "./names.ts";
import { Pending } from "./Pending.tsx";

const STYLES: Record<string, Omit<Series, "x" | "y">> = {
  fine: { label: "fine", color: "ink" },
  rediscretize: { label: "rediscretized", color: "series-1" },
  galerkin: { label: "Galerkin", color: "series-2", dashed: true },
  fca: { label: "FCA", color: "series-3", dashed: true },
};

const PARTS = [
  { id: "real", label: "Real" },
  { id: "imaginary", label: "Imaginary" },
] as const;

const TICKS = [0, 1, 2, 3, 4, 5]
  .map((quarter) => (quarter * Math.PI) / 4)
  .map((at) => ({ at, label: formatAngle(at) }));

const SLIDERS = [
  { key: "direction", label: "θ along", min: 0, max: 180 },
  { key: "elevation", label: "rising", min: -90, max: 90 },
] as const;

/** The fine symbol against the three coarse ones, along a ray through the low frequencies. */
export function SymbolFigure({ prediction }: { prediction: Prediction }) {
  const part = choice("symbol-part");
  const ray = slowestRay(prediction);
  const sliders = SLIDERS.slice(0, dimensionOf(prediction) - 1);
  for (const { key, min, max } of sliders) {
    const chosen = Number(setting(`symbol-${key}`));
    if (chosen >= min && chosen <= max) ray[key] = chosen;
  }
  const angles = sliders.map(({ key, label }) => `${label} ${ray[key]}°`).join(", ");
  const place = peakOf(prediction, prediction.nearest)?.place ?? EVERYWHERE;
  const job = useJob("symbolCurves", { link: prediction.link, place, ...ray }, { follow: true });
  const series = ({ distances, curves }: SymbolCurves) =>
    curves.map((curve) => ({
      label: curve.operator,
      ...STYLES[curve.operator],
      ...(curve.operator === "galerkin" &&
        galerkinProduct() !== "RAP" && { label: `Galerkin, ${galerkinProduct()}` }),
      x: distances,
      y: curve[part],
    }));
  return (
    <Pending label="Symbols" job={job}>
      {(symbols) => (
        <>
          <LinePlot
            title="Fine and coarse symbols"
            description="A coarse operator corrects a smooth mode well where its symbol follows the fine one."
            x={{
              label: "|θ|",
              ticks: TICKS.filter(({ at }) => at <= (symbols.distances.at(-1) ?? 0) + 1e-9),
            }}
            y={{ label: `${part} part, scaled` }}
            series={series(symbols)}
            exported={{ note: angles && `The ray has ${angles}.` }}
          />
          <div class="row">
            <Tabs<typeof part>
              label="Part of the symbol"
              items={PARTS}
              value={part}
              onChange={(part) => change({ "symbol-part": part }, { replace: true })}
            />
            {sliders.map(({ key, label, min, max }) => (
              <label key={key} class="ray">
                <span>
                  {label} {ray[key]}°
                </span>
                <Range
                  {...{ min, max }}
                  value={ray[key]}
                  onMove={(degrees) => change({ [`symbol-${key}`]: degrees }, { replace: true })}
                />
              </label>
            ))}
          </div>
        </>
      )}
    </Pending>
  );
}
