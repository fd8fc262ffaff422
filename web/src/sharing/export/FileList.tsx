import { useEffect, useRef, useState } from "preact/hooks";
import { ROLES } from "../../platform/client/files.ts";
import { assign, type Entry, entries, listShown, roleOf, whyUnused } from "../../platform/state/files.ts";
import { navigate, optionOf } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { FileReading } from "../../workbench/controls/FileReading.tsx";
import { linkIn } from "./open.ts";

/** Each of the user's files, with a menu of its role and with what was read from it. */
export function FileList() {
  const root = useRef<HTMLElement>(null);
  const shown = listShown.value;
  useEffect(() => root.current?.scrollIntoView({ block: "nearest" }), [shown]);
  if (!shown) return null;
  const close = () => {
    listShown.value = false;
  };
  return (
    <section class="file-list card" aria-label="Your files" ref={root}>
      <header>
        <h2>Your files</h2>
        <Button kind="quiet" icon="close" label="Hide the list of files" onClick={close} />
      </header>
      <ul>
        {entries.value.map((entry, place) => (
          <FileEntry key={place} entry={entry} />
        ))}
      </ul>
    </section>
  );
}

function FileEntry({ entry }: { entry: Entry }) {
  const { name, fault, note, file } = entry;
  const reason = whyUnused(entry, entries.value);
  const role = roleOf(entry);
  const choose = (value: string) =>
    assign(
      entry,
      ROLES.find((role) => role === value),
    );
  return (
    <li>
      <b>{name}</b>
      <select
        aria-label={`Role of ${name}`}
        value={role ?? ""}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {ROLES.map((role) => (
          <option key={role} value={role}>
            {role === "matrix" ? "Matrix" : optionOf(role).label}
          </option>
        ))}
        <option value="">Not used</option>
      </select>
      <div>
        {role && <FileReading of={role} note={note} />}
        {fault && <Notice tone="danger">{fault}</Notice>}
        {reason && <Notice tone={file ? "info" : "warning"}>{reason}</Notice>}
        <Origin content={entry.content} />
      </div>
    </li>
  );
}

/** For a file that the lab has exported: a button that opens the experiment that it came from. */
function Origin({ content }: { content: Blob }) {
  const [link, setLink] = useState<string>();
  useEffect(() => void linkIn(content).then(setLink, () => setLink(undefined)), [content]);
  if (!link) return null;
  const open = () => {
    listShown.value = false;
    navigate(link);
  };
  return <Button onClick={open}>Open the experiment that it came from</Button>;
}
