import type { Row, TableData, Watch } from "../../ui/tableData.ts";
import { stamp } from "./stamp.ts";

/** The rows that are written between two chances to cancel. */
const BATCH = 50_000;

/** A table as RFC 4180 has it, with every digit of its numbers. The last line is a comment with the link. */
export async function toCsv({ columns, rows }: TableData, link: string, how?: Watch): Promise<Blob> {
  const parts: Blob[] = [];
  let isAscii = true;
  const write = (rows: Row[]) => {
    const text = rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("");
    isAscii &&= !/\P{ASCII}/u.test(text);
    parts.push(new Blob([text]));
  };
  write([columns]);
  for (let done = 0; done < rows.length; done += BATCH) {
    if (done > 0) {
      how?.onProgress({ done, total: rows.length });
      await new Promise((resume) => setTimeout(resume));
      how?.signal.throwIfAborted();
    }
    write(rows.slice(done, done + BATCH));
  }
  // With its separators escaped, the link stays in one cell of a spreadsheet.
  const comment = `# ${stamp(link.replace(/[,;]/g, encodeURIComponent))}\r\n`;
  // Excel reads UTF-8 only after a byte-order mark. Some other programs trip over one.
  return new Blob([isAscii ? "" : "\ufeff", ...parts, comment]);
}

function cell(value: string | number): string {
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  // A spreadsheet would run text that starts like a formula. An apostrophe marks it as text.
  const text = /^\s*[=+\-@]/.test(value) && Number.isNaN(Number(value)) ? `'${value}` : value;
  return /[",;#\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
