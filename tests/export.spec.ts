import type { Page } from "@playwright/test";
import { toCsv } from "../web/src/sharing/export/csv.ts";
import { toLatex } from "../web/src/sharing/export/latex.ts";
import { address, binary, expect, open, test } from "./fixtures.ts";
import { converged, drop, HOSTILE, openDialog, pixels, save } from "./sharing.ts";

const EXPERIMENT = "v=1&n=16&omega=1.1";
const TITLED = `${EXPERIMENT}&view=residual&speed=max&title=${encodeURIComponent(HOSTILE)}`;

async function exporting(page: Page, link: string) {
  await open(page, link);
  await converged(page);
  return openDialog(page, "Export");
}

test("a plot and a field are saved as PNG, with their labels", async ({ page }) => {
  const dialog = await exporting(page, `${EXPERIMENT}&speed=max&title=Week%203`);
  const written: string[] = [];
  await page.exposeFunction("written", (text: string) => written.push(text));
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...parameters) {
      if (!this.canvas.isConnected) Reflect.get(window, "written")(parameters[0]);
      fillText.apply(this, parameters);
    };
  });
  for (const figure of [/^Convergence/, /^Error/]) {
    const { name, bytes } = await save(dialog, figure, "PNG");
    expect(name).toMatch(/^week-3-.*\.png$/);
    const { data, width } = await pixels(page, bytes);
    const coloured = data.filter((red, at) => at % 4 === 0 && Math.abs(red - (data[at + 2] ?? 0)) > 60);
    expect(width).toBeGreaterThan(300);
    expect(coloured.length).toBeGreaterThan(500);
    expect(data.every((alpha, at) => at % 4 !== 3 || alpha === 255)).toBe(true);
  }
  expect(written.join("")).toMatch(
    /Week 3: Convergence.*residual.*#v=1&n=16&omega=1.1&speed=max&title=Week%203Week 3: Error/i,
  );
});

test("the history is saved as CSV with every digit, and as LaTeX", async ({ page }) => {
  const dialog = await exporting(page, TITLED);
  const { residuals } = binary<{ residuals: number[] }>("solve", EXPERIMENT);
  const csv = (await save(dialog, /^Convergence/, "CSV")).text;
  for (const residual of residuals) expect(csv).toContain(`,${residual},`);

  const { name, text } = await save(dialog, /^Convergence/, "LaTeX");
  expect(name).toMatch(/^[\p{L}\d-]+\.tex$/u);
  expect(text).toContain(String.raw`\&n=4\#\$\& 100\% \textbackslash{}input\{x\}\_\'{e}: Convergence`);
  expect(text).toMatch(/\$\d\.\d{3} \\times 10\^\{-\d+\}\$/);
});

test("text in a table stays text in CSV and LaTeX", async () => {
  const table = {
    columns: ["ν₁ ≤ 2", "-x^2"],
    rows: [
      ['=HYPERLINK("a","b")', -1.5e-9],
      ["[a]\n10⁻⁵ ~ 5%", Number.NaN],
    ],
  };
  const csv = await toCsv(table, "v=1&pre=1,2");
  expect(Buffer.from(await csv.arrayBuffer()).toString()).toBe(
    `\ufeffν₁ ≤ 2,'-x^2\r\n"'=HYPERLINK(""a"",""b"")",-1.5e-9\r\n"[a]\n10⁻⁵ ~ 5%",\r\n# Multigrid Lab: #v=1&pre=1%2C2\r\n`,
  );
  const latex = toLatex(table, "} \\end{table}", "v=1");
  const lines = latex.replaceAll(String.raw`{\fontencoding{T1}\selectfont\textquotedbl}`, '"').split("\n");
  expect(lines.map((line) => line.trim()).filter((line) => /caption|&/.test(line))).toEqual([
    String.raw`\caption{\} \textbackslash{}end\{table\}}`,
    String.raw`$\nu$$_{1}$ $\le$ 2 & -x\textasciicircum{}2 \\`,
    String.raw`=HYPERLINK("a","b") & $-1.500 \times 10^{-9}$ \\`,
    String.raw`{[}a] 10$^{-5}$ \textasciitilde{} 5\% & -- \\`,
  ]);
});

test("each report is the binary's, and opens again by the file picker", async ({ page }) => {
  const dialog = await exporting(page, TITLED);
  let saved = Buffer.alloc(0);
  for (const command of ["solve", "measure", "predict"] as const) {
    saved = (await save(dialog, "Report", command)).bytes;
    const times = command === "solve" ? { seconds: expect.any(Number) } : {};
    expect(JSON.parse(String(saved))).toEqual({
      ...binary<object>(command, EXPERIMENT),
      ...times,
      page: expect.any(String),
    });
  }
  await open(page, "v=1&n=8");
  const choosing = page.waitForEvent("filechooser");
  await dialog.getByRole("button", { name: "Open a file" }).click();
  await (await choosing).setFiles({ name: "report.json", mimeType: "application/json", buffer: saved });
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("heading", { name: HOSTILE })).toBeVisible();
  expect(page.url()).toContain(`#${EXPERIMENT}&view=residual`);
});

test("a dropped report opens, even in UTF-16, and a dropped stranger loses nothing", async ({ page }) => {
  await open(page, "v=1&n=8");
  await drop(page, "report.json", Buffer.from(`\ufeff{\r\n"link": "${EXPERIMENT}"\r\n}`, "utf16le"));
  await expect(page).toHaveURL(address(EXPERIMENT));
  await drop(page, "notes.json", Buffer.from('{"link": "v=1&n=3'));
  await expect(page.getByRole("alert")).toContainText("“notes.json” was not opened. The report is cut off");
  await expect(page).toHaveURL(address(EXPERIMENT));
  await page.goBack();
  await expect(page.locator("[name=n]").first()).toHaveValue("8");
});

test("the operator is saved as Matrix Market", async ({ page }) => {
  const dialog = await exporting(page, "v=1&n=4&speed=max");
  const { name, text } = await save(dialog, "Operator", "Matrix Market");
  expect(name).toBe("multigrid-lab-operator.mtx");
  expect(text).toMatch(
    /^%%MatrixMarket matrix coordinate real general\n(%.*\n)+9 9 33\n1 1 64\n1 2 -16\n1 4 -16\n/,
  );
  expect(text.match(/^\d+ \d+ -?\d+$/gm)).toHaveLength(34);
});

test("a saved page runs its experiment with no network, and can be saved again", async ({
  page,
  context,
}, info) => {
  const first = await save(await exporting(page, TITLED), "The whole lab", "Save this page");
  expect(first.text).not.toContain("<canvas");
  await first.download.saveAs(info.outputPath("lecture.html"));
  await context.setOffline(true);

  await page.goto(`file://${info.outputPath("lecture.html")}`);
  await converged(page);
  await expect(page.getByRole("heading", { name: HOSTILE })).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
  expect(await page.evaluate(async () => (await window.lab.measure()).link)).toBe(EXPERIMENT);

  await page.locator("[name=smoother]").selectOption("gauss-seidel");
  const second = await save(await openDialog(page, "Export"), "The whole lab", "Save this page");
  expect(second.text.replace("&amp;smoother=gauss-seidel", "") === first.text).toBe(true);
  await page.locator("dialog input[type=file]").setInputFiles(info.outputPath("lecture.html"));
  await expect(page.locator("[name=smoother]")).toHaveValue("red-black");
});

test("a plot is saved as SVG and at slide size, and a run and a cycle as animations", async ({ page }) => {
  const dialog = await exporting(page, "v=1&n=16&tol=1e-4&grids=2&speed=max");
  const { text } = await save(dialog, "Convergence", "SVG");
  const drawn = await page.evaluate((text) => {
    const image = new DOMParser().parseFromString(text, "image/svg+xml");
    return ["parsererror", "image", "path"].map((name) => image.querySelectorAll(name).length > 0);
  }, text);
  expect(drawn).toEqual([false, false, true]);
  expect(text).toContain("residual");
  expect((await save(dialog, "Convergence", "PNG")).bytes.readUInt32BE(16)).toBeGreaterThanOrEqual(1920);
  for (const button of ["The run", "One cycle in steps"]) {
    const gif = (await save(dialog, "Animation", button)).bytes.toString("latin1");
    expect(gif.slice(0, 6)).toBe("GIF89a");
    // Each frame has a block that gives its delay.
    expect(gif.split("\x21\xf9\x04").length - 1, button).toBeGreaterThan(3);
  }
});
