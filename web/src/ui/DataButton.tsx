import { useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import type { Figure } from "./figures.ts";
import { count } from "./format.ts";
import { PlainTable } from "./Table.tsx";

const MAX_ROWS = 300;

/** The text alternative of a plot: a button that shows its numbers. */
export function DataButton({ title, table }: Pick<Figure, "title" | "table">) {
  const [open, setOpen] = useState(false);
  const data = open ? table() : undefined;
  return (
    <div class="data-button">
      <Button kind="quiet" icon="table" label={`${title}: show the numbers`} onClick={() => setOpen(true)} />
      <Dialog title={title} open={open} onClose={() => setOpen(false)} wide>
        {data && (
          <PlainTable title={title} hideTitle columns={data.columns} rows={data.rows.slice(0, MAX_ROWS)} />
        )}
        {data && data.rows.length > MAX_ROWS && (
          <p class="muted">Export has all {count(data.rows.length, "row")}.</p>
        )}
      </Dialog>
    </div>
  );
}
