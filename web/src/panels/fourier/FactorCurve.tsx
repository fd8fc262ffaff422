import { useMemo } from "preact/hooks";
import { LinePlot, type Marker } from "../../ui/LinePlot.tsx";
import { aliases, ceiling, modeAt } from "./harmonics.ts";
import { MapCaption, type MapView } from "./MapCaption.tsx";
import { ESTIMATES, formatAngle } from "./names.ts";

const TICKS = [0, 1, 2, 3, 4]
  .map((quarter) => (quarter * Math.PI) / 4)
  .map((at) => ({ at, label: formatAngle(at) }));

/** A factor over the frequencies of a line. It is even in θ, so only θ ≥ 0 is drawn. */
export function FactorCurve(view: MapView) {
  const { title, map, peak, hovered, onHover, onPick } = view;
  const half = map.samples / 2;
  const series = useMemo(() => {
    const y = map.values.slice(half);
    return [
      {
        label: title,
        name: "factor",
        x: y.map((_, index) => (Math.PI * index) / half),
        y,
        color: ESTIMATES[map.estimate].color,
      },
    ];
  }, [map]);
  const ring = (theta: number) => ({
    x: Math.abs(theta),
    y: map.values[Math.round(half * (1 + theta / Math.PI))],
  });
  const markers: Marker[] = [
    ...(peak ? [{ x: Math.abs(peak.mode[0]), y: peak.value, color: "series-2" as const }] : []),
    ...(hovered ? aliases(hovered, map).map(([theta]) => ring(theta)) : []),
  ];
  const hover = (event: MouseEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    onHover(modeAt(map, [(Math.PI * (event.clientX - left)) / width, 0]));
  };
  return (
    <>
      <LinePlot
        title={title}
        x={{ label: "θ", range: [0, Math.PI], ticks: TICKS }}
        y={{ label: "factor", range: [0, 1.05 * ceiling(map)] }}
        series={series}
        markers={markers}
        onPick={(x) => onPick(modeAt(map, [x, 0]))}
      >
        <rect class="low-band" width={0.5} height={1} />
        <rect
          class="hover-area"
          width={1}
          height={1}
          onPointerMove={hover}
          onPointerLeave={() => onHover(undefined)}
        />
      </LinePlot>
      <MapCaption {...view} />
    </>
  );
}
