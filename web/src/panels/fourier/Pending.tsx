import type { ComponentChildren } from "preact";
import type { JobState } from "../../platform/client/watch.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";

interface Props<Result> {
  /** What is being computed. */
  label: string;
  job: JobState<Result, { done: number; total: number }>;
  children(result: Result): ComponentChildren;
}

/** A figure that a job computes: a progress bar at first, and the last result while a new one is on its way. */
export function Pending<Result>({ label, job, children }: Props<Result>) {
  if (job.error) return <Notice tone="warning">{job.error.message}</Notice>;
  return (
    <div class="pending stack" aria-busy={job.running}>
      {job.result === undefined ? <Progress label={label} progress={job.progress} /> : children(job.result)}
    </div>
  );
}
