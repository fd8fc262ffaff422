// What is drawn over a field. The box runs from 0 to 1, with y down.
import { useMemo } from "preact/hooks";
import type { Overlay, RunInfo } from "#bindings";
import { experimentSetting } from "../../platform/state/link.ts";
import type { Point } from "../../platform/state/pointer.ts";
import { formatNumber } from "../../ui/format.ts";
import { MapLabel, useMapSides } from "../../ui/mapShape.tsx";

/** A line with a rim of the page's colour, which shows on any field. */
function Rimmed({ d, class: name = "" }: { d: string; class?: string }) {
  return (
    <g class={`rimmed ${name}`}>
      <path d={d} />
      <path d={d} />
    </g>
  );
}

type Segment = Overlay["arrows"][number];

/** WebKit scales the stroke of a line without length despite `non-scaling-stroke`, so that it covers the page. */
const SHORTEST = 1e-4;

function line([x, y, toX, toY]: Segment): string {
  const isDot = Math.hypot(toX - x, toY - y) < SHORTEST;
  return `M${x} ${1 - y}${isDot ? `h${SHORTEST}` : `L${toX} ${1 - toY}`}`;
}

function arrow(segment: Segment, aspect: number): string {
  const [x, y, toX, toY] = segment;
  const [dx, dy] = [0.3 * (x - toX), 0.3 * (y - toY)];
  const barb = (side: number) =>
    line([toX, toY, toX + dx - (side * dy) / aspect, toY + dy + side * dx * aspect]);
  return line(segment) + barb(0.6) + barb(-0.6);
}

/** For a map of this width over its height. */
export function overlayPath({ contours, grain, arrows }: Overlay, aspect: number): string {
  return [...contours.map(line), ...grain.map(line), ...arrows.map((segment) => arrow(segment, aspect))].join(
    "",
  );
}

export function ProblemLines({ overlay }: { overlay: Overlay }) {
  const [width, height] = useMapSides();
  const inside = (at: number, side: number) => {
    const margin = Math.min(0.5, 0.13 / side);
    return Math.max(margin, Math.min(1 - margin, at));
  };
  return (
    <g data-overlay>
      <Rimmed d={overlayPath(overlay, width / height)} />
      {overlay.extremes.map(([x, y, k]) => (
        <MapLabel key={k} x={inside(x, width)} y={inside(1 - y, height)}>
          k = {formatNumber(k, 2)}
        </MapLabel>
      ))}
    </g>
  );
}

/** The domain's edge, and a small grid's triangles and points. Those of the next grid are larger. */
export function GridPoints({ info, level }: { info: RunInfo; level: number }) {
  const [own, next] = [level, level + 1].map((index) =>
    (info.grids[index]?.points ?? []).map(([x, y]) => line([x, y, x, y])).join(""),
  );
  const [outline, mesh] = useMemo(
    () => [info.outline, info.mesh].map((lines) => lines.map(line).join("")),
    [info],
  );
  return (
    <>
      {mesh && level === 0 && <path class="mesh" d={mesh} />}
      {outline && <path class="outline" d={outline} />}
      {own && <path class="points" d={own} />}
      {own && next && <Rimmed class="dot" d={next} />}
    </>
  );
}

export function PointsKey({ info, level }: { info: RunInfo; level: number }) {
  const [own, next] = [info.grids[level], info.grids[level + 1]];
  if (!own?.points.length || !next?.points.length) return null;
  const nested = next.points.every(([x, y]) =>
    own.points.some((point) => Math.hypot(point[0] - x, point[1] - y) < 1e-9),
  );
  let key = nested
    ? "The next coarser grid keeps the large points."
    : "The large points are the unknowns of the next coarser grid.";
  if (experimentSetting("coarsen") === "aggregation") key = "Each large point stands for one aggregate.";
  return <p class="points-key">{key}</p>;
}

export function PickedPoint({ point: { x, y }, cut }: { point: Point; cut: boolean }) {
  return (
    <>
      {cut && <Rimmed class="cut-x" d={line([0, y, 1, y])} />}
      {cut && <Rimmed class="cut-y" d={line([x, 0, x, 1])} />}
      <Rimmed class="dot" d={line([x, y, x, y])} />
    </>
  );
}
