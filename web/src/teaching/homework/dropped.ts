// Hand-in files that are dropped on the page.
import { type HandIn, readLesson } from "#bindings";
import { isSheetWithAnswers, keyOf, tasksOf, viewed } from "../lessons/answers.ts";
import { COURSE, Entry, OWN, opened } from "../lessons/course.ts";
import { openDialog } from "../lessons/dialogs.ts";
import { go, stopAt } from "../lessons/progress.ts";

/** Shows a hand-in's answers in its sheet. Throws if that sheet cannot be read. */
export function openHandIn(handIn: HandIn): void {
  const sheet = readLesson(handIn.lesson);
  const keys = ({ lesson }: Pick<Entry, "lesson">) =>
    tasksOf(lesson)
      .map(({ step }) => keyOf(lesson, step))
      .join();
  // A lecturer who has their own copy open keeps it, since it has the solutions.
  const same = [opened.peek(), ...COURSE].find(
    (entry) => entry?.title === sheet.title && keys(entry) === keys({ lesson: sheet }),
  );
  const start = stopAt(same ?? new Entry(OWN, handIn.lesson));
  if (!start) throw { message: "The hand-in is damaged: the sheet in it cannot be read." };
  viewed.value = { handIn, sheet };
  go(start);
  scrollTo({ top: 0 });
}

/** Grades several files against the open sheet, or returns the reason that it cannot. */
export function gradeDropped(files: File[]): string | undefined {
  const sheet = opened.peek()?.lesson;
  if (!sheet || !isSheetWithAnswers(sheet)) {
    return "To grade several hand-ins, first open your own copy of their sheet, which has the answers.";
  }
  openDialog("grade", files);
  return undefined;
}
