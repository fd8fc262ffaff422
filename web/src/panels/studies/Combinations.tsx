import { type Combination, type Key, resolve, variations } from "#bindings";
import { experimentLink, resolved, setting } from "../../platform/state/link.ts";
import { count } from "../../ui/format.ts";
import { Notice } from "../../ui/Notice.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { formatted, NOTHING, numberCell, outcomeCell, rateCell, refusalCell, timeCell } from "./cells.tsx";
import { keyLabel, valueLabel } from "./names.ts";
import { Subject } from "./Subject.tsx";
import { useStudy } from "./useStudy.tsx";
import { Variations } from "./Variations.tsx";

/** Where one of these varies, the rows do not share their data. */
const POSING_KEYS = ["dim", "problem", "bc", "rhs", "boundary", "solution"];

export function Combinations() {
  // The page reports a list that it cannot read.
  return resolved.value.refusal?.key === "vary" ? null : <Study vary={setting("vary")} />;
}

function Study({ vary }: { vary: string }) {
  const list = variations(vary);
  const { found, status, running } = useStudy(
    "combinations",
    { link: experimentLink.value, vary },
    ({ done, total }) => `${done} of ${count(total, "run")}`,
  );
  return (
    <div class="stack" aria-busy={running}>
      <Variations list={list} />
      {status}
      {found && found.length > 0 && <Results keys={list.map(({ key }) => key)} rows={found} />}
    </div>
  );
}

function Results({ keys, rows }: { keys: Key[]; rows: Combination[] }) {
  // Work units count only sweeps, so a direct solve takes no part in the comparison.
  const works = rows.flatMap(({ summary }) =>
    summary?.outcome === "converged" && summary.work_units > 0 ? [summary.work_units] : [],
  );
  const [least, most] = [Math.min(...works), Math.max(...works)];
  const hasErrors = rows.some(({ summary }) => typeof summary?.max_error === "number");
  const idle = keys.filter((key) => !rows.some(({ link }) => resolve(link).applies.includes(key)));
  const solution = keys.some((key) => POSING_KEYS.includes(key))
    ? ""
    : resolve(rows[0]?.link ?? "").values.solution;
  const figures = ["Outcome", "Cycles", "Mean rate", "Last rate", "Work units", "Time"];

  const cells = ({ values, link, summary, refusal }: Combination): Cell[] => {
    const names = keys.map((key, index) => valueLabel(key, values[index] ?? ""));
    const opener = (
      <OpenLink experiment={link} label={`Open the run with ${names.join(", ")}`}>
        {names[0]}
      </OpenLink>
    );
    const work = (units: number) => (
      <span class={units === least ? "work least" : "work"}>
        {summary?.outcome === "converged" && <i style={{ width: `${(4 * units) / most}rem` }} />}
        {units.toFixed(1)}
      </span>
    );
    return [
      { text: names[0] ?? "", content: opener },
      ...names.slice(1),
      summary ? outcomeCell(summary.outcome) : refusalCell(refusal?.message ?? ""),
      summary?.rates.length ?? NOTHING,
      rateCell(summary?.mean_rate),
      rateCell(summary?.rates.at(-1)),
      formatted(summary?.work_units, work),
      timeCell(summary?.seconds),
      ...(hasErrors ? [numberCell(summary?.max_error)] : []),
    ];
  };

  return (
    <div class="card stack">
      {idle.map((key) => (
        <Notice key={key}>{keyLabel(key)} has no effect in any of these runs.</Notice>
      ))}
      <Table
        title="All combinations"
        columns={[...keys.map(keyLabel), ...figures, ...(hasErrors ? ["Maximum error"] : [])]}
        rows={rows.map(cells)}
        exported={{ note: solution && `Errors are measured against u = ${solution}.` }}
      />
      <p class="muted">
        {!keys.some((key) => POSING_KEYS.includes(key)) && (
          <Subject link={experimentLink.value} studied={rows[0]?.link ?? ""} />
        )}
        The least work that reaches the tolerance is in bold. The first column opens a run.
      </p>
    </div>
  );
}
