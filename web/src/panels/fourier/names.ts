// How the factors, frequencies and places are written.
import type { Estimate, Peak, Place, Prediction } from "#bindings";
import { formatNumber } from "../../ui/format.ts";
import type { Color } from "../../ui/theme.ts";

export const ESTIMATES: Record<Estimate, { label: string; color: Color; help: string }> = {
  smoothing: {
    label: "smoothing",
    color: "series-6",
    help: "μ: the most that one sweep leaves of a high frequency.",
  },
  one_grid: {
    label: "one-grid",
    color: "series-5",
    help: "What all sweeps of a cycle leave of the high frequencies: the factor with an ideal coarse grid.",
  },
  two_grid: {
    label: "two-grid",
    color: "series-4",
    help: "The factor of the cycle if the equation on the second grid were solved exactly.",
  },
  three_grid: {
    label: "three-grid",
    color: "series-3",
    help: "The factor of the cycle if the equation on the third grid were solved exactly.",
  },
  four_grid: {
    label: "four-grid",
    color: "series-2",
    help: "The factor of the cycle if the equation on the fourth grid were solved exactly.",
  },
  norm: {
    label: "norm σ",
    color: "series-1",
    help: "The most of the residual that a single three-grid cycle can leave.",
  },
};

export const EVERYWHERE: Place = { kind: "everywhere" };

/** The factor nearest to the run's own cycle, then those with fewer grids. */
export function ladder({ nearest }: Prediction): Estimate[] {
  const all: Estimate[] = ["three_grid", "two_grid", "one_grid"];
  return all.slice(all.indexOf(nearest));
}

export function peakOf(prediction: Prediction | undefined, estimate: Estimate) {
  return prediction?.worst.find((peak) => peak.estimate === estimate);
}

/** The factor for one iteration of the run: a cycle, a step of GMRES or a step of Newton's method. */
export function perIteration(prediction: Prediction): number | undefined {
  return prediction.newton_step ?? prediction.accelerated ?? peakOf(prediction, prediction.nearest)?.value;
}

/** A caveat's title, for the middle of a sentence. */
export function asClause(title: string): string {
  return title.replace(/^./, (first) => first.toLowerCase());
}

export function formatPlace(place: Place): string {
  return place.kind === "flow" ? `flow at ${place.angle}°` : "everywhere";
}

/** π/2, −π or 0.34π. */
export function formatAngle(theta: number): string {
  const share = Math.abs(theta) / Math.PI;
  const sign = theta < 0 ? "−" : "";
  for (const parts of [1, 2, 4]) {
    const whole = Math.round(share * parts);
    if (Math.abs(share * parts - whole) > 1e-9) continue;
    return whole ? `${sign}${whole > 1 ? whole : ""}π${parts > 1 ? `/${parts}` : ""}` : "0";
  }
  return `${sign}${formatNumber(share, share < 0.1 ? 1 : 2)}π`;
}

export const THETAS = ["θx", "θy", "θz"] as const;

export function formatMode(mode: readonly number[], dimension: number): string {
  if (dimension === 1) return formatAngle(Math.abs(mode[0] ?? 0));
  return `(${mode.slice(0, dimension).map(formatAngle).join(", ")})`;
}

/** The frequencies that were sampled along each axis of the grid. */
export function samplesOf({ samples }: Peak): number[] {
  return samples.filter((count) => count > 1);
}

export function dimensionOf({ worst: [peak] }: Prediction): number {
  return peak ? samplesOf(peak).length : 2;
}

/** The direction of the mode that two grids reduce least: from 0° to 179° in the plane, and its rise towards θz. */
export function slowestRay(prediction: Prediction) {
  const [x, y, z] = peakOf(prediction, "two_grid")?.wave ?? [1, 0, 0];
  const degrees = (up: number, along: number) => Math.round((Math.atan2(up, along) * 180) / Math.PI);
  const [direction, elevation] = [degrees(y, x), degrees(z, Math.hypot(x, y))];
  // The opposite ray has the same modes.
  const isReversed = direction < 0 || direction === 180;
  return { direction: (direction + 180) % 180, elevation: isReversed ? -elevation : elevation };
}
