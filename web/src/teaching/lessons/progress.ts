// Where in the course the link is, and how to move on.
import { computed } from "@preact/signals";
import { change, experimentLink, navigate, setting } from "../../platform/state/link.ts";
import { forgetRun, history } from "../../platform/state/run.ts";
import { restart } from "../../platform/state/transport.ts";
import { COURSE } from "./course/index.ts";
import type { Lesson, Step } from "./lesson.ts";
import { fillInNamed, sceneLink } from "./scene.ts";

/** One click of a presenter: a step, before or after its answer. */
export interface Stop {
  lesson: Lesson;
  step: Step;
  /** The step's number, from 1. */
  number: number;
  revealed: boolean;
}

const STOPS: Stop[] = COURSE.flatMap((lesson) =>
  lesson.steps.flatMap((step, index) =>
    (step.question ? [false, true] : [false]).map((revealed) => ({
      lesson,
      step,
      number: index + 1,
      revealed,
    })),
  ),
);

export function firstStop(lesson: Lesson, number = 1): Stop | undefined {
  return STOPS.find((stop) => stop.lesson === lesson && stop.number === number);
}

/** The stop that the link names. A step past the lesson's end stands for its last. */
export const stop = computed(() => {
  const lesson = COURSE.find(({ id }) => id === setting("lesson"));
  const first = lesson && firstStop(lesson, Math.min(Number(setting("step")) || 1, lesson.steps.length));
  return first?.step.question && setting("answer") === "1" ? neighbour(first, 1) : first;
});

export function neighbour(from: Stop, direction: 1 | -1): Stop | undefined {
  return STOPS[STOPS.indexOf(from) + direction];
}

export function linkOf({ lesson, step, number, revealed }: Stop): string {
  const place = `controls=${step.controls}&lesson=${lesson.id}&step=${number}`;
  if (!revealed) return sceneLink({ link: step.link }, place);
  return sceneLink(step, `${place}&answer=1&${step.question?.reveal}`);
}

export function go(to: Stop | undefined): void {
  if (!to) return;
  const [from, hidden] = [experimentLink.peek(), setting("figure") !== "none"];
  // An answer keeps the trace of its question's run, unless that is pinned or has left the scale.
  const traced =
    to.revealed && stop.peek()?.step === to.step && !to.step.pins && history.peek().outcome !== "diverged";
  navigate(linkOf(to));
  if (!traced) forgetRun();
  // A run that has ended behind a figure is played again, to be seen.
  if (hidden && from === experimentLink.peek() && setting("figure") === "none" && !setting("at")) restart();
}

/** Keeps the experiment, and gives all controls back. */
export function leave(): void {
  change({ lesson: null, step: null, answer: null, controls: null });
}

fillInNamed(() => stop.value && linkOf(stop.value));
