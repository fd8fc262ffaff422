// The residual norms of a student's own program.
import { computed } from "@preact/signals";
import { type OwnHistory, readHistory } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { choice, setting } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import type { Series } from "../../ui/series.ts";

/** The norms in a list or a log, or why they cannot be read. An empty text has neither. */
export function read(text: string): { found?: OwnHistory; fault?: string } {
  try {
    return text.trim() ? { found: readHistory(text) } : {};
  } catch (thrown) {
    return { fault: toFailure(thrown).message };
  }
}

export const ownNorms = computed(() => read(setting("history")).found?.norms ?? []);

/** On the convergence plot. A cycle of the student's is taken to cost what one of the lab's does. */
export function ownCurve(): Series[] {
  const [norms, { work }, axis] = [ownNorms.value, history.value, choice("axis")];
  if (norms.length === 0 || axis === "time") return [];
  const cost = axis === "work" ? (work.at(-1) ?? 0) - (work.at(-2) ?? 0) : 1;
  const x = norms.map((_, cycle) => (axis === "work" ? work[cycle] : undefined) ?? cycle * cost);
  return [
    {
      label: "your residual",
      x,
      y: norms.map((norm) => norm / (norms[0] ?? 1)),
      color: "ink",
      dashed: true,
      points: norms.length <= 40,
    },
  ];
}
