// Checks of the lesson or caption on the screen.
import type { Page } from "@playwright/test";
import { expect } from "./fixtures.ts";

/** Checks that the page shows the claims of `caption`, that each holds, and that it states no other number. */
export async function expectClaims(page: Page, caption: string, place: string): Promise<void> {
  const lesson = `---\nlesson-format: 1\n---\n# ${place}\n## Caption\nlink: ${page.url()}\n\n${caption}`;
  const { claims, mistakes, notes } = await page.evaluate((text) => window.lab.lesson(text), lesson);
  const faults = [...mistakes, ...notes, ...claims.filter(({ holds }) => !holds)];
  expect.soft(faults, place).toEqual([]);
  await expect(page.locator("[data-claim]")).toHaveText(claims.map(({ text }) => text));
}

/** Waits for the figure, if there is one, and checks that the page has nothing to complain of. */
export async function expectShown(page: Page, place: string, foreseen?: RegExp): Promise<void> {
  const figure = page.getByRole("region", { name: "Figure" });
  if (await figure.count()) {
    await expect(figure.locator("[aria-busy=true], progress")).toHaveCount(0);
    await expect(figure.locator("canvas, table").first()).toBeVisible();
  }
  const notices = await page.locator(".notice").allInnerTexts();
  expect
    .soft(
      notices.filter((notice) => !foreseen?.test(notice)),
      `${place}: notices`,
    )
    .toEqual([]);
  const { width = 0 } = (await page.locator(".workbench").boundingBox()) ?? {};
  expect.soft(width, `${place}: the lab keeps most of the width`).toBeGreaterThan(780);
  await expect(page.locator("body")).not.toHaveAttribute("data-state", "error");
}
