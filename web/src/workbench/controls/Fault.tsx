import { useEffect, useRef } from "preact/hooks";
import type { Fix, Key, Refusal } from "#bindings";
import { pick } from "../../platform/state/choices.ts";
import { change } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";

/** Characters of a formula that are shown on each side of its fault. */
const CONTEXT = 12;

/** A refusal at its control, pointing at its place in `text` if it has one. */
export function Fault({ id, fault, text }: { id: string; fault: Partial<Refusal>; text: string }) {
  const root = useRef<HTMLDivElement>(null);
  const { position } = fault;
  const part = (from: number, to: number) => [...text].slice(Math.max(0, from), to).join("");
  useEffect(() => {
    root.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <div class="fault" ref={root}>
      <Notice tone="danger" id={id}>
        {typeof position === "number" && (
          <code>
            {part(position - CONTEXT, position)}
            <mark>{part(position, position + 1) || " "}</mark>
            {part(position + 1, position + CONTEXT)}
          </code>
        )}
        {fault.message}
        <FixButton fix={fault.fix} />
      </Notice>
    </div>
  );
}

/** Applies a fix, and with it the nearest settings for any other rule that the link would still break. */
export function FixButton({ fix }: { fix: Fix | null | undefined }) {
  if (!fix) return null;
  return (
    <Button onClick={() => pick(fix.key as Key, fix.value) || change({ [fix.key]: fix.value })}>
      {fix.value ? `Use ${fix.key} = ${fix.value}` : `Clear ${fix.key}`}
    </Button>
  );
}
