import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { binary, expect, open, program, test } from "./fixtures.ts";
import { converged, openDialog, save } from "./sharing.ts";

const matrix = () => execFileSync(program, ["matrix", "n=16&mesh=triangles&domain=ring"]);
const choose = (page: Page, name: string, buffer: Buffer) =>
  page.locator("input[data-role=matrix]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("the set-up goes turn by turn, shows weights, and follows the strength", { tag: "@firefox" }, async ({
  page,
}) => {
  await open(page, "n=16&problem=anisotropic&eps=0.1&coarsen=classical&panel=setup&setup-turn=0");
  const story = page.locator(".setup-story");
  await page.getByRole("button", { name: "On in the set-up" }).click();
  await expect(page).toHaveURL(/setup-turn=1/);
  await page.getByLabel("Turns taken").press("End");
  await expect(story).toContainText("105 of 225 points are coarse");
  await page.locator("#setup-strength").fill("0.05");
  await expect(story).toContainText("113 of 225 points are coarse");

  await page.getByRole("tab", { name: "Interpolation" }).click();
  await expect(story).toContainText("basis function");
  await page.locator(".setup-picture [tabindex]").press("ArrowRight");
  await expect(story).toContainText("interpolates from 4 C points");
  await page.getByRole("list", { name: "Levels" }).getByRole("button").nth(1).click();
  await expect(page).toHaveURL(/setup-level=1/);
});

test("the rule of strength names positive couplings only where they count", async ({ page }) => {
  for (const [scheme, rule] of [
    ["central", "largest in its row, of either sign"],
    ["upwind", "largest negative one in its row"],
  ] as const) {
    const flow = `problem=convection&scheme=${scheme}&angle=30&eps=0.015`;
    await open(page, `n=16&${flow}&coarsen=classical&panel=setup&setup-stage=strength`);
    await expect(page.locator(".setup-story")).toContainText(rule);
  }
});

test("a matrix runs as in the binary, is named by the link, and travels in a saved page", async ({
  page,
  context,
}, info) => {
  await open(page, "v=1&n=16&speed=max");
  await choose(page, "ring.mtx.gz", gzipSync(matrix()));
  await expect(page).toHaveURL(/matrix=ring\.mtx\.gz/);
  await converged(page);
  await expect(page.getByRole("complementary", { name: "Controls" })).toContainText(/symmetric/i);
  writeFileSync(info.outputPath("ring.mtx"), matrix());
  const { residuals } = binary("solve", "v=1", "--matrix", info.outputPath("ring.mtx"));
  expect(await page.evaluate(async () => (await window.lab.solve()).residuals)).toEqual(residuals);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.locator("body")).toHaveAttribute("data-state", "error");
  await expect(other.getByText(/ring\.mtx\.gz/).first()).toBeVisible();

  const { download } = await save(await openDialog(page, "Export"), "The whole lab", "Save this page");
  await download.saveAs(info.outputPath("saved.html"));
  await other.goto(pathToFileURL(info.outputPath("saved.html")).href);
  await converged(other);
  expect(await other.evaluate(async () => (await window.lab.solve()).residuals)).toEqual(residuals);
});

test("a faulty matrix is refused with its line, and the experiment stays", async ({ page }) => {
  await open(page, "v=1&n=16&speed=max");
  const address = page.url();
  for (const [text, cause] of [
    ["complex general\n1 1 1\n1 1 1 0\n", /line 1\b.*complex/i],
    ["real general\n2 3 1\n1 1 1\n", /line 2\b.*square/i],
    ["real general\n2 2 3\n1 1 1\n2 2 1\n", /cut off/i],
  ] as const) {
    await choose(page, "bad.mtx", Buffer.from(`%%MatrixMarket matrix coordinate ${text}`));
    await expect(page.locator(".fault")).toContainText(cause);
    expect(page.url()).toBe(address);
  }
  await converged(page);
});

test("a long set-up shows its progress and can be cancelled", async ({ page }) => {
  await open(page, "v=1&n=1400&coarsen=classical");
  await page.getByRole("button", { name: "Cancel" }).first().click();
  await expect(page.getByText("You cancelled its set-up.")).toBeVisible();
  await page.locator("[name=n]").fill("16");
  await converged(page);
});
