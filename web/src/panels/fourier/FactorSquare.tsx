import { useMemo } from "preact/hooks";
import type { Band, FactorMap } from "#bindings";
import { formatFactor } from "../../ui/format.ts";
import { HeatMap } from "../../ui/HeatMap.tsx";
import { aliases, axesOf, ceiling, isInSlice, type Mode, modeAt } from "./harmonics.ts";
import { MapCaption, type MapView } from "./MapCaption.tsx";
import { formatMode, THETAS } from "./names.ts";

const axis = (label: string) =>
  ({ label, range: [-Math.PI, Math.PI], ticks: ["−π", "−π/2", "0", "π/2", "π"] }) as const;

/** A factor over the square of frequencies, or over a slice of their cube. */
export function FactorSquare(view: MapView) {
  const { title, map, peak, hovered, onHover, onPick } = view;
  const [width, [across, up]] = [map.samples + 1, axesOf(map)];
  const raster = useMemo(
    () => ({ width, height: map.values.length / width, values: map.values, vertices: true }),
    [map],
  );
  // All slices of a cube share one scale.
  const least = map.counts.length === 3 ? peak?.value : 0;
  const top = useMemo(() => ceiling(map, least), [map, least]);
  const centre = (mode: Mode) => ({
    cx: 0.5 + mode[across] / (2 * Math.PI),
    cy: 0.5 - mode[up] / (2 * Math.PI),
  });
  const harmonics = hovered ? aliases(hovered, map).filter((mode) => isInSlice(map, mode)) : [];
  return (
    <>
      <HeatMap
        title={title}
        description={
          peak &&
          `The worst mode, ${formatMode(peak.wave, map.counts.length)}, has ${formatFactor(peak.value)}.`
        }
        raster={raster}
        palette="sequential"
        range={[0, top]}
        x={axis(THETAS[across])}
        y={axis(THETAS[up])}
        barLabel="factor"
        exported={view.exported}
        onHover={(point) => onHover(point && modeAt(map, [point.x, point.y]))}
        onPick={(point) => onPick(modeAt(map, [point.x, point.y]))}
      >
        {["halo", "mark"].map((layer) => (
          <g key={layer} class={`frequency-${layer}`}>
            {map.bands.map((band) => (
              <Outline key={band.grid} band={band} map={map} />
            ))}
            {peak && isInSlice(map, peak.wave) && (
              <circle class="worst-mode" {...centre(peak.wave)} r={0.03} />
            )}
            {harmonics.map((mode) => (
              <circle key={String(mode)} class="harmonic" {...centre(mode)} r={0.011} />
            ))}
          </g>
        ))}
      </HeatMap>
      <MapCaption {...view} />
    </>
  );
}

/** The edge of a band of frequencies, if the slice cuts it. */
function Outline({ band: { limits, is_diamond }, map }: { band: Band; map: FactorMap }) {
  if (Math.abs(map.slice.theta) > (limits[map.slice.normal] ?? 0) + 1e-9) return null;
  const [x = 0, y = 0] = axesOf(map).map((axis) => limits[axis] / (2 * Math.PI));
  const path = is_diamond
    ? `M${0.5 - x} 0.5l${x} ${y}l${x} ${-y}l${-x} ${-y}z`
    : `M${0.5 - x} ${0.5 - y}h${2 * x}v${2 * y}h${-2 * x}z`;
  return <path class="low-box" d={path} />;
}
