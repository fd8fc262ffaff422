import { type ContinuationReport, type ContinuedRun, resolve } from "#bindings";
import { experimentLink, iteration } from "../../platform/state/link.ts";
import type { Progress } from "../../platform/worker/jobs/job.ts";
import { formatNumber } from "../../ui/format.ts";
import { type Axis, LinePlot, type Marker, type Series } from "../../ui/LinePlot.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { capitalized } from "../../workbench/field/naming.ts";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { numberCell, outcomeCell, workCell } from "./cells.tsx";
import { useStudy } from "./useStudy.tsx";

/** A nonlinear problem's branch of solutions, and the method's runs along it. */
export function Continuation() {
  const { found, status, running } = useStudy("continuation", { link: experimentLink.value }, activity);
  return (
    <div class="stack" aria-busy={running}>
      {found && (
        <p class="muted subject">
          The solutions with the reaction <code>{resolve(found.link).values.reaction}</code>, as λ grows from
          zero. {found.message}
        </p>
      )}
      {status}
      {found && <Plots report={found} />}
      {found && found.runs.length > 0 && <Runs runs={found.runs} />}
    </div>
  );
}

function activity({ done }: Progress<ContinuationReport>): string {
  return done === 0 ? "Following the branch" : "Running the method along it";
}

function Plots({ report: { branch, fold, runs, lambda, n } }: { report: ContinuationReport }) {
  const part = (label: string, points: typeof branch, dashed: boolean): Series => ({
    label,
    x: points.map(([at]) => at),
    y: points.map(([, height]) => height),
    color: "series-1",
    dashed,
  });
  const ofRuns = (
    label: string,
    figure: (run: ContinuedRun) => number | undefined,
    line: boolean,
  ): Series => ({
    label,
    x: runs.map((run) => run.lambda),
    y: runs.map((run) => figure(run) ?? Number.NaN),
    color: "series-2",
    points: true,
    line,
  });
  const turn = fold === undefined ? undefined : branch[fold];
  const own: Marker = { x: lambda, label: `λ = ${formatNumber(lambda, 4)}` };
  const x: Axis = { label: "λ", spans: [0, 1.05 * (turn?.[0] ?? 0), ...runs.map((run) => run.lambda)] };
  return (
    <div class="study-plots">
      <LinePlot
        title="The branch of solutions"
        description="The largest |u| against λ. Past a fold the branch goes on with smaller λ."
        height={18}
        x={x}
        y={{ label: "largest |u|", spans: [0] }}
        series={[
          part(`branch, n = ${n}`, branch.slice(0, (fold ?? branch.length) + 1), false),
          ...(turn ? [part("beyond the fold", branch.slice(fold), true)] : []),
          ofRuns("this method", (run) => run.max_value, false),
        ]}
        markers={turn ? [own, { x: turn[0], y: turn[1], label: "fold" }] : [own]}
      />
      <LinePlot
        title="Work along the branch"
        description="The work of each run that found a solution."
        height={18}
        x={x}
        y={{ label: "work units", spans: [0] }}
        series={[
          ofRuns("this method", (run) => (run.max_value === undefined ? undefined : run.work_units), true),
        ]}
        markers={turn ? [{ x: turn[0], label: "fold" }] : []}
      />
    </div>
  );
}

function Runs({ runs }: { runs: ContinuedRun[] }) {
  const row = (run: ContinuedRun): Cell[] => [
    {
      text: run.lambda,
      content: (
        <OpenLink experiment={run.link} label={`Open the run with λ = ${run.lambda}`}>
          {run.lambda}
        </OpenLink>
      ),
    },
    run.is_past_fold && run.max_value === undefined ? "past the fold" : outcomeCell(run.outcome),
    run.cycles,
    workCell(run.work_units),
    numberCell(run.max_value),
  ];
  const iterations = `${capitalized(iteration.value)}s`;
  return (
    <div class="card stack">
      <Table
        title="Runs along the branch"
        columns={["λ", "Outcome", iterations, "Work units", "Largest |u|"]}
        rows={runs.map(row)}
      />
      <p class="muted">
        Each run starts from the latest solution above it. The first column opens that λ with the experiment's
        own guess, and the lab then says why a run fails.
      </p>
    </div>
  );
}
