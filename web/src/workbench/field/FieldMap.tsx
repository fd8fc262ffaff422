import { useEffect, useMemo, useState } from "preact/hooks";
import type { RunInfo } from "#bindings";
import { setting } from "../../platform/state/link.ts";
import { pickedPoint, pickPoint } from "../../platform/state/pointer.ts";
import { reading, solver } from "../../platform/state/run.ts";
import { formatNumber } from "../../ui/format.ts";
import { describePoint, HeatMap, type MapPoint } from "../../ui/HeatMap.tsx";
import type { MapAxis } from "../../ui/raster.ts";
import { boxOf, planeAxes } from "./box.ts";
import { coloured } from "./colouring.ts";
import { fieldExport } from "./exported.ts";
import { LowFrequencies } from "./LowFrequencies.tsx";
import { Magnification } from "./Magnification.tsx";
import { GridPoints, PickedPoint, PointsKey, ProblemLines } from "./marks.tsx";
import { capitalized, pictureName, quantityName } from "./naming.ts";
import { brush, dab, PaintLayer } from "./painting.tsx";
import { Success } from "./Success.tsx";
import { describe, fitResolution, overlay, type Scene } from "./scene.ts";
import { FREQUENCY_NAMES } from "./volume/view.ts";

/** The finest grid's field as a heat map. */
export function FieldMap({ frame, info, spectral }: Scene) {
  const { picture } = frame;
  const colours = useMemo(() => coloured(picture, spectral, frame.scale), [picture]);
  const [hover, setHover] = useState<MapPoint>();
  useEffect(() => {
    if (hover && !spectral) solver.read(hover.shares);
  }, [hover, picture]);

  const choosesStencil = setting("panel") === "operators";
  const cut = setting("section") === "1";
  const pick = ({ shares: point }: MapPoint) =>
    brush.value ? dab(point) : pickPoint(point, choosesStencil ? {} : { section: "1" });
  return (
    <>
      <HeatMap
        fill
        hideTitle
        title={capitalized(pictureName(picture, spectral)) + (info.slice?.name ?? "")}
        description={describe(frame, picture)}
        {...colours}
        {...axesOf(info, spectral)}
        barLabel={spectral ? "amplitude" : quantityName(picture)}
        readout={
          spectral
            ? describeMode
            : () => (reading.value ? describePoint(reading.value.value, reading.value.point) : "…")
        }
        exported={fieldExport(picture)}
        badge={<Magnification />}
        cover={<Success />}
        onHover={setHover}
        onPick={spectral ? undefined : pick}
        onResize={fitResolution}
      >
        {spectral ? (
          <LowFrequencies info={info} level={0} />
        ) : (
          <>
            {overlay.value && <ProblemLines overlay={overlay.value} />}
            <GridPoints info={info} level={0} />
            {(cut || choosesStencil) && <PickedPoint point={pickedPoint.value} cut={cut} />}
            {brush.value && <PaintLayer />}
          </>
        )}
      </HeatMap>
      {!spectral && <PointsKey info={info} level={0} />}
    </>
  );
}

/** The frequencies of a spectrum, or else the domain in its true shape. */
export function axesOf(info: RunInfo, spectral: boolean): { x: MapAxis; y: MapAxis; aspect?: number } {
  if (!spectral) return boxOf(info);
  const [across, up] = planeAxes(info);
  return {
    x: frequencyAxis(FREQUENCY_NAMES[across], info.periodic[0]),
    y: frequencyAxis(FREQUENCY_NAMES[up], info.periodic[1]),
  };
}

/** In units of π. */
export function frequencyAxis(label: string, periodic: boolean): MapAxis {
  return periodic ? { label, range: [-1, 1], ticks: ["−π", "0", "π"] } : { label, ticks: ["0", "π/2", "π"] };
}

export function describeMode({ x, y, value }: MapPoint): string {
  return `${formatNumber(10 ** value)} at θ = (${formatNumber(x, 2)}, ${formatNumber(y, 2)})π`;
}
