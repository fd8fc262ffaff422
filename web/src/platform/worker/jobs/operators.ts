import { type Operators, readOperators } from "#bindings";
import type { Job } from "./job.ts";

/** The stencils and small matrices of an experiment's levels, at the point (x, y). */
export function* operators({ link, x, y }: { link: string; x: number; y: number }): Job<Operators> {
  yield { done: 0, total: 1 };
  return readOperators(link, x, y, 0.5);
}
