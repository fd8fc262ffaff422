import type { JobState } from "../../platform/client/watch.ts";
import type { Progress as JobProgress } from "../../platform/worker/jobs/job.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";

interface Props {
  job: JobState<unknown, JobProgress<unknown>>;
  /** What the job is busy with. */
  activity: string;
  onRepeat(): void;
}

/** Long work's progress with a way to cancel it, or why it did not finish. */
export function StudyStatus({ job: { running, progress, error, stale, cancel }, activity, onRepeat }: Props) {
  const again = <Button onClick={onRepeat}>Run again</Button>;
  if (running) return <Progress label={activity} progress={progress} onCancel={cancel} />;
  if (error) {
    return (
      <Notice tone="danger">
        {error.message}
        {error.crashed && again}
      </Notice>
    );
  }
  return stale ? <Notice>Cancelled. What was found until then is kept.{again}</Notice> : null;
}
