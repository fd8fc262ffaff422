// The lab's own figures for the paper's cells. They are kept while the panel is closed.
import { signal } from "@preact/signals";
import type { PaperCell, Recomputed } from "#bindings";
import { runJob } from "../../platform/client/pool.ts";
import { toFailure } from "../../platform/failure.ts";

/** By the cell's index. */
export const results = signal<ReadonlyMap<number, Recomputed>>(new Map());
export const failure = signal<string | undefined>(undefined);
/** Present while cells are being computed. */
export const running = signal<AbortController | undefined>(undefined);

/** Cells that are computed at the same time. One core is left to the page. */
const LANES = Math.max(1, Math.min(3, navigator.hardwareConcurrency - 1));

/** Computes the cells that have no figure yet, in order. */
export async function recompute(cells: readonly PaperCell[]): Promise<void> {
  stop();
  const controller = new AbortController();
  [running.value, failure.value] = [controller, undefined];
  const waiting = cells.filter(({ index }) => !results.peek().has(index));
  const lane = async () => {
    for (let cell = waiting.shift(); cell; cell = waiting.shift()) {
      const result = await runJob("paperCell", cell.index, { signal: controller.signal });
      results.value = new Map(results.peek()).set(cell.index, result);
    }
  };
  try {
    await Promise.all(Array.from({ length: LANES }, lane));
  } catch (thrown) {
    if (!controller.signal.aborted) failure.value = toFailure(thrown).message;
  }
  if (running.peek() === controller) stop();
}

export function stop(): void {
  running.peek()?.abort();
  running.value = undefined;
}
