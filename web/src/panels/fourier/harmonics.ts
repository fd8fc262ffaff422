import type { FactorMap } from "#bindings";

/** A frequency (θx, θy). */
export type Mode = readonly [number, number];

/** The sampled frequency nearest to θ. */
export function snapped(theta: number, { samples }: FactorMap): number {
  return (Math.round((theta * samples) / (2 * Math.PI)) * 2 * Math.PI) / samples;
}

/** The frequencies in (−π, π] along one axis that look like θ on the map's coarsest grid, θ first. */
export function aliases(theta: number, { harmonics }: FactorMap): number[] {
  const shifted = Array.from({ length: harmonics }, (_, index) => theta + (2 * Math.PI * index) / harmonics);
  return shifted.map((alias) => (alias > Math.PI + 1e-9 ? alias - 2 * Math.PI : alias));
}

/** The top of a map's scale: its largest value, but 1 for a smoother that amplifies nothing. */
export function ceiling({ values, estimate }: FactorMap): number {
  const floor = estimate === "smoothing" ? 1 : 1e-3;
  return values.reduce(
    (largest, value) => (Number.isFinite(value) && value > largest ? value : largest),
    floor,
  );
}
