import type { GridResult, OrderRemark } from "#bindings";
import { type Cell, Table } from "../../ui/Table.tsx";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { formatted, numberCell, outcomeCell, rateCell, timeCell } from "./cells.tsx";

type Column = [name: string, help: string, cell: (grid: GridResult) => Cell];

const COLUMNS: Column[] = [
  ["n", "Cells a side", sizeCell],
  [
    "Unknowns",
    "The size of the linear system",
    ({ unknowns }) => formatted(unknowns, (all) => all.toLocaleString("en")),
  ],
  ["Outcome", "Why the run ended", ({ summary }) => outcomeCell(summary.outcome)],
  ["Cycles", "Cycles until the run ended", ({ summary }) => summary.rates.length],
  ["Mean rate", "The geometric mean of the residual's ratios", ({ summary }) => rateCell(summary.mean_rate)],
  [
    "Maximum error",
    "The result's distance from the exact solution",
    ({ summary }) => numberCell(summary.max_error),
  ],
  ["Observed order", "log₂ of the previous grid's discretization error over this grid's", orderCell],
  [
    "Discretization error",
    "What an exact solve of the linear system leaves",
    (grid) => numberCell(grid.discretization_error),
  ],
  [
    "Algebraic error",
    "The result's distance from the discrete solution",
    (grid) => numberCell(grid.algebraic_errors.at(-1)),
  ],
  [
    "Cycles needed",
    "Cycles until the algebraic error is below the discretization error",
    (grid) => numberCell(grid.cycles_needed),
  ],
  ["Multigrid time", "Set-up and cycles", ({ summary }) => timeCell(summary.seconds)],
  [
    "Banded LU time",
    "Set-up, factorization and one solve, up to about n = 256",
    (grid) => timeCell(grid.lu_seconds),
  ],
];

/** What stands in place of an order. The notes under the table explain it. */
const MISSING: Partial<Record<OrderRemark, string>> = {
  "not-converged": "not converged",
  "round-off": "round-off",
};

function orderCell({ order, remark }: GridResult): Cell {
  return (remark && MISSING[remark]) ?? formatted(order, (p) => p.toFixed(2));
}

function sizeCell({ n, link }: GridResult): Cell {
  const content = (
    <OpenLink experiment={link} label={`Open the run with n = ${n}`}>
      {n}
    </OpenLink>
  );
  return { text: n, content };
}

const NORM_COLUMNS: Column[] = [
  ["n", "Cells a side", ({ n }) => n],
  [
    "L² error",
    "The discrete L² norm of the result's difference e from the exact solution",
    (grid) => numberCell(grid.l2_errors.at(-1)),
  ],
  [
    "L² order",
    "log₂ of the previous grid's L² error over this grid's",
    (grid) => formatted(grid.l2_order, (p) => p.toFixed(2)),
  ],
  [
    "Energy error",
    "The energy norm of e, which is the root of (Ae, e)",
    (grid) => numberCell(grid.energy_errors.at(-1)),
  ],
  [
    "Energy order",
    "log₂ of the previous grid's energy error over this grid's",
    (grid) => formatted(grid.energy_order, (p) => p.toFixed(2)),
  ],
];

type Grids = { grids: GridResult[] };

function ByGrid({ grids, title, layout }: Grids & { title: string; layout: Column[] }) {
  const columns = layout.map(([name, help]) => ({ text: name, content: <span title={help}>{name}</span> }));
  const rows = grids.map((grid) => layout.map(([, , cell]) => cell(grid)));
  return (
    <div class="card">
      <Table title={title} columns={columns} rows={rows} />
    </div>
  );
}

/** One row for each grid. */
export function GridTable({ grids }: Grids) {
  return <ByGrid grids={grids} title="Refinement study" layout={COLUMNS} />;
}

/** The errors against the exact solution in two more norms, with one row for each grid. */
export function NormTable({ grids }: Grids) {
  return <ByGrid grids={grids} title="Errors in the L² and energy norms" layout={NORM_COLUMNS} />;
}

/** Those errors with one row for each cycle. */
export function ErrorCycleTable({ grids }: Grids) {
  const title = "L² and energy errors per cycle";
  const length = Math.max(...grids.map((grid) => grid.l2_errors.length));
  const rows = Array.from({ length }, (_, cycle) => [
    cycle,
    ...grids.flatMap((grid) => [numberCell(grid.l2_errors[cycle]), numberCell(grid.energy_errors[cycle])]),
  ]);
  const columns = ["Cycle", ...grids.flatMap(({ n }) => [`L² error, n = ${n}`, `Energy error, n = ${n}`])];
  return (
    <details class="card">
      <summary>{title}</summary>
      <Table title={title} hideTitle columns={columns} rows={rows} />
    </details>
  );
}

/** One row for each cycle. */
export function CycleTable({ grids }: Grids) {
  const title = "Residuals and rates per cycle";
  const length = Math.max(...grids.map(({ summary }) => summary.residuals.length));
  const rows = Array.from({ length }, (_, cycle) => [
    cycle,
    ...grids.flatMap(({ summary }) => [
      numberCell(summary.residuals[cycle]),
      rateCell(summary.rates[cycle - 1]),
    ]),
  ]);
  const columns = ["Cycle", ...grids.flatMap(({ n }) => [`Residual, n = ${n}`, `Rate, n = ${n}`])];
  return (
    <details class="card">
      <summary>{title}</summary>
      <Table title={title} hideTitle columns={columns} rows={rows} />
    </details>
  );
}
