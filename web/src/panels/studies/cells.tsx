// The table cells that studies and comparisons share.
import type { ComponentChildren } from "preact";
import type { Outcome } from "#bindings";
import { formatFactor, formatSeconds } from "../../ui/format.ts";
import type { Cell } from "../../ui/Table.tsx";

const OUTCOMES: Record<Outcome, string> = {
  converged: "converged",
  stagnated: "round-off",
  diverged: "diverged",
  "max-cycles": "out of cycles",
};

export const NOTHING: Cell = { text: "", content: "–" };

/** A number that Export writes in full, and that the page rounds in a way of its own. */
export function formatted(
  value: number | null | undefined,
  format: (value: number) => ComponentChildren,
): Cell {
  return value === undefined || value === null ? NOTHING : { text: value, content: format(value) };
}

export const numberCell = (value: number | null | undefined): Cell => value ?? NOTHING;
export const rateCell = (value: number | null | undefined) => formatted(value, formatFactor);
export const timeCell = (value: number | null | undefined): Cell =>
  value === undefined || value === null ? NOTHING : { text: value, content: formatSeconds(value), unit: "s" };
export const workCell = (value: number | undefined) => formatted(value, (work) => work.toFixed(1));

export function outcomeCell(outcome: Outcome): Cell {
  return { text: OUTCOMES[outcome], content: <span class={`outcome ${outcome}`}>{OUTCOMES[outcome]}</span> };
}

export function refusalCell(message: string): Cell {
  return { text: `refused: ${message}`, content: <span class="refused">{message}</span> };
}
