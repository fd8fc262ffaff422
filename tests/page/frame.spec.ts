// The lab in the frame that Share writes, in a course page's column of any width.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, open, test } from "../fixtures.ts";
import { openDialog } from "../sharing.ts";
import { atRest } from "./measure.ts";

for (const [layout, keys] of [
  ["Minimal controls", "controls=omega,cycle"],
  ["Minimal controls", "controls=n,smoother,omega,pre,cycle&title=Week 9&note=Find the best weight."],
  ["Minimal controls", "controls=none"],
  ["Full controls", "controls=omega,cycle"],
] as const) {
  test(`a frame shows its controls and its picture at every width: ${layout}, ${keys}`, async ({
    page,
  }, info) => {
    await open(page, `v=1&n=16&speed=max&${keys}`);
    const dialog = await openDialog(page, "Share");
    await dialog.getByText("Embed in a course page").click();
    await dialog.getByRole("tab", { name: layout }).click();
    const course = info.outputPath("course.html");
    const snippet = await dialog.getByLabel("HTML").inputValue();
    writeFileSync(course, `<!doctype html><meta charset="utf-8"><body style="margin: 0">${snippet}`);
    await page.goto(String(pathToFileURL(course)));
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("body")).toHaveAttribute("data-state", "converged");
    await expect(frame.locator(".control")).toHaveCount(keys.endsWith("none") ? 0 : keys.split(",").length);

    const whole = layout === "Minimal controls" ? ", .status, .convergence, .full-lab-link a" : "";
    for (const width of [320, 390, 600, 720, 1000, 1200]) {
      await page.setViewportSize({ width, height: 1200 });
      await atRest(page.frames()[1] ?? page);
      for (const part of await frame.locator(`.control, .map-square${whole}`).all())
        await expect.soft(part, `${width} pixels`).toBeInViewport({ ratio: 0.99, timeout: 2000 });
      expect
        .soft((await frame.locator(".map-square").boundingBox())?.width, `${width} pixels`)
        .toBeGreaterThan(150);
    }
  });
}
