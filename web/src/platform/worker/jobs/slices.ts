import type { WorkOn } from "#bindings";
import type { Job } from "./job.ts";

/** Slices are run together for this many milliseconds, since each pause costs a turn of the event loop. */
const SLICE = 8;

/** Runs the analysis's work as a job. */
export function* inSlices<Result>(work: WorkOn<Result>): Job<Result> {
  try {
    for (let started = performance.now(); !work.advance(); ) {
      if (performance.now() - started < SLICE) continue;
      yield { done: work.progress(), total: 1 };
      started = performance.now();
    }
    return work.result();
  } finally {
    work.free();
  }
}
