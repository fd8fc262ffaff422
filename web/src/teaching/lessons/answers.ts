// A student's answers to the tasks of homework sheets. Each change goes to the browser's storage at once.
import { signal } from "@preact/signals";
import type { HandIn, Lesson, LessonStep } from "#bindings";
import { askBeforeLeaving, recall, remember } from "../../platform/state/storage.ts";

export interface Answer {
  /** What the student has typed, or the letter of the option that they have chosen. */
  answer: string;
  /** The experiment as the student left it at this task, or an empty text if they have not changed it. */
  link: string;
}

/** The hand-in file that is on view, with the sheet in it. It is shown in place of the answers in this browser. */
export const viewed = signal<{ handIn: HandIn; sheet: Lesson }>();

/** Whether the storage has refused an answer, so that closing the tab would lose it. */
export const isAtRisk = signal(false);
/** Whether the answers have been handed in since they last changed. */
let isHandedIn = false;

askBeforeLeaving(() => isAtRisk.peek() && !isHandedIn);

/** The tasks of a sheet, each with the number of its step. */
export function tasksOf({ steps }: Lesson): { step: LessonStep; number: number }[] {
  return steps.map((step, index) => ({ step, number: index + 1 })).filter(({ step }) => step.task);
}

/** Whether a lesson is a homework sheet that still has the answers to its tasks. */
export function isSheetWithAnswers(lesson: Lesson): boolean {
  return !lesson.lacks_answers && tasksOf(lesson).length > 0;
}

/**
 * What names a task in the storage. The copies of a sheet with and without answers share it, and so do versions that
 * add or move steps. Two sheets that share only their titles do not.
 */
export function keyOf(sheet: Lesson, step: LessonStep): string {
  const named = ({ title, link, question }: LessonStep) => {
    const asked = question ? [question.ask, ...question.options] : [];
    return [title, link, ...asked.map((pieces) => pieces.map(({ text }) => text).join(""))].join("\n");
  };
  const twins = sheet.steps.filter((other) => other.title === step.title && named(other) === named(step));
  return `${sheet.title}\n${twins.indexOf(step)}\n${named(step)}`;
}

/** The hand-in on view, if it answers this sheet. */
export function viewedFor(sheet: Lesson): HandIn | undefined {
  return viewed.value?.sheet.title === sheet.title ? viewed.value.handIn : undefined;
}

/** The answer to a task in the hand-in on view. */
export function handedAnswer(sheet: Lesson, step: LessonStep): HandIn["answers"][number] | undefined {
  const theirs = viewed.value?.sheet;
  const same = theirs && tasksOf(theirs).find((task) => keyOf(theirs, task.step) === keyOf(sheet, step));
  return viewed.value?.handIn.answers.find((answer) => answer.step === same?.number);
}

export function answerTo(sheet: Lesson, step: LessonStep): Answer {
  if (viewedFor(sheet)) return handedAnswer(sheet, step) ?? { answer: "", link: "" };
  const key = keyOf(sheet, step);
  return { answer: recall(`answer:${key}`), link: recall(`experiment:${key}`) };
}

export function isAnswered(sheet: Lesson, step: LessonStep): boolean {
  const { answer, link } = answerTo(sheet, step);
  return (step.task?.kind === "experiment" ? link : answer.trim()) !== "";
}

export function keepAnswer(sheet: Lesson, step: LessonStep, { answer, link }: Partial<Answer>): void {
  if (answer !== undefined) keep(`answer:${keyOf(sheet, step)}`, answer);
  if (link !== undefined) keep(`experiment:${keyOf(sheet, step)}`, link);
}

export const studentName = () => recall("name");
export const keepName = (name: string) => keep("name", name);

function keep(key: string, text: string): void {
  if (recall(key) === text) return;
  isHandedIn = false;
  if (!remember(key, text)) isAtRisk.value = true;
}

export function markHandedIn(): void {
  isHandedIn = true;
}

/** Takes the answers of the hand-in on view over as those of this browser. */
export function adoptViewed(): void {
  const { handIn, sheet } = viewed.peek() ?? {};
  if (!handIn || !sheet) return;
  for (const { step } of tasksOf(sheet)) {
    const { answer = "", link = "" } = handedAnswer(sheet, step) ?? {};
    keepAnswer(sheet, step, { answer, link: link === step.link ? "" : link });
  }
  keepName(handIn.name);
  viewed.value = undefined;
}
