import type { Locator, Page } from "@playwright/test";
import { expect, open, test } from "./fixtures.ts";
import { SCENES, show } from "./scenes.ts";
import { row } from "./tables.ts";

/** Presses Tab until `target` has the focus. */
async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${target}.`);
}

test("whatever invites a click can take the focus, and shows it", async ({ page }) => {
  for (const scene of SCENES) {
    await show(page, scene);
    // After a key, the browser shows the focus even where a script moves it.
    await page.keyboard.press("Tab");
    const faults = await page.evaluate(() => {
      const focusable = "a[href], button, input, select, textarea, summary, [tabindex]";
      const invites = (element: Element) => /pointer|crosshair|grab/.test(getComputedStyle(element).cursor);
      const visible = [...document.querySelectorAll<HTMLElement>("body *")].filter((any) =>
        any.checkVisibility(),
      );
      // A label passes its click on, and a plot's clicks have a control that does the same.
      const stranded = visible.filter((any) => invites(any) && !any.closest(`${focusable}, label, .u-over`));
      const unmarked = visible
        .filter((any) => any.matches(focusable) && !any.matches(":disabled"))
        .filter((control) => {
          control.focus({ preventScroll: true });
          return document.activeElement !== control || getComputedStyle(control).outlineStyle === "none";
        });
      return [...stranded, ...unmarked].map((element) => element.outerHTML.slice(0, 120));
    });
    expect.soft(faults, scene.name).toEqual([]);
  }
});

test("a whole comparison is made without a pointer", { tag: "@firefox" }, async ({ page }) => {
  await open(page, "v=1&n=16&speed=max");
  const menu = page.getByRole("button", { name: /^Compare/ });
  const choose = async (item: string) => {
    await page.keyboard.press("Enter");
    await tabTo(page, page.getByRole("menuitem", { name: item }), "ArrowDown");
    await page.keyboard.press("Enter");
  };
  await tabTo(page, menu);
  await choose("Pin this experiment");

  await tabTo(page, page.locator("select[name=smoother]"));
  await page.keyboard.press("ArrowDown");
  await tabTo(page, page.locator("input[data-key=omega]"));
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/smoother=jacobi&omega=0\.9/);

  await tabTo(page, menu, "Shift+Tab");
  await choose("Pin this experiment");
  await choose("Show side by side");
  await expect(row(page, "Settings that differ", "Smoother")).toHaveText(["Red-black", "Jacobi"]);

  await tabTo(page, page.getByRole("button", { name: "Pinned residuals: show the numbers" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("table")).toContainText("B: Jacobi");
});
