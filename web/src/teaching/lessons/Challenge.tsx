import { useJob } from "../../platform/client/watch.ts";
import { dragging, edited, experimentLink, optionOf, present } from "../../platform/state/link.ts";
import { Icon } from "../../ui/Icon.tsx";
import type { Stop } from "./progress.ts";

/** A step's goals, and how the experiment on the screen fares against each. */
export function Challenge({ here: { entry, step, number, revealed } }: { here: Stop }) {
  const link = edited(experimentLink.value, present(["figure", "mode"]));
  const job = useJob("attempt", { text: entry.text, number, link }, { defer: dragging });
  const { result, stale, error } = job;
  const barred = result?.off_limits.map((key) => optionOf(key).label).join(", ");
  const fault = error?.message ?? result?.goals.find((goal) => goal.fault)?.fault;
  const met = !stale && result?.met;
  let verdict = met ? (revealed ? "This is one solution." : "Solved.") : "Not yet. Change the settings.";
  if (barred) verdict = `This does not count, as it changes what the challenge fixes: ${barred}.`;
  return (
    <div class="challenge" data-met={Boolean(met)} aria-busy={job.running}>
      <ul aria-label="Goals">
        {step.goals.map(({ line, label }, index) => {
          const goal = result?.goals[index];
          return (
            <li key={line} data-met={Boolean(goal?.met)}>
              <Icon name={goal?.met ? "check" : "close"} />
              <span>{label}</span>
              <span class="visually-hidden">{goal?.met ? "Reached:" : "Not reached:"}</span>
              <b>{goal?.found}</b>
            </li>
          );
        })}
      </ul>
      <p>{job.running ? "Checking…" : (fault ?? verdict)}</p>
    </div>
  );
}
