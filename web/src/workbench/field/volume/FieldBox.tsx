import type { ComponentProps } from "preact";
import { useMemo } from "preact/hooks";
import type { Overlay, Picture, RunInfo } from "#bindings";
import { pickPlace } from "../../../platform/state/pointer.ts";
import { BoxPlot } from "../../../ui/box/BoxPlot.tsx";
import { type Axis, axesWithin, type Triple, triple } from "../../../ui/box/projection.ts";
import { formatNumber } from "../../../ui/format.ts";
import { fieldExport } from "../exported.ts";
import { frequencyAxis } from "../FieldMap.tsx";
import { overlayPath } from "../marks.tsx";
import { quantityName } from "../naming.ts";
import { colouredBox } from "./colouring.ts";
import { isPeriodic } from "./flat.ts";
import { AXIS_NAMES, angles, FREQUENCY_NAMES, layers, turnBox } from "./view.ts";

type Shown = "title" | "hideTitle" | "description" | "fill" | "compact" | "onResize" | "exported";

interface Props extends Pick<ComponentProps<typeof BoxPlot>, Shown> {
  picture: Picture;
  info: RunInfo;
  spectral: boolean;
  scale?: number;
  /** The coefficient or flow on each slice. */
  overlays?: Triple<Overlay>;
}

/** A field in 3D on three slices, or its spectrum on three walls. All boxes on the page turn together. */
export function FieldBox({ picture, info, spectral, scale, overlays, ...plot }: Props) {
  const colours = useMemo(() => {
    const lines = (normal: Axis) => {
      if (spectral) return lowFrequencies(info, picture.level, normal);
      const [across, up] = axesWithin(normal);
      return overlays ? overlayPath(overlays[normal], info.lengths[across] / info.lengths[up]) : "";
    };
    return colouredBox(picture, spectral, scale, triple(lines));
  }, [picture, scale, overlays]);
  const shared = {
    exported: fieldExport(picture),
    ...plot,
    ...colours,
    angles: angles.value,
    onTurn: turnBox,
  };
  if (spectral) {
    return (
      <BoxPlot
        {...shared}
        lengths={[1, 1, 1]}
        axes={triple((axis) => frequencyAxis(FREQUENCY_NAMES[axis], isPeriodic(info, axis)))}
        barLabel="amplitude"
        readout={(value, place) => {
          const angles = place.map((at) => (at === undefined ? "any" : formatNumber(at, 2)));
          return `up to ${formatNumber(10 ** value)} at θ = (${angles.join(", ")})π`;
        }}
      />
    );
  }
  return (
    <BoxPlot
      {...shared}
      lengths={info.lengths}
      axes={triple((axis) => ({ label: AXIS_NAMES[axis], range: [0, info.lengths[axis]] }))}
      barLabel={quantityName(picture)}
      onPick={pickPlace}
      onSlide={(axis, share) => layers(info, axis).moveTo(layers(info, axis).nearest(share))}
      onNudge={(axis, direction) => layers(info, axis).moveTo(layers(info, axis).current + direction)}
    />
  );
}

/** The outline, on one wall, of the frequencies that the next grid can hold. */
function lowFrequencies(info: RunInfo, level: number, normal: Axis): string {
  const [own, next] = [info.grids[level], info.grids[level + 1]];
  if (next?.cells.length === 0) return "";
  const ends = (axis: Axis) => {
    const limit = next ? (next.cells[axis] ?? 0) / (own?.cells[axis] ?? 1) : 0.5;
    return isPeriodic(info, axis) ? ([(1 - limit) / 2, (1 + limit) / 2] as const) : ([0, limit] as const);
  };
  const [across, up] = axesWithin(normal);
  const [[left, right], [bottom, top]] = [ends(across), ends(up)];
  return `M${left} ${1 - bottom}H${right}V${1 - top}H${left}z`;
}
