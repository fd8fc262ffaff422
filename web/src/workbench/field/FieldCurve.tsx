import type { Overlay, Picture, RunInfo } from "#bindings";
import { formatNumber } from "../../ui/format.ts";
import { type Axis, LinePlot, type Marker, type Series } from "../../ui/LinePlot.tsx";
import { placesAlong } from "./box.ts";
import { valuesOf } from "./colouring.ts";
import { exactCurve, frameExport } from "./exported.ts";
import { withGhost } from "./ghost.ts";
import { capitalized, colourOf, pictureName, quantityName } from "./naming.ts";
import { brush, PaintLayer } from "./painting.tsx";
import { describe, fitResolution, overlay, type Scene } from "./scene.ts";

/** Lines of at most this many cells show their points. */
const SMALL_LINE = 32;

/** The finest grid's field in 1D. */
export function FieldCurve({ frame, info, spectral }: Scene) {
  const { picture } = frame;
  const { ghost, scale } = withGhost(frame, frame.scale ?? picture.largest);
  const lines = spectral ? undefined : overlay.value;
  const flow = lines?.arrows[0];
  const markers: Marker[] = flow ? [{ y: 0, label: flow[2] > flow[0] ? "flow →" : "← flow" }] : [];
  return (
    <LinePlot
      hideTitle
      height="fill"
      title={capitalized(pictureName(picture, spectral))}
      description={describe(frame, picture)}
      {...curveAxes(picture, info, spectral, scale)}
      series={[
        ...coefficientCurve(lines, scale || 1, info.lengths[0]),
        ...ghostCurve(ghost, info, spectral),
        ...curves(picture, info, spectral, { label: quantityName(picture) }),
      ]}
      markers={spectral ? lowEdge(info) : markers}
      exported={frameExport()}
      onResize={(width) => fitResolution(2 * width)}
    >
      {brush.value && !spectral && <PaintLayer line />}
    </LinePlot>
  );
}

export function ghostCurve(ghost: Picture | undefined, info: RunInfo, spectral: boolean): Series[] {
  return ghost ? curves(ghost, info, spectral, { label: "first error", faint: true, points: false }) : [];
}

export function lowEdge({ periodic }: RunInfo): Marker[] {
  return [{ x: 0.5, label: "high frequencies" }, ...(periodic[0] ? [{ x: -0.5 }] : [])];
}

export function curveAxes(
  picture: Picture,
  info: RunInfo,
  spectral: boolean,
  scale: number,
): { x: Axis; y: Axis } {
  const top = 1.06 * (scale || 1);
  if (!spectral)
    return {
      x: { label: "x", range: [0, info.lengths[0]] },
      y: { label: quantityName(picture), range: [-top, top] },
    };
  return {
    x: { label: "θ/π", range: [info.periodic[0] ? -1 : 0, 1] },
    y: { label: "amplitude", range: [0, top] },
  };
}

/** A picture as a curve. On a small grid it has its points, and those of the next grid are larger. */
export function curves(
  picture: Picture,
  info: RunInfo,
  spectral: boolean,
  style: Partial<Series> & { label: string },
): Series[] {
  const y = valuesOf(picture);
  const start = spectral && info.periodic[0] ? -1 : 0;
  const length = spectral ? 1 - start : info.lengths[0];
  const x = Float64Array.from(placesAlong(length, y.length, picture.raster.vertices), (at) => start + at);
  const small = y.length <= SMALL_LINE + 1;
  const curve: Series = {
    x,
    y,
    color: colourOf(picture),
    points: small && 2.25,
    exact: exactCurve(picture),
    ...style,
  };
  const coarse = (info.grids[picture.level + 1]?.points ?? []).map(([share]) => share * length);
  if (!small || spectral || style.faint || coarse.length === 0) return [curve];
  // A coarse point that is no fine point is marked on the line between two of them.
  const onCurve = (at: number) => {
    const right = Math.max(
      1,
      x.findIndex((place) => place >= at),
    );
    const [[from = 0, to = 1], [low = 0, high = 0]] = [x.subarray(right - 1), y.subarray(right - 1)];
    return low + ((high - low) * (at - from)) / (to - from);
  };
  return [
    curve,
    {
      label: "coarse points",
      x: coarse,
      y: coarse.map(onCurve),
      color: "ink",
      points: 3.75,
      line: false,
    },
  ];
}

function coefficientCurve(lines: Overlay | undefined, scale: number, length: number): Series[] {
  if (!lines?.contours.length) return [];
  return [
    {
      label: `shape of k, from ${lines.extremes.map(([, , k]) => formatNumber(k, 2)).join(" to ")}`,
      x: lines.contours.map(([x]) => x * length),
      y: lines.contours.map(([, share]) => scale * (2 * share - 1)),
      color: "muted",
      dashed: true,
    },
  ];
}
