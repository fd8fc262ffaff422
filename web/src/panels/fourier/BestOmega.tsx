import { useEffect, useState } from "preact/hooks";
import type { BestOmega as Best, Estimate } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { formatFactor } from "../../ui/format.ts";
import { Progress } from "../../ui/Progress.tsx";
import { asClause, ESTIMATES } from "./names.ts";

interface Props {
  link: string;
  goals: Estimate[];
  suggested: Estimate;
}

function describe({ omega, factor, objection }: Best, estimate: Estimate): string {
  const finding = `At ω = ${omega} the predicted ${ESTIMATES[estimate].label} factor is ${formatFactor(factor)}.`;
  return objection ? `${finding} That does not apply to this run: ${asClause(objection)}.` : finding;
}

/** The button that finds the ω at which a factor is least, and sets it. */
export function BestOmega({ link, goals, suggested }: Props) {
  const [chosen, setChosen] = useState<Estimate>();
  const [asked, setAsked] = useState(false);
  // Each factor keeps its own finding, so that none stands beside the name of another.
  const [findings, setFindings] = useState<Partial<Record<Estimate, string>>>({});
  const estimate = chosen && goals.includes(chosen) ? chosen : suggested;
  const { result, error, running, progress } = useJob("bestOmega", asked ? { link, estimate } : null);

  useEffect(() => {
    if (!asked || running) return;
    if (result) change({ omega: String(result.omega) });
    const found = result && describe(result, estimate);
    setFindings({ ...findings, [estimate]: found ?? error?.message ?? "No ω gives a finite factor." });
    setAsked(false);
  }, [asked, running]);

  return (
    <div class="row">
      {/* One button starts and cancels the search, so that it keeps the focus. */}
      <Button class="best-omega" onClick={() => setAsked(!asked)}>
        {asked ? "Cancel" : "Find the best ω"}
      </Button>
      <select
        aria-label="The factor to make least"
        value={estimate}
        disabled={asked}
        onChange={(event) => setChosen(goals[event.currentTarget.selectedIndex])}
      >
        {goals.map((goal) => (
          <option key={goal} value={goal}>
            {ESTIMATES[goal].label}
          </option>
        ))}
      </select>
      {asked && <Progress label="Searching" progress={progress} />}
      <output class="muted">{!asked && findings[estimate]}</output>
    </div>
  );
}
