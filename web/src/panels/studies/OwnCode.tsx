import { useState } from "preact/hooks";
import type { CodeCheck, Difference } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, experimentLink, navigate, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { FixButton } from "../../workbench/controls/Fault.tsx";
import { OpenLink, withExperiment } from "../../workbench/OpenLink.tsx";
import { numberCell, rateCell } from "./cells.tsx";
import { ownNorms, read } from "./ownHistory.ts";

/** A pasted residual history beside the lab's, with the verdict on it. */
export function OwnCode() {
  const [draft, setDraft] = useState<{ text: string; stored: string }>();
  const stored = setting("history");
  const text = draft?.stored === stored ? draft.text : stored.replaceAll(",", "\n");
  const { found, fault } = read(text);
  const type = (text: string) => {
    // A verdict must not stay beside a log that it is not about, so an unreadable log clears the history.
    change({ history: read(text).found?.list ?? null }, { replace: true });
    setDraft({ text, stored: setting("history") });
  };
  return (
    <div class="stack">
      <div class="card stack">
        <p>
          Set the controls to your program's problem and method. Note that n counts cells, so n = 64 has 63
          unknowns along each side.
        </p>
        <Preparation />
        <label for="own-history">
          Paste your program's residual norms, starting with that of the initial guess: a list, or its log.
        </label>
        <textarea
          id="own-history"
          rows={6}
          spellcheck={false}
          value={text}
          aria-invalid={Boolean(fault)}
          onInput={(event) => type(event.currentTarget.value)}
        />
        {fault && <Notice tone="warning">{fault}</Notice>}
        {found && <p class="muted">{found.note}</p>}
      </div>
      {ownNorms.value.length > 0 && <Check history={stored} />}
    </div>
  );
}

/** Offers the nearest experiment that a program can repeat, if it cannot repeat this one. */
function Preparation() {
  const { result, stale } = useJob("codePreparation", experimentLink.value);
  if (!result || stale) return null;
  return (
    <Notice>
      {result.message}
      <Button onClick={() => navigate(withExperiment(result.link))}>{result.label}</Button>
    </Notice>
  );
}

function Check({ history }: { history: string }) {
  const { result, error, stale, progress } = useJob("codeCheck", { link: experimentLink.value, history });
  if (error) {
    return (
      <Notice tone="warning">
        {error.message}
        <FixButton fix={error.fix} />
      </Notice>
    );
  }
  if (!result || stale) return <Progress label="Running the usual mistakes" progress={progress} />;
  return (
    <>
      <Verdict check={result} />
      <Beside own={ownNorms.value} lab={result.residuals} />
    </>
  );
}

function Verdict({ check: { agreement, headline, message, mistakes, remarks } }: { check: CodeCheck }) {
  const item = ({ title, advice, link }: Difference) => (
    <li key={title}>
      <b>{title}</b> {advice} {link && <OpenLink experiment={link}>Run the lab this way</OpenLink>}
    </li>
  );
  return (
    <section class="card stack code-verdict" aria-label="Verdict on your code" data-agreement={agreement}>
      <Notice tone={agreement === "agrees" ? "good" : agreement === "undecided" ? "info" : "warning"}>
        <p>
          <b>{headline}</b> {message}
        </p>
      </Notice>
      {mistakes.length + remarks.length > 0 && <ul>{[...mistakes, ...remarks].map(item)}</ul>}
      {agreement !== "agrees" && (
        <p class="muted">
          To find the step at which your cycle departs from the lab's, take “Check your own code” from Export.
          It has every level's matrices, the vectors after each step, and a script that replays them.
        </p>
      )}
    </section>
  );
}

function Beside({ own, lab }: { own: number[]; lab: number[] }) {
  const relative = (norms: number[]) => norms.map((norm) => norm / (norms[0] ?? 1));
  const cells = (norms: number[], cycle: number): Cell[] => {
    const [norm, before] = [norms[cycle], norms[cycle - 1]];
    return [
      numberCell(relative(norms)[cycle]),
      rateCell(norm !== undefined && before ? norm / before : undefined),
    ];
  };
  return (
    <>
      <div class="study-plots">
        <LinePlot
          title="Your residuals and the lab's"
          x={{ label: "cycles", integer: true }}
          y={{ label: "norm, relative to the start", log: true }}
          series={[
            {
              label: "the lab's",
              x: [...lab.keys()],
              y: relative(lab),
              color: "series-2",
              points: lab.length <= 40,
            },
            {
              label: "yours",
              x: [...own.keys()],
              y: relative(own),
              color: "ink",
              dashed: true,
              points: own.length <= 40,
            },
          ]}
        />
      </div>
      <div class="card">
        <Table
          title="Cycle by cycle"
          columns={["Cycle", "Your residual", "Your rate", "The lab's residual", "The lab's rate"]}
          rows={own.map((_, cycle) => [cycle, ...cells(own, cycle), ...cells(lab, cycle)])}
        />
      </div>
    </>
  );
}
