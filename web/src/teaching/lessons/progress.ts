// Where in the course the link is, and how to move on.
import { computed, effect, signal, untracked } from "@preact/signals";
import { type LessonStep, lessonLink, resolve } from "#bindings";
import {
  type Changes,
  change,
  edited,
  experimentLink,
  isFromAddress,
  link,
  navigate,
  resolved,
  setting,
} from "../../platform/state/link.ts";
import { forgetRun, history } from "../../platform/state/run.ts";
import { restart } from "../../platform/state/transport.ts";
import { answerTo, keepAnswer, viewedFor } from "./answers.ts";
import { COURSE, Entry, OWN, opened, own } from "./course.ts";
import { editing } from "./drafts.ts";
import { fillInNamed, hasLeft, inRoom } from "./scene.ts";

/** A place in a lesson: a step, before or after its answer. */
export interface Stop {
  entry: Entry;
  step: LessonStep;
  /** The step's number, from 1. */
  number: number;
  revealed: boolean;
}

/** Whether the lab is showing other experiments for a moment, to draw their pictures. */
export const isTouring = signal(false);

/** Whether a step has an answer to reveal. The tasks in a copy for students have none. */
export function hasAnswer({ entry, step }: Pick<Stop, "entry" | "step">): boolean {
  return Boolean(step.question) && !(step.task && entry.lesson.lacks_answers);
}

/** A step past the lesson's end stands for its last. */
export function stopAt(entry: Entry | undefined, wanted = 1, revealed = false): Stop | undefined {
  const number = Math.min(wanted, entry?.lesson.steps.length ?? 0);
  const step = entry?.lesson.steps[number - 1];
  return entry && step && { entry, step, number, revealed: revealed && hasAnswer({ entry, step }) };
}

/** The stop that the link names. */
export const stop = computed(() =>
  stopAt(opened.value, Number(setting("step")) || 1, setting("answer") === "1"),
);

export function neighbour({ entry, step, number, revealed }: Stop, direction: 1 | -1): Stop | undefined {
  const back = direction < 0;
  if (hasAnswer({ entry, step }) && revealed === back) return stopAt(entry, number, !back);
  if (entry.lesson.steps[number - 1 + direction]) return stopAt(entry, number + direction, back);
  const next = entry.id === OWN ? undefined : COURSE[COURSE.indexOf(entry) + direction];
  return stopAt(next, back ? Number.POSITIVE_INFINITY : 1, back);
}

/** The keys that keep the lesson at this stop, whatever the experiment. */
export function placeOf({ entry, step, number, revealed }: Stop): Changes {
  const packed = () =>
    entry === own.peek().entry
      ? setting("lesson-text")
      : resolve(lessonLink(entry.text)).values["lesson-text"];
  return {
    controls: step.controls,
    lesson: entry.id,
    step: String(number),
    answer: revealed ? "1" : "",
    "lesson-text": (entry.id === OWN && packed()) || "",
  };
}

/** What the stop shows, without the lesson's own keys. */
export function sceneOf({ step, revealed }: Stop): string {
  return revealed && step.question ? step.question.link : step.link;
}

/** Whether the reader has changed the experiment of the stop. */
export const isChanged = computed(() => Boolean(stop.value && hasLeft(sceneOf(stop.value))));

/** Whether the experiment at a stop is a student's own, which is kept with their answer. */
const isOwnWork = ({ step, revealed }: Stop) => Boolean(step.task) && !revealed && !editing.peek();

function linkOf(stop: Stop): string {
  const kept = isOwnWork(stop) && untracked(() => answerTo(stop.entry.lesson, stop.step).link);
  return inRoom(kept || sceneOf(stop), placeOf(stop));
}

/** Returns to the experiment that the stop's text is about. */
export function undoChanges(at: Stop): void {
  navigate(inRoom(sceneOf(at), placeOf(at)));
  forgetRun();
}

export function go(to: Stop | undefined, how: { replace?: boolean } = {}): void {
  if (!to) return;
  const [from, hidden] = [experimentLink.peek(), setting("figure") !== "none"];
  const isAnswer = to.revealed && stop.peek()?.step === to.step;
  navigate(linkOf(to), how);
  // An answer keeps the trace of its question's run, unless that is pinned or has left the scale.
  if (!isAnswer || setting("pin1") || history.peek().outcome === "diverged") forgetRun();
  // A run that has ended behind a figure is played again, to be seen.
  if (hidden && from === experimentLink.peek() && setting("figure") === "none" && !setting("at")) restart();
}

/** Opens a lecturer's lesson at its start. Throws if it is too long for a link. */
export function openLesson(text: string): void {
  const first = stopAt(new Entry(OWN, text));
  if (first) go(first);
  else navigate(inRoom(lessonLink(text)));
}

const OUTSIDE = { lesson: null, "lesson-text": null, step: null, answer: null, controls: null };

/** Keeps the experiment, and gives all controls back. */
export function leave(): void {
  change(OUTSIDE);
}

/** Opens the contents, the glossary or the notation. */
export function openPage(id: string): void {
  change({ ...OUTSIDE, lesson: id });
}

/** Keeps the experiment on the screen as part of the answer to the open task. */
function keepExperiment(here: Stop): void {
  if (here !== stop.peek() || isTouring.peek()) return;
  if (!isOwnWork(here) || resolved.peek().refusal || viewedFor(here.entry.lesson)) return;
  const own = edited(link.peek(), { ...OUTSIDE, present: null, embed: null });
  const isOwn = own !== here.step.link && (here.step.task?.kind !== "experiment" || isChanged.peek());
  keepAnswer(here.entry.lesson, here.step, { link: isOwn ? own : "" });
}

// Only a change within a task is the student's work. To open a task by a link must not replace that.
let latest: Stop | undefined;
effect(() => {
  // The link is read so that this runs after each of its changes.
  const [before] = [latest, link.value];
  latest = stop.peek();
  if (!latest || latest !== before || isTouring.peek()) return;
  // An address that only names the task has yet to be filled in.
  if (isFromAddress.peek()) setTimeout(keepExperiment, 0, latest);
  else untracked(() => keepExperiment(before));
});

fillInNamed(() => stop.value && linkOf(stop.value));
