import { useState } from "preact/hooks";
import { change, setting } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { numberCell, rateCell } from "./cells.tsx";
import { ownNorms, readNorms } from "./ownHistory.ts";

/** A pasted residual history beside the lab's. */
export function OwnCode() {
  const [draft, setDraft] = useState<{ text: string; stored: string }>();
  const text = draft?.stored === setting("history") ? draft.text : setting("history").replaceAll(",", "\n");
  const read = text.trim() ? readNorms(text) : { norms: [] };
  const type = (text: string) => {
    const read = text.trim() ? readNorms(text) : { norms: [] };
    if ("norms" in read)
      change({ history: read.norms.map((norm) => norm.toExponential()).join() }, { replace: true });
    setDraft({ text, stored: setting("history") });
  };
  return (
    <div class="stack">
      <div class="card stack">
        <label for="own-history">
          Paste your program's residual norms, starting with that of the initial guess: a list, or its log.
        </label>
        <textarea
          id="own-history"
          rows={6}
          spellcheck={false}
          value={text}
          aria-invalid={"fault" in read}
          onInput={(event) => type(event.currentTarget.value)}
        />
        {"fault" in read && <Notice tone="warning">{read.fault}</Notice>}
        <p class="muted">
          To find the step at which your cycle departs from the lab's, take “Check your own code” from Export.
          It has every level's matrices, the vectors after each step, and a script that replays them.
        </p>
      </div>
      {ownNorms.value.length > 0 && <Beside own={ownNorms.value} lab={history.value.residuals} />}
    </div>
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
