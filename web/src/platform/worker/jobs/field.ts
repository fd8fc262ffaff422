// A live run's field at full resolution. The run is repeated, which gives the same numbers.
import { type Camera, LiveRun, type Picture, type Position, type RunInfo, type View } from "#bindings";
import type { Job } from "./job.ts";

export interface FieldRequest {
  link: string;
  position: Position;
  view: View;
  /** Asks for the field that the latest step started from. */
  isBefore: boolean;
}

/** More values along a side than any grid has. */
const UNREDUCED = 1 << 24;
/** Milliseconds of work between two chances to cancel. */
const SLICE = 40;

/** The x, y, z and value of each unknown in turn. */
export function* fieldUnknowns(request: FieldRequest): Job<{ values: Float64Array; info: RunInfo }> {
  return yield* read(request, (run, camera) => ({
    values: run.unknowns(camera, request.isBefore),
    info: run.info(),
  }));
}

/** The amplitude of every mode. */
export function* fieldSpectrum(request: FieldRequest): Job<{ picture: Picture; info: RunInfo }> {
  return yield* read(request, (run, camera) => {
    const { picture, before } = run.frame(camera);
    return { picture: (request.isBefore && before) || picture, info: run.info() };
  });
}

function* read<Result>(
  { link, position, view }: FieldRequest,
  look: (run: LiveRun, camera: Camera) => Result,
): Job<Result> {
  const camera: Camera = { view, resolution: UNREDUCED, thumbnail: 0, locked: false, section: undefined };
  const total = position.cycle + 1;
  yield { done: 0, total };
  const run = new LiveRun(link);
  try {
    for (let since = performance.now(); run.approach(position, camera); ) {
      if (performance.now() - since < SLICE) continue;
      yield { done: run.cycles(), total };
      since = performance.now();
    }
    return look(run, camera);
  } finally {
    run.free();
  }
}
