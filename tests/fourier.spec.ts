import type { Page } from "@playwright/test";
import { binary, expect, open, test } from "./fixtures.ts";

const factor = (page: Page, name: string) => page.locator(`[aria-busy=false] > [data-factor=${name}]`);
const figure = (page: Page, title: string) =>
  page.locator("figure", { has: page.locator("figcaption", { hasText: title }) });

test("the predicted factors stand beside the measured one and follow a change", { tag: "@firefox" }, async ({
  page,
}) => {
  await open(page);
  await expect(factor(page, "three_grid")).toHaveText("0.106");
  await expect(factor(page, "two_grid")).toHaveText("0.074");
  await expect(page.locator(".legend", { hasText: "residual" })).toContainText("three-grid");
  await expect(page.locator(".diagnosis")).toHaveCount(0);

  await page.locator("select[name=smoother]").selectOption("gauss-seidel");
  await expect(factor(page, "two_grid")).toHaveText("0.192");
});

test("window.lab.predict gives the binary's report", { tag: "@firefox" }, async ({ page }) => {
  await open(page, "v=1&n=16");
  const link = "v=1&n=32&problem=anisotropic&eps=0.01&angle=30&coarse=galerkin&krylov=gmres";
  const report = await page.evaluate((link) => window.lab.predict(link), link);
  expect(report).toEqual(binary("predict", link));
});

test("after a drag of ω the prediction is that of the last value", async ({ page }) => {
  await open(page, "v=1&n=64&smoother=jacobi");
  for (const omega of ["0.3", "0.4", "0.5", "0.6", "0.7", "0.8"])
    await page.locator("input[data-key=omega]").fill(omega);
  await expect(factor(page, "one_grid")).toHaveText("0.360");
});

test("for a jump the page gives the reason that the number does not apply", async ({ page }) => {
  await open(page, "v=1&n=32&problem=jumps&layout=halves");
  await expect(page.locator(".diagnosis")).toContainText("does not apply: the coefficient jumps");
  await expect(page.locator(".factor", { hasText: "Predicted" })).toContainText("does not apply");
  await expect(page.locator(".legend", { hasText: "residual" })).not.toContainText("three-grid");
});

test("every figure of an analysis that does not apply says so", async ({ page }) => {
  await open(page, "v=1&n=32&problem=jumps&panel=fourier");
  await page.getByRole("button", { name: "Find the best ω" }).click();
  await expect(page.locator(".fourier output")).toContainText(
    "does not apply to this run: the coefficient jumps",
  );
  for (const title of ["Predicted factors", "Three-grid factor", "Factor against ω", "on 3 grids"])
    await expect(page.getByText(`${title} (does not apply)`)).toBeVisible();

  await open(page, "v=1&n=32&problem=jumps&figure=omega");
  await expect(page.getByText("Factor against ω (does not apply)")).toBeVisible();
});

test("a nonlinear problem is analysed at its solution", async ({ page }) => {
  await open(page, "v=1&problem=nonlinear&reaction=1e5*u&smoother=jacobi");
  await expect(factor(page, "three_grid")).toHaveText("0.157");
  await expect(page.locator(".other-factors")).toContainText("linearized at the solution");
});

test("a run that diverges on grids below the third is told from its prediction", async ({ page }) => {
  const method = "smoother=zebra-alternating&omega=0.7&cycle=W&pre=2&post=2&coarse=fca";
  await open(page, `v=1&n=64&bc=periodic&problem=convection&eps=1e-5&angle=45&${method}`);
  await expect(page.locator(".diagnosis")).toContainText("On the grid with n = 16");
  await expect(page.locator(".factor", { hasText: "Predicted" })).toContainText("does not apply");
});

test("a map shows a mode's harmonics, and a click starts the solver from it", async ({ page }) => {
  await open(page, "v=1&n=32&bc=periodic&smoother=jacobi&omega=0.8&solution=sin(2*pi*x)&panel=fourier");
  const square = figure(page, "Three-grid factor").locator(".map-square");
  await expect(square.locator(".frequency-mark .worst-mode")).toHaveCount(1);
  const { width = 0 } = (await square.boundingBox()) ?? {};
  const position = { x: (21 / 32) * width, y: (13 / 32) * width };
  await square.hover({ position });
  await expect(square.locator(".frequency-mark .harmonic")).toHaveCount(16);
  await square.click({ position });
  await expect(page).toHaveURL(/guess=cos\(pi\*\(10\*x\+6\*y\)\)/);
  await expect(page).not.toHaveURL(/solution=/);
});

test("the maps and the spectrum go round the low frequencies of the coarsening", async ({ page }) => {
  await open(page, "v=1&n=16&coarsen=red-black&view=spectrum&panel=fourier");
  await expect(page.locator(".low-frequencies path")).toHaveAttribute("d", "M1 1L0 0L0 1L0 1z");
  const square = figure(page, "Two-grid factor").locator(".map-square");
  await expect(square.locator(".frequency-mark .low-box")).toHaveAttribute("d", /^M0 0.5l0.5 0.5/);
  await square.hover();
  await expect(page.getByText("its harmonic look alike on the √2h grid")).toBeVisible();
});

test("the cube of frequencies opens at the worst mode, and its slice can be moved", async ({ page }) => {
  await open(page, "v=1&dim=3&n=16&problem=anisotropic&eps-z=0.01&panel=fourier");
  const card = page.locator(".pending", { has: figure(page, "Damping by one sweep") });
  const slider = card.getByRole("slider");
  await expect(slider).toHaveAttribute("aria-valuetext", "π/2");
  await expect(card.locator(".frequency-mark .worst-mode")).toHaveCount(1);
  await slider.fill("7");
  await expect(card.locator(".frequency-mark .worst-mode, .frequency-mark .low-box")).toHaveCount(0);
  await card.getByRole("tab", { name: "θx" }).click();
  await expect(card.locator(".frequency-mark .worst-mode")).toHaveCount(1);
  await card.locator(".map-square").click({ position: { x: 5, y: 5 } });
  await expect(page).toHaveURL(/guess=cos.*16\*z/);
});

test("the best ω for Jacobi on a line is 2/3", async ({ page }) => {
  await open(page, "v=1&dim=1&smoother=jacobi&panel=fourier");
  await page.getByLabel("The factor to make least").selectOption("smoothing");
  await page.getByRole("button", { name: "Find the best ω" }).click();
  await expect(page).toHaveURL(/omega=0\.667/);
  await expect(page.locator("[data-estimate=smoothing]")).toHaveText("0.333");
  await expect(page.locator(".fourier")).not.toContainText("does not apply");
});

test("the panel has the ellipse, the symbols and four grids on demand", async ({ page }) => {
  const link = "v=1&n=32&smoother=gauss-seidel&krylov=gmres";
  const { ellipse } = binary<{ ellipse: number }>("predict", link);
  await open(page, `${link}&panel=fourier`);
  await expect(page.getByText(`T = ${ellipse.toFixed(3)}`)).toBeVisible();
  await expect(figure(page, "Fine and coarse symbols").locator(".legend li")).toHaveText([
    "fine",
    "rediscretized",
    "Galerkin",
    "FCA",
  ]);
  await page.getByRole("button", { name: "Analyse four grids" }).click();
  await expect(page.locator("[data-estimate=four_grid]")).toHaveText("0.200");
});

test("a rotating flow is swept in steps of 3°, and the worst direction is named", async ({ page }) => {
  const link = "v=1&n=16&problem=convection&flow=rotating&eps=0.01";
  const { worst } = binary<{ worst: { estimate: string; place: { angle: number } }[] }>("predict", link);
  await open(page, `${link}&panel=fourier`);
  await expect(figure(page, "Factor against the flow's direction")).toBeVisible();
  const angle = worst.find(({ estimate }) => estimate === "three_grid")?.place.angle;
  await expect(page.locator(".other-factors")).toContainText(`flow at ${angle}°`);
});

test("the paper's tables are recomputed, can be cancelled, and open their experiments", async ({ page }) => {
  test.setTimeout(300_000);
  await open(page, "v=1&n=16&panel=paper");
  const table = (name: string) =>
    page.locator(".paper-tables > section", { has: page.locator("caption", { hasText: name }) });
  const cell = table("Table 3.1").getByTitle(/Computed 0\.133, published 0\.133/);
  await expect(cell).toBeVisible({ timeout: 60_000 });
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Continue" }).click();

  await expect(page.getByText("112 of 112 figures recomputed.")).toBeVisible({ timeout: 240_000 });
  await expect(page.locator("[data-agreement=neither]")).toHaveCount(0);
  await expect(table("Table 3.2").locator("[data-agreement=reference]")).toContainText("0.742");
  await expect(table("Table 3.2")).toContainText("The paper prints the limit");

  await cell.click();
  await expect(page).toHaveURL(/#v=1&pre=2&post=0&panel=paper$/);
  await expect(factor(page, "three_grid")).toHaveText("0.133");
});
