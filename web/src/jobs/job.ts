/** How far a job has come, with what it has found so far. */
export interface Progress<Partial = undefined> {
  done: number;
  total: number;
  partial?: Partial;
}

/** Work for a worker. Each `yield` reports progress, and is a place where the job can be cancelled. */
export type Job<Result, Partial = undefined> = Generator<Progress<Partial>, Result, void>;

type Registry = typeof import("./registry.ts");

export type JobName = keyof Registry;
export type InputOf<Name extends JobName> = Parameters<Registry[Name]>[0];
export type ResultOf<Name extends JobName> =
  ReturnType<Registry[Name]> extends Generator<unknown, infer Result> ? Result : never;
export type ProgressOf<Name extends JobName> =
  ReturnType<Registry[Name]> extends Generator<infer Yielded> ? Yielded : never;
