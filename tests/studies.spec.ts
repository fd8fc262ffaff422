import { binary, expect, open, test } from "./fixtures.ts";
import { column, row } from "./tables.ts";

interface Solved {
  residuals: number[];
  outcome: string;
}

test("a refinement study finds second order, and times banded LU", { tag: "@firefox" }, async ({ page }) => {
  await open(page, "v=1&n=32&panel=studies&finest=64");
  await expect(page.getByText("so the study takes")).toContainText("u = exp(y+sin(x))");
  const cells = (heading: string) => column(page, "Refinement study", heading);
  await expect(await cells("Observed order")).toHaveText(["–", "2.00"]);
  await expect(await cells("Banded LU time")).toHaveText([/s$/, /s$/]);

  await page.locator("select[name=finest]").selectOption("128");
  await expect(await cells("n")).toHaveText(["32", "64", "128"]);
  await expect(page.locator(".study-plots").getByRole("img")).toHaveCount(5);

  const {
    residuals: [first = 0, second = 0],
  } = binary<Solved>("solve", "n=32&solution=exp(y+sin(x))&guess=zero");
  await page.locator("summary", { hasText: "Residuals and rates per cycle" }).click();
  await expect(row(page, "Residuals and rates per cycle", "1").nth(1)).toHaveText(
    (second / first).toFixed(3),
  );

  await page.getByRole("link", { name: "Open the run with n = 64" }).click();
  await expect(page).toHaveURL(/n=64&solution=exp\(y\+sin\(x\)\)&guess=zero&panel=studies/);
});

test("a refinement study gives no order for runs that diverge, and says why", async ({ page }) => {
  await open(page, "v=1&n=32&restrict=injection&panel=studies&finest=64");
  await expect(page.getByText("At n = 64 there is no order")).toBeVisible();
  await expect(await column(page, "Refinement study", "Observed order")).toHaveText(["–", "not converged"]);
});

test("a long study shows its progress, can be cancelled, and keeps what it has", async ({ page }) => {
  await open(page, "v=1&n=32&smoother=jacobi&omega=0.01&cycles=300&speed=max&panel=studies&finest=2048");
  const sizes = await column(page, "Refinement study", "n");
  await expect(page.getByRole("progressbar", { name: /Multigrid at n = / })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(sizes.first()).toHaveText("32");
  await expect(page.locator(".studies").getByRole("progressbar")).toHaveCount(0);
  await page.getByRole("button", { name: "Run again" }).click();
  await expect(page.locator(".studies").getByRole("progressbar")).toBeVisible();
});

test("the table has every combination, with the binary's numbers, and the link restores it", async ({
  page,
}) => {
  await open(page, "v=1&n=32&smoother=gauss-seidel&panel=studies&study=combinations");
  const cycles = await column(page, "All combinations", "Cycles");
  const data = "n=32&smoother=gauss-seidel&solution=exp(y+sin(x))&guess=zero";
  const expected = ["full", "injection"].flatMap((restrict) =>
    ["linear", "quadratic"].flatMap((prolong) =>
      [0, 1].map((fmg) =>
        binary<Solved>("solve", `${data}&restrict=${restrict}&prolong=${prolong}&fmg=${fmg}`),
      ),
    ),
  );
  await expect(cycles).toHaveText(expected.map(({ residuals }) => `${residuals.length - 1}`));

  await page.getByRole("group", { name: "Cycle" }).getByRole("button", { name: "W", exact: true }).click();
  await page.getByRole("button", { name: "Stop varying Prolongation" }).click();
  await page.getByLabel("Vary another option").selectOption("omega");
  await page.getByLabel("Values of Weight ω").fill("0.9, 1.1");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/vary=restrict:full,injection;cycle:V,W,FMG;omega:0.9,1.1$/);
  await page.reload();
  await expect(page.getByRole("table", { name: "All combinations" }).locator("tbody tr")).toHaveCount(12);
});

test("a combination that is refused says why in its row", async ({ page }) => {
  await open(page, "v=1&dim=1&n=32&panel=studies&study=combinations&vary=smoother:zebra-x,red-black");
  await expect(await column(page, "All combinations", "Outcome")).toHaveText([
    /no meaning in 1D/,
    "converged",
  ]);
});

test("the search lists the binary's methods, and a click adopts one", async ({ page }) => {
  const link = "v=1&n=16&problem=anisotropic&eps=0.01";
  await open(page, `${link}&speed=max&panel=studies&study=search`);
  await expect(page.getByRole("button", { name: "Adopt" }).first()).toBeVisible();
  await expect(page.locator(".panel progress")).toHaveCount(0);
  const report = binary<{ methods: { link: string }[] }>("search", link);
  expect(await page.evaluate(() => window.lab.search())).toEqual(report);
  await page.getByRole("button", { name: "Adopt" }).first().click();
  await expect
    .poll(() => page.evaluate(async () => (await window.lab.solve()).link))
    .toBe(report.methods[0]?.link);
});

test("a pasted log stands beside the lab's residuals", async ({ page }) => {
  await open(page, "v=1&n=16&speed=max&panel=studies");
  await page.getByRole("tab", { name: "Check your own code" }).click();
  await page.getByLabel("Paste your program's").fill("cycle 0: 2.0e+1\ncycle 1: 5.0e+0\ncycle 2: 1.0e+0\n");
  await expect(page.getByRole("table", { name: "Cycle by cycle" }).getByRole("row").last()).toContainText(
    "0.200",
  );
  await expect(page).toHaveURL(/history=/);
});

test("the page leads from a random guess to the name of a student's mistake", async ({ page }) => {
  await open(page, "v=1&n=16&speed=max&panel=studies&study=code");
  const { residuals } = await page.evaluate(() => window.lab.solve("n=16&rhs=1&guess=zero&overweight=0.5"));
  const lines = residuals
    .slice(0, 6)
    .map((norm, cycle) => `${cycle ? `Iter ${cycle}` : "Initial residual"}: ${norm.toExponential(4)}`);
  const [log, verdict] = [page.getByLabel("Paste your program's"), page.getByLabel("Verdict on your code")];
  await log.fill(lines.join("\n"));
  await expect(verdict).toContainText("converges more slowly");

  await page.getByRole("button", { name: "Solve for f = 1 from a zero guess" }).click();
  await expect(verdict.getByRole("listitem")).toHaveText([/prolongation is 2 times too small/]);
  await page.reload();
  await verdict.getByRole("link", { name: "Run the lab this way" }).click();
  await expect(verdict).toContainText("Your history agrees with the lab's.");

  await log.fill("0 0.9 5.0\n1 0.3 0.5\n2 0.2 0.04");
  await expect(page.getByText("columns 2 and 3 could each be the residual norm")).toBeVisible();
  await expect(verdict).toBeHidden();
});

test("a known solution adds its errors to the plot and to the refinement study", async ({ page }) => {
  await open(page, "v=1&n=16&speed=max&rhs=1");
  const legend = page.locator(".convergence .legend");
  await expect(legend).toContainText("algebraic error");
  await expect(legend).not.toContainText("exact solution");

  await open(page, "v=1&n=16&speed=max&solution=(x^2-x^4)*(y^4-y^2)&panel=studies&finest=64");
  await expect(legend).toContainText("error against the exact solution");
  const rows = page.getByRole("table", { name: "Errors in the L² and energy norms" }).getByRole("row");
  await expect(rows.last()).toContainText(/64\s*6\.44.*2\.00.*2\.00/);
});
