import { type CodeCheck, type Preparation, prepareCodeCheck, startCodeCheck } from "#bindings";
import type { Job } from "./job.ts";
import { inSlices } from "./slices.ts";

/** Compares a program's residual norms with the experiment's, and with those of the usual mistakes. */
export function* codeCheck({ link, history }: { link: string; history: string }): Job<CodeCheck> {
  return yield* inSlices(startCodeCheck(link, history));
}

/** Finds the nearest experiment that a program can repeat. It is a job because only the workers hold the user's files. */
export function* codePreparation(link: string): Job<Preparation | undefined> {
  yield { done: 0, total: 1 };
  return prepareCodeCheck(link);
}
