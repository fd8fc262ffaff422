// The page on a laptop, a phone and a projector, and in a course's own page.
import { expect, open, test } from "../fixtures.ts";
import { control, expectState, square } from "./helpers.ts";

test("at 1366×768 the controls, the field and the plot need no scrolling", async ({ page }) => {
  await open(page, "speed=max");
  await expectState(page, "converged");
  for (const part of [
    square(page),
    control(page, "coarse"),
    page.locator(".more summary"),
    page.locator(".convergence"),
    page.locator(".status"),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(control(page, "rhs")).toBeHidden();
});

test("on a phone the picture comes first, and nothing is wider than the screen", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const link of ["speed=max", "n=16&at=0:3", "dim=1&n=4096&cycle=W&at=0:9"]) {
    await open(page, link);
    await expect(page.locator(".main-picture canvas").first()).toBeInViewport({ ratio: 1 });
    await expect(page.locator("body")).not.toHaveAttribute("data-state", "running");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
});

test("presentation mode has larger type, and is in the link", async ({ page }) => {
  await open(page, "n=16&at=0");
  const size = () =>
    page.locator("#status").evaluate((line) => Number.parseFloat(getComputedStyle(line).fontSize));
  const usual = await size();
  await page.keyboard.press("p");
  await expect(page).toHaveURL(/present=1/);
  expect(await size()).toBeGreaterThan(1.25 * usual);
  await expect(page.locator(".status")).toBeInViewport({ ratio: 1 });
});

test("a teacher chooses the controls, and the title and note stay text", async ({ page }) => {
  const [title, note] = ["<b>Week 9</b>", "<img src=x onerror=alert(1)> Find ω"];
  await open(
    page,
    `n=16&controls=omega,guess&title=${encodeURIComponent(title)}&note=${encodeURIComponent(note)}`,
  );
  await expect(page.locator(".control > label")).toHaveText(["Initial guess", "Weight ω"]);
  await expect(page.locator(".introduction > *")).toHaveText([title, note]);
  await expect(page).toHaveTitle(`${title} · Multigrid Lab`);
});

test("an embed drops the header, and a minimal one the controls too", async ({ page }) => {
  await open(page, "n=16&embed=full");
  await expect(control(page, "smoother")).toBeVisible();
  await expect(page.getByRole("banner")).toHaveCount(0);
  await open(page, "n=16&embed=minimal");
  await expect(control(page, "smoother")).toHaveCount(0);
  await expect(square(page)).toBeVisible();
  await open(page, "n=16&embed=minimal&controls=omega");
  await expect(page.locator(".control")).toHaveCount(1);
});

test("the canvases follow the theme and the screen's density", async ({ browser }) => {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await open(page, "n=16&guess=zero");
  await expectState(page, "converged");
  const canvas = page.locator(".main-picture canvas");
  const middle = () =>
    canvas.evaluate(
      (own: HTMLCanvasElement) =>
        own.getContext("2d")?.getImageData(own.width / 2, own.height / 2, 1, 1).data[0],
    );
  await expect.poll(middle).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(middle).toBeLessThan(50);
  expect(await canvas.evaluate((own: HTMLCanvasElement) => own.width / own.clientWidth)).toBeCloseTo(2, 1);
  await page.close();
});
