// What the exports of the convergence plot hold: the run's own numbers, and every curve that is drawn.
import { setting, settings } from "../../platform/state/link.ts";
import { history, previous } from "../../platform/state/run.ts";
import { screenLink } from "../../platform/state/screen.ts";
import type { Exported } from "../../ui/figures.ts";
import { listedCurves } from "../../ui/plotTable.ts";
import type { Series } from "../../ui/series.ts";
import { type TableData, without } from "../../ui/tableData.ts";
import { AXES } from "./curve.ts";
import { rate } from "./Rates.tsx";

type Column = [heading: string, values: number[]];

const L2_ERROR = "L² error against the exact solution";
const ENERGY_ERROR = "energy error against the exact solution";

/** One row for each cycle: the run's norms, work and time, and then each curve relative to its start. */
export function everyCycle(series: readonly Series[], axis: string): TableData {
  const { residuals, errors, l2_errors, energy_errors, work, seconds } = history.peek();
  const along = axis === "work" ? work : axis === "time" ? seconds : undefined;
  const curves = listedCurves(series).flatMap(({ name, x, y }): Column[] => {
    const heading = `${name} (relative)`;
    if (!along && x.every(Number.isInteger)) {
      const byCycle: number[] = [];
      for (const [at, cycle] of x.entries()) byCycle[cycle] = y[at] ?? Number.NaN;
      return [[heading, byCycle]];
    }
    // Another run has done its cycles after other amounts of work and time.
    const places: Column[] = x.every((place, cycle) => place === along?.[cycle])
      ? []
      : [[`${name} (${AXES[axis]?.label})`, x]];
    return [...places, [heading, y]];
  });
  const norms: Column[] = [
    [L2_ERROR, l2_errors],
    [ENERGY_ERROR, energy_errors],
  ];
  const columns: Column[] = [
    ["residual", residuals],
    ["rate", residuals.map((_, cycle) => rate(cycle))],
    ["error", errors],
    ["work units", work],
    ["seconds", seconds],
    ...norms.filter(([, values]) => values.length > 0),
    ...curves,
  ];
  const length = Math.max(...columns.map(([, values]) => values.length));
  return {
    columns: ["cycle", ...columns.map(([heading]) => heading)],
    rows: Array.from({ length }, (_, cycle) => [
      cycle,
      ...columns.map(([, values]) => values[cycle] ?? Number.NaN),
    ]),
  };
}

export function convergenceExport(series: readonly Series[], axis: string): Exported {
  const unplotted = ["residual", "error", "work units", "seconds"].filter(
    (name) => name !== AXES[axis]?.label,
  );
  return { link: withPreviousRun, printed: () => without(everyCycle(series, axis), unplotted) };
}

/** A link cannot name the previous run, so the link pins that run to bring its curve back. */
function withPreviousRun(): string {
  const run = previous.peek()?.link;
  const pins = settings.filter(({ kind }) => kind.type === "experiment").map(({ key }) => key);
  const free = pins.find((key) => !setting(key));
  return screenLink(run && free && !pins.some((key) => setting(key) === run) ? { [free]: run } : {});
}
