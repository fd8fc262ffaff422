import {
  type Camera,
  type Cut,
  type Frame,
  LiveRun,
  type RunHistory,
  type RunInfo,
  type View,
} from "#bindings";
import { toFailure } from "../../failure.ts";
import type { Job } from "./job.ts";

/** The whole run of a pinned experiment, or why there is none. */
export interface Trace {
  link: string;
  history?: RunHistory;
  refusal?: string;
}

export interface Snapshot {
  frame: Frame;
  info: RunInfo;
  view: View;
}

/** A run that takes less than this is done twice, since the first time mostly measures the browser's compiler. */
const WARM_UP_SECONDS = 0.3;
/** Milliseconds of work between two chances to cancel. */
const SLICE = 40;

/** Runs the experiments one after another, so that none slows another down. */
export function* traces({ links }: { links: string[] }): Job<Trace[], Trace[]> {
  const found: Trace[] = [];
  const camera: Camera = { view: "solution", resolution: 2, thumbnail: 0, locked: false, section: undefined };
  for (const link of links) {
    const progress = { done: found.length, total: links.length, partial: found };
    try {
      const whole = () => run(link, Number.POSITIVE_INFINITY, camera, progress);
      const { history } = (yield* whole()).frame;
      const isShort = (history.seconds.at(-1) ?? 0) < WARM_UP_SECONDS;
      found.push({ link, history: isShort ? (yield* whole()).frame.history : history });
    } catch (thrown) {
      const { crashed, message } = toFailure(thrown);
      if (crashed) throw thrown;
      found.push({ link, refusal: message });
    }
  }
  return found;
}

/** An experiment's field after some cycles, or at the end of its run if that comes sooner. */
export function* snapshot(input: {
  link: string;
  cycles: number;
  view: View;
  locked: boolean;
  cut?: Cut;
}): Job<Snapshot> {
  const { link, cycles, view, locked } = input;
  const camera: Camera = { view, locked, resolution: 257, thumbnail: 0, section: undefined };
  return yield* run(link, cycles, camera, { done: 0, total: 1 }, input.cut);
}

function* run<Progress>(
  link: string,
  cycles: number,
  camera: Camera,
  progress: Progress,
  cut?: Cut,
): Generator<Progress, Snapshot> {
  yield progress;
  const live = new LiveRun(link);
  try {
    for (let since = performance.now(); live.cycles() < cycles && !live.isOver(); live.advance()) {
      if (performance.now() - since < SLICE) continue;
      yield progress;
      since = performance.now();
    }
    if (cut) live.cut(cut);
    return { frame: live.frame(camera), info: live.info(), view: camera.view };
  } finally {
    live.free();
  }
}
