import type { TableData } from "../../ui/tableData.ts";
import { LACKING, text } from "./latexText.ts";

/** What fits on a page of the class `article`, at 10 to 12 points: lines under a caption, and digits in a line. */
const [PAGE_LINES, PAGE_WIDTH] = [30, 64];
/** In digits: the space around a column, and the width past which its text is wrapped. */
const [GAP, WIDEST] = [2.4, 26];

type Cell = TableData["rows"][number][number];

/** A table that needs no package, in as many parts as it needs pages. A comment gives its link. */
export function toLatex({ columns, rows }: TableData, caption: string, link: string): string {
  const widths = columns.map((head, at) => Math.max(width(head), ...rows.map((row) => width(row[at] ?? ""))));
  const room = (at: number) => GAP + Math.min(widths[at] ?? 0, WIDEST);
  const format = (at: number) => ((widths[at] ?? 0) > WIDEST ? `p{${WIDEST / 2}em}` : at ? "r" : "l");
  const parts = packed([...columns.keys()].slice(1), room, PAGE_WIDTH - room(0)).flatMap((others) => {
    const shown = [0, ...others];
    const line = (row: Cell[]) => `    ${shown.map((at) => cell(row[at] ?? "")).join(" & ")} \\\\`;
    const height = (row: Cell[]) => Math.max(...shown.map((at) => lines(row[at] ?? "")));
    return packed(rows, height, PAGE_LINES - height(columns)).map((some) => [
      `  \\begin{tabular}{${shown.map(format).join("")}}`,
      ...["    \\hline", line(columns), "    \\hline", ...some.map(line), "    \\hline"],
      "  \\end{tabular}",
    ]);
  });
  const tables = parts.flatMap((tabular, index) => [
    "\\begin{table}",
    "  \\centering",
    index
      ? `  \\addtocounter{table}{-1}\\caption[]{Continued: part ${index + 1} of ${parts.length}}`
      : `  \\caption{${text(caption)}}`,
    ...tabular,
    "\\end{table}",
    // LaTeX holds only so many tables back.
    ...(index % 16 === 15 ? ["\\clearpage"] : []),
  ]);
  const lacks = tables.some((line) => line.includes(LACKING));
  const note =
    "% pdfLaTeX lacks some of these letters, and prints stand-ins. XeLaTeX and LuaLaTeX keep them.";
  return [`% Multigrid Lab: #${link}`, ...(lacks ? [note] : []), ...tables, ""].join("\n");
}

/** The items in order, in groups whose sizes add up to `limit` at most. */
function packed<Item>(items: Item[], size: (item: Item) => number, limit: number): Item[][] {
  const groups: Item[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + size(item) > limit) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)?.push(item);
    used += size(item);
  }
  return groups;
}

/** About how many digits wide a cell is. */
function width(value: Cell): number {
  if (typeof value === "string") return value.length + 0.5 * (value.match(/[\p{Lu}mw=&+−]/gu)?.length ?? 0);
  return cell(value)
    .replace(" \\times ", "xx")
    .replace(/[$^{}]/g, "").length;
}

/** Wrapped lines are not full. */
function lines(value: Cell): number {
  return width(value) > WIDEST ? Math.ceil((1.2 * width(value)) / WIDEST) : 1;
}

function cell(value: Cell): string {
  if (typeof value === "string") return text(value);
  if (Number.isNaN(value)) return "--";
  if (!Number.isFinite(value)) return value > 0 ? "$\\infty$" : "$-\\infty$";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return `$${value}$`;
  if (size >= 1e-3 && size < 1e3) return `$${value.toPrecision(4)}$`;
  const [mantissa, exponent] = value.toExponential(3).split("e");
  return `$${mantissa} \\times 10^{${Number(exponent)}}$`;
}
