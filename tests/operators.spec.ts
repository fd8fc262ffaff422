import type { Page } from "@playwright/test";
import { expect, open, test } from "./fixtures.ts";

const weights = (page: Page, card: string) =>
  page.getByRole("region", { name: card, exact: true }).getByRole("cell");

test("the three coarse operators and the transfers stand side by side, as fractions", {
  tag: "@firefox",
}, async ({ page }) => {
  await open(page, "v=1&n=32");
  await page.locator("button[name=panel][value=operators]").click();
  await expect(weights(page, "Rediscretized")).toHaveText("0 −1 0 −1 4 −1 0 −1 0".split(" "));
  await expect(weights(page, "Galerkin")).toHaveText("−1/4 −1/2 −1/4 −1/2 3 −1/2 −1/4 −1/2 −1/4".split(" "));
  await expect(weights(page, "FCA").nth(4)).toHaveText("4");
  await expect(weights(page, "Restriction").first()).toHaveText("1/16");
  await expect(weights(page, "Prolongation").first()).toHaveText("1/4");

  await page.getByRole("tablist", { name: "Grid" }).getByRole("tab", { name: "4h" }).click();
  await expect(weights(page, "Galerkin").nth(4)).toHaveText("11/4");
  await page.getByRole("button", { name: "Use: Galerkin" }).click();
  await expect(page).toHaveURL(/coarse=galerkin.*level=2/);
});

test("a click on the field picks the point, and so does typing it", async ({ page }) => {
  await open(page, "v=1&n=32&problem=jumps&jump=100&panel=operators");
  await expect(weights(page, "Fine grid").nth(4)).toHaveText("400");
  await page
    .locator(".map-square")
    .first()
    .click({ position: { x: 30, y: 30 } });
  await expect(weights(page, "Fine grid").nth(4)).toHaveText("4");
  await expect(page).toHaveURL(/point-x=0\.\d+&point-y=0\.\d+/);
  await page.locator("[name=point-x]").fill("0.5");
  await page.locator("[name=point-y]").fill("0.5");
  await expect(weights(page, "Fine grid").nth(4)).toHaveText("400");
});

test("small grids show the matrices A, R and P", async ({ page }) => {
  await open(page, "v=1&dim=1&n=8&panel=operators");
  const row = (matrix: string) =>
    page.getByRole("table", { name: matrix }).getByRole("row").nth(1).getByRole("cell");
  await expect(row("Matrix A")).toHaveText(["−1", "2", "−1"]);
  await page.getByRole("tab", { name: "R", exact: true }).click();
  await expect(row("Matrix R")).toHaveText("0 0 1/4 1/2 1/4 0 0".split(" "));
  await page.getByRole("tab", { name: "P", exact: true }).click();
  await expect(row("Matrix P")).toHaveText(["1", "0", "0"]);
});
