// From a link to a live picture, and from the controls back to the link.
import type { SolveReport } from "#bindings";
import { address, binary, expect, open, test } from "../fixtures.ts";
import { button, control, enter, expectRun, expectState, redness, status } from "./helpers.ts";
import { spyOnWorkers } from "./spy.ts";

test("a large W-cycle streams its cycles, with the binary's numbers", { tag: "@firefox" }, async ({
  page,
}) => {
  const link =
    "v=1&n=512&solution=exp(y+sin(x))&guess=zero&smoother=jacobi&omega=0.8&cycle=W&coarse=galerkin";
  await spyOnWorkers(page);
  await open(page, link);
  await expectState(page, "converged");
  const frames = await page.evaluate(() => window.spied.frames);
  const { residuals } = binary<SolveReport>("solve", link);
  expect(frames.at(-1)?.residuals).toEqual(residuals);
  expect(new Set(frames.map((frame) => frame.residuals.length)).size).toBeGreaterThan(2);
  expect(frames.at(-1)?.pixels).toBeLessThan(513);
  await expect(status(page)).toContainText(`Converged in ${residuals.length - 1} cycles`);
  await expect(status(page)).toContainText("against the exact solution");
});

test("a control changes the result, and the address opens it again", { tag: "@firefox" }, async ({
  page,
  context,
}) => {
  await open(page, "v=1&n=64");
  await expectRun(page, "v=1&n=64");
  await control(page, "smoother").selectOption("jacobi");
  await enter(page, "omega", "4/5");
  const link = "v=1&n=64&smoother=jacobi&omega=0.8";
  await expectRun(page, link);
  await expect(page).toHaveURL(address(link));
  await expect(page.locator(".convergence .legend")).toContainText("previous run");
  const factor = binary<{ asymptotic: number }>("measure", link).asymptotic.toFixed(3);
  await expect(page.locator("[data-factor=asymptotic]")).toHaveText(factor);
  const [before = 0, last = 0] = binary<SolveReport>("solve", link).residuals.slice(-2);
  await expect(page.locator(".rates b").first()).toHaveText((last / before).toFixed(3));

  const other = await context.newPage();
  await other.goto(page.url());
  await expectRun(other, link);
  await expect(status(other)).toHaveText(await status(page).innerText());
});

test("window.lab gives the binary's reports and refusals", async ({ page }) => {
  const link = "n=32&solution=x^2*y^3&cycle=F";
  await open(page, "n=8");
  for (const command of ["solve", "measure", "predict", "diagnose"] as const) {
    const report = await page.evaluate(([command, link]): Promise<object> => window.lab[command](link), [
      command,
      link,
    ] as const);
    expect({ ...report, seconds: 0 }).toEqual({ ...binary<object>(command, link), seconds: 0 });
  }
  await expect(page.evaluate(() => window.lab.solve("omega=7"))).rejects.toThrow(/omega/);
});

test("Back, Forward and reload restore the experiment", async ({ page }) => {
  await open(page, "v=1&n=32&speed=max");
  await control(page, "cycle").selectOption("W");
  await button(page, "Increase Cells n").click();
  await expectRun(page, "v=1&n=64&cycle=W");
  await page.goBack();
  await expectRun(page, "v=1&n=32&cycle=W");
  await page.goBack();
  await expect(control(page, "cycle")).toHaveValue("V");
  await page.goForward();
  await page.reload();
  await expectRun(page, "v=1&n=32&cycle=W");
});

test("a bad value is explained at its control, and the last run stays", async ({ page }) => {
  await open(page, "v=1&n=32&speed=max");
  await expectState(page, "converged");
  await enter(page, "omega", "7");
  await expectRun(page, "v=1&n=32", "error");
  await expect(control(page, "omega")).toHaveAccessibleDescription(/0\.01.*3/);
  await enter(page, "omega", "1");
  await enter(page, "n", "1025");
  await page.getByRole("button", { name: "Use n = 1024" }).waitFor();
  await enter(page, "n", "32");

  await page.getByText("More").click();
  await enter(page, "rhs", "2x + sni(y)");
  await expect(page.locator("#fault-rhs mark")).toHaveText("s");
  await expect(control(page, "rhs")).toHaveValue("2x + sni(y)");
  await control(page, "rhs").fill("2x + sin(y)");
  await expectRun(page, "v=1&n=32&rhs=2*x+sin(y)");
});

test("a refusal in set-up, a newer link and an unknown key are all put in words", async ({ page }) => {
  await open(page, "n=16&problem=stencil&stencil=0,1,0;1,0,1;0,1,0");
  await expectState(page, "error");
  await expect(control(page, "stencil")).toHaveAccessibleDescription(/diagonal/);
  await page.goto(address("v=2&n=16"));
  await page.getByRole("button", { name: "Use v = 1" }).click();
  await expectRun(page, "v=1&n=16");
  await page.goto(address("n=16&omgea=2&at=soon"));
  await expect(page.locator(".banners")).toContainText("Did you mean omega?");
  await expect(page.locator(".banners")).toContainText("position is ignored");
});

test("every outcome is a result in words", async ({ page }) => {
  for (const [link, state, words] of [
    ["smoother=jacobi&omega=1.9", "diverged", /grows .* times a cycle/],
    ["cycle=none", "max-cycles", /limit of 100 cycles/],
    ["rhs=1&tol=1e-30", "stagnated", /round-off/],
    ["guess=zero", "converged", /already meets/],
  ] as const) {
    await open(page, `n=32&speed=max&${link}`);
    await expect(status(page)).toHaveText(words);
    await expectState(page, state);
  }
});

test("pause, one cycle, restart, speed and play", async ({ page }) => {
  await open(page, "n=32&cycle=none&cycles=500&speed=4");
  await button(page, "Pause").click();
  await expectState(page, "paused");
  await button(page, "Restart").click();
  await expect(status(page)).toHaveText(/Paused at the initial guess/);
  await button(page, "One cycle").click({ clickCount: 2 });
  await expect(status(page)).toHaveText(/Paused after 2 cycles/);
  await control(page, "speed").selectOption("max");
  await button(page, "Play").click();
  await expect(status(page)).toHaveText(/limit of 500 cycles/);
});

test("the views show signed fields, and a fine oscillation survives on the screen", async ({ page }) => {
  await open(page, "n=32&guess=sin(2*pi*x)*sin(pi*y)&at=0");
  const signs = async () => {
    const row = await redness(page, 0.5);
    return [0.25, 0.75].map((x) => Math.sign(row[Math.round(x * row.length)] ?? 0));
  };
  await expect.poll(signs).toEqual([-1, 1]);
  await page.getByRole("tab", { name: "Solution" }).click();
  await expect.poll(signs).toEqual([1, -1]);
  await page.getByRole("tab", { name: "Spectrum" }).click();
  await expect(page.getByRole("img", { name: /^Spectrum of the error.* is 1\./ })).toBeVisible();

  await open(page, "n=1024&guess=cos(1024*pi*x)*cos(1024*pi*y)&at=0");
  await expectRun(page, "v=1&n=1024&guess=cos(1024*pi*x)*cos(1024*pi*y)", "paused");
  const row = (await redness(page, 0.5)).slice(5, -5);
  expect(Math.min(...row.map(Math.abs))).toBeGreaterThan(80);
  expect(row.filter((value) => value > 0).length / row.length).toBeCloseTo(0.5, 1);
});

test("only the options that apply have controls, and the equation and overlay follow", async ({ page }) => {
  await open(page, "n=32&at=0");
  await expect(control(page, "eps")).toHaveCount(0);
  await control(page, "problem").selectOption("convection");
  await expect(page.locator(".equation math").first()).toContainText("εΔu");
  await expect(page.locator("[data-overlay]")).toBeVisible();
  await control(page, "problem").selectOption("jumps");
  await expect(page.locator("[data-overlay]")).toContainText("k = 1000");
  await control(page, "overlay").click();
  await expect(page.locator("[data-overlay]")).toHaveCount(0);
});

test("a stencil is typed cell by cell, or pasted", async ({ page }) => {
  await open(page, "n=16&problem=stencil&coarse=galerkin&speed=max");
  const centre = page.getByLabel("Stencil row 2, column 2");
  await centre.fill("4,5");
  await centre.press("Tab");
  await expectRun(page, "v=1&n=16&problem=stencil&stencil=0,-1,0;-1,4.5,-1;0,-1,0&coarse=galerkin");
  await centre.evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "np.array([[-1, -1, -1],\n [-1, 8, -1],\n [-1, -1, -1]])");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(centre).toHaveValue("8");
  await button(page, "Wider").click();
  await page.getByLabel("Stencil row 3, column 5").fill("0.1");
  await expect(control(page, "stencil")).toHaveValue(
    "0,0,0,0,0;0,-1,-1,-1,0;0,-1,8,-1,0.1;0,-1,-1,-1,0;0,0,0,0,0",
  );
});

test("boundary conditions are chosen side by side", async ({ page }) => {
  await open(page, "n=16&speed=max");
  await page.getByText("More").click();
  await control(page, "bc").selectOption({ label: "Side by side" });
  await page.getByRole("combobox", { name: "West" }).selectOption("P");
  await expectRun(page, "v=1&n=16&bc=PPNN");
});
