// Presentation mode: every step can be read from the back of a room, and a clicker's keys always work.
import { expect, open, test } from "../fixtures.ts";
import { button, control, expectState, status } from "./helpers.ts";
import { atRest, drawn, illegible } from "./measure.ts";

/** Each link, with the least width of a picture as a share of the screen's. */
const CYCLES = [
  ["dim=1", 0.35],
  ["dim=2", 0.21],
  ["dim=3&n=16", 0.18],
  ["n=32&coarsen=red-black&view=spectrum", 0.21],
  ["n=8&problem=nonlinear&reaction=u^3&rhs=9&fmg=1&relative-to=rhs", 0.21],
] as const;

for (const viewport of [
  { width: 1920, height: 1080 },
  { width: 1366, height: 768 },
]) {
  for (const [link, share] of CYCLES) {
    test(`at ${viewport.width} pixels every step is large and legible: ${link}`, async ({ page }) => {
      await page.setViewportSize(viewport);
      await open(page, `v=1&${link}&present=1&at=0`);
      await expectState(page, "paused");
      const steps = Number(await page.locator(".diagram").getAttribute("aria-valuemax"));
      expect(steps).toBeGreaterThan(15);
      for (let step = 1; step <= steps; step++) {
        await page.keyboard.press("PageDown");
        await expect(status(page)).toContainText(`step ${step} of`);
        await drawn(page);
        expect(await illegible(page, ".workbench"), `step ${step}`).toEqual([]);
        const widths = await page
          .locator(".step :is(.map-square, .box-handle, .u-over)")
          .evaluateAll((pictures) => pictures.map(({ clientWidth }) => clientWidth));
        expect(widths.length).toBeGreaterThan(0);
        expect(Math.min(...widths), `step ${step}`).toBeGreaterThan(share * viewport.width);
        await expect(page.locator(".ladder [aria-current=true] span")).toBeInViewport({ ratio: 1 });
        await expect(page.locator(".player")).toBeInViewport({ ratio: 1 });
      }
    });
  }
}

test("a presenter's keys work after the mouse has used a control, and leave that control alone", {
  tag: "@firefox",
}, async ({ page }) => {
  await open(page, "v=1&dim=3&n=8&speed=max&at=0");
  await button(page, "Presentation mode").click();
  await page.keyboard.press("Space");
  await expectState(page, "converged");
  await expect(page).toHaveURL(/present=1/);

  const uses = [
    () => page.getByRole("tab", { name: "Residual" }).click(),
    () => page.locator("input[data-key=omega]").click(),
    () => button(page, "Lock the scale at the initial guess's").click(),
    () => page.locator(".box-handle").first().click(),
    async () => {
      // A click on its label gives a menu the focus, as a choice with the mouse does.
      await page.locator("label[for=control-prolong]").click();
      await expect(control(page, "prolong")).toBeFocused();
    },
    async () => {
      await control(page, "omega").click();
      await control(page, "omega").fill("1.1");
      await page.keyboard.press("Enter");
      await expect(control(page, "omega")).not.toBeFocused();
    },
  ];
  const settings = () => page.url().replace(/&at=[^&]*/, "");
  for (const [index, use] of uses.entries()) {
    await use();
    await atRest(page);
    // The address may follow a burst of changes with some delay, and Page Down never belongs to a control.
    await page.keyboard.press("PageDown");
    await expect(page).toHaveURL(new RegExp(`at=0:${2 * index + 1}\\b`));
    const link = settings();
    await page.keyboard.press("ArrowRight");
    await expect(status(page)).toContainText(`step ${2 * index + 2} of`);
    await expect(page).toHaveURL(new RegExp(`at=0:${2 * index + 2}`));
    expect(settings()).toBe(link);
  }
});

test("while presenting, a control that was reached with Tab keeps its keys", async ({ page }) => {
  await open(page, "v=1&n=16&speed=max&present=1");
  await control(page, "omega").click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/omega=1\.0\d/);
  await button(page, "Presentation mode").focus();
  await page.keyboard.press("Space");
  await expect(page).not.toHaveURL(/present|at=/);
});
