// A table, a stencil or a matrix as one LaTeX table that needs no package in the preamble.
import type { Bracketed, Row, TableData } from "../../ui/tableData.ts";
import { layOut, OVERSIZED, SIZES, SMALLEST, TINY, type TypeSize, total, width } from "./latexLayout.ts";
import { LACKING, number, text } from "./latexText.ts";
import { stamp } from "./stamp.ts";

/** The width of the formula and the brackets around a matrix, in digits. */
const LEAD = 20;

/** A package can be loaded only in the preamble, unless the commands that check this are set aside. */
const LOAD_LONGTABLE = String.raw`% A table of several pages. With \usepackage{longtable} in the preamble, the next three lines can go.
\makeatletter\@ifundefined{longtable}{\def\NeedsTeXFormat#1[#2]{}\def\ProvidesPackage#1[#2]{}%
  \def\DeclareOption#1#2{}\def\ProcessOptions{}\input{longtable.sty}}{}%
\makeatother`;

/** The first line is a comment with the link. */
export function toLatex(table: TableData | Bracketed, caption: string, link: string): string {
  const title = `\\caption{${text(caption)}}`;
  const lines = "lead" in table ? bracketed(table, title) : ruled(table, title);
  const lacks = lines.some((line) => line.includes(LACKING));
  const note =
    "% pdfLaTeX lacks some of these letters, and prints stand-ins. XeLaTeX and LuaLaTeX keep them.";
  return [`% ${stamp(link)}`, ...(lacks ? [note] : []), ...lines, ""].join("\n");
}

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const typeOf = ({ command, gap }: TypeSize) =>
  `${command}\\setlength{\\tabcolsep}{${gap / 4}em}\\renewcommand{\\arraystretch}{1.15}`;

function floating(title: string, size: TypeSize, body: string[]): string[] {
  return [
    "\\begin{table}",
    ...indented(["\\centering", title, "\\smallskip", typeOf(size), ...body]),
    "\\end{table}",
  ];
}

/** A box that may be wider than the text. */
function shrunk(lines: string[]): string[] {
  return [
    "% If this is wider than the text, it takes the margins too. With \\usepackage{graphicx} it shrinks to fit.",
    "\\sbox0{%",
    ...lines.map((line, index) => (index === lines.length - 1 ? `${line}%` : line)),
    "}\\ifdefined\\resizebox\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\box0}}\\fi\\fi",
    "\\makebox[\\linewidth]{\\box0}",
  ];
}

function ruled({ columns, rows }: TableData, title: string): string[] {
  const { size, blocks, widths } = layOut([columns, ...rows.slice()]);
  const body = blocks.flatMap((block) => block.slice(1));
  const aligns = widths.map((_, at) => (at && body.some((row) => typeof row[at] === "number") ? "r" : "l"));
  /** The lines that a cell takes. Wrapped lines are not full. */
  const depth = (value: string | number, at: number) => {
    const share = width(value) / (widths[at] ?? 1);
    return typeof value === "string" && share > 1 ? Math.ceil(1.2 * share) : 1;
  };
  const cell = (value: string | number, at: number, edge: "t" | "b") => {
    if (typeof value === "number") return number(value);
    if (depth(value, at) === 1) return text(value);
    const ragged = aligns[at] === "r" ? "\\raggedleft" : "\\raggedright";
    return `\\parbox[${edge}]{${((widths[at] ?? 0) / 2).toFixed(1)}em}{${ragged}\\strut ${text(value).replaceAll(" = ", "~=~")}\\strut}`;
  };
  const line = (row: Row, edge: "t" | "b") =>
    `${row.map((value, at) => cell(value, at, edge)).join(" & ")} \\\\`;
  const parts = blocks.map(([headings = [], ...rows]) => ({
    head: ["\\hline", line(headings, "b"), "\\hline"],
    rest: [...rows.map((row) => line(row, "t")), "\\hline"],
  }));
  const all = parts.flatMap(({ head, rest }) => [...head, ...rest]);
  const format = aligns.join("");
  const height = blocks.flat().reduce((sum, row) => sum + Math.max(...row.map(depth)), 0);
  if (height <= size.lines) {
    const tabular = [`\\begin{tabular}{${format}}`, ...indented(all), "\\end{tabular}"];
    return floating(title, size, size.isOversized ? shrunk(tabular) : tabular);
  }

  const [only] = parts.length === 1 ? parts : [];
  const paged = only ? [...only.head, "\\endfirsthead", ...only.head, "\\endhead", ...only.rest] : all;
  return [
    LOAD_LONGTABLE,
    "\\begingroup",
    typeOf(size),
    ...(size.isOversized
      ? ["\\setlength{\\LTleft}{0pt plus 1fil minus 1fil}\\setlength{\\LTright}{\\LTleft}"]
      : []),
    `\\begin{longtable}{${format}}`,
    ...indented([`${title} \\\\`, ...paged]),
    "\\end{longtable}",
    "\\endgroup",
  ];
}

function bracketed({ lead, rows }: Bracketed, title: string): string[] {
  const widths = (rows[0] ?? []).map((_, at) => Math.max(...rows.map((row) => width(row[at] ?? ""))));
  const fits = (size: TypeSize) => LEAD + total(widths, size) <= size.digits && rows.length <= size.lines;
  const size = SIZES.find(fits);
  const formula = lead.replace(/\P{ASCII}/gu, (sign) => `\\mbox{${text(sign)}}`);
  const matrix = [
    `$\\displaystyle ${formula} \\left[\\begin{tabular}{*{${widths.length}}{c}}`,
    ...indented(rows.map((row) => `${row.map((value) => text(String(value))).join(" & ")} \\\\`)),
    "\\end{tabular}\\right]$",
  ];
  if (size) return floating(title, size, matrix);
  const isHuge = rows.length > SMALLEST.lines || LEAD + total(widths, SMALLEST) > OVERSIZED.digits;
  if (!isHuge) return floating(title, SMALLEST, shrunk(matrix));
  const tiny = { ...TINY, gap: 0.4 };
  return floating(title, tiny, ["\\renewcommand{\\arraystretch}{0.85}", ...shrunk(matrix)]);
}
