// Every export of every scene holds what the screen shows, with its units and with a link that reopens it.
import type { Page } from "@playwright/test";
import { address, expect, test } from "../fixtures.ts";
import { addressOf, SCENES } from "../scenes.ts";
import { drop } from "../sharing.ts";
import { difference, type Harvested, harvest, linkIn, onScreen, settled } from "./harvest.ts";
import { latexFaults, parseCsvs, rasterize } from "./programs.ts";

/** What the common scenes leave out. A minimal embed has no Export. */
const MORE = {
  "an exact solution": "n=8&solution=exp(x*y)&panel=studies&finest=64",
  "many combinations":
    "n=4&panel=studies&study=combinations&vary=smoother:jacobi,symmetric;cycle:V,W;pre:1,2;coarse:rediscretize,galerkin;restrict:full,injection",
  "the search": "n=8&panel=studies&study=search",
  "your own residuals": "n=8&panel=studies&study=code&history=5,0.5,0.04&axis=work&pin1=n:16",
  "a rotating flow": "n=8&problem=convection&flow=rotating&eps=0.1&grids=2&figure=maps",
  "a step on a line": "dim=1&n=16&at=1:1&panel=fourier",
  "a surface": "n=8&surface=1&turn=70&at=1&title=Week 9",
  "a figure with a table": "figure=work",
  "a figure with unnamed curves": "dim=1&n=8&figure=bases",
};
const WALK = [
  ...SCENES.filter(({ link }) => !link.includes("embed=")),
  ...Object.entries(MORE).map(([name, link]) => ({ name, link, shows: "main" })),
];

/** Text is grey, and librsvg sets it in another font. That changes the brightness of a patch, but hardly its hue. */
const MOST_DIFFERENCE = { brightness: 60, hue: 25 };

for (const [index, scene] of WALK.entries()) {
  test(`every export of ${scene.name} holds what the screen shows, and reopens it`, async ({ page }) => {
    await page.goto(addressOf(scene));
    await expect(page.locator(scene.shows).first()).toBeVisible();
    await settled(page);
    const figures = await harvest(page, ["PNG", "SVG", "CSV", "LaTeX"], index % 2 ? "paper" : "slide");
    const tables = csvsOf(figures);
    expect(figures.length).toBeGreaterThan(0);
    await expectScreenIn(page, figures, tables);

    for (const { title, files } of figures) {
      expect(new Set(Object.values(files).map(linkIn)), title).toEqual(new Set([linkIn(files.CSV)]));
      if (files.LaTeX) {
        expect(String(files.LaTeX).match(/\\begin\{(tabular|longtable)\}/g), title).toHaveLength(1);
        expect(String(files.LaTeX), `${title} is in blocks`).not.toMatch(/\\hline\s+\\hline/);
      }
      if (files.SVG && files.PNG) {
        const { brightness, hue } = await difference(page, [files.PNG, rasterize(files.SVG, 480)]);
        expect(brightness, title).toBeLessThan(MOST_DIFFERENCE.brightness);
        expect(hue, title).toBeLessThan(MOST_DIFFERENCE.hue);
      }
    }
    const printed = figures.flatMap(({ files }) => (files.LaTeX ? [String(files.LaTeX)] : []));
    expect(latexFaults(printed, index % 2 ? "12pt" : "10pt")).toEqual([]);

    for (const [turn, link] of [...new Set(figures.map(({ files }) => linkIn(files.CSV)))].entries()) {
      const own = figures.filter(({ files }) => linkIn(files.CSV) === link);
      const kinds = Object.entries(own[0]?.files ?? {});
      const [label = "", bytes = Buffer.alloc(0)] = kinds[(index + turn) % kinds.length] ?? [];
      await page.goto(address("v=1&dim=1&n=4&figure=jacobi"));
      await drop(page, `figure.${label === "LaTeX" ? "tex" : label.toLowerCase()}`, bytes);
      await expect(page).toHaveURL(address(link));
      await settled(page);
      const again = csvsOf(await harvest(page, ["CSV"])).map(withoutTimes);
      for (const figure of own)
        expect(again, figure.title).toContainEqual(withoutTimes(tables[figures.indexOf(figure)] ?? []));
    }
  });
}

function csvsOf(figures: Harvested[]): string[][][] {
  return parseCsvs(figures.map(({ files }) => String(files.CSV)));
}

/** Each curve of a legend is in the plot's CSV, and each number of a table is in the table's, in the unit that it names. */
async function expectScreenIn(page: Page, figures: Harvested[], csvs: string[][][]): Promise<void> {
  const csvOf = (title: string) => csvs[figures.findIndex((figure) => figure.title === title)] ?? [];
  for (const [index, [headings = [], ...rows]] of csvs.entries()) {
    expect(new Set(headings).size, figures[index]?.title).toBe(headings.length);
    expect(new Set(rows.map((row) => row.length)), figures[index]?.title).toEqual(new Set([headings.length]));
  }
  const { plots, tables } = await onScreen(page);
  for (const { title, legend } of plots) {
    const [headings = [], ...rows] = csvOf(title);
    const names = [...headings, ...new Set(rows.map(([name]) => name))].join("\n");
    expect(rows.length, title).toBeGreaterThan(0);
    if (legend.length > 1) for (const label of legend) expect(names, title).toContain(label);
  }
  for (const { title, cells } of tables) {
    const csv = csvOf(title);
    expect(csv.length, title).toBe(cells.length);
    for (const [row, texts] of cells.entries()) {
      for (const [column, text] of texts.entries()) {
        const [shown, written] = [numberIn(text), Number(csv[row]?.[column])];
        if (!shown) continue;
        expect(Math.abs(written - shown.value), `${title}: ${text}`).toBeLessThanOrEqual(shown.rounding);
        if (shown.isTime) expect(`${csv[0]?.[column]} ${csv[row]?.[0]}`, title).toContain("(s)");
      }
    }
  }
}

/** A number as the page writes it, such as 1,024, −1.2×10⁻⁹ or 12 ms, in seconds if it is a time. */
function numberIn(text: string) {
  const pattern = /^(-?[\d,]+(?:\.(\d+))?)(?:×10\^(-?\d+))?( ms| s)?$/;
  const plain = text
    .replace(/[⁻⁰¹²³⁴-⁹]+/, "^$&")
    .normalize("NFKD")
    .replaceAll("−", "-");
  const [, digits, decimals = "", exponent = "0", unit] = plain.match(pattern) ?? [];
  if (!digits) return undefined;
  const scale = 10 ** Number(exponent) / (unit === " ms" ? 1000 : 1);
  const zeros = decimals ? 0 : (digits.match(/0*$/)?.[0].length ?? 0);
  const rounding = 0.51 * scale * 10 ** (zeros - decimals.length);
  return { value: scale * Number(digits.replaceAll(",", "")), rounding, isTime: Boolean(unit) };
}

/** Times differ from run to run. */
function withoutTimes([headings = [], ...rows]: string[][]): string[][] {
  const isTime = (name = "") => /seconds|\(s\)/.test(name);
  return [
    headings,
    ...rows.map((row) => row.map((cell, at) => (isTime(headings[at]) || isTime(row[0]) ? "" : cell))),
  ];
}
