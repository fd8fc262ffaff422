import { useMemo } from "preact/hooks";
import { formatFactor } from "../../ui/format.ts";
import { HeatMap, type MapPoint } from "../../ui/HeatMap.tsx";
import { aliases, ceiling, type Mode, snapped } from "./harmonics.ts";
import { MapCaption, type MapView } from "./MapCaption.tsx";
import { formatMode } from "./names.ts";

const axis = (label: string) =>
  ({ label, range: [-Math.PI, Math.PI], ticks: ["−π", "−π/2", "0", "π/2", "π"] }) as const;
const [X, Y] = [axis("θx"), axis("θy")];

const centre = ([x, y]: Mode) => ({ cx: 0.5 + x / (2 * Math.PI), cy: 0.5 - y / (2 * Math.PI) });

/** A factor over the square of frequencies. */
export function FactorSquare(view: MapView) {
  const { title, map, peak, hovered, onHover, onPick } = view;
  const side = map.samples + 1;
  const raster = useMemo(() => ({ width: side, height: side, values: map.values, vertices: true }), [map]);
  const top = useMemo(() => ceiling(map), [map]);
  const modeAt = ({ x, y }: MapPoint): Mode => [snapped(x, map), snapped(y, map)];
  const harmonics = hovered
    ? aliases(hovered[1], map).flatMap((y) => aliases(hovered[0], map).map((x): Mode => [x, y]))
    : [];
  return (
    <>
      <HeatMap
        title={title}
        description={
          peak && `The worst mode, ${formatMode(peak.mode, false)}, has ${formatFactor(peak.value)}.`
        }
        raster={raster}
        palette="sequential"
        range={[0, top]}
        x={X}
        y={Y}
        barLabel="factor"
        onHover={(point) => onHover(point && modeAt(point))}
        onPick={(point) => onPick(modeAt(point))}
      >
        {["halo", "mark"].map((layer) => (
          <g key={layer} class={`frequency-${layer}`}>
            <rect class="low-box" x={0.25} y={0.25} width={0.5} height={0.5} />
            {map.harmonics > 2 && <rect class="low-box" x={0.375} y={0.375} width={0.25} height={0.25} />}
            {peak && <circle class="worst-mode" {...centre(peak.mode)} r={0.03} />}
            {harmonics.map((mode) => (
              <circle key={String(mode)} class="harmonic" {...centre(mode)} r={0.011} />
            ))}
          </g>
        ))}
      </HeatMap>
      <MapCaption {...view} flat={false} />
    </>
  );
}
