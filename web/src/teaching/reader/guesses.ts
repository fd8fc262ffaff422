// The questions whose answers the reader has opened. In the reading view those answers stay open.
import { batch, signal } from "@preact/signals";
import type { LessonStep } from "#bindings";
import { go, type Stop } from "../lessons/progress.ts";

/** Each such step, with the option that the reader picked, if they picked one. */
export const guesses = signal(new Map<LessonStep, number | undefined>());

export function markRevealed(step: LessonStep, option?: number): void {
  if (!guesses.peek().has(step)) guesses.value = new Map(guesses.peek()).set(step, option);
}

export function markHidden(step: LessonStep): void {
  const rest = new Map(guesses.peek());
  if (rest.delete(step)) guesses.value = rest;
}

/** Opens a step's answer, and has the lab show it. */
export function reveal(at: Stop, option?: number): void {
  batch(() => {
    markHidden(at.step);
    markRevealed(at.step, option);
    go({ ...at, revealed: true });
  });
}
