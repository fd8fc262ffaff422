import type { Picture, RunInfo } from "#bindings";
import { pickedPoint } from "../../platform/state/pointer.ts";
import { formatNumber } from "../../ui/format.ts";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { boxOf, placesAlong } from "./box.ts";
import { frameExport } from "./exported.ts";
import { quantityName } from "./naming.ts";

/** The field along the two grid lines through the picked point, at full resolution. */
export function Section({
  picture,
  info,
  cuts: [alongX, alongY],
}: {
  picture: Picture;
  info: RunInfo;
  cuts: [number[], number[]];
}) {
  const { x, y } = pickedPoint.value;
  const [width, height] = info.lengths;
  const [across, up] = [boxOf(info).x.label, boxOf(info).y.label];
  const { vertices } = picture.raster;
  const [xs, ys] = [
    placesAlong(width, alongX.length, vertices).map((at) => info.origin[0] + at),
    placesAlong(height, alongY.length, vertices).map((at) => info.origin[1] + at),
  ];
  const nearest = (places: number[], share: number) => {
    const index = vertices ? Math.round(share * (places.length - 1)) : Math.floor(share * places.length);
    return formatNumber(places[Math.min(index, places.length - 1)] ?? 0);
  };
  return (
    <LinePlot
      title="Cross-section"
      hideTitle
      exported={frameExport()}
      height={7.5}
      x={{ label: `${across} or ${up}` }}
      y={{ label: quantityName(picture) }}
      series={[
        {
          label: `along ${up} = ${nearest(ys, y)}`,
          x: xs,
          y: alongX,
          color: "series-3",
          points: xs.length <= 33,
        },
        {
          label: `along ${across} = ${nearest(xs, x)}`,
          x: ys,
          y: alongY,
          color: "series-4",
          points: ys.length <= 33,
        },
      ]}
    />
  );
}
