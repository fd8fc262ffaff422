// Where in the course the link is, and how to move on.
import { computed } from "@preact/signals";
import { type LessonStep, lessonLink, resolve } from "#bindings";
import { type Changes, change, experimentLink, navigate, setting } from "../../platform/state/link.ts";
import { forgetRun, history } from "../../platform/state/run.ts";
import { restart } from "../../platform/state/transport.ts";
import { COURSE, Entry, OWN, opened, own } from "./course.ts";
import { fillInNamed, inRoom } from "./scene.ts";

/** One click of a presenter: a step, before or after its answer. */
export interface Stop {
  entry: Entry;
  step: LessonStep;
  /** The step's number, from 1. */
  number: number;
  revealed: boolean;
}

/** A step past the lesson's end stands for its last. */
export function stopAt(entry: Entry | undefined, wanted = 1, revealed = false): Stop | undefined {
  const number = Math.min(wanted, entry?.lesson.steps.length ?? 0);
  const step = entry?.lesson.steps[number - 1];
  return entry && step && { entry, step, number, revealed: revealed && Boolean(step.question) };
}

/** The stop that the link names. */
export const stop = computed(() =>
  stopAt(opened.value, Number(setting("step")) || 1, setting("answer") === "1"),
);

export function neighbour({ entry, step, number, revealed }: Stop, direction: 1 | -1): Stop | undefined {
  const back = direction < 0;
  if (step.question && revealed === back) return stopAt(entry, number, !back);
  if (entry.lesson.steps[number - 1 + direction]) return stopAt(entry, number + direction, back);
  const next = entry.id === OWN ? undefined : COURSE[COURSE.indexOf(entry) + direction];
  return stopAt(next, back ? Number.POSITIVE_INFINITY : 1, back);
}

/** The keys that keep the card at this stop, whatever the experiment. */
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

export function linkOf(stop: Stop): string {
  return inRoom(sceneOf(stop), placeOf(stop));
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

/** Keeps the experiment, and gives all controls back. */
export function leave(): void {
  change({ lesson: null, "lesson-text": null, step: null, answer: null, controls: null });
}

fillInNamed(() => stop.value && linkOf(stop.value));
