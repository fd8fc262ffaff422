import { writeHandIn } from "#bindings";
import {
  answerTo,
  isAnswered,
  keepName,
  markHandedIn,
  studentName,
  tasksOf,
} from "../../teaching/lessons/answers.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import type { Watch } from "../../ui/tableData.ts";
import { useSaving } from "../export/useSaving.tsx";
import { plotsOf } from "./tour.ts";

async function handInFile({ text, lesson }: Entry, how: Watch): Promise<string> {
  const answers = tasksOf(lesson).map(({ step, number }) => {
    const { answer, link } = answerTo(lesson, step);
    return { step: number, answer, link: link || step.link };
  });
  const plots = await plotsOf(
    answers.map(({ link }) => link),
    how,
  );
  markHandedIn();
  return writeHandIn({
    name: studentName().trim(),
    lesson: text,
    answers: answers.map((answer, index) => ({ ...answer, plots: plots[index] ?? [] })),
  });
}

/** Saves the one file that a student gives to the lecturer. */
export function HandIn({ entry }: { entry: Entry }) {
  const { save, status } = useSaving();
  const name = studentName();
  const open = tasksOf(entry.lesson).flatMap(({ step }, index) =>
    isAnswered(entry.lesson, step) ? [] : [index + 1],
  );
  const submit = (event: Event) => {
    event.preventDefault();
    void save(`${name} ${entry.title}.json`, (how) => handInFile(entry, how));
  };
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        This saves one file with your name, your answers, and the link and the plots of each task's
        experiment. Give that file to your lecturer. To see it again, drop it on the lab.
      </p>
      <label class="field">
        Your name
        <input
          type="text"
          autocomplete="name"
          required
          pattern=".*\S.*"
          value={name}
          onInput={(event) => keepName(event.currentTarget.value)}
        />
      </label>
      {open.length > 0 && (
        <Notice tone="warning">
          {open.length === 1
            ? `Task ${open[0]} has`
            : `Tasks ${open.slice(0, -1).join(", ")} and ${open.at(-1)} have`}{" "}
          no answer yet.
        </Notice>
      )}
      <div class="row">
        <Button kind="primary" type="submit" icon="download">
          Save the file
        </Button>
      </div>
      {status}
    </form>
  );
}
