import { setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { COURSE, OWN, opened, own, PAGES } from "./course.ts";
import { editing, startEditing } from "./drafts.ts";
import { leave } from "./progress.ts";
import { Unknown } from "./Unknown.tsx";

const MOST_SHOWN = 5;

/** Says so if the link's lesson does not exist, is damaged or has mistakes. */
export function Faults() {
  if (setting("lesson") !== OWN) return <Unknown name="lesson" known={[...COURSE, ...PAGES]} />;
  const mistakes = opened.value?.lesson.mistakes;
  if (!mistakes) {
    return (
      <Notice tone="danger">
        {own.value.damage ?? "The link names its own lesson, but the text of that is cut off."}
        <Button onClick={leave}>Dismiss</Button>
      </Notice>
    );
  }
  if (mistakes.length === 0 || editing.value) return null;
  return (
    <Notice tone="warning">
      Parts of this lesson could not be read.
      <Button onClick={() => startEditing(opened.value?.text ?? "")}>Edit it</Button>
      {mistakes.slice(0, MOST_SHOWN).map(({ line, message }) => (
        <p>
          Line {line}: {message}
        </p>
      ))}
    </Notice>
  );
}
