import type { ComponentChildren } from "preact";
import { formatFactor } from "./format.ts";

interface Props {
  label: ComponentChildren;
  /** Left out while it is being computed. */
  value?: number | null;
  note?: ComponentChildren;
  /** The tooltip. */
  help?: string;
  /** Whether the value belongs to an earlier setting. */
  stale?: boolean;
  /** The report's name for the value. */
  name?: string;
}

/** One convergence factor, as a row of the list beside the plot. */
export function Factor({ label, value, note, help, stale, name }: Props) {
  return (
    <div class="factor" title={help} aria-busy={Boolean(stale) || value === undefined}>
      <span>{label}</span>
      <b data-factor={name}>{value === undefined ? "…" : value === null ? "–" : formatFactor(value)}</b>
      <small title={typeof note === "string" ? [note, help].filter(Boolean).join(". ") : undefined}>
        {note}
      </small>
    </div>
  );
}
