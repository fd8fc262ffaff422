import { useRef, useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { FileRow } from "./FileRow.tsx";
import { openSaved } from "./open.ts";

export function OpenFile({ onOpened }: { onOpened(): void }) {
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();
  const open = async (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (!file) return;
    const reason = await openSaved(file);
    // Otherwise, picking the same file after mending it would be no change.
    input.value = "";
    if (reason) setFault(reason);
    else onOpened();
  };
  return (
    <section>
      <h3>Open</h3>
      <FileRow name="A saved report, page or lesson" detail="Or drop it anywhere on the lab.">
        <Button onClick={() => picker.current?.click()}>Open a file…</Button>
        <input
          type="file"
          ref={picker}
          hidden
          accept=".json,.html,.htm,.md,.txt,.url"
          onChange={(event) => open(event.currentTarget)}
        />
      </FileRow>
      {fault && <Notice tone="danger">{fault}</Notice>}
    </section>
  );
}
