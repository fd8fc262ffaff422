/** How far a job has come, with what it has found so far. */
export interface Progress<Partial = undefined> {
  done: number;
  total: number;
  partial?: Partial;
}

/** Work for a worker. Each `yield` reports progress, and is a place where the job can be cancelled. */
export type Job<Result, Partial = undefined> = Generator<Progress<Partial>, Result, void>;
