import { type Combination, CombinationStudy, type RefinementReport, RefinementStudy } from "#bindings";
import type { Job } from "./job.ts";

/** Solves on n = 32, 64, … up to `finest`, then times banded LU on each grid. */
export function* refinement(input: {
  link: string;
  finest: number;
}): Job<RefinementReport, RefinementReport> {
  const study = new RefinementStudy(input.link, input.finest);
  try {
    do yield { done: study.done(), total: study.total(), partial: study.report() };
    while (study.advance());
    return study.report();
  } finally {
    study.free();
  }
}

/** Solves once for each combination of the values in `vary`. */
export function* combinations(input: { link: string; vary: string }): Job<Combination[], Combination[]> {
  const study = new CombinationStudy(input.link, input.vary);
  const total = study.remaining();
  const rows: Combination[] = [];
  try {
    for (;;) {
      yield { done: rows.length, total, partial: rows };
      const row = study.solveNext();
      if (!row) return rows;
      rows.push(row);
    }
  } finally {
    study.free();
  }
}
