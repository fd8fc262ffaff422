import type { FileRole } from "#bindings";
import { facts } from "../../platform/state/files.ts";

/** The most columns that are named. */
const MOST = 8;

/** What was read from the file that has a role: its rows, and the columns that are used and skipped. */
export function FileReading({ of, note }: { of: FileRole; note?: string }) {
  const reading = facts.value?.files.find(({ role }) => role === of);
  if (!reading) return null;
  const { rows, used, skipped, notes } = reading;
  const sentences = [
    `${rows.toLocaleString("en")} ${rows === 1 ? "row" : "rows"}.`,
    used.length > 0 && `Used: ${listed(used)}.`,
    skipped.length > 0 && `Skipped: ${listed(skipped)}.`,
    ...notes,
    note,
  ];
  return <p class="file-reading">{sentences.filter(Boolean).join(" ")}</p>;
}

function listed(names: string[]): string {
  return names.slice(0, MOST).join(", ") + (names.length > MOST ? ` and ${names.length - MOST} more` : "");
}
