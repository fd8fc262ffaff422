import { type Camera, type Frame, LiveRun } from "#bindings";
import type { Job } from "./job.ts";

/** Smoothing alone and multigrid after each cycle of the latter. The smoother gets at least as much work. */
export function* race({ link, cycles }: { link: string; cycles: number }): Job<[Frame, Frame][]> {
  yield { done: 0, total: 1 };
  const camera: Camera = { view: "error", resolution: 65, thumbnail: 0, locked: true, section: undefined };
  const [alone, multigrid] = [new LiveRun(`${link}&cycle=none&post=0`), new LiveRun(link)];
  try {
    const work = (frame: Frame) => frame.history.work.at(-1) ?? 0;
    return Array.from({ length: cycles + 1 }, (_, cycle) => {
      if (cycle > 0) multigrid.advance();
      const ahead = multigrid.frame(camera);
      let behind = alone.frame(camera);
      for (; work(behind) < work(ahead) && !alone.isOver(); behind = alone.frame(camera)) alone.advance();
      return [behind, ahead];
    });
  } finally {
    alone.free();
    multigrid.free();
  }
}
