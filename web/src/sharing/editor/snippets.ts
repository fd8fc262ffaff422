import { type Key, type LessonStep, resolve, stepText } from "#bindings";
import { link, setting, settings } from "../../platform/state/link.ts";

interface Snippet {
  label: string;
  detail: string;
  /** What stands between « and » is selected, to be typed over. */
  text(step: LessonStep | undefined): string;
  /** At the caret, after the step's text, or after all of the step. */
  place: "caret" | "text" | "step";
}

const OF_THE_LESSON: Key[] = [
  "lesson",
  "lesson-text",
  "step",
  "answer",
  "controls",
  "present",
  "embed",
  "example",
];

/** What the lecturer has changed in the lab since the step was shown. */
function changes(step: LessonStep | undefined): string {
  const { values } = resolve(step?.link ?? "");
  const written = new Map(link.value.split("&").map((pair) => [pair.split("=")[0], pair]));
  const changed = settings.filter(({ key }) => !OF_THE_LESSON.includes(key) && setting(key) !== values[key]);
  return changed.map(({ key }) => written.get(key) ?? `${key}=${setting(key)}`).join("&");
}

const claim = (label: string, source: string): Snippet => ({
  label: `Claim: ${label}`,
  detail: `[?](${source})`,
  text: () => `[?](${source})`,
  place: "caret",
});

/** A task is a step of its own, with the experiment on the screen. */
const task = (label: string, detail: string, rest: string): Snippet => ({
  label: `Task: ${label}`,
  detail,
  text: () => `${stepText(link.value)}points: 2\n\n${rest}\n\nThe solution.`,
  place: "step",
});

export const SNIPPETS: Snippet[] = [
  {
    label: "Question",
    detail: "Its answer makes the changes that you have made in the lab",
    text: (step) =>
      `${step?.question ? "## Another question\n\n" : ""}### «What will happen?»\n\n- [x] This\n- [ ] That\n\nreveal: ${changes(step)}\n\nWhy it does.`,
    place: "step",
  },
  {
    label: "Challenge",
    detail: "Goals to reach with the step's controls",
    text: () => "goal: outcome = converges\ngoal: work_units <= «30»",
    place: "text",
  },
  task(
    "a number",
    "Homework, marked within a tolerance",
    "### «What is the factor?»\n\nnumber: asymptotic\nwithin: 2%",
  ),
  task("a choice", "Homework with one right option", "### «Which is true?»\n\n- [x] This\n- [ ] That"),
  task("a written answer", "Homework that you mark yourself", "### «Explain what you see.»"),
  task(
    "an experiment",
    "Homework with goals to reach. List its keys under controls",
    "goal: outcome = converges\ngoal: work_units <= «30»\n\n### Can you reach these goals?",
  ),
  claim("the factor", "asymptotic"),
  claim("the cycles", "cycles"),
  claim("the work", "work_units"),
  claim("how the run ends", "outcome"),
  claim("a prediction", "two_grid"),
  { label: "Formula", detail: "TeX between dollar signs", text: () => "$«\\omega = 2/3»$", place: "caret" },
];
