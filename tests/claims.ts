// Checks the claims, such as `[0.119](measured)`, of the lesson or caption on the screen.
import type { Page } from "@playwright/test";
import { parse } from "../web/src/teaching/lessons/markup.ts";
import { expect } from "./fixtures.ts";

const OUTCOMES: Record<string, string> = {
  converges: "converged",
  stagnates: "stagnated",
  diverges: "diverged",
  "runs out": "max-cycles",
};

const SOLVED = ["outcome", "cycles", "reduction", "work_units", "max_error"];

/** A number as the page writes it, and half a unit of its last digit. */
export function read(written: string): { value: number; slack: number } {
  const plain = written.normalize("NFKC").replaceAll("−", "-");
  const [, digits = "", power = "0", percent] =
    (/[⁰-⁹¹²³]/.test(written) ? plain.replace(/^10/, "1×10") : plain).match(
      /^(-?[\d.]+)(?:×10(-?\d+))?(%)?$/,
    ) ?? [];
  const unit = 10 ** (Number(power) - (percent ? 2 : 0));
  return {
    value: Number.parseFloat(digits) * unit,
    slack: 0.5 * 10 ** -(digits.split(".")[1]?.length ?? 0) * unit,
  };
}

/** Whether `found` rounds to what is written. A bare power of ten claims the nearest one, and 0 or 1 is exact. */
export function agrees(written: string, found: number | string): boolean {
  if (typeof found === "string") return OUTCOMES[written] === found;
  const { value, slack } = read(written);
  if (written.startsWith("10⁻")) return Math.abs(Math.log10(found / value)) <= 0.5;
  return (
    Math.abs(found - value) <= (/^−?\d+$/.test(written) && Math.abs(value) <= 1 ? 0 : slack * (1 + 1e-9))
  );
}

/**
 * What a claim's source names: a figure's `fact:NAME` or `cell:ROW:COLUMN` as the page shows it, or a quantity
 * of the report for the page's link, with any changes that follow as `&key=value`.
 */
async function lookUp(page: Page, source: string, reports: Map<string, Report>): Promise<number | string> {
  const [kind, name = "", column = ""] = source.split(":");
  if (kind === "fact") return read(await page.locator(`[data-fact="${name}"]`).innerText()).value;
  if (kind === "cell") {
    const table = page.locator(".figure-view table");
    const place = (await table.locator("thead tr > *").allInnerTexts()).indexOf(column);
    const row = table.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });
    return read((await row.locator("> *").allInnerTexts())[place] ?? "").value;
  }
  const [quantity = "", ...changes] = source.split("&");
  const command = SOLVED.includes(quantity)
    ? "solve"
    : ["measured", "asymptotic"].includes(quantity)
      ? "measure"
      : "predict";
  const pairs = [...(await page.evaluate(() => location.hash.slice(1))).split("&"), ...changes];
  const link = [...new Map(pairs.map((pair) => [pair.split("=")[0], pair])).values()].join("&");
  const report: Report =
    reports.get(command + link) ??
    (await page.evaluate(([c, l]) => window.lab[c](l) as Promise<never>, [command, link] as const));
  reports.set(command + link, report);
  const { residuals = [] } = report;
  if (quantity === "cycles") return residuals.length - 1;
  if (quantity === "reduction") return (residuals.at(-1) ?? Number.NaN) / (residuals[0] ?? Number.NaN);
  return report[quantity] as number | string;
}

type Report = Record<string, unknown> & { residuals?: number[] };

/** Checks that the page shows the claims of `markup`, that each holds, and that it states no other number. */
export async function expectClaims(page: Page, markup: string, place: string): Promise<void> {
  const pieces = parse(markup);
  const words = pieces.flatMap((piece) => (piece.kind === "words" ? piece.text : [])).join("");
  expect.soft(words, `${place}: an unchecked number`).not.toMatch(/\d/);
  const claims = pieces.filter((piece) => piece.kind === "claim");
  await expect(page.locator("[data-claim]")).toHaveText(claims.map(({ text }) => text));
  const reports = new Map<string, Report>();
  for (const { text, source } of claims) {
    const found = await lookUp(page, source, reports);
    expect.soft(agrees(text, found), `${place}: [${text}](${source}) is ${found}`).toBe(true);
  }
}

/** Waits for the figure, if there is one, and checks that the page has nothing to complain of. */
export async function expectShown(page: Page, place: string): Promise<void> {
  const figure = page.getByRole("region", { name: "Figure" });
  if (await figure.count()) {
    await expect(figure.locator("[aria-busy=true], progress")).toHaveCount(0);
    await expect(figure.locator("canvas, table").first()).toBeVisible();
  }
  expect.soft(await page.locator(".notice").allInnerTexts(), `${place}: notices`).toEqual([]);
  const { width = 0 } = (await page.locator(".workbench").boundingBox()) ?? {};
  expect.soft(width, `${place}: the lab keeps most of the width`).toBeGreaterThan(900);
  await expect(page.locator("body")).not.toHaveAttribute("data-state", "error");
}
