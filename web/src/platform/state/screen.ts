// Links that reopen what the screen shows, for exports.
import { type Frame, type Key, resolve } from "#bindings";
import { type Changes, edited, experimentLink, present, resolved, settings } from "./link.ts";
import { shot } from "./run.ts";

/** The keys of the page that have no effect on any figure. */
const SURROUNDINGS: readonly Key[] = [
  "lesson",
  "lesson-text",
  "step",
  "answer",
  "example",
  "present",
  "embed",
  "controls",
  "note",
];

/** An experiment with the present values of some keys of the page, and then with some changes. */
export function linkShowing(experiment: string, keys: readonly Key[], changes: Changes = {}): string {
  const valid = keys.filter((key) => key !== resolved.peek().refusal?.key);
  return resolve(edited(experiment, { ...present(valid), ...changes })).link;
}

/** The value of `at` that pauses a run at a frame. The last frame needs none. */
export function pauseAt({ position: { cycle, step }, history }: Frame): string | null {
  return step ? `${cycle}:${step}` : history.outcome ? null : `${cycle}`;
}

/** The link of all figures on the screen, at this moment of the run and without the lesson or frame around them. */
export function screenLink(changes: Changes = {}): string {
  const keys = settings.filter(({ group, key }) => group === "page" && !SURROUNDINGS.includes(key));
  const frame = resolved.peek().values.figure === "none" ? shot.peek()?.frame : undefined;
  return linkShowing(
    experimentLink.peek(),
    keys.map(({ key }) => key),
    { at: frame ? pauseAt(frame) : null, ...changes },
  );
}
