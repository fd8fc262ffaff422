// The numbers, links and sizes in particular exports, against values that are known without them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { address, binary, expect, open, program, test } from "../fixtures.ts";
import { drop, openDialog, pixels, save } from "../sharing.ts";
import { harvest, linkIn, settled } from "./harvest.ts";
import { latexFaults, parseCsv, python, rasterize } from "./programs.ts";

async function visit(page: Page, link: string): Promise<void> {
  await open(page, `v=1&speed=max&${link}`);
  await settled(page);
}

/** The CSV and the LaTeX of the first figure with this title. */
async function exported(page: Page, title: RegExp) {
  const { files } = (await harvest(page, ["CSV", "LaTeX"])).find((figure) => title.test(figure.title)) ?? {};
  const [headings = [], ...rows] = parseCsv(String(files?.CSV));
  const column = (heading: string) => rows.map((row) => Number(row[headings.indexOf(heading)] || Number.NaN));
  return { headings, rows, column, csv: files?.CSV ?? Buffer.alloc(0), latex: String(files?.LaTeX) };
}

test("a field's CSV has each unknown once, however the picture is reduced, and NumPy reads it", async ({
  page,
}) => {
  const script = `
import sys, numpy
table = numpy.loadtxt(sys.stdin, delimiter=",", skiprows=1)
y = table[:, 1] if table.shape[1] > 2 else 0
print(len(table), abs(table[:, -1] - numpy.sin(900 * table[:, 0]) - y).max() < 1e-12)`;
  const unknowns = (link: string) =>
    execFileSync(program, ["matrix", link], { encoding: "utf8" }).match(/^\d+/m)?.[0];
  for (const grid of [
    "n=1024&ny=8&lx=2",
    "dim=1&n=4096",
    "n=12&mesh=triangles&domain=ring",
    "n=16&domain=ring",
  ]) {
    await visit(page, `${grid}&guess=sin(900*x)${grid.includes("dim=1") ? "" : "+y"}&view=solution&at=0`);
    const { csv } = await exported(page, /^Solution/);
    expect(python(script, String(csv)).trim(), grid).toBe(`${unknowns(grid)} True`);
  }
});

test("a spectrum's CSV has amplitudes, not their logarithms, over θ/π", async ({ page }) => {
  await visit(page, "n=16&guess=3*sin(4*pi*x)*sin(8*pi*y)&view=spectrum&at=0");
  const { headings, rows } = await exported(page, /^Spectrum/);
  expect(headings).toEqual(["θ₁/π", "θ₂/π", "amplitude"]);
  const strong = rows.map((row) => row.map(Number)).filter(([, , amplitude = 0]) => amplitude > 1e-9);
  expect(strong).toEqual([[0.25, 0.5, expect.closeTo(3, 12)]]);
});

test("the convergence CSV has the pinned, predicted and previous curves, and its link brings them back", async ({
  page,
}) => {
  const relative = (link: string) => {
    const { residuals } = binary<{ residuals: number[] }>("solve", link);
    return residuals.map((residual) => residual / (residuals[0] ?? 1));
  };
  await visit(page, "n=16&omega=0.9&pin1=n:16~smoother:jacobi~omega:0.8");
  await visit(page, "n=16&pin1=n:16~smoother:jacobi~omega:0.8");
  const { headings, column, csv } = await exported(page, /^Convergence/);
  const curve = (name: RegExp) =>
    column(headings.find((heading) => name.test(heading)) ?? "").filter(Number.isFinite);
  expect(curve(/^A\b/)).toEqual(relative("n=16&smoother=jacobi&omega=0.8"));
  expect(curve(/^previous run/)).toEqual(relative("n=16&omega=0.9"));
  const { three_grid } = binary<{ three_grid: number }>("predict", "n=16");
  expect(curve(/prediction/)[2]).toBeCloseTo(three_grid ** 2, 12);
  expect(linkIn(csv)).toContain("pin2=v:1~n:16~omega:0.9");
});

test("stencils and matrices keep the factor 1/H²", async ({ page }) => {
  await visit(page, "n=16&ly=2.5&panel=operators&level=2");
  for (const title of [/^Rediscretized stencil/, /^Matrix A/]) {
    const { rows, latex } = await exported(page, title);
    expect(rows.flat().map(Number)).toContainEqual(expect.closeTo(-2.56, 12));
    expect(latex).toMatch(/\$\^\{2\}\$ is 16\..*A_\{4h\} = \\frac\{1\}\{\(4h\)\^2\}.*\$-\$0\.16/s);
  }
});

test("the set-up has the domain's coordinates, and only the choices made so far", async ({ page }) => {
  await visit(page, "n=8&lx=3&coarsen=classical&figure=setup&setup-turn=1");
  const { column } = await exported(page, /^The set-up/);
  expect([Math.max(...column("x")), Math.max(...column("y"))]).toEqual([2.625, 0.875]);
  expect(column("Coarse").filter((mark) => mark === 1)).toHaveLength(1);
});

test("eigenvalues without an ellipse are headed by their two parts", async ({ page }) => {
  await visit(page, "n=16&problem=helmholtz&shift=-200&figure=eigenvalues");
  expect((await exported(page, /^Eigenvalues/)).headings).toEqual(["real part", "imaginary part"]);
});

test("the paper's tables are printed as they are shown", async ({ page }) => {
  await open(page, "v=1&n=8&speed=max&panel=paper");
  await page.locator(".paper-cell[data-agreement]").first().waitFor();
  await page.locator(".panel").getByRole("button", { name: "Cancel" }).click();
  const tables = (await harvest(page, ["LaTeX"])).filter(({ title }) => !/^(Error|Convergence)$/.test(title));
  expect(tables).toHaveLength(await page.locator(".paper table").count());
  const texts = tables.map(({ files }) => String(files.LaTeX));
  const [computed, published] = (
    await page.locator(".paper-cell[data-agreement] a").first().innerText()
  ).split(/\s+/);
  expect(texts.join()).toContain(`${computed} (${published})`);
  expect(latexFaults(texts)).toEqual([]);
});

test("a choice inside a panel comes back with the figure's link", async ({ page }) => {
  const tab = (name: string) => page.getByRole("tab", { name, exact: true }).first().click();
  const cases: [string, RegExp, () => Promise<void>][] = [
    ["n=8&figure=operators", /^Matrix P/, () => tab("P")],
    ["dim=3&n=8&grids=2&figure=maps", /^Damping/, () => tab("θx")],
    [
      "n=8&problem=convection&figure=symbols",
      /symbols/,
      () => tab("Imaginary").then(() => page.getByLabel("θ along").fill("20")),
    ],
    [
      "dim=1&n=32&panel=fourier",
      /^Predicted factors/,
      () => page.getByRole("button", { name: "Analyse four grids" }).click(),
    ],
  ];
  for (const [link, title, choose] of cases) {
    await visit(page, link);
    await choose();
    await settled(page);
    const { csv } = await exported(page, title);
    await page.goto("about:blank");
    await open(page, linkIn(csv));
    await settled(page);
    expect(String((await exported(page, title)).csv), link).toBe(String(csv));
  }
});

test("an export of a playing run holds the moment of its own link", async ({ page }) => {
  await open(page, "v=1&n=16&cycle=none&speed=20");
  const dialog = await openDialog(page, "Export");
  await expect(page.locator(".rates li")).toHaveCount(12);
  const { text, bytes } = await save(dialog, "Convergence", "CSV");
  const cycles = parseCsv(text).length - 2;
  expect(cycles).toBeGreaterThanOrEqual(12);
  expect(Number(linkIn(bytes).match(/&at=(\d+)/)?.[1] ?? 100)).toBe(cycles);
});

test("a figure for a paper is 85 mm wide, on white, with no heading or link and with type of 8 points", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 1920, height: 1080 });
  await visit(page, "n=16&problem=jumps&at=1&title=Week%203");
  for (const { title, files } of await harvest(page, ["PNG", "SVG"], "paper")) {
    const [svg, png] = [String(files.SVG), files.PNG ?? Buffer.alloc(0)];
    const units = Number(svg.match(/<svg[^>]* width="85mm"[^>]* viewBox="0 0 (\d+)/)?.[1]);
    const points = [...svg.matchAll(/font-size="([\d.]+)"/g)].map(
      ([, size]) => (Number(size) * 85 * 72) / 25.4 / units,
    );
    expect([Math.min(...points) > 7, Math.round(Math.max(...points))], title).toEqual([true, 8]);
    expect(svg.replace(/<metadata>.*<\/metadata>/, "")).not.toMatch(/Week|Multigrid Lab|v=1/);
    expect((1000 * png.readUInt32BE(16)) / png.readUInt32BE(png.indexOf("pHYs") + 4)).toBeCloseTo(85, 1);
    const { data } = await pixels(page, rasterize(Buffer.from(svg), 100));
    expect([...data.subarray(0, 4)]).toEqual([255, 255, 255, 255]);
    expect(svg).not.toContain("#9da7b9");
  }
});

test("every kind of file gives its experiment to the binary and to the page", async ({ page }, info) => {
  const experiment = "v=1&n=8&pre=2,1&tol=0.01";
  const kinds = [
    ...["PNG", "SVG", "CSV", "LaTeX"].map((button) => ["Convergence", button]),
    ["Animation", "The run"],
    ["Check your own code", "ZIP"],
    ["Beyond one machine", "petsc4py"],
    ["Operator", "Matrix Market"],
  ];
  // A GIF holds a link of this length in several blocks.
  await visit(page, `${experiment}&history=${"0.5,".repeat(80)}1`);
  const dialog = await openDialog(page, "Export");
  const files = [];
  for (const [row = "", button = ""] of kinds) files.push(await save(dialog, row, button));
  const { link } = binary<{ link: string }>("solve", experiment);
  for (const { name, bytes } of files) {
    writeFileSync(info.outputPath(name), bytes);
    expect(binary("solve", info.outputPath(name)).link, name).toBe(link);
    if (name.endsWith(".zip")) expect(Object.keys(unzipSync(bytes))).toContain("cycle.json");
    await page.goto(address("v=1&n=4"));
    await drop(page, name, bytes);
    // A matrix is first opened as the user's own.
    if (name.endsWith(".mtx")) await page.getByRole("button", { name: "Open the experiment" }).click();
    await expect(page, name).toHaveURL((url) => url.hash.startsWith(`#${link}`));
  }
});

test("each runner of the welcome's race has the link of its own run", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  await expect(page.locator(".race")).toHaveAttribute("data-over", "true");
  const { csv, rows } = await exported(page, /^Smoothing alone/);
  await drop(page, "race.csv", csv);
  await expect(page).toHaveURL(/cycle=none.*surface=1/);
  await settled(page);
  expect((await exported(page, /^Error/)).rows).toEqual(rows);
});
