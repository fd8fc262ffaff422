import { useRef, useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { FileRow } from "./FileRow.tsx";
import { openFiles } from "./open.ts";

export function OpenFile({ onOpened }: { onOpened(): void }) {
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();
  const open = async (input: HTMLInputElement) => {
    if (!input.files?.length) return;
    const reason = await openFiles([...input.files]);
    // Otherwise, picking the same file after mending it would be no change.
    input.value = "";
    if (reason) setFault(reason);
    else onOpened();
  };
  return (
    <section>
      <h3>Open</h3>
      <FileRow
        name="A matrix, or a saved report, page, lesson or export"
        detail="Or drop it anywhere on the lab."
      >
        <Button onClick={() => picker.current?.click()}>Open a file…</Button>
        <input
          type="file"
          ref={picker}
          hidden
          multiple
          accept=".json,.html,.htm,.md,.txt,.url,.mtx,.mm,.gz,.tgz,.tar,.csv,.tsv,.dat,.png,.svg,.gif,.tex,.py,.zip"
          onChange={(event) => open(event.currentTarget)}
        />
      </FileRow>
      {fault && <Notice tone="danger">{fault}</Notice>}
    </section>
  );
}
