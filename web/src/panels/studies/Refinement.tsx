import { edit, type RefinementReport, resolve } from "#bindings";
import { change, experimentLink, setting } from "../../platform/state/link.ts";
import type { Progress } from "../../platform/worker/jobs/job.ts";
import { Notice } from "../../ui/Notice.tsx";
import { RefinementPlots } from "./RefinementPlots.tsx";
import { CycleTable, GridTable } from "./RefinementTables.tsx";
import { Subject } from "./Subject.tsx";
import { useStudy } from "./useStudy.tsx";

const FIRST_SIZE = 32;

export function Refinement() {
  const finest = Number(setting("finest")) || FIRST_SIZE;
  // The study chooses its own sizes, so a change of n does not start it again.
  const link = edit(experimentLink.value, "n", `${FIRST_SIZE}`);
  const { found, status, running } = useStudy("refinement", { link, finest }, activity);
  return (
    <div class="stack" aria-busy={running}>
      <div class="row">
        <FinestSize finest={finest} />
        {found && (
          <p class="muted subject">
            <Subject link={link} studied={found.link} />
            {!resolve(found.link).values.solution &&
              "With no exact solution, the change from the previous grid stands for the discretization error."}
          </p>
        )}
      </div>
      {status}
      {found?.refusal && <Notice tone="warning">The study stops here. {found.refusal.message}</Notice>}
      {found && found.grids.length > 0 && (
        <>
          <GridTable grids={found.grids} />
          <RefinementPlots grids={found.grids} />
          <CycleTable grids={found.grids} />
        </>
      )}
    </div>
  );
}

function activity({ done, total }: Progress<RefinementReport>): string {
  const grids = total / 2;
  return `${done < grids ? "Multigrid" : "Banded LU"} at n = ${FIRST_SIZE << (Math.min(done, total - 1) % grids)}`;
}

function FinestSize({ finest }: { finest: number }) {
  const doublings = Array.from(
    { length: setting("dim") === "1" ? 11 : 6 },
    (_, index) => FIRST_SIZE << (index + 1),
  );
  const sizes = [...new Set([...doublings, finest])].sort((a, b) => a - b);
  return (
    <label class="row">
      From n = {FIRST_SIZE} to
      <select
        name="finest"
        value={finest}
        onChange={(event) => change({ finest: event.currentTarget.value })}
      >
        {sizes.map((size) => (
          <option key={size} value={size}>
            {size}
          </option>
        ))}
      </select>
    </label>
  );
}
