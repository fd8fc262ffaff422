import type { Peak, Prediction } from "#bindings";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { ESTIMATES, peakOf } from "./names.ts";
import { qualified } from "./state.ts";

const QUARTERS = [0, 90, 180, 270, 360].map((at) => ({ at, label: `${at}°` }));

const angle = ({ place }: Peak) => (place.kind === "flow" ? place.angle : Number.NaN);

/** The factors of a rotating flow, frozen in each direction. */
export function FrozenFigure({ prediction }: { prediction: Prediction }) {
  const worst = peakOf(prediction, prediction.nearest);
  const series = (["one_grid", "two_grid", "three_grid"] as const).map((estimate) => {
    const { label, color } = ESTIMATES[estimate];
    const peaks = prediction.frozen.filter((peak) => peak.estimate === estimate);
    return { label, color, x: peaks.map(angle), y: peaks.map((peak) => peak.value) };
  });
  return (
    <LinePlot
      title={qualified("Factor against the flow's direction")}
      height={13.5}
      x={{ label: "direction in degrees", range: [0, 360], ticks: QUARTERS }}
      y={{ label: "factor", range: [0, null] }}
      series={series.filter((curve) => curve.x.length > 0)}
      markers={worst && [{ x: angle(worst), y: worst.value }]}
    />
  );
}
