import type { Page } from "@playwright/test";
import axe from "axe-core";
import { expect, open, test } from "./fixtures.ts";
import { COURSE_SCENES, SCENES, show } from "./scenes.ts";

/** Runs axe-core's rules on the page, and its contrast rules again in the dark theme. */
async function expectAccessible(page: Page, name: string): Promise<void> {
  if (await page.evaluate(() => !("axe" in window))) await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const serious = await page.evaluate(async (dark) => {
      const runOnly = dark ? ["color-contrast", "link-in-text-block"] : undefined;
      const checker = (window as unknown as { axe: typeof axe }).axe;
      const { violations } = await checker.run({ runOnly, resultTypes: ["violations"] });
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    }, colorScheme === "dark");
    expect.soft(serious, `${name}, ${colorScheme}`).toEqual([]);
  }
}

for (const scene of [...SCENES, ...COURSE_SCENES]) {
  test(`${scene.name} has no serious violation, and each plot has its numbers`, async ({ page }) => {
    await show(page, scene);
    await expectAccessible(page, scene.name);
    const alternative = page.getByRole("button", { name: /show the numbers$/ });
    await expect(
      page.locator("figure.plot:not(.compact):visible").filter({ hasNot: alternative }),
    ).toHaveCount(0);
  });
}

test("the paper's tables have no serious violation", async ({ page }) => {
  await open(page, "v=1&n=16&panel=paper");
  await page.locator(".panel").getByRole("button", { name: "Cancel" }).click();
  await expectAccessible(page, "the paper");
});

test("no menu or dialog has a serious violation, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "v=1&n=16&speed=max");
  const openers = page.locator(
    "header.header button:not([name=present]), .convergence .data-button > button",
  );
  expect(await openers.count()).toBeGreaterThanOrEqual(5);
  for (const opener of await openers.all()) {
    await opener.click();
    const popup = page.locator("dialog[open], [role=menu]");
    await expect(popup).toBeVisible();
    await expectAccessible(page, (await opener.getAttribute("aria-label")) ?? (await opener.innerText()));
    for (const tab of (await popup.getByRole("tab").all()).slice(1)) {
      await tab.click();
      await expectAccessible(page, await tab.innerText());
    }
    await page.keyboard.press("Escape");
    await expect(opener).toBeFocused();
  }
});
