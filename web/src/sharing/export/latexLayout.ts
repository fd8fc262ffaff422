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
  isOversized?: boolean;
}

export const SMALLEST: TypeSize = { command: "\\scriptsize", digits: 83, lines: 44, gap: 1.4 };
export const SIZES: TypeSize[] = [
  { command: "\\normalsize", digits: 64, lines: 29, gap: 2 },
  { command: "\\small", digits: 70, lines: 31, gap: 2 },
  { command: "\\footnotesize", digits: 76, lines: 35, gap: 1.6 },
  SMALLEST,
];
/** These take the margins too, unless they can be shrunk. */
export const OVERSIZED: TypeSize = { ...SMALLEST, digits: 128, isOversized: true };
export const TINY: TypeSize = { command: "\\tiny", digits: 152, lines: 58, gap: 1.2, isOversized: true };

/** The widths to which long text may be wrapped, in order of preference, and those for a table that is still too wide. */
const WRAPS = [50, 44, 36, 28, 22];
const TIGHT_WRAPS = [22, 12];

export interface Layout {
  size: TypeSize;
  /** The first row of each is its heading. A table that fits the page in no other way has several, one under another. */
  blocks: Row[][];
  /** The width of each column, to which longer text is wrapped. */
  widths: number[];
}

/** Tries smaller type, then rows in place of columns, then the margins, and at last blocks of columns. */
export function layOut(table: Row[]): Layout {
  const [headings = [], ...rows] = table;
  const turned = headings.map((_, at) => table.map((row) => row[at] ?? ""));
  // In small type, long text takes fewer lines.
  const isWordy = rows.some((row) => row.some((cell) => width(cell) > Math.max(...WRAPS)));
  return (
    fitted(table, isWordy ? SIZES.slice(-2) : SIZES) ??
    (leadingText(table) < 2 && rows.length < headings.length ? fitted(turned, SIZES) : undefined) ??
    fitted(table, [OVERSIZED, TINY]) ??
    inBlocks(table)
  );
}

function fitted(table: Row[], sizes: TypeSize[]): Layout | undefined {
  const layouts = sizes.flatMap((size) =>
    (size.isOversized ? TIGHT_WRAPS : WRAPS).map((wrap) => ({
      size,
      blocks: [table],
      widths: columnWidths(table, wrap),
    })),
  );
  return layouts.find(({ size, widths }) => total(widths, size) <= size.digits);
}

/** Each block repeats the columns that say what the rows are. */
function inBlocks(table: Row[]): Layout {
  const [size, widths] = [OVERSIZED, columnWidths(table, Math.min(...TIGHT_WRAPS))];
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
      (cell): Row => (typeof cell === "string" ? cell.replaceAll(" = ", "_=_").split(" ") : [cell]),
    );
    const wanted = Math.max(Math.min(width(heading), 6), ...cells.map(width));
    return Math.max(
      Math.min(wanted, wrap),
      ...parts.map((part) =>
        Math.min(width(part) + (typeof part === "string" ? 0.6 : 0), Math.min(...WRAPS)),
      ),
    );
  });
}

export function total(widths: number[], { gap }: TypeSize): number {
  return widths.reduce((sum, width) => sum + width + gap, 0);
}

export function width(value: string | number): number {
  if (typeof value === "string") {
    const count = (letters: RegExp) => value.match(letters)?.length ?? 0;
    return (
      value.length +
      0.6 * count(/[\p{Lu}mw=&+−×]/gu) -
      0.3 * count(/[ijlft .,:;]/g) +
      0.1 * count(/[bdhnpu]/g)
    );
  }
  const [mantissa = "", exponent] = number(value).replace(/[${}]/g, "").split(" \\times 10^");
  const signed = (digits: string) => digits.length + (digits.startsWith("-") ? 0.6 : 0);
  return (
    signed(mantissa) - (mantissa.includes(".") ? 0.4 : 0) + (exponent ? 4.6 + 0.9 * signed(exponent) : 0)
  );
}
