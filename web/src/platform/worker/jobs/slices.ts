import type { WorkOn } from "#bindings";
import type { Job } from "./job.ts";

/** Slices are run together for this many milliseconds, since each pause costs a turn of the event loop. */
const SLICE = 8;

/** Runs the analysis's work as a job. `soFar` gives what it has found. */
export function* inSlices<Result, Partial = undefined>(
  work: WorkOn<Result>,
  soFar?: () => Partial | undefined,
): Job<Result, Partial> {
  try {
    for (let started = performance.now(); !work.advance(); ) {
      if (performance.now() - started < SLICE) continue;
      yield { done: work.progress(), total: 1, partial: soFar?.() };
      started = performance.now();
    }
    return work.result();
  } finally {
    work.free();
  }
}
