import { useMemo } from "preact/hooks";
import { adopt, type FoundMethod, resolve, type SearchReport } from "#bindings";
import { experimentLink, link, navigate } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { count } from "../../ui/format.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { rateCell, workCell } from "./cells.tsx";
import { useStudy } from "./useStudy.tsx";

/** A direct solve has the factor zero, for which a logarithmic axis has no place. */
const LEAST_FACTOR = 1e-4;

const take = (method: FoundMethod) => navigate(adopt(link.peek(), method.link));
const isTaken = (method: FoundMethod) =>
  resolve(adopt(experimentLink.value, method.link)).experiment === experimentLink.value;
const height = ({ measured }: FoundMethod) => Math.max(measured, LEAST_FACTOR);

/** Find me a method. Adopting one leaves the problem as it is, and so does not start the search again. */
export function Search() {
  const searched = useMemo(() => experimentLink.peek(), [adopt(experimentLink.value, "")]);
  const { found, status, running } = useStudy("search", { link: searched }, ({ partial }) =>
    count(partial?.methods.length ?? 0, "method").concat(" found"),
  );
  return (
    <div class="stack" aria-busy={running}>
      {status}
      {found?.warnings.map((warning) => (
        <Notice tone="warning">{warning}</Notice>
      ))}
      {found && found.methods.length > 0 && <Results report={found} />}
    </div>
  );
}

function Results({ report: { methods, tried, pruned } }: { report: SearchReport }) {
  const series = (label: string, own: FoundMethod[], style: Partial<Series>): Series => ({
    label,
    x: own.map((method) => method.work_units),
    y: own.map(height),
    tabulated: () => ({ x: own.map((method) => method.work_units), y: own.map((method) => method.measured) }),
    ...style,
  });
  const pick = (work: number, factor: number) => {
    const distance = (method: FoundMethod) =>
      Math.hypot(3 * Math.log(method.work_units / work), Math.log(height(method) / factor));
    take(methods.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
  };
  const row = (method: FoundMethod): Cell[] => [
    {
      text: [method.name, ...method.details].join("; "),
      content: (
        <span class={method.is_best ? "method best" : "method"}>
          {method.name} <small class="muted">{method.details.join(" · ")}</small>
        </span>
      ),
    },
    workCell(method.work_units),
    method.cycles,
    rateCell(method.measured),
    {
      text: method.link,
      content: (
        <Button
          aria-label={`${isTaken(method) ? "In use" : "Adopt"}: ${method.name}`}
          disabled={isTaken(method)}
          onClick={() => take(method)}
        >
          {isTaken(method) ? "In use" : "Adopt"}
        </Button>
      ),
    },
  ];
  return (
    <>
      <div class="study-plots">
        <LinePlot
          title="Factor against work"
          description="Each method's convergence factor against its work to reach the tolerance. The table has the same."
          height={18}
          x={{ label: "work units to reach the tolerance", log: true }}
          y={{ label: "convergence factor", log: true }}
          series={[
            series(
              "others",
              methods.filter((method) => !method.is_best),
              { color: "muted", points: 3.5, line: false },
            ),
            series(
              "best",
              methods.filter((method) => method.is_best),
              { color: "good", points: 5 },
            ),
          ]}
          markers={methods
            .filter(isTaken)
            .map((method) => ({ x: method.work_units, y: height(method), label: "in use" }))}
          onPick={pick}
        />
      </div>
      <div class="card stack">
        <Table
          title="Methods, cheapest first"
          columns={["Method", "Work units", "Cycles", "Factor", "Link"]}
          unprinted={["Link"]}
          rows={methods.map(row)}
        />
        <p class="muted">
          Each of these has solved this problem without a warning. Its factor is the mean of the last 10 of
          100 cycles, or of all the steps of a Krylov method. A method is in bold if no other has both less
          work and a smaller factor. Click a point to adopt it. Work counts sweeps alone, and leaves out
          set-up and the coarsest grid.
          {tried > 0 &&
            ` ${count(tried, "method")} had a trial run, and Fourier analysis ruled out ${pruned} more.`}
        </p>
      </div>
    </>
  );
}
