import { signal } from "@preact/signals";
import type { ClaimVerdict, LessonReport } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { Button } from "../../ui/Button.tsx";
import { count } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";

/** A line's mistake or note, or the verdict on one of its claims. */
interface Row {
  line: number;
  message: string;
  claim?: ClaimVerdict;
}

const ALWAYS = signal(true);

/** Checks a lesson whenever its text has come to rest. */
export function useChecks({ text, lesson }: Entry) {
  const { result, stale, running, progress, error } = useJob("lessonReport", text, { defer: ALWAYS });
  const claims = result && !stale ? (JSON.parse(result) as LessonReport).claims : (progress?.partial ?? []);
  const rows = (holds: boolean): Row[] =>
    claims.filter((claim) => claim.holds === holds).map((claim) => ({ ...claim, claim }));
  const [faults, holding] = [
    [...lesson.mistakes, ...rows(false)].sort((a, b) => a.line - b.line),
    rows(true),
  ];
  const marks = new Map<number, "good" | "bad">([
    ...holding.map(({ line }) => [line, "good"] as const),
    ...faults.map(({ line }) => [line, "bad"] as const),
  ]);
  return {
    faults: faults as Row[],
    notes: lesson.notes,
    holding,
    marks,
    running,
    progress,
    failure: error?.message,
  };
}

interface Props extends ReturnType<typeof useChecks> {
  tooLong: string | undefined;
  onPick(line: number): void;
  onMend(claim: ClaimVerdict): void;
}

export function Checks({
  faults,
  notes,
  holding,
  running,
  progress,
  failure,
  tooLong,
  onPick,
  onMend,
}: Props) {
  const list = (rows: Row[], tone: string) =>
    rows.map(({ line, message, claim }) => (
      <li class={tone}>
        <Icon name={tone === "good" ? "check" : tone === "bad" ? "close" : "help"} />
        <button type="button" onClick={() => onPick(line)}>
          Line {line}: {message}
        </button>
        {claim?.found && !claim.holds && <Button onClick={() => onMend(claim)}>Use {claim.found}</Button>}
      </li>
    ));
  const summary = `${faults.length > 0 ? count(faults.length, "fault") : "No faults"}, ${count(holding.length, "check")} passed.`;
  const checking = progress ? `Checking… ${progress.done} of ${progress.total} done.` : "Checking…";
  return (
    <section class="checks" aria-label="Checks" aria-busy={running}>
      <p role="status">{tooLong ?? failure ?? (running ? checking : summary)}</p>
      <ul>
        {list(faults, "bad")}
        {list(notes, "note")}
        {list(holding, "good")}
      </ul>
    </section>
  );
}
