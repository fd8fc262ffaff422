// A label says what stands beside it.
import { expect, open, test } from "./fixtures.ts";

test("the best ω for one factor is not shown beside the name of another", async ({ page }) => {
  await open(page, "v=1&n=16&smoother=jacobi&panel=fourier");
  const [goal, finding] = [page.getByLabel("The factor to make least"), page.getByText(/^At ω = /)];
  await page.getByRole("button", { name: "Find the best ω" }).click();
  await expect(finding).toContainText("three-grid");
  await goal.selectOption("smoothing");
  await expect(finding).toBeHidden();
  await page.getByRole("button", { name: "Find the best ω" }).click();
  await expect(finding).toContainText("smoothing");
});

test("a pin's name sets it apart from the present run and from every other pin", async ({ page }) => {
  const long = (last: number) => `n:16~rhs:sin(x)*cos(y)*exp(x*y)*${last}`;
  for (const [pins, names] of [
    ["pin1=n:8&pin2=n:8~cycle:W", ["A: n = 8, V-cycle", "B: n = 8, W-cycle"]],
    ["pin1=n:16~omega:0.9&pin2=n:16~omega:0.9~pre:2", ["A: ω = 0.9, ν₁ = 1", "B: ω = 0.9, ν₁ = 2"]],
    ["problem=anisotropic&pin1=n:16~cycle:W", ["A: Poisson, W-cycle"]],
    [`pin1=${long(2)}&pin2=${long(3)}`, [/^A: rhs = ….*\*2$/, /^B: rhs = ….*\*3$/]],
    [
      "pin1=n:8~smoother:jacobi~omega:0.8~pre:2~cycle:W&pin2=n:8~smoother:jacobi~omega:0.8~pre:2~cycle:F",
      [/^A: .*W-cycle/, /^B: .*F-cycle/],
    ],
  ] as const) {
    await open(page, `v=1&n=16&speed=max&${pins}`);
    await expect(page.locator(".convergence .legend li", { hasText: /^[AB]:/ })).toHaveText([...names]);
  }
});

test("no pin has the colour of a prediction", async ({ page }) => {
  await open(page, "v=1&n=32&speed=max&panel=fourier&pin1=n:4&pin2=n:8&pin3=n:12&pin4=n:16");
  const entries = page.locator(".convergence .legend li");
  const colours = (hasText: RegExp) =>
    entries
      .filter({ hasText })
      .evaluateAll((all) => all.map((entry) => entry.querySelector("i")?.style.color));
  await expect
    .poll(async () => new Set([...(await colours(/^[A-D]:/)), ...(await colours(/-grid$/))]).size)
    .toBe(7);
});

test("a rescaled Galerkin operator is named with its divisor", async ({ page }) => {
  for (const [link, caption] of [
    ["coarse=galerkin&alpha=2", "The product RAP/2."],
    ["coarse=galerkin", "The product RAP."],
    ["alpha=2", "The product RAP."],
  ] as const) {
    await open(page, `v=1&n=16&panel=operators&level=1&${link}`);
    await expect(page.getByRole("region", { name: "Galerkin" })).toContainText(caption);
  }
  await open(page, "v=1&n=16&panel=fourier&coarse=galerkin&alpha=2");
  await expect(page.getByText("Galerkin, RAP/2")).toBeVisible();
});

test("the points that are in no aggregate are counted apart", async ({ page }) => {
  const link = "v=1&n=16&coarsen=aggregation&strength=0.1&panel=setup";
  await open(page, link);
  await expect(page.locator(".setup-story")).toHaveText(/^225 points form \d+ aggregates\. Each[^.]*\.$/);
  await open(page, `${link}&problem=nonlinear&reaction=1e5*(x>0.5)*u`);
  await expect(page.locator(".setup-story")).toHaveText(/^1\d\d of 225 points form .* are in no aggregate/);
});

test("a readout gives the place of its value, and not that of the pointer", async ({ page }) => {
  for (const [link, picture] of [
    ["dim=3&guess=x+10*y+100*z&view=solution&at=0", ".box-handle"],
    ["guess=x+10*y&view=solution&at=0:1&pre=0&grids=2", ".step .plot-area"],
  ] as const) {
    await open(page, `v=1&n=8&${link}`);
    const area = page.locator(picture).first();
    const { width = 0, height = 0 } = (await area.boundingBox()) ?? {};
    await area.hover({ position: { x: 0.46 * width, y: 0.43 * height } });
    const readout = area.locator(".readout");
    await expect(readout).toContainText(" at (");
    const numbers = (await readout.innerText()).match(/[\d.]+/g) ?? [];
    const [value = 0, x = 0, y = 0, z = 0] = numbers.map(Number);
    expect(value, link).toBeCloseTo(x + 10 * y + 100 * z, 1);
  }
});
