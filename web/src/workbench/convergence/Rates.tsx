import { iteration } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import { formatFactor } from "../../ui/format.ts";
import { finite } from "./curve.ts";

/** How many of the latest rates are listed. The table has them all. */
const SHOWN = 12;

/** The residual after a cycle of the live run, divided by the one before. */
export function rate(cycle: number): number {
  const { residuals } = history.peek();
  return finite(residuals[cycle]) / finite(residuals[cycle - 1]);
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
