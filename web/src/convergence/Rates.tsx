import { history } from "../state/run.ts";
import { DataButton } from "../ui/DataButton.tsx";
import { formatFactor } from "../ui/format.ts";

/** How many of the latest rates are listed. The table has them all. */
const SHOWN = 12;

/** The factor by which each cycle reduced the residual. */
export function Rates() {
  const { residuals, errors, work } = history.value;
  const rate = (cycle: number) => (residuals[cycle] ?? Number.NaN) / (residuals[cycle - 1] ?? Number.NaN);
  const latest = Array.from(
    { length: Math.min(SHOWN, residuals.length - 1) },
    (_, back) => residuals.length - 1 - back,
  );
  const table = () => ({
    columns: ["cycle", "work units", "residual", "rate", "error"],
    rows: residuals.map((residual, cycle) => [
      cycle,
      work[cycle] ?? 0,
      residual,
      rate(cycle),
      errors[cycle] ?? Number.NaN,
    ]),
  });
  return (
    <div class="rates" title="Each cycle's residual divided by the one before">
      <div class="rates-head">
        <span>cycle</span>
        <span>rate</span>
      </div>
      <ol aria-label="The rates of the latest cycles, newest first">
        {latest.map((cycle) => (
          <li key={cycle}>
            <span>{cycle}</span>
            <b>{Number.isFinite(rate(cycle)) ? formatFactor(rate(cycle)) : "∞"}</b>
          </li>
        ))}
      </ol>
      <DataButton title="Every cycle" table={table} />
    </div>
  );
}
