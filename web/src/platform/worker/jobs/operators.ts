import { type Operators, readOperators } from "#bindings";
import type { Job } from "./job.ts";

/** The stencils and small matrices of an experiment's levels, at a point. */
export function* operators({
  link,
  place,
}: {
  link: string;
  place: [number, number, number];
}): Job<Operators> {
  yield { done: 0, total: 1 };
  return readOperators(link, ...place);
}
