import { runJob } from "../../platform/client/pool.ts";
import { experimentLink, link } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { FileRow } from "./FileRow.tsx";
import { savedPage } from "./page.ts";
import { REPORTS, savedReport } from "./report.ts";
import { stampZip } from "./stamp.ts";
import { useSaving, type Watch } from "./useSaving.tsx";

/** The files that hold the experiment itself. */
export function ExperimentFiles() {
  const { save, status } = useSaving();
  return (
    <section>
      <h3>The experiment</h3>
      <FileRow name="Report" detail="JSON. It opens again here.">
        {REPORTS.map(({ command, label }) => (
          <Button key={command} onClick={() => save(`${command}.json`, (how) => savedReport(command, how))}>
            {label}
          </Button>
        ))}
      </FileRow>
      <FileRow name="Operator" detail="The matrix on the finest grid.">
        <Button
          onClick={() => save("operator.mtx", (how) => runJob("matrixMarket", experimentLink.value, how))}
        >
          Matrix Market
        </Button>
      </FileRow>
      <FileRow
        name="Check your own code"
        detail="Each level's A, P and R, each step's vector, and a SciPy script."
      >
        <Button onClick={() => save("cycle.zip", (how) => replayZip(experimentLink.value, how))}>ZIP</Button>
      </FileRow>
      <FileRow name="Beyond one machine" detail="The same problem with the nearest method of PETSc's.">
        <Button onClick={() => save("petsc.py", (how) => runJob("petsc", experimentLink.value, how))}>
          petsc4py
        </Button>
      </FileRow>
      <FileRow name="The whole lab" detail="One file that needs no network.">
        <Button onClick={() => save(".html", () => savedPage(link.value))}>Save this page</Button>
      </FileRow>
      {status}
    </section>
  );
}

async function replayZip(link: string, how: Watch): Promise<Blob> {
  return stampZip(await runJob("replay", link, how), link);
}
