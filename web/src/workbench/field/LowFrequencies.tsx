import type { RunInfo } from "#bindings";
import { MapLabel } from "../../ui/mapShape.tsx";

interface Props {
  info: RunInfo;
  level: number;
  /** The axes that run across and up the picture. */
  axes?: readonly [number, number];
}

/** On a level's spectrum: the frequencies that the next grid can hold. */
export function LowFrequencies({ info, level, axes = [0, 1] }: Props) {
  const [own, next] = [info.grids[level], info.grids[level + 1]];
  // Without a next grid, smoothing is still judged against the usual halving.
  const limits = axes.map((axis) =>
    next ? (next.cells[axis] ?? Number.NaN) / (own?.cells[axis] ?? 1) : 0.5,
  );
  const [x = 0, y = 0] = limits;
  if (Number.isNaN(x + y)) return null;
  /** From θ in units of π to the picture, which holds −π to π on a periodic axis and 0 to π on any other. */
  const place = (theta: readonly [number, number]) => {
    const [across = 0, up = 0] = theta.map((angle, index) =>
      info.periodic[axes[index] ?? 0] ? (1 + angle) / 2 : Math.max(0, angle),
    );
    return [across, 1 - up] as const;
  };
  const corners: [number, number][] = next?.is_turned
    ? [
        [x, 0],
        [0, y],
        [-x, 0],
        [0, -y],
      ]
    : [
        [x, y],
        [-x, y],
        [-x, -y],
        [x, -y],
      ];
  const [right, top] = place(next?.is_turned ? [x / 2, y / 2] : [x, y]);
  return (
    <g class="low-frequencies">
      <path d={`M${corners.map((corner) => place(corner).join(" ")).join("L")}z`} />
      <MapLabel x={right - 0.08} y={top + 0.055}>
        low
      </MapLabel>
    </g>
  );
}
