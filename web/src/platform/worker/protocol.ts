// The messages between the page and the solver's worker.
import type { Camera, Cut, Frame, Position, Reading, RunInfo } from "#bindings";
import type { Failure } from "../failure.ts";
import type { PackedFile } from "./jobs/files.ts";

/** All that the page wants of the solver. Each wish replaces the one before, so none ever queues. */
export interface Wish {
  link: string;
  /** Counts restarts: a new value runs the same link again. */
  take: number;
  /** Where to pause, or nothing to play. */
  at: Position | undefined;
  /** Cycles a second, `auto` or `max`. */
  speed: string;
  camera: Camera;
  /** Where a box is cut. */
  cut: Cut | undefined;
}

export type SolverRequest = { wish: Wish } | { read: { x: number; y: number } } | "drawn";

export interface Shot {
  wish: Wish;
  frame: Frame;
  /** Sent with the first frame of a run, and again when it diverges, which can add a warning. */
  info?: RunInfo;
  /** Whether the wish is met, so that no further frame will follow. */
  settled: boolean;
  /** The size of the worker's WebAssembly memory, in bytes. */
  memory: number;
}

export type SolverReply =
  | { shot: Shot }
  | { reading: Reading }
  | { failure: Failure; wish: Wish }
  /** The part of an algebraic set-up that is done. */
  | { setup: number }
  | "heard";

export function sameRun(a: Wish, b: Wish): boolean {
  return a.link === b.link && a.take === b.take;
}

/** The first message to a worker: the compiled WebAssembly, and which part to play. */
export interface Setup {
  module: WebAssembly.Module;
  role: "solver" | "jobs";
}

/** Comes before a request that names other files of the user's than the worker holds. */
export interface Files {
  files: PackedFile[];
}
