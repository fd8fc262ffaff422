import type { Failure } from "../failure.ts";
import type { InputOf, JobName, ProgressOf, ResultOf } from "../worker/jobs/names.ts";
import type { JobReply, JobRequest } from "../worker/serveJobs.ts";
import { Host } from "./host.ts";

/** More jobs than this wait their turn. */
const MAX_WORKERS = 6;
/** A cancelled job that has not yielded after this many milliseconds loses its worker. */
const PATIENCE = 200;
/**
 * A worker that has grown past this many bytes is not kept: only ending it gives the memory back. Fresh memory is
 * slow to touch, so this leaves room for varying coefficients at n = 1024.
 */
const KEPT_MEMORY = 192 << 20;

interface Task {
  request: JobRequest;
  signal: AbortSignal | undefined;
  onProgress(progress: unknown): void;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

const queue: Task[] = [];
const runners = new Set<Runner>();

/** Runs a job of registry.ts in a worker. Rejects with a `Failure`, or with the signal's reason. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (progress: ProgressOf<Name>) => void } = {},
): Promise<ResultOf<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    queue.push({ request: { name, input }, signal, onProgress: onProgress ?? (() => {}), resolve, reject });
    dispatch();
  });
}

function dispatch(): void {
  for (let task = queue[0]; task; task = queue[0]) {
    if (!task.signal?.aborted) {
      const all = [...runners];
      const idle = all.find((runner) => !runner.task);
      // A worker whose job was cancelled will be free sooner than a new one can start.
      if (!idle && (all.length >= MAX_WORKERS || all.some((runner) => runner.task?.signal?.aborted))) return;
      (idle ?? new Runner()).start(task);
    }
    queue.shift();
  }
}

/** One worker, and the task that it is busy with. */
class Runner {
  task: Task | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly host = new Host<JobRequest, JobReply>(
    "jobs",
    (reply) => this.receive(reply),
    (failure) => this.fail(failure),
  );

  constructor() {
    runners.add(this);
  }

  start(task: Task): void {
    this.task = task;
    this.host.send(task.request);
    task.signal?.addEventListener("abort", () => {
      if (this.task !== task) return;
      this.host.send("cancel");
      this.timer = setTimeout(() => this.release(false), PATIENCE);
    });
  }

  private receive(reply: JobReply): void {
    if ("progress" in reply) {
      if (!this.task?.signal?.aborted) this.task?.onProgress(reply.progress);
    } else if (reply.failure) {
      this.fail(reply.failure);
    } else {
      this.task?.resolve(reply.result);
      this.release(reply.memory <= KEPT_MEMORY);
    }
  }

  private fail(failure: Failure): void {
    this.task?.reject(failure);
    this.release(!failure.crashed);
  }

  private release(keep: boolean): void {
    clearTimeout(this.timer);
    this.task = undefined;
    if (!keep) {
      this.host.stop();
      runners.delete(this);
    }
    dispatch();
  }
}
