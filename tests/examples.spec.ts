import { EXAMPLES, GALLERY } from "../web/src/teaching/examples/gallery.ts";
import { expectClaims, expectShown } from "./claims.ts";
import { expect, open, test } from "./fixtures.ts";

for (const { heading, examples } of GALLERY) {
  test(`the examples under "${heading}" do what their captions claim`, async ({ page }) => {
    await open(page);
    for (const { id, title, caption } of examples) {
      await page.getByRole("button", { name: "Examples" }).click();
      await page.getByRole("menuitem", { name: title, exact: true }).click();
      await expect(page.getByRole("region", { name: "Example" })).toContainText(title);
      await expectClaims(page, caption, id);
      await expectShown(page, id);
    }
  });
}

test("a failure leads to its cure, with both curves on the plot", async ({ page }) => {
  expect(new Set(EXAMPLES.map(({ id }) => id)).size).toBe(EXAMPLES.length);
  await open(page, "example=anisotropy");
  const legend = page.getByRole("region", { name: "Convergence" }).locator(".legend");
  await expect(legend).toContainText(/A: .*zebra/i);
  await page.getByRole("button", { name: "Show the cure" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-state", "converged");
  await expect(legend).toContainText(/A: .*red-black/i);

  await page.locator("[name=smoother]").selectOption("zebra-y");
  await page.getByRole("button", { name: "Undo my changes" }).click();
  await expect(page.locator("[name=smoother]")).toHaveValue("zebra-x");
});
