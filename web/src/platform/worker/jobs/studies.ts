import {
  type Combination,
  CombinationStudy,
  type ContinuationReport,
  ContinuationStudy,
  type RefinementReport,
  RefinementStudy,
} from "#bindings";
import type { Job } from "./job.ts";

interface Study<Report> {
  advance(): boolean;
  done(): number;
  total(): number;
  report(): Report;
  free(): void;
}

function* stepByStep<Report>(study: Study<Report>): Job<Report, Report> {
  try {
    do yield { done: study.done(), total: study.total(), partial: study.report() };
    while (study.advance());
    return study.report();
  } finally {
    study.free();
  }
}

/** Solves on n = 32, 64, … up to `finest`, then times banded LU on each grid. */
export function* refinement(input: {
  link: string;
  finest: number;
}): Job<RefinementReport, RefinementReport> {
  return yield* stepByStep(new RefinementStudy(input.link, input.finest));
}

/** Follows a nonlinear problem's branch, then runs the method along it. */
export function* continuation(input: { link: string }): Job<ContinuationReport, ContinuationReport> {
  return yield* stepByStep(new ContinuationStudy(input.link));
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
