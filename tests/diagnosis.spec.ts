import type { Page } from "@playwright/test";
import { address, expect, open, test } from "./fixtures.ts";

const row = (page: Page, label: string) => page.locator(".factor", { hasText: label });
const notice = (page: Page, text: string) => page.locator(".notice", { hasText: text });

test("the diagnosis names the direction, and its cure takes the work that it shows", async ({ page }) => {
  await open(page, "v=1&n=64&problem=anisotropic&eps=0.001&view=residual");
  const diagnosis = page.locator(".diagnosis");
  await expect(diagnosis).toContainText("The smoother is the limit");
  await expect(diagnosis).toContainText("smooth along x");
  const cure = diagnosis.getByRole("link").first();
  const promised = (await cure.innerText()).split(": ").at(-1) ?? "";
  expect(promised).toMatch(/^[\d.]+ work units$/);
  await cure.click();
  await expect(page).toHaveURL(/smoother=zebra-x.*view=residual/);
  await expect(page.locator("body")).toHaveAttribute("data-state", "converged");
  await expect(page.locator("#status")).toContainText(`(${promised})`);
  await expect(diagnosis).toHaveCount(0);
});

test("a wrong answer gets a warning, and its cure leads to a success", async ({ page }) => {
  const status = page.locator("#status");
  await open(page, "n=32&problem=diffusion&coefficient=2e11&rhs=1&speed=max&tol=1e-8");
  await expect(status).toHaveClass(/warning/);
  await expect(notice(page, "not yet accurate")).toBeVisible();
  await page
    .locator(".diagnosis")
    .getByRole("link", { name: /a zero guess/ })
    .click();
  await expect(status).toHaveClass(/good/);
  await expect(page.locator(".notice, .diagnosis")).toHaveCount(0);
});

test("the factor on the page is the spectral radius, or says what it is instead", async ({ page }) => {
  await open(page, "lesson=relaxation&step=4&answer=1");
  await expect(row(page, "Measured")).toHaveText(/0\.9992\s*asymptotic/);
  await page.goto(address("dim=1&n=65536&cycle=none&post=0&cycles=1"));
  await expect(row(page, "Measured")).toContainText("not settled");
  await page.goto(address("n=64&krylov=cg&smoother=jacobi&omega=1.1&rhs=1&guess=zero&speed=max"));
  await expect(row(page, "Measured")).toContainText("mean per step");
  await expect(row(page, "Predicted")).toContainText("without CG");
  await expect(notice(page, "(r, Mr) < 0")).toBeVisible();
});

test("full multigrid on f = 0 claims nothing, and is offered a problem", async ({ page }) => {
  await open(page, "n=32&fmg=1&omega=2.2");
  await expect(page.locator("#status")).toContainText("Nothing was solved");
  await expect(notice(page, "by luck")).toBeVisible();
  await notice(page, "f = 0").getByRole("button").click();
  await expect(page).toHaveURL(/solution=.*relative-to=rhs/);
  await expect(page.locator("body")).toHaveAttribute("data-state", "diverged");
});

test("the control for full multigrid makes the tolerance relative to the right-hand side", async ({
  page,
}) => {
  await open(page, "v=1&n=32&solution=x^4&controls=fmg");
  await page.locator("[name=fmg]").click();
  await expect(page).toHaveURL(/fmg=1&relative-to=rhs/);
  await expect(page.locator("#status")).toContainText(/algebraic .*, discretization/);
  await page.locator("[name=fmg]").click();
  await expect(page).not.toHaveURL(/relative-to/);
});

test("a named scene keeps its own experiment under other keys", async ({ page }) => {
  for (const [link, filled] of [
    ["lesson=anisotropy&view=spectrum", /problem=anisotropic.*view=spectrum/],
    ["example=anisotropy&panel=fourier", /problem=anisotropic.*panel=fourier/],
    ["v=1&example=jumps&axis=work", /problem=jumps.*axis=work/],
    ["example=anisotropy&n=32", /n=32&problem=anisotropic/],
    ["v=1&n=32&example=anisotropy", /#v=1&n=32&example=anisotropy$/],
  ] as const) {
    await open(page, link);
    await expect(page).toHaveURL(filled);
  }
});

test("a menu adjusts the other settings and says so, or shows why a choice is unavailable", async ({
  page,
}) => {
  await open(page, "v=1&n=16&smoother=zebra-x&domain=disc");
  const fca = page.locator("[name=coarse] optgroup:has([value=fca])");
  await expect(fca).toHaveAttribute("label", /the edge of a domain cuts them/);
  await expect(fca).toHaveAttribute("disabled");
  await page.locator("[name=coarsen]").selectOption("classical");
  await expect(page).toHaveURL(/smoother=symmetric&coarsen=classical/);
  await expect(notice(page, "needs a grid")).toContainText(
    "from “Zebra along x” to “Symmetric Gauss-Seidel”",
  );
  await expect(page.locator("body")).toHaveAttribute("data-state", "converged");
  await page.locator("[name=cycle]").selectOption("W");
  await expect(notice(page, "needs a grid")).toHaveCount(0);
});
