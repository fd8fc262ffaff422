import { type Attempt, attemptChallenge, type ClaimVerdict, LessonChecks } from "#bindings";
import type { Job } from "./job.ts";

/** The JSON that the binary prints for a lesson. Its progress holds the verdicts so far. */
export function* lessonReport(text: string): Job<string, ClaimVerdict[]> {
  const checks = new LessonChecks(text);
  try {
    const partial: ClaimVerdict[] = [];
    for (let verdict = checks.advance(); verdict; verdict = checks.advance()) {
      partial.push(verdict);
      yield { done: partial.length, total: checks.count(), partial };
    }
    return checks.report();
  } finally {
    checks.free();
  }
}

export function* attempt({
  text,
  number,
  link,
}: {
  text: string;
  number: number;
  link: string;
}): Job<Attempt> {
  yield { done: 0, total: 1 };
  return attemptChallenge(text, number, link);
}
