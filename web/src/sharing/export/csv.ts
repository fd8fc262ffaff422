import type { TableData } from "../../ui/tableData.ts";

/** A table as RFC 4180 has it, with every digit of its numbers. */
export function toCsv({ columns, rows }: TableData): string {
  const text = [columns, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("");
  // Excel reads UTF-8 only after a byte-order mark. Some other programs trip over one.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function cell(value: string | number): string {
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  // A spreadsheet would run text that starts like a formula. An apostrophe marks it as text.
  const text = /^\s*[=+\-@]/.test(value) && Number.isNaN(Number(value)) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
