import { useState } from "preact/hooks";
import { lessonLink, withoutAnswers } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { addressOf } from "../../platform/state/address.ts";
import { isSheetWithAnswers } from "../../teaching/lessons/answers.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { markSaved } from "../../teaching/lessons/drafts.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { count } from "../../ui/format.ts";
import { Notice } from "../../ui/Notice.tsx";
import { FileRow } from "../export/FileRow.tsx";
import { savedPage } from "../export/page.ts";
import { useSaving } from "../export/useSaving.tsx";
import { isLocal } from "../share/address.ts";
import { CopyField } from "../share/CopyField.tsx";

interface Props {
  entry: Entry;
  faults: number;
  checking: boolean;
}

export function HandOut(props: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon="share" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Hand out
      </Button>
      <Dialog title="Hand out the lesson" open={open} onClose={() => setOpen(false)}>
        <Ways {...props} />
      </Dialog>
    </>
  );
}

function Ways({ entry: { text: whole, lesson }, faults, checking }: Props) {
  const { save, status } = useSaving();
  const isSheet = isSheetWithAnswers(lesson);
  const [hidesAnswers, setHidesAnswers] = useState(isSheet);
  const unmarked = lesson.steps.filter(({ question, task }) => question && !task).length;
  const saveOwnFile = () => save(`${lesson.title}.md`, () => whole).then(markSaved);
  let [text, fault] = [whole, ""];
  try {
    if (hidesAnswers) text = withoutAnswers(whole);
  } catch (thrown) {
    fault = `The answers cannot be removed safely. ${toFailure(thrown).message}`;
  }
  return (
    <>
      {faults > 0 && <Notice tone="warning">The lesson still has {count(faults, "fault")}.</Notice>}
      {checking && <Notice>Its claims are still being checked.</Notice>}
      {isSheet && (
        <label class="row">
          <input
            type="checkbox"
            checked={hidesAnswers}
            onChange={(event) => setHidesAnswers(event.currentTarget.checked)}
          />
          Leave out the answers to the tasks
        </label>
      )}
      {hidesAnswers && unmarked > 0 && (
        <Notice>The copy keeps the answers of {count(unmarked, "question")} without points.</Notice>
      )}
      {fault ? <Notice tone="danger">{fault}</Notice> : <LessonLink text={text} />}
      <section>
        <FileRow name="The lesson's file" detail="Markdown. Drop it on the lab to open it.">
          <Button
            disabled={Boolean(fault)}
            onClick={hidesAnswers ? () => save(`${lesson.title} for students.md`, () => text) : saveOwnFile}
          >
            Save the file
          </Button>
        </FileRow>
        <FileRow name="The whole lab" detail="One file that opens on this lesson, with no network.">
          <Button
            disabled={Boolean(fault)}
            onClick={() => save(`${lesson.title}.html`, () => savedPage(lessonLink(text)))}
          >
            Save the page
          </Button>
        </FileRow>
        {hidesAnswers && (
          <FileRow name="Your own copy, with the answers" detail="Keep it, since grading needs it.">
            <Button onClick={saveOwnFile}>Save my copy</Button>
          </FileRow>
        )}
        {status}
      </section>
    </>
  );
}

function LessonLink({ text }: { text: string }) {
  try {
    return (
      <>
        <CopyField
          label="Link, with the whole lesson in it"
          action="Copy link"
          text={addressOf(lessonLink(text))}
          primary
        />
        {isLocal() && <Notice>This address opens on this computer only. For a class, save the page.</Notice>}
      </>
    );
  } catch (thrown) {
    return <Notice tone="warning">{toFailure(thrown).message}</Notice>;
  }
}
