import { useRef, useState } from "preact/hooks";
import type { FileRole } from "#bindings";
import { openChosen } from "../../platform/state/files.ts";
import { change } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { FileReading } from "./FileReading.tsx";
import type { InputProps } from "./TextInput.tsx";

/** The name of one of the user's files, as a button that picks another. */
export function FileInput({ option, value, attributes }: InputProps) {
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();
  const open = async (input: HTMLInputElement) => {
    const content = input.files?.[0];
    if (content) setFault(await openChosen({ name: content.name, content, role: option.key as FileRole }));
    // Otherwise, picking the same file after mending it would be no change.
    input.value = "";
  };
  return (
    <>
      <div class="file-input">
        <Button {...attributes} title={option.help} onClick={() => picker.current?.click()}>
          <span>{value || "Open…"}</span>
        </Button>
        {value && (
          <Button
            kind="quiet"
            icon="close"
            label={`Close ${value}`}
            onClick={() => change({ [option.key]: null })}
          />
        )}
        <input
          type="file"
          ref={picker}
          hidden
          data-role={option.key}
          onChange={(event) => open(event.currentTarget)}
        />
      </div>
      <FileReading of={option.key as FileRole} />
      {fault && (
        <div class="fault">
          <Notice tone="danger">
            {fault}
            <Button onClick={() => setFault(undefined)}>Dismiss</Button>
          </Notice>
        </div>
      )}
    </>
  );
}
