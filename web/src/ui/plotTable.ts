// The curves of a line plot as a table.
import type { Plotted } from "./ranges.ts";
import type { Series } from "./series.ts";
import type { TableData, Watch } from "./tableData.ts";

/** Every curve that has points, under its name in a table. */
export function listedCurves(series: readonly Series[]) {
  return series
    .map((curve, index) => {
      const { x, y } = curve.tabulated?.() ?? curve;
      const name = curve.name ?? (curve.label || `curve ${index + 1}`);
      return { name, x: Array.from(x), y: Array.from(y), isScatter: curve.line === false };
    })
    .filter(({ y }) => y.some((value) => !Number.isNaN(value)));
}

/** One column for each curve if they share most of their x values, and otherwise one row for each point. */
export function tabulate({ series, x: across, y: up }: Plotted): TableData {
  const curves = listedCurves(series);
  const [only] = curves;
  if (only?.isScatter && curves.length === 1)
    return { columns: [across.label, up.label], rows: only.x.map((x, at) => [x, only.y[at] ?? Number.NaN]) };

  const places = [...new Set(curves.flatMap(({ x }) => x))].sort((a, b) => a - b);
  const lookups = curves.map(({ x, y }) => new Map(x.map((place, at) => [place, y[at]])));
  const longest = Math.max(0, ...curves.map(({ x }) => x.length));
  const isRising = ({ x }: (typeof curves)[number]) =>
    x.every((place, at) => !at || place > (x[at - 1] ?? 0));
  if (curves.every(isRising) && places.length <= 1.1 * longest + 2) {
    return {
      columns: [
        across.label,
        ...curves.map(({ name }) => (name === up.label ? name : `${name} (${up.label})`)),
      ],
      rows: places.map((place) => [place, ...lookups.map((values) => values.get(place) ?? Number.NaN)]),
    };
  }
  return {
    columns: ["curve", across.label, up.label],
    rows: curves.flatMap(({ name, x, y }) => x.map((place, at) => [name, place, y[at] ?? Number.NaN])),
  };
}

/** The same table, with the exact points of each curve that is reduced to fit the screen. */
export async function tabulateExactly(plotted: Plotted, how: Watch): Promise<TableData> {
  const series: Series[] = [];
  for (const curve of plotted.series) series.push({ ...curve, ...(await curve.exact?.(how)) });
  return tabulate({ ...plotted, series });
}
