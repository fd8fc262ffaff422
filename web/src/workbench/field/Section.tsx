import type { Picture } from "#bindings";
import { pickedPoint } from "../../platform/state/pointer.ts";
import { formatNumber } from "../../ui/format.ts";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { quantityName } from "./naming.ts";

/** The field along the two grid lines through the picked point, at full resolution. */
export function Section({
  picture,
  cuts: [alongX, alongY],
}: {
  picture: Picture;
  cuts: [number[], number[]];
}) {
  const { x, y } = pickedPoint.value;
  const cells = alongX.length - 1;
  const onGrid = (at: number) => formatNumber(Math.round(at * cells) / cells);
  const places = alongX.map((_, index) => index / cells);
  return (
    <LinePlot
      title="Cross-section"
      hideTitle
      height={7.5}
      x={{ label: "x or y" }}
      y={{ label: quantityName(picture) }}
      series={[
        { label: `along y = ${onGrid(y)}`, x: places, y: alongX, color: "series-3", points: cells <= 32 },
        { label: `along x = ${onGrid(x)}`, x: places, y: alongY, color: "series-4", points: cells <= 32 },
      ]}
    />
  );
}
