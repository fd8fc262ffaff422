import {
  type Attempt,
  attemptChallenge,
  type ClaimVerdict,
  type Grade,
  Grading,
  LessonChecks,
  type Mark,
  markAnswer,
} from "#bindings";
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

export function* mark(input: { text: string; number: number; answer: string; link: string }): Job<Mark> {
  yield { done: 0, total: 1 };
  return markAnswer(input.text, input.number, input.answer, input.link);
}

/** Grades hand-in files against the sheet in `text`. */
export function* grade(input: {
  text: string;
  files: { name: string; bytes: Uint8Array }[];
}): Job<{ grades: Grade[]; csv: string }> {
  const grading = new Grading(input.text);
  try {
    const grades: Grade[] = [];
    for (const { name, bytes } of input.files) {
      yield { done: grades.length, total: input.files.length };
      grades.push(grading.add(name, bytes));
    }
    return { grades, csv: grading.csv() };
  } finally {
    grading.free();
  }
}
