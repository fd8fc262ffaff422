// A worker's picture comes a frame after the input at best. Under a dragged slider the page makes the first one itself.
import { LiveRun } from "#bindings";
import type { Shot, Wish } from "../worker/protocol.ts";

/** The picture after one cycle, if that takes next to no time. */
export function preview(wish: Wish, memory: number): Shot | undefined {
  const run = wish.at ? undefined : LiveRun.instant(wish.link);
  if (!run) return undefined;
  try {
    if (wish.cut) run.cut(wish.cut);
    run.advance();
    return { wish, frame: run.frame(wish.camera), info: run.info(), settled: false, memory };
  } finally {
    run.free();
  }
}
