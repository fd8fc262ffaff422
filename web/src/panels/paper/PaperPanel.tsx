import { useEffect, useMemo } from "preact/hooks";
import { paperTables } from "#bindings";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { PaperTableCard } from "./PaperTableCard.tsx";
import { failure, recompute, results, running, stop } from "./recompute.ts";

export function PaperPanel() {
  const tables = useMemo(paperTables, []);
  const cells = useMemo(() => tables.flatMap((table) => table.lines.flatMap((line) => line.cells)), [tables]);
  useEffect(() => {
    recompute(cells);
    return stop;
  }, [cells]);

  const done = results.value.size;
  const agreeing = [...results.value.values()].filter(({ agreement }) => agreement === "published").length;
  const tally = `${done} of ${cells.length} figures recomputed`;
  return (
    <div class="stack paper">
      <section class="card stack">
        <p>
          R. Wienands and C. W. Oosterlee, <cite>On three-grid Fourier analysis for multigrid</cite>, SIAM J.
          Sci. Comput. 23(2), 2001. Each cell has the figure that your browser computes in <b>bold</b>, and
          the published one beside it. Click a cell to open its experiment. Figures count as agreeing within
          0.006 for a predicted factor, 3 % for a norm, and 0.02 for the rest; or 0.04 if measured with GMRES
          or matrix-dependent transfers.
        </p>
        {running.value ? (
          <Progress label={tally} progress={{ done, total: cells.length }} onCancel={stop} />
        ) : (
          <div class="row">
            <p role="status">
              <b>{tally}.</b> {agreeing} agree with the paper
              {done > agreeing && `; the ${done - agreeing} that differ are marked and explained`}.
            </p>
            {done < cells.length && <Button onClick={() => recompute(cells)}>Continue</Button>}
          </div>
        )}
        {failure.value && <Notice tone="danger">{failure.value}</Notice>}
      </section>
      <div class="paper-tables">
        {tables.map((table) => (
          <PaperTableCard key={table.name} table={table} />
        ))}
      </div>
    </div>
  );
}
