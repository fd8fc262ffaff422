// The worker's side of a job.
import type { Failure } from "../failure.ts";
import type { Job, Progress } from "./jobs/job.ts";
import type { JobName } from "./jobs/names.ts";
import * as registry from "./jobs/registry.ts";
import { breathe, explain, memoryBytes } from "./scope.ts";

export type JobRequest = { name: JobName; input: unknown } | "cancel";
export type JobReply =
  { progress: Progress<unknown> } | { result?: unknown; failure?: Failure; memory: number };

/** Progress that carries no data is reported at most this often, in milliseconds. */
const REPORT_INTERVAL = 50;

let cancelled = false;

export function serveJobs(request: JobRequest): void {
  cancelled = request === "cancel";
  if (request === "cancel") return;
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every job must be in the bundle
  const start = registry[request.name] as (input: unknown) => Job<unknown, unknown>;
  drive(start(request.input)).then(
    (result) => reply({ result, memory: memoryBytes() }),
    (thrown) => reply({ failure: explain(thrown), memory: memoryBytes() }),
  );
}

async function drive(job: Job<unknown, unknown>): Promise<unknown> {
  let reported = performance.now();
  for (;;) {
    const next = cancelled ? job.return(undefined) : job.next();
    if (next.done) return next.value;
    if (next.value.partial !== undefined || performance.now() - reported > REPORT_INTERVAL) {
      reply({ progress: next.value });
      reported = performance.now();
    }
    await breathe();
  }
}

function reply(message: JobReply): void {
  self.postMessage(message);
}
