import { iteration } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import { formatFactor } from "../../ui/format.ts";
import type { TableData } from "../../ui/tableData.ts";
import { finite } from "./curve.ts";

/** How many of the latest rates are listed. The table has them all. */
const SHOWN = 12;

function rate(cycle: number): number {
  const { residuals } = history.peek();
  return finite(residuals[cycle]) / finite(residuals[cycle - 1]);
}

export function everyCycle(): TableData {
  const { residuals, errors, l2_errors, energy_errors, work, seconds } = history.peek();
  const lists = Object.entries({
    "algebraic error": errors,
    "L² error against the exact solution": l2_errors,
    "energy error against the exact solution": energy_errors,
    "work units": work,
    seconds,
  }).filter(([, list]) => list.length > 0);
  return {
    columns: ["cycle", "residual", "rate", ...lists.map(([name]) => name)],
    rows: residuals.map((residual, cycle) => [
      cycle,
      residual,
      rate(cycle),
      ...lists.map(([, list]) => list[cycle] ?? Number.NaN),
    ]),
  };
}

/** The factor by which each cycle reduced the residual. */
export function Rates() {
  const { residuals } = history.value;
  const latest = Array.from(
    { length: Math.min(SHOWN, residuals.length - 1) },
    (_, back) => residuals.length - 1 - back,
  );
  return (
    <div class="rates" title="Each cycle's residual divided by the one before">
      <div class="rates-head">
        <span>{iteration.value}</span>
        <span>rate</span>
      </div>
      <ol aria-label="The rates of the latest cycles, newest first">
        {latest.map((cycle, place) => (
          <li key={place}>
            <span>{cycle}</span>
            <b>{Number.isFinite(rate(cycle)) ? formatFactor(rate(cycle)) : "∞"}</b>
          </li>
        ))}
      </ol>
    </div>
  );
}
