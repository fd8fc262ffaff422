import { useEffect, useState } from "preact/hooks";
import { toFailure } from "../platform/failure.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import type { Figure } from "./figures.ts";
import { count } from "./format.ts";
import { Notice } from "./Notice.tsx";
import { Progress } from "./Progress.tsx";
import { PlainTable } from "./Table.tsx";
import type { TableData } from "./tableData.ts";

const MAX_ROWS = 300;

/** The text alternative of a plot: a button that shows its numbers. */
export function DataButton(figure: Figure) {
  const { title } = figure;
  const [open, setOpen] = useState(false);
  return (
    <div class="data-button">
      <Button kind="quiet" icon="table" label={`${title}: show the numbers`} onClick={() => setOpen(true)} />
      <Dialog title={title} open={open} onClose={() => setOpen(false)} wide>
        {open && <Numbers {...figure} />}
      </Dialog>
    </div>
  );
}

/** A plot's numbers follow the run. A field's are computed once, for the moment at which the dialog opens. */
function Numbers({ title, note, table, exactTable }: Figure) {
  const [computed, setComputed] = useState<{ data?: TableData; note?: string; fault?: string }>({});
  const [progress, onProgress] = useState<{ done: number; total: number }>();
  useEffect(() => {
    const job = new AbortController();
    exactTable?.({ signal: job.signal, onProgress }).then(
      (data) => setComputed({ data, note }),
      (thrown) => job.signal.aborted || setComputed({ fault: toFailure(thrown).message }),
    );
    return () => job.abort();
  }, []);

  const data = exactTable ? computed.data : table();
  if (computed.fault) return <Notice tone="danger">{computed.fault}</Notice>;
  if (!data) return <Progress label="Computing the values" progress={progress} />;
  return (
    <>
      {computed.note && <p class="muted">{computed.note}</p>}
      <PlainTable title={title} hideTitle columns={data.columns} rows={data.rows.slice(0, MAX_ROWS)} />
      {data.rows.length > MAX_ROWS && <p class="muted">Export has all {count(data.rows.length, "row")}.</p>}
    </>
  );
}
