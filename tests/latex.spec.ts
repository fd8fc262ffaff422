import { expect, test } from "@playwright/test";
import { toLatex } from "../web/src/sharing/export/latex.ts";
import { latexFaults } from "./exports/programs.ts";

const signs = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, index) => String.fromCodePoint(from + index));

const TITLES = ["Zajęcia", "« Jacobi »", "„Glätter“ für Þórður, Ștefan, Đorđe, Dvořák, Łukasz, Martínez"];
const LACKED = "Сетка 多重网格 Việt 🙂";
const SMALL = { columns: ["n"], rows: [[8]] };

for (const size of ["10pt", "12pt"]) {
  test(`pdfLaTeX sets any text and any table within the page, at ${size}`, () => {
    const counted = (length: number) => Array.from({ length }, (_, index) => index);
    const every = [...signs(0, 0x530), ...signs(0x2000, 0x2300)];
    const tables = [
      ...[...TITLES, LACKED].map((title) => toLatex(SMALL, title, "v=1")),
      toLatex(
        { columns: ["Signs"], rows: counted(262).map((row) => [every.slice(8 * row, 8 * row + 8).join("")]) },
        "All",
        "",
      ),
      toLatex(
        {
          columns: ["Cycle", ...counted(11).map((column) => `Residual ${column}`)],
          rows: counted(300).map((row) => [row, ...counted(11).map((column) => -1.5e-12 * (row + column))]),
        },
        "Long and wide, under a title that is so long that it takes more than one line of the page: Convergence",
        "v=1",
      ),
      toLatex(
        {
          columns: ["Experiment", "ρ"],
          rows: counted(66).map((row) => ["Red-black, W(2,1), Galerkin. ".repeat(4), row]),
        },
        "Wordy",
        "v=1",
      ),
    ];
    for (const table of tables) expect(table.match(/\\begin\{(tabular|longtable)\}/g)).toHaveLength(1);
    expect(latexFaults(tables, size)).toEqual([]);
    expect(latexFaults(tables.slice(-2), size, "\\usepackage{longtable}")).toEqual([]);
  });
}

test("a matrix that is larger than the page shrinks to fit it", () => {
  const rows = Array.from({ length: 81 }, () => Array<string>(81).fill("−1/4"));
  const table = toLatex({ lead: "A^{√2h×h} = \\frac{1}{h^2}", rows }, "Large", "v=1");
  expect(latexFaults([table], "12pt", "\\usepackage{graphicx}")).toEqual([]);
});

test("only letters that pdfLaTeX lacks get stand-ins, and the file says so", () => {
  for (const title of TITLES) expect(toLatex(SMALL, title, "v=1")).not.toContain("stand-ins");
  expect(toLatex(SMALL, LACKED, "v=1")).toMatch(/stand-ins.*多/s);
});

test("a table that is wider than the page keeps every cell once", () => {
  const rows = Array.from({ length: 66 }, (_, row) =>
    Array.from({ length: 20 }, (_, at) => at && 1000 + 20 * row + at),
  );
  const cells = toLatex({ columns: Array(20).fill("x"), rows }, "Parts", "v=1").match(/(?<=\$)\d{4}/g);
  expect(cells?.map(Number).sort()).toEqual(rows.flat().filter(Boolean));
});
