// What a homework sheet has before and after its tasks.
import { Button } from "../../ui/Button.tsx";
import { count } from "../../ui/format.ts";
import { Notice } from "../../ui/Notice.tsx";
import { adoptViewed, isAnswered, isAtRisk, tasksOf, viewed, viewedFor } from "../lessons/answers.ts";
import type { Entry } from "../lessons/course.ts";
import { openDialog } from "../lessons/dialogs.ts";
import { go, stop } from "../lessons/progress.ts";

export function SheetStart({ entry: { lesson } }: { entry: Entry }) {
  const tasks = tasksOf(lesson);
  const points = tasks.reduce((sum, { step }) => sum + (step.task?.points ?? 0), 0);
  return (
    <>
      <p class="muted">
        This sheet has {count(tasks.length, "task")}, worth {count(Number(points.toFixed(6)), "point")}.{" "}
        <span class="on-screen">
          Your answers are kept in this browser. Hand them in at the end of the sheet.
        </span>
      </p>
      <Standing lesson={lesson} />
    </>
  );
}

/** Says so if the answers on the screen are those of a file, or if they would not survive the tab. */
function Standing({ lesson }: Pick<Entry, "lesson">) {
  const handIn = viewedFor(lesson);
  const close = () => {
    viewed.value = undefined;
    go(stop.peek());
  };
  if (handIn) {
    return (
      <Notice>
        These are the answers that “{handIn.name}” handed in. Going on with them replaces any that this
        browser has for this sheet.
        <div class="row">
          <Button onClick={adoptViewed}>Go on with these answers</Button>
          <Button onClick={close}>Close the hand-in</Button>
        </div>
      </Notice>
    );
  }
  return isAtRisk.value ? (
    <Notice tone="warning">
      This browser cannot keep your answers. Save them with “Hand in” before you close the tab.
    </Notice>
  ) : null;
}

export function SheetEnd({ entry: { lesson } }: { entry: Entry }) {
  const tasks = tasksOf(lesson);
  const answered = tasks.filter(({ step }) => isAnswered(lesson, step)).length;
  return (
    <div class="sheet-end">
      <p>
        {answered} of {count(tasks.length, "task")} {answered === 1 ? "has" : "have"} an answer.
      </p>
      <Standing lesson={lesson} />
      <div class="row">
        {!viewedFor(lesson) && (
          <Button kind="primary" icon="download" aria-haspopup="dialog" onClick={() => openDialog("hand-in")}>
            Hand in
          </Button>
        )}
        {!lesson.lacks_answers && (
          <Button kind="quiet" aria-haspopup="dialog" onClick={() => openDialog("grade")}>
            Grade hand-ins
          </Button>
        )}
      </div>
    </div>
  );
}
