// The keyboard keeps its place, and whatever starts a run shows that run.
import type { Locator, Page } from "@playwright/test";
import { expect, open, test } from "../fixtures.ts";
import { button, expectState } from "./helpers.ts";
import { atRest, openSearch, PHONE } from "./measure.ts";

async function press(page: Page, target: Locator): Promise<void> {
  await target.focus();
  await page.keyboard.press("Enter");
}

const field = (page: Page) => page.getByRole("region", { name: "The field" });

test("Explore and a cure hand the focus to the run that they start", { tag: "@firefox" }, async ({
  page,
}) => {
  await open(page);
  await press(page, button(page, "Explore"));
  await expect(field(page)).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Error" })).toBeFocused();

  await open(page, "v=1&n=16&omega=0.3&speed=max");
  await atRest(page);
  await press(page, page.locator(".cures a").first());
  await expect(field(page)).toBeFocused();
});

test("the button that finds the best ω keeps the focus, and its run shows beside the panel", async ({
  page,
}) => {
  await open(page, "v=1&n=16&smoother=jacobi&speed=max&panel=fourier");
  await atRest(page);
  await expect(page.locator(".run-preview")).toHaveCount(0);
  await press(page, button(page, "Find the best ω"));
  await expect(page.locator(".run-preview")).toContainText("Converged");
  await expect(button(page, "Find the best ω")).toBeFocused();
  await page.locator(".run-preview").click();
  await expect(page.locator(".main-picture")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".run-preview")).toHaveCount(0);
});

test("the focus stays nearby when its button is removed or disabled", { tag: "@firefox" }, async ({
  page,
}) => {
  for (const [link, name, around] of [
    ["n=16", /^Magnify what is left/, ".stage"],
    ["n=16&at=3", /^Magnified/, ".stage"],
    ["n=16&at=soon", /^Clear at/, ".workbench"],
    ["n=16&at=0:18", /^Next grid/, ".transport"],
    ["n=16&figure=aliasing", /^Live run/, ".workbench"],
    ["n=16&panel=compare&pin1=n:8", /^(Remove|Unpin)/, ".panel"],
  ] as const) {
    await page.goto("about:blank");
    await open(page, `v=1&speed=max&${link}`);
    await atRest(page);
    const target = await page.getByRole("button", { name }).first().elementHandle();
    await target?.press("Enter");
    await expect.poll(() => target?.evaluate((old) => old.matches(":focus")), link).toBe(false);
    await expect(page.locator(`${around}:focus-within`), link).toHaveCount(1);
  }

  await openSearch(page);
  await press(page, page.getByRole("button", { name: /^Adopt/ }).first());
  await expect(page.locator(".panel td:focus").getByRole("button", { name: /^In use/ })).toBeDisabled();
});

test("a click on a Fourier map shows the run that it starts", async ({ page }) => {
  for (const [viewport, link] of [
    [{ width: 1366, height: 768 }, "panel=fourier"],
    [PHONE.viewport, "panel=fourier"],
    [PHONE.viewport, "figure=maps"],
  ] as const) {
    await page.goto("about:blank");
    await page.setViewportSize(viewport);
    await open(page, `v=1&n=16&speed=max&${link}`);
    await atRest(page);
    await page
      .locator(".fourier .map-square")
      .first()
      .click({ position: { x: 40, y: 60 } });
    await expect(page.locator(".pictures")).toHaveAttribute("data-link", /guess=/);
    await expect(page.locator(".main-picture")).toBeInViewport({ ratio: 1 });
    await expectState(page, "converged");
  }
});
