import { edit, type Key, type RefinementReport, resolve } from "#bindings";
import {
  change,
  experimentLink,
  experimentSetting,
  experimentValues,
  setting,
} from "../../platform/state/link.ts";
import type { Progress } from "../../platform/worker/jobs/job.ts";
import { Notice } from "../../ui/Notice.tsx";
import { RefinementPlots } from "./RefinementPlots.tsx";
import { CycleTable, ErrorCycleTable, GridTable, NormTable } from "./RefinementTables.tsx";
import { Subject } from "./Subject.tsx";
import { useStudy } from "./useStudy.tsx";

/** The first size of a study, the link key of its last, and how often the first can be doubled. */
function sizes(): { first: number; key: Key; doublings: number } {
  const dimension = experimentSetting("dim");
  if (dimension === "3") return { first: 8, key: "finest-3d", doublings: 5 };
  return { first: 32, key: "finest", doublings: dimension === "1" ? 11 : 6 };
}

export function Refinement() {
  const { first, key } = sizes();
  const finest = Number(setting(key)) || first;
  // The study chooses its own sizes, so a change of n does not start it again, unless it changes the cells' shape.
  const { ny, nz } = experimentValues.value;
  const link = ny === "n" && nz === "n" ? edit(experimentLink.value, "n", `${first}`) : experimentLink.value;
  const { found, status, running } = useStudy("refinement", { link, finest }, activity);
  const hasSolution = Boolean(found && resolve(found.link).values.solution);
  return (
    <div class="stack" aria-busy={running}>
      <div class="row">
        <FinestSize finest={finest} />
        {found && (
          <p class="muted subject">
            <Subject link={link} studied={found.link} />
            {!hasSolution &&
              "With no exact solution, the change from the previous grid stands for the discretization error."}
          </p>
        )}
      </div>
      {status}
      {found?.refusal && <Notice tone="warning">The study stops here. {found.refusal.message}</Notice>}
      {found && found.grids.length > 0 && (
        <>
          <GridTable grids={found.grids} />
          {found.notes.map((note) => (
            <Notice key={note}>{note}</Notice>
          ))}
          {hasSolution && <NormTable grids={found.grids} />}
          <RefinementPlots grids={found.grids} />
          <CycleTable grids={found.grids} />
          {hasSolution && <ErrorCycleTable grids={found.grids} />}
        </>
      )}
    </div>
  );
}

function activity({ done, total }: Progress<RefinementReport>): string {
  const grids = total / 2;
  return `${done < grids ? "Multigrid" : "Banded LU"} at n = ${sizes().first << (Math.min(done, total - 1) % grids)}`;
}

function FinestSize({ finest }: { finest: number }) {
  const { first, key, doublings } = sizes();
  const doubled = Array.from({ length: doublings }, (_, index) => first << (index + 1));
  const offered = [...new Set([...doubled, finest])].sort((a, b) => a - b);
  return (
    <label class="row">
      From n = {first} to
      <select name={key} value={finest} onChange={(event) => change({ [key]: event.currentTarget.value })}>
        {offered.map((size) => (
          <option key={size} value={size}>
            {size}
          </option>
        ))}
      </select>
    </label>
  );
}
