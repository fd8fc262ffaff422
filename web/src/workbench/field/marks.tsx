// What is drawn over a field. The box runs from 0 to 1, with y down.
import type { Overlay, RunInfo } from "#bindings";
import type { Point } from "../../platform/state/pointer.ts";
import { formatNumber } from "../../ui/format.ts";

/** Grids of at most this many cells a side show their points. */
const SMALL_GRID = 16;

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

function arrow(segment: Segment): string {
  const [x, y, toX, toY] = segment;
  const [dx, dy] = [0.3 * (x - toX), 0.3 * (y - toY)];
  const barb = (side: number) => line([toX, toY, toX + dx - side * dy, toY + dy + side * dx]);
  return line(segment) + barb(0.6) + barb(-0.6);
}

export function ProblemLines({ overlay }: { overlay: Overlay }) {
  const inside = (at: number) => 1000 * Math.max(0.13, Math.min(0.87, at));
  return (
    <g data-overlay>
      <Rimmed
        d={[...overlay.contours.map(line), ...overlay.grain.map(line), ...overlay.arrows.map(arrow)].join("")}
      />
      {overlay.extremes.map(([x, y, k]) => (
        <text key={k} class="mark-label" transform="scale(0.001)" x={inside(x)} y={inside(1 - y)}>
          k = {formatNumber(k, 2)}
        </text>
      ))}
    </g>
  );
}

/** A small grid's points. Those that the next grid keeps are larger. */
export function GridPoints({ info, level }: { info: RunInfo; level: number }) {
  const cells = info.cells[level] ?? Number.POSITIVE_INFINITY;
  if (cells > SMALL_GRID) return null;
  const dots = (step: number) => {
    const places = Array.from({ length: cells / step + 1 }, (_, index) => (index * step) / cells);
    return places.flatMap((x) => places.map((y) => line([x, y, x, y]))).join("");
  };
  return (
    <>
      <path class="points" d={dots(1)} />
      {level + 1 < info.cells.length && <Rimmed class="dot" d={dots(2)} />}
    </>
  );
}

export function PointsKey({ info, level }: { info: RunInfo; level: number }) {
  const shown = (info.cells[level] ?? 0) <= SMALL_GRID && level + 1 < info.cells.length;
  return shown ? <p class="points-key">The next coarser grid keeps the large points.</p> : null;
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

/** The frequencies up to π/2, which the next grid can hold. */
export function LowFrequencies({ periodic }: { periodic: readonly boolean[] }) {
  const [left = 0, bottom = 0] = periodic.map((wraps) => (wraps ? 0.25 : 0));
  return (
    <g class="low-frequencies">
      <rect x={left} y={0.5 - bottom} width={0.5} height={0.5} />
      <text class="mark-label" transform="scale(0.001)" x={1000 * (left + 0.42)} y={1000 * (0.555 - bottom)}>
        low
      </text>
    </g>
  );
}
