import { useState } from "preact/hooks";
import { type JobState, useJob } from "../../platform/client/watch.ts";
import type { Progress } from "../../platform/worker/jobs/job.ts";
import type { InputOf, ResultOf } from "../../platform/worker/jobs/names.ts";
import { StudyStatus } from "./StudyStatus.tsx";

/** Runs a study. Gives its results so far, which outlast a cancellation, and a line on how it is going. */
export function useStudy<Name extends "refinement" | "combinations" | "continuation" | "search">(
  name: Name,
  input: InputOf<Name>,
  activity: (progress: Progress<ResultOf<Name>>) => string,
) {
  // A job starts anew only when its input differs.
  const [attempt, setAttempt] = useState(0);
  const job = useJob(name, { ...input, attempt }) as JobState<ResultOf<Name>, Progress<ResultOf<Name>>>;
  const doing = job.progress ? activity(job.progress) : "Starting";
  return {
    found: job.stale ? job.progress?.partial : job.result,
    running: job.running,
    status: <StudyStatus job={job} activity={doing} onRepeat={() => setAttempt(attempt + 1)} />,
  };
}
