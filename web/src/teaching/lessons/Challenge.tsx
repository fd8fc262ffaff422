import { type Attempt, type LessonStep, resolve } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, dragging, edited, experimentLink, optionOf, present } from "../../platform/state/link.ts";
import { refusal } from "../../platform/state/run.ts";
import { Button } from "../../ui/Button.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { type Stop, stop } from "./progress.ts";

/** A step's goals. While the lab shows that step, it says how the experiment on the screen fares against each. */
export function Challenge({ step }: { step: LessonStep }) {
  const here = stop.value;
  if (here?.step === step) return <Judged here={here} />;
  return (
    <div class="challenge">
      <Goals step={step} />
      <p class="muted">The lab checks these goals while it shows this step.</p>
    </div>
  );
}

function Judged({ here: { entry, step, number, revealed } }: { here: Stop }) {
  // The lab goes on showing the last experiment that ran, but a refused one has reached no goal.
  const isRefused = Boolean(refusal.value);
  const link = edited(experimentLink.value, present(["figure", "mode"]));
  const job = useJob("attempt", isRefused ? null : { text: entry.text, number, link }, { defer: dragging });
  const result = isRefused || job.stale ? undefined : job.result;
  const barred = result?.off_limits ?? [];
  const putBack = () => {
    const { values } = resolve(step.link);
    change(Object.fromEntries(barred.map((key) => [key, values[key]])));
  };

  let verdict =
    job.error?.message ?? result?.goals.find((goal) => goal.fault)?.fault ?? "Not yet. Change the settings.";
  if (isRefused) verdict = "A setting is refused, so there is nothing to check.";
  else if (job.running) verdict = "Checking…";
  else if (result?.met) verdict = revealed ? "This is one solution." : "Solved.";
  else if (barred.length > 0) {
    verdict = `This does not count, because the challenge does not allow a change of: ${barred.map((key) => optionOf(key).label).join(", ")}.`;
  }
  return (
    <div class="challenge" data-met={Boolean(result?.met)} aria-busy={job.running}>
      <Goals step={step} result={result} />
      <p role="status">{verdict}</p>
      {barred.length > 0 && <Button onClick={putBack}>Put that back</Button>}
    </div>
  );
}

function Goals({ step, result }: { step: LessonStep; result?: Attempt }) {
  return (
    <ul aria-label="Goals">
      {step.goals.map(({ line, label }, index) => {
        const goal = result?.goals[index];
        return (
          <li key={line} data-met={goal?.met}>
            <Icon name={goal ? (goal.met ? "check" : "close") : "minus"} />
            <span>{label}</span>
            {goal && <span class="visually-hidden">{goal.met ? "Reached:" : "Not reached:"}</span>}
            <b>{goal?.found}</b>
          </li>
        );
      })}
    </ul>
  );
}
