// The picture of a field in three dimensions.
import type { Page } from "@playwright/test";
import { parseCsv } from "../exports/programs.ts";
import { expect, open, test } from "../fixtures.ts";
import { openDialog, save } from "../sharing.ts";
import { button, control, expectRun, expectState, onField, redness } from "./helpers.ts";

/** At the start, the solution is x + 10y + 100z. */
const RAMP = "v=1&dim=3&n=8&bc=neumann&guess=x+10*y+100*z&view=solution&at=0";

const handle = (page: Page) => page.locator(".main-picture .box-handle").first();
const picture = (page: Page, within = ".main-picture") =>
  page
    .locator(`${within} canvas`)
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function frameOf(page: Page) {
  await expect(handle(page)).toBeVisible();
  const { x = 0, y = 0, width = 0, height = 0 } = (await handle(page).boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height / 2, side: width / Math.sqrt(3), height };
}

test("switching to 3D picks a small size, and shows a box on every grid @firefox", async ({ page }) => {
  await open(page, "v=1&speed=max");
  await control(page, "dim").selectOption("3");
  await expectRun(page, "v=1&dim=3&n=32");
  await expect(handle(page)).toBeVisible();
  await expect(page.locator(".ladder .of-box")).toHaveCount(4);
  await page.keyboard.press("PageDown");
  await expect(page.locator(".step .box-handle")).toHaveCount(2);
});

test("the mouse and the keys turn the box and the ladder, and the link keeps the angles", async ({
  page,
}) => {
  await open(page, "v=1&dim=3&n=16&at=1");
  await expectState(page, "paused");
  const { x, y } = await frameOf(page);
  const [box, rung] = [await picture(page), await picture(page, ".ladder")];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 20, { steps: 3 });
  await expect.poll(() => picture(page)).not.toBe(box);
  await expect.poll(() => picture(page, ".ladder")).not.toBe(rung);
  await page.mouse.up();
  await expect(page).toHaveURL(/at=1&turn=10&tilt=35$/);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  await expect(page).toHaveURL(/at=1&turn=20$/);
  await page.keyboard.press("Home");
  await expect(page).toHaveURL(/at=1$/);
});

test("sliders, keys and knobs move the slices, and the pointer reads the nearest one", async ({ page }) => {
  // Seen from the front, x runs to the right and z up.
  await open(page, `${RAMP}&turn=0&tilt=0`);
  const { x, y, side } = await frameOf(page);
  const reads = async (value: string) => {
    await page.mouse.move(x + side / 4, y - side / 4);
    await expect(handle(page).locator(".readout")).toContainText(`${value} at`);
  };
  await reads("80.75");
  await page.locator("[data-key=point-y]").fill("2");
  await reads("78.25");
  await handle(page).press("Shift+Y");
  await reads("77");
  await page.mouse.move(x, y + side / 2);
  await page.mouse.down();
  await page.mouse.move(x - side / 4, y + side / 2, { steps: 2 });
  await page.mouse.up();
  await expect(page).toHaveURL(/point-x=0.25&point-y=0.125&turn=0&tilt=0$/);
});

test("a flat slice has its own axes, and takes strokes where it lies", async ({ page }) => {
  await open(page, "v=1&dim=3&n=16&at=0&point-y=0.25");
  await button(page, "Paint error").click();
  await page.getByRole("tab", { name: "xz" }).click();
  await expect(page.getByRole("img", { name: /^Error at y = 0.25/ })).toBeVisible();
  await page.mouse.click(...(await onField(page, 0.25, 0.75)));
  await expect(page).toHaveURL(/guess=zero&paint=y0.25,-1,0.06,0.2[45]\d*,0.7[45]/);
  const peak = async () => Math.max(...(await redness(page, 0.75)).slice(5, -5));
  await expect.poll(async () => Math.min(...(await redness(page, 0.5)))).toBeGreaterThan(-20);
  await expect.poll(peak).toBeGreaterThan(80);
  await page.locator("[data-key=point-y]").fill("12");
  await expect.poll(peak).toBeLessThan(20);
});

test("the box is exported with all its unknowns, and a flat slice with its own", async ({ page }) => {
  await open(page, RAMP);
  await expectState(page, "paused");
  const dialog = await openDialog(page, "Export");
  const [head, ...rows] = parseCsv((await save(dialog, "Solution", "CSV")).text);
  expect([head?.join(), rows.length]).toEqual(["x,y,z,solution", 9 ** 3]);
  for (const [x = 0, y = 0, z = 0, value] of rows.map((row) => row.map(Number)))
    expect(value).toBe(x + 10 * y + 100 * z);
  expect((await save(dialog, "Solution", "PNG")).bytes.length).toBeGreaterThan(10_000);

  await open(page, `${RAMP}&slice=xz&point-y=0.25`);
  await expect(page.locator("figcaption", { hasText: "Solution at y = 0.25" })).toBeAttached();
  const flat = parseCsv((await save(dialog, "Solution", "CSV")).text).slice(1);
  expect(flat).toEqual(rows.filter(([, y]) => y === "0.25"));
});
