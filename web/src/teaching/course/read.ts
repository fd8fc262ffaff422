// Which steps of the built-in lessons this browser has shown, and the last of them.
import { effect } from "@preact/signals";
import { recall, remember } from "../../platform/state/storage.ts";
import { COURSE, type Entry, OWN } from "../lessons/course.ts";
import { type Stop, stop, stopAt } from "../lessons/progress.ts";

/** A step counts as read once it has been open for this many milliseconds. */
const DWELL = 1000;

/** The numbers of the steps that have been read. */
export function stepsRead(entry: Entry): string[] {
  return recall(`read:${entry.id}`).split(" ").filter(Boolean);
}

/** The step at which the reader left the course. */
export function lastRead(): Stop | undefined {
  const [id, number] = recall("last-read").split(" ");
  return stopAt(
    COURSE.find((entry) => entry.id === id),
    Number(number) || 1,
  );
}

effect(() => {
  const here = stop.value;
  if (!here || here.entry.id === OWN) return undefined;
  const timer = setTimeout(() => {
    remember(
      `read:${here.entry.id}`,
      [...new Set([...stepsRead(here.entry), String(here.number)])].join(" "),
    );
    remember("last-read", `${here.entry.id} ${here.number}`);
  }, DWELL);
  return () => clearTimeout(timer);
});
