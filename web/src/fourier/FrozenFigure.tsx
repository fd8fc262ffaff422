import type { Peak, Prediction } from "#bindings";
import { HeatMap } from "../ui/HeatMap.tsx";
import { LinePlot } from "../ui/LinePlot.tsx";
import { ESTIMATES, peakOf } from "./names.ts";

const QUARTERS = [0, 90, 180, 270, 360].map((at) => ({ at, label: `${at}°` }));

const position = ({ place }: Peak) => (place.kind === "flow" ? place.angle : place.kind === "point" ? place.x : 0);

/** The factors at each place where the coefficients are frozen. */
export function FrozenFigure({ prediction }: { prediction: Prediction }) {
  const of = (estimate: string) => prediction.frozen.filter((peak) => peak.estimate === estimate);
  const worst = peakOf(prediction, prediction.nearest);
  if (!worst) return null;

  if (worst.place.kind === "point" && worst.place.y !== undefined) {
    const values = of(worst.estimate).map((peak) => peak.value);
    const side = Math.floor(Math.sqrt(values.length));
    // Each cell is centred on its point.
    const margin = 0.5 / (side + 1);
    const axis = (label: string) => ({ label, range: [margin, 1 - margin] as const });
    const share = (coordinate: number) => (coordinate - margin) / (1 - 2 * margin);
    return (
      <HeatMap
        title={`Frozen ${ESTIMATES[worst.estimate].label} factor`}
        raster={{ width: side, height: side, values }}
        palette="sequential"
        x={axis("x")}
        y={axis("y")}
        barLabel="factor"
      >
        <g class="frequency-mark">
          <circle class="worst-mode" cx={share(worst.place.x)} cy={1 - share(worst.place.y)} r={0.03} />
        </g>
      </HeatMap>
    );
  }

  const isFlow = worst.place.kind === "flow";
  const series = (["one_grid", "two_grid", "three_grid"] as const).map((estimate) => {
    const { label, color } = ESTIMATES[estimate];
    return { label, color, x: of(estimate).map(position), y: of(estimate).map((peak) => peak.value) };
  });
  return (
    <LinePlot
      title={isFlow ? "Factor against the flow's direction" : "Factor with the coefficient frozen at x"}
      x={isFlow ? { label: "direction", range: [0, 360], ticks: QUARTERS } : { label: "x", range: [0, 1] }}
      y={{ label: "factor", range: [0, null] }}
      series={series.filter((curve) => curve.x.length > 0)}
      markers={[{ x: position(worst), y: worst.value, label: "worst" }]}
    />
  );
}
