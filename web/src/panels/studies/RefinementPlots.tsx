import type { GridResult } from "#bindings";
import { type Axis, LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { seriesColor } from "../../ui/theme.ts";

type Grids = { grids: GridResult[] };
type Figure = number | null | undefined;

const CYCLES: Axis = { label: "cycles", integer: true };

const FLOOR_KEY: Series = { label: "discretization", x: [], y: [], color: "muted", dashed: true };

export function RefinementPlots({ grids }: Grids) {
  const sizes: Axis = {
    label: "n",
    log: true,
    range: [0.85 * (grids[0]?.n ?? 1), 1.18 * (grids.at(-1)?.n ?? 1)],
    // The labels of a long study would overlap.
    ticks: grids
      .filter((_, index) => grids.length <= 8 || index % 2 === 0)
      .map(({ n }) => ({ at: n, label: `${n}` })),
  };
  const overSizes = (
    label: string,
    figure: (grid: GridResult) => Figure,
    style: Partial<Series> = {},
  ): Series => ({
    label,
    x: grids.map(({ n }) => n),
    y: grids.map((grid) => figure(grid) ?? Number.NaN),
    points: true,
    ...style,
  });
  const overCycles = (values: (grid: GridResult) => number[], first = 0): Series[] =>
    grids.map((grid, index) => ({
      label: `n = ${grid.n}`,
      x: values(grid).map((_, cycle) => first + cycle),
      y: values(grid),
      color: seriesColor(index),
      points: values(grid).length <= 40,
    }));
  const floors = grids.map(({ discretization_error: floor, algebraic_errors: errors }, index): Series => {
    const y = floor ?? Number.NaN;
    const name = `discretization error, n = ${grids[index]?.n}`;
    return {
      label: "",
      name,
      x: [...errors.keys()],
      y: errors.map(() => y),
      color: seriesColor(index),
      dashed: true,
    };
  });

  return (
    <div class="study-plots">
      <LinePlot
        title="Residual per cycle"
        description="Parallel curves mean that the rate does not depend on the mesh size."
        x={CYCLES}
        y={{ label: "residual norm", log: true }}
        series={overCycles(({ summary }) => summary.residuals)}
      />
      <LinePlot
        title="Rate per cycle"
        x={CYCLES}
        y={{ label: "residual ratio", range: [0, null] }}
        series={overCycles(({ summary }) => summary.rates, 1)}
      />
      <LinePlot
        title="Algebraic against discretization error"
        description="Cycles gain nothing once a curve has crossed its dashed line."
        x={CYCLES}
        y={{ label: "maximum norm", log: true }}
        series={[...overCycles((grid) => grid.algebraic_errors), ...floors, FLOOR_KEY]}
      />
      <LinePlot
        title="Error against n"
        x={sizes}
        y={{ label: "maximum norm", log: true }}
        series={[
          overSizes("maximum error", ({ summary }) => summary.max_error, {
            color: "series-1",
            line: false,
            points: 4.5,
          }),
          overSizes("discretization error", (grid) => grid.discretization_error, {
            color: "muted",
            dashed: true,
            points: 1.5,
          }),
        ].filter(({ y }) => Array.from(y).some(Number.isFinite))}
      />
      <LinePlot
        title="Time against n"
        x={sizes}
        y={{ label: "seconds", log: true }}
        series={[
          overSizes("multigrid", ({ summary }) => summary.seconds),
          overSizes("banded LU", (grid) => grid.lu_seconds),
        ]}
      />
    </div>
  );
}
