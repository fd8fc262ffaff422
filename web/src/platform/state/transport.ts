// Play, pause and step. The position is part of the link, like everything else.
import { batch, computed } from "@preact/signals";
import type { Position } from "#bindings";
import { change } from "./link.ts";
import { arrived, failure, over, pausedAt, runInfo, shot, stale, take } from "./run.ts";

/** Pauses at a position, or with none plays on. */
export function seek(position: Position | undefined): void {
  change(
    { at: position ? `${position.cycle}${position.step ? `:${position.step}` : ""}` : null },
    { replace: true },
  );
}

/** The position asked for, which during quick key presses is ahead of the one on the screen. */
function here(): Position {
  const shown = stale.peek() ? undefined : shot.peek()?.frame.position;
  return (arrived.peek() ? undefined : pausedAt.peek()) ?? shown ?? { cycle: 0, step: 0 };
}

export const playing = computed(() => !arrived.value && !pausedAt.value && !failure.value);

export function play(): void {
  batch(() => {
    if (over.peek() || failure.peek()) take.value++;
    seek(undefined);
  });
}

export function pause(): void {
  seek(here());
}

export function togglePlay(): void {
  (playing.peek() ? pause : play)();
}

/** Goes back to the initial guess. A paused run stays paused. */
export function restart(): void {
  batch(() => {
    take.value++;
    seek(pausedAt.peek() && { cycle: 0, step: 0 });
  });
}

export function oneCycle(): void {
  seek({ cycle: over.peek() ? 1 : here().cycle + 1, step: 0 });
}

/** The cycle that stepping enters: the current one, or once the run is over the first, which has most to show. */
export const cycleToEnter = computed(() => (over.value ? 0 : (shot.value?.frame.position.cycle ?? 0)));

/** Moves one step forward or back. The moment between two cycles is a stop of its own. */
export function stepBy(direction: 1 | -1): void {
  const length = (cycle: number) => runInfo.peek()?.plans[Math.min(cycle, 1)]?.length ?? 0;
  const { cycle, step } = direction > 0 && over.peek() ? { cycle: 0, step: 0 } : here();
  const next = Math.min(step, length(cycle)) + direction;
  if (next > length(cycle)) seek({ cycle: cycle + 1, step: 0 });
  else if (next >= 0) seek({ cycle, step: next });
  else seek(cycle > 0 ? { cycle: cycle - 1, step: length(cycle - 1) } : { cycle, step });
}

/** Moves on to the next transfer between grids. In a pass of full multigrid, to the next grid that it climbs to. */
export function nextGrid(): void {
  const { cycle, step } = over.peek() ? { cycle: 0, step: 0 } : here();
  const actions = runInfo.peek()?.plans[Math.min(cycle, 1)]?.map(([, action]) => action) ?? [];
  const stops = actions.includes("interpolate") ? ["interpolate"] : ["restrict", "prolong"];
  const next = actions.findIndex((action, index) => index >= step && stops.includes(action));
  seek(next < 0 ? { cycle: cycle + 1, step: 0 } : { cycle, step: next + 1 });
}
