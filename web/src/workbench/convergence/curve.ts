import type { RunHistory } from "#bindings";

export const AXES: Record<string, { label: string; help: string }> = {
  cycles: { label: "cycles", help: "Iterations done" },
  work: { label: "work units", help: "One work unit is one sweep on the finest grid" },
  time: { label: "seconds", help: "Computing time on this device, set-up included" },
};

/** Longer runs are thinned to about this many points. */
const MAX_POINTS = 1500;

/** A norm that has overflowed is reported as the largest number. It is no value to plot, or to divide. */
export function finite(norm: number | undefined): number {
  return norm === undefined || norm === Number.MAX_VALUE ? Number.NaN : norm;
}

/** A run's norms relative to the first, against a value of the link key `axis`. */
export function curve(run: RunHistory, norms: "residuals" | "errors" | "l2_errors", axis: string) {
  const values = run[norms];
  const stride = Math.ceil(values.length / MAX_POINTS);
  const cycles = [...values.keys()].filter((cycle) => cycle % stride === 0 || cycle === values.length - 1);
  const along = axis === "work" ? run.work : axis === "time" ? run.seconds : undefined;
  const pointsOf = (cycles: number[]) => ({
    x: cycles.map((cycle) => along?.[cycle] ?? cycle),
    y: cycles.map((cycle) => finite(values[cycle]) / (values[0] ?? 1)),
  });
  return { ...pointsOf(cycles), tabulated: () => pointsOf([...values.keys()]), points: values.length <= 40 };
}
