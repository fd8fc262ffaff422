// Chooses the type size and the arrangement in which one table fits the page of the class `article`, at 10 to 12 points.
// Widths are in digits.
import type { Row } from "../../ui/tableData.ts";
import { number } from "./latexText.ts";

export interface TypeSize {
  command: string;
  /** The digits in a line of the page, and the lines that a page holds under a caption. */
  digits: number;
  lines: number;
  /** The space between two columns. */
  gap: number;
}

const SMALLEST_READABLE: TypeSize = { command: "\\scriptsize", digits: 83, lines: 46, gap: 1.4 };
export const TINY: TypeSize = { command: "\\tiny", digits: 96, lines: 62, gap: 1.2 };
export const READABLE: TypeSize[] = [
  { command: "\\normalsize", digits: 64, lines: 30, gap: 2 },
  { command: "\\small", digits: 70, lines: 32, gap: 2 },
  { command: "\\footnotesize", digits: 76, lines: 36, gap: 1.6 },
  SMALLEST_READABLE,
];

/** The widths to which long text may be wrapped, in order of preference. */
const WRAPS = [44, 36, 28, 22];

export interface Layout {
  size: TypeSize;
  /** The first row of each is its heading. A table that fits the page in no other way has several, one under another. */
  blocks: Row[][];
  /** The width of each column, to which longer text is wrapped. */
  widths: number[];
}

/** Tries smaller type, then rows in place of columns, then the smallest type, and at last blocks of columns. */
export function layOut(table: Row[]): Layout {
  const [headings = []] = table;
  const turned = headings.map((_, at) => table.map((row) => row[at] ?? ""));
  return (
    fitted(table, READABLE) ??
    (leadingText(table) < 2 ? fitted(turned, READABLE) : undefined) ??
    fitted(table, [TINY]) ??
    inBlocks(table)
  );
}

function fitted(table: Row[], sizes: TypeSize[]): Layout | undefined {
  const layouts = sizes.flatMap((size) =>
    WRAPS.map((wrap) => ({ size, blocks: [table], widths: columnWidths(table, wrap) })),
  );
  return layouts.find(({ size, widths }) => total(widths, size) <= size.digits);
}

/** Each block repeats the columns that say what the rows are. */
function inBlocks(table: Row[]): Layout {
  const [size, widths] = [SMALLEST_READABLE, columnWidths(table, Math.min(...WRAPS))];
  let names = Math.max(1, Math.min(leadingText(table), widths.length - 1));
  while (names > 1 && total(widths.slice(0, names), size) > 0.7 * size.digits) names--;
  const widest = Math.max(...widths.slice(names));
  const room = size.digits - total(widths.slice(0, names), size);
  const count = Math.max(1, Math.floor(room / (widest + size.gap)));
  const blocks = Array.from({ length: Math.ceil((widths.length - names) / count) }, (_, block) =>
    table.map((row) => [...row.slice(0, names), ...row.slice(names + block * count).slice(0, count)]),
  );
  return { size, blocks, widths: [...widths.slice(0, names), ...Array<number>(count).fill(widest)] };
}

/** How many of the first columns hold only text. */
function leadingText([headings = [], ...rows]: Row[]): number {
  const first = headings.findIndex((_, at) => rows.some((row) => typeof row[at] === "number"));
  return first < 0 ? 1 : first;
}

/** A heading is broken into lines if it is wider than its column's cells and than a word or two. */
function columnWidths([headings = [], ...rows]: Row[], wrap: number): number[] {
  return headings.map((heading, at) => {
    const cells = rows.map((row) => row[at] ?? "");
    const parts = [heading, ...cells].flatMap(
      (cell): Row => (typeof cell === "string" ? cell.split(" ") : [cell]),
    );
    const wanted = Math.max(Math.min(width(heading), 8), ...cells.map(width));
    return Math.max(Math.min(wanted, wrap), ...parts.map((part) => Math.min(width(part), wrap)));
  });
}

export function total(widths: number[], { gap }: TypeSize): number {
  return widths.reduce((sum, width) => sum + width + gap, 0);
}

export function width(value: string | number): number {
  if (typeof value === "string") return value.length + 0.55 * (value.match(/[\p{Lu}mw=&+−×]/gu)?.length ?? 0);
  const [mantissa = "", exponent] = number(value).replace(/[${}]/g, "").split(" \\times 10^");
  const signed = (digits: string) => digits.length + (digits.startsWith("-") ? 0.6 : 0);
  return (
    signed(mantissa) - (mantissa.includes(".") ? 0.4 : 0) + (exponent ? 4.6 + 0.9 * signed(exponent) : 0)
  );
}
