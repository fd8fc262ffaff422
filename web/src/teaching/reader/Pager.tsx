import { Button } from "../../ui/Button.tsx";
import { go, leave, neighbour, type Stop, stopAt } from "../lessons/progress.ts";

/** A button for each step of the lesson. */
export function Steps({ here, onPick = go }: { here: Stop; onPick?(to: Stop | undefined): void }) {
  return (
    <ol class="steps">
      {here.entry.lesson.steps.map(({ title, line }, index) => (
        <li key={line}>
          <button
            type="button"
            title={title}
            aria-label={`Step ${index + 1}: ${title}`}
            aria-current={index + 1 === here.number && "step"}
            onClick={() => onPick(stopAt(here.entry, index + 1))}
          >
            {index + 1}
          </button>
        </li>
      ))}
    </ol>
  );
}

/** Back, the lesson's steps, and on. It stays in one place, so that a pointer need not follow it. */
export function Pager({ here }: { here: Stop }) {
  const [before, after] = [neighbour(here, -1), neighbour(here, 1)];
  const reveal = here.step.goals.length > 0 ? "Solution" : "Reveal";
  const onward = after?.revealed ? reveal : after?.entry === here.entry ? "Next" : "Next lesson";
  return (
    <nav class="pager" aria-label="Steps">
      <Button icon="back" label="Back" disabled={!before} onClick={() => go(before)} />
      <Steps here={here} />
      <Button kind="primary" name="onward" onClick={() => (after ? go(after) : leave())}>
        {after ? onward : "Finish"}
      </Button>
    </nav>
  );
}
