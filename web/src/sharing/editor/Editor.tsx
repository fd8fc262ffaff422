import "./editor.css";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { stepText } from "#bindings";
import { link } from "../../platform/state/link.ts";
import { Entry, OWN } from "../../teaching/lessons/course.ts";
import { type Draft, discard, editing, isUnstored, rewrite } from "../../teaching/lessons/drafts.ts";
import { stop } from "../../teaching/lessons/progress.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Menu, MenuItem } from "../../ui/Menu.tsx";
import { Checks, useChecks } from "./Checks.tsx";
import { insertAt, offsetOf, replace, reveal } from "./caret.ts";
import { HandOut } from "./HandOut.tsx";
import { usePreview } from "./preview.ts";
import { Source } from "./Source.tsx";
import { SNIPPETS } from "./snippets.ts";

/** The lines of a step that are settings, where a phrase would spoil the value. */
const NOT_TEXT = /^\s*(link|controls|goal|reveal|pin|points|number|within):/;

/** A lesson's text, docked under the lab, which is its preview. */
export function Editor() {
  const draft = editing.value;
  return draft ? <OpenEditor draft={draft} /> : null;
}

function OpenEditor({ draft }: { draft: Draft }) {
  const area = useRef<HTMLTextAreaElement>(null);
  const [line, setLine] = useState(() => {
    // The editor opens where the lesson is.
    const here = stop.peek();
    return here?.entry.text === draft.text ? here.step.line : 1;
  });
  useEffect(() => reveal(area.current, line), []);
  const [discarding, setDiscarding] = useState(false);
  const entry = useMemo(() => new Entry(OWN, draft.text), [draft.text]);
  const checks = useChecks(entry);
  const tooLong = usePreview(entry, line, draft.id);

  const { steps } = entry.lesson;
  // A caret above the first step counts as in that step.
  const step = steps.findLast((step) => step.line <= line) ?? steps[0];
  const endOfStep = offsetOf(draft.text, steps.find((other) => step && other.line > step.line)?.line);
  const endOfText = step?.question ? offsetOf(draft.text, step.question.line) : endOfStep;
  const isInText = step && line > step.line && !NOT_TEXT.test(draft.text.split("\n")[line - 1] ?? "");
  const places = { caret: isInText ? undefined : endOfText, step: endOfStep, text: endOfText };
  const insert = (text: string, place: number | undefined) => insertAt(area.current, text, place);
  return (
    <section class="editor card" aria-label="Lesson editor">
      <div class="row">
        <Button
          kind="primary"
          icon="plus"
          onClick={() => insert(`${stepText(link.value)}\n«What to look at.»`, endOfStep)}
        >
          Add this experiment as a step
        </Button>
        <Menu label="Insert">
          {SNIPPETS.map(({ label, detail, text, place }) => (
            <MenuItem key={label} detail={detail} onSelect={() => insert(text(step), places[place])}>
              {label}
            </MenuItem>
          ))}
        </Menu>
        <span class={isUnstored(draft) ? "unkept" : "muted"} role="status">
          {isUnstored(draft)
            ? "This browser cannot keep drafts. Hand the lesson out as a file before you leave."
            : "Edits are kept in this browser, under Lessons."}
        </span>
        <HandOut entry={entry} faults={checks.faults.length} checking={checks.running} />
        <Button kind="quiet" onClick={() => setDiscarding(true)}>
          Delete…
        </Button>
        <Button
          kind="quiet"
          icon="close"
          label="Close the editor"
          onClick={() => (editing.value = undefined)}
        />
      </div>
      <Source area={area} text={draft.text} marks={checks.marks} onInput={rewrite} onCaret={setLine} />
      <Checks
        {...checks}
        tooLong={tooLong}
        onPick={(line) => reveal(area.current, line)}
        onMend={({ line, text, source, found }) =>
          replace(area.current, line, `[${text}](${source})`, `[${found}](${source})`)
        }
      />
      <Dialog title="Delete this draft?" open={discarding} onClose={() => setDiscarding(false)}>
        <p>This removes “{entry.lesson.title}” from this browser. Its links and files go on working.</p>
        <div class="row">
          <Button onClick={() => setDiscarding(false)}>Keep it</Button>
          <Button onClick={discard}>Delete it</Button>
        </div>
      </Dialog>
    </section>
  );
}
