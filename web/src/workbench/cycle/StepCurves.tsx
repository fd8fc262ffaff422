import type { Picture } from "#bindings";
import { formatNumber } from "../../ui/format.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import type { Points } from "../../ui/series.ts";
import { frameExport } from "../field/exported.ts";
import { curveAxes, curves, ghostCurve, lowEdge } from "../field/FieldCurve.tsx";
import { withGhost } from "../field/ghost.ts";
import { capitalized, pictureName } from "../field/naming.ts";
import type { Scene } from "../field/scene.ts";

/** A result that takes less than this share of the plot is also drawn magnified. */
const SMALL = 0.2;
/** Below this share it is round-off. */
const GONE = 1e-12;

/** A step on a line, with the fields before and after it on one plot. They must be in the same units. */
export function StepCurves({
  frame,
  info,
  spectral,
  before,
  reach,
}: Scene & { before: Picture; reach: number }) {
  const after = frame.picture;
  const { ghost, scale } = withGhost(frame, reach);
  const [earlier, later] = [pictureName(before, false), pictureName(after, false)];
  const label = (when: string, name: string) => (earlier === later ? when : `${when}: ${name}`);
  const [result, ...points] = curves(after, info, spectral, { label: label("after", later) });
  const series = [
    ...(frame.position.cycle + frame.position.step > 1 ? ghostCurve(ghost, info, spectral) : []),
    ...curves(before, info, spectral, { label: label("before", earlier), color: "muted" }).slice(0, 1),
    ...(result ? [...magnified(result, after.largest / scale), result] : []),
    ...points,
  ];
  return (
    <LinePlot
      title={`${capitalized(earlier === later ? later : `${earlier} and ${later}`)}${spectral ? " (spectrum)" : ""}`}
      height="fill"
      {...curveAxes(after, info, spectral, scale)}
      series={series}
      exported={frameExport()}
      markers={spectral ? lowEdge(info) : undefined}
    />
  );
}

function magnified(curve: Series, share: number): Series[] {
  if (!(share < SMALL && share > GONE)) return [];
  const power = 10 ** Math.floor(Math.log10(0.9 / share));
  const factor = power * ([5, 2].find((digit) => digit * power * share <= 0.9) ?? 1);
  const scaled = ({ x, y }: Points) => ({ x, y: Array.from(y, (value) => factor * value) });
  const exact: Series["exact"] = async (how) => scaled((await curve.exact?.(how)) ?? curve);
  const label = `after, magnified ${formatNumber(factor)} times`;
  return [{ ...curve, ...scaled(curve), exact, label, dashed: true, points: false }];
}
