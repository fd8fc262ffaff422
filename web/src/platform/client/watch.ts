import { effect, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { type Failure, toFailure } from "../failure.ts";
import type { InputOf, JobName, ProgressOf, ResultOf } from "../worker/jobs/names.ts";
import { runJob } from "./pool.ts";
import { edition } from "./shelf.ts";

/** A job that is run again whenever its input changes. */
export interface JobState<Result, Progress = unknown> {
  result?: Result;
  /** Whether `result` belongs to an earlier input. Show it dimmed, or not at all. */
  stale: boolean;
  running: boolean;
  progress?: Progress;
  error?: Failure;
  cancel(): void;
}

interface Options {
  /** Lets a short job finish although its input has changed, so that results follow a dragged slider. */
  follow?: boolean;
  /** While this holds, the job starts only once its input has come to rest, and leaves the cores to others. */
  defer?: ReadonlySignal<boolean>;
}

type StateOf<Name extends JobName> = JobState<ResultOf<Name>, ProgressOf<Name>>;

/** How long, in milliseconds, a followed job may go on after its input has changed. */
const GRACE = 300;
/** How long a deferred job's input must stay the same. */
const REST = 150;

class Watcher<Name extends JobName> {
  readonly state: Signal<StateOf<Name>>;
  private wanted: InputOf<Name> | null = null;
  private key = "null";
  private edition = edition.peek();
  private controller: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly name: Name,
    private readonly options: Options,
  ) {
    this.state = signal({ stale: false, running: false, cancel: () => this.cancel() });
  }

  wants(input: InputOf<Name> | null): boolean {
    return JSON.stringify(input) === this.key && this.edition === edition.value;
  }

  want(input: InputOf<Name> | null): void {
    if (this.wants(input)) return;
    // A result for the earlier version of a file has the same link, so it must not be kept.
    const outdated = this.edition !== edition.peek();
    if (outdated) this.abort();
    [this.wanted, this.key, this.edition] = [input, JSON.stringify(input), edition.peek()];
    const result = input === null || outdated ? undefined : this.state.peek().result;
    this.update({ result, stale: true, running: input !== null, progress: undefined, error: undefined });
    if (this.options.defer?.peek() && input !== null) {
      this.abort();
      this.timer = setTimeout(() => this.start(), REST);
    } else if (this.options.follow && this.controller && input !== null) {
      this.timer ??= setTimeout(() => this.start(), GRACE);
    } else {
      this.start();
    }
  }

  cancel(): void {
    this.abort();
    this.update({ running: false });
  }

  private abort(): void {
    clearTimeout(this.timer);
    this.controller?.abort();
    this.timer = this.controller = undefined;
  }

  private start(): void {
    this.abort();
    if (this.wanted === null) return;
    const { key } = this;
    this.controller = new AbortController();
    const { signal } = this.controller;
    const end = (outcome: Partial<StateOf<Name>>) => {
      if (signal.aborted) return;
      const stale = key !== this.key;
      this.update({ ...outcome, stale, running: stale, ...(stale && { error: undefined }) });
      if (stale) this.start();
      else this.abort();
    };
    const onProgress = (progress: ProgressOf<Name>) => key === this.key && this.update({ progress });
    runJob(this.name, this.wanted, { signal, onProgress }).then(
      (result) => end({ result }),
      (thrown) => end({ result: undefined, error: toFailure(thrown) }),
    );
  }

  private update(changes: Partial<StateOf<Name>>): void {
    this.state.value = { ...this.state.peek(), ...changes };
  }
}

/** Keeps a job's result up to date with the signals that `input` reads. */
export function watchJob<Name extends JobName>(
  name: Name,
  input: () => InputOf<Name> | null,
  options: Options = {},
): ReadonlySignal<StateOf<Name>> {
  const watcher = new Watcher(name, options);
  effect(() => {
    const [wanted] = [input(), edition.value];
    untracked(() => watcher.want(wanted));
  });
  return watcher.state;
}

/** Runs a job while a component is mounted, and again whenever `input` differs. `null` runs nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | null,
  options: Options = {},
): StateOf<Name> {
  const watcher = useMemo(() => new Watcher(name, options), [name]);
  useEffect(() => watcher.want(input));
  useEffect(() => () => watcher.cancel(), [watcher]);
  const state = watcher.state.value;
  return watcher.wants(input)
    ? state
    : { stale: true, running: input !== null, result: state.result, cancel: state.cancel };
}
