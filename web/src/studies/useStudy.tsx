import { useState } from "preact/hooks";
import type { InputOf, Progress as JobProgress, ResultOf } from "../jobs/job.ts";
import { useJob } from "../jobs/watch.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Progress } from "../ui/Progress.tsx";

/** Runs a study. Gives its results so far, which outlast a cancellation, and a line on how it is going. */
export function useStudy<Name extends "refinement" | "combinations" | "traces">(
  name: Name,
  input: InputOf<Name>,
  activity: (progress: JobProgress<ResultOf<Name>>) => string,
) {
  // A job starts anew only when its input differs.
  const [attempt, setAttempt] = useState(0);
  const job = useJob(name, { ...input, attempt });
  const progress = job.progress as JobProgress<ResultOf<Name>> | undefined;
  const finished = job.stale ? undefined : job.result;
  const again = <Button onClick={() => setAttempt(attempt + 1)}>Run again</Button>;

  const status = job.running ? (
    <Progress label={progress ? activity(progress) : "Starting"} progress={progress} onCancel={job.cancel} />
  ) : job.error ? (
    <Notice tone="danger">
      {job.error.message}
      {job.error.crashed && again}
    </Notice>
  ) : finished ? null : (
    <Notice>Cancelled. What was found until then is kept.{again}</Notice>
  );
  return { found: finished ?? progress?.partial, previous: job.result, running: job.running, status };
}
