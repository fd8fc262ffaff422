// Inside a cycle: stepping, the ladder, painting and reading values.
import type { SolveReport } from "#bindings";
import { binary, expect, open, test } from "../fixtures.ts";
import { row } from "../tables.ts";
import { button, control, expectState, onField, redness, square, status } from "./helpers.ts";
import { spyOnWorkers } from "./spy.ts";

test("the keys walk a two-grid cycle forward and back", { tag: "@firefox" }, async ({ page }) => {
  await open(page, "n=16&grids=2&at=0");
  await expectState(page, "paused");
  const grids = ["h", "h", "2h", "2h", "h", "h", "h"];
  const seen: string[] = [];
  const picture = () =>
    page
      .locator(".step canvas")
      .last()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  for (const [index, grid] of grids.entries()) {
    await page.keyboard.press("PageDown");
    await expect(status(page)).toContainText(`step ${index + 1} of`);
    await expect(page.locator(".ladder [aria-current=true]")).toHaveAttribute(
      "title",
      new RegExp(`^Grid ${grid},`),
    );
    await expect(page.locator(".step math")).toContainText("←");
    await expect(page.locator(".step figcaption")).toHaveText([/^Before/, /^After/]);
    seen.push(await picture());
  }
  expect(new Set(seen).size).toBe(grids.length);
  await expect(page.locator(".step .dot")).toHaveCount(2);

  await page.keyboard.press("ArrowRight");
  await expect(status(page)).toHaveText(/Paused after 1 cycle/);
  for (let press = 0; press < 3; press++) await page.keyboard.press("PageUp");
  await expect(page.locator(".step h2")).toHaveText("Prolong from 2h to h");
  await expect(page.locator(".algorithm [aria-current=step]")).toContainText("P");
  await expect.poll(picture).toBe(seen[4]);
  await expect(page).toHaveURL(/at=0(:|%3A)5/);
  await page.keyboard.press(".");
  await expectState(page, "converged");
});

test("the diagram scrubs through V, W, F and FMG cycles, which then end as at full speed", async ({
  page,
}) => {
  await spyOnWorkers(page);
  const diagram = page.getByRole("slider", { name: "Step of the cycle" });
  for (const [method, steps] of [
    ["cycle=V", 19],
    ["cycle=W", 46],
    ["cycle=F", 39],
    ["fmg=1", 46],
  ] as const) {
    const link = `n=16&rhs=1&${method}`;
    await open(page, `${link}&speed=max&at=0`);
    await expect(diagram).toHaveAttribute("aria-valuemax", String(steps));
    await diagram.hover();
    await page.mouse.down();
    await expect(status(page)).toHaveText(new RegExp(`step [1-3]?\\d of ${steps}`));
    await page.mouse.move(1360, 600, { steps: 5 });
    await page.mouse.up();
    await expect(status(page)).toHaveText(new RegExp(`step ${steps} of ${steps}`));
    await button(page, "Play").click();
    await expectState(page, "converged");
    const { residuals } = binary<SolveReport>("solve", link);
    expect(await page.evaluate(() => window.spied.frames.at(-1)?.residuals)).toEqual(residuals);
  }
});

test("a step in 1D is drawn as curves with their coarse points", async ({ page }) => {
  await open(page, "dim=1&n=16&at=0:1");
  await expect(page.locator(".step .uplot")).toHaveCount(1);
  await expect(page.locator(".step .legend")).toContainText(/before.*after/);
  await expect(page.locator(".step")).toContainText("coarse points");
});

test("painted error goes into the link, and dies", async ({ page }) => {
  await open(page, "n=64&at=0");
  await control(page, "paint").click();
  await page.mouse.move(...(await onField(page, 0.2, 0.7)));
  await page.mouse.down();
  await page.mouse.move(...(await onField(page, 0.6, 0.7)), { steps: 8 });
  await page.mouse.up();
  await expect(page).toHaveURL(/guess=zero&paint=/);
  await page.reload();
  await expectState(page, "paused");
  const at = async (x: number) => {
    const row = await redness(page, 0.7);
    return row[Math.round(x * row.length)];
  };
  await expect.poll(() => at(0.4)).toBeGreaterThan(80);
  expect(await at(0.85)).toBeLessThan(5);

  await expect(page).toHaveURL(/scale=locked/);
  await button(page, "Play").click();
  await expectState(page, "converged");
  await expect.poll(() => at(0.4)).toBeLessThan(5);
  await control(page, "paint").click();
  await button(page, "Undo the last stroke").click();
  await expect(page).not.toHaveURL(/paint|guess/);
});

test("a finger paints on a phone", async ({ browser }) => {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await open(page, "n=32&at=0");
  await control(page, "paint").tap();
  const touch = await page.context().newCDPSession(page);
  for (const [type, y] of [
    ["touchStart", 0.2],
    ["touchMove", 0.5],
    ["touchMove", 0.8],
  ] as const) {
    const [left, top] = await onField(page, 0.5, y);
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: left, y: top }] });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(page).toHaveURL(/paint=-1,0.06,0.\d+,0.(2|19)\d*,0.\d+,0.(8|79)/);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.close();
});

test("hovering and the keyboard read exact values, and a click cuts the field", async ({ page }) => {
  await open(page, "n=16&guess=x+10*y&view=solution&at=0");
  await expectState(page, "paused");
  await page.mouse.move(...(await onField(page, 0.26, 0.74)));
  await expect(square(page)).toContainText("7.75 at (0.25, 0.75)");
  await page.mouse.click(...(await onField(page, 0.26, 0.74)));
  await page.getByRole("button", { name: "Cross-section: show the numbers" }).click();
  await expect(page.getByRole("row", { name: /^0\.5 / })).toHaveText(/0\.585\.25/);
  await page.keyboard.press("Escape");

  await control(page, "paint").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(square(page)).toContainText("5.563 at (0.563, 0.5)");
});

test("a stroke on a line makes a bump in the error there", async ({ page }) => {
  await open(page, "dim=1&n=32&at=0");
  await control(page, "paint").click();
  await page.locator(".paint-layer").click();
  await expect(page.locator(".pictures")).toHaveAttribute("data-link", /paint=/);
  await page.getByRole("button", { name: "Error: show the numbers" }).click();
  const valueAt = async (x: string) => Number(await row(page, "Error", x).first().innerText());
  expect(await valueAt("0.5")).toBeGreaterThan(0.9);
  expect(await valueAt("0.25")).toBe(0);
});
