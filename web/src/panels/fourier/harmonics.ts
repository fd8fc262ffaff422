import type { FactorMap } from "#bindings";

/** A frequency (θx, θy, θz). */
export type Mode = readonly [number, number, number];

export type AxisIndex = 0 | 1 | 2;

/** The axes that run across and up the map. */
export function axesOf({ slice }: FactorMap): [AxisIndex, AxisIndex] {
  return [slice.normal === 0 ? 1 : 0, slice.normal === 2 ? 1 : 2];
}

/** The sampled frequency nearest to a place on the map. */
export function modeAt(map: FactorMap, place: readonly [number, number]): Mode {
  const mode: [number, number, number] = [map.slice.theta, map.slice.theta, map.slice.theta];
  for (const [index, axis] of axesOf(map).entries()) {
    const step = (2 * Math.PI) / (map.counts[axis] ?? 1);
    mode[axis] = Math.round((place[index] ?? 0) / step) * step;
  }
  return mode;
}

export function isInSlice({ slice }: FactorMap, mode: Mode): boolean {
  return Math.abs(Math.sin(((mode[slice.normal] ?? 0) - slice.theta) / 2)) < 1e-9;
}

/** The frequencies that look like θ on the map's coarsest grid, θ first. */
export function aliases(theta: Mode, map: FactorMap): Mode[] {
  const wrapped = (angle: number) =>
    Math.abs(angle) > Math.PI + 1e-9 ? angle - 2 * Math.PI * Math.sign(angle) : angle;
  return map.aliases.map(([x, y, z]) => [
    wrapped(theta[0] + x),
    wrapped(theta[1] + y),
    wrapped(theta[2] + z),
  ]);
}

/** The top of a map's scale: its largest value, but 1 for a smoother that amplifies nothing. */
export function ceiling({ values, estimate }: FactorMap, least = 0): number {
  const floor = Math.max(estimate === "smoothing" ? 1 : 1e-3, Number.isFinite(least) ? least : 0);
  return values.reduce(
    (largest, value) => (Number.isFinite(value) && value > largest ? value : largest),
    floor,
  );
}
