import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import axe from "axe-core";
import { binary, expect, open, test } from "./fixtures.ts";
import { converged, openDialog, save } from "./sharing.ts";

const START = "v=1&n=8&guess=zero&speed=max";

/** The matrix diag(1, 2, last), whose solutions can be read off. */
const matrix = (last = 4) =>
  `%%MatrixMarket matrix coordinate real general\n3 3 3\n1 1 1\n2 2 2\n3 3 ${last}\n`;
const POINTS = "node,x,y\n3,1,0.5\n1,0,0\n2,0.5,1\n";

async function drop(page: Page, files: Record<string, string | Buffer>) {
  const contents = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: [...Buffer.from(content)],
  }));
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of contents) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, contents);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

const role = (page: Page, name: string) => page.getByLabel(`Role of ${name}`, { exact: true });
const row = (page: Page, name: string) => page.getByRole("listitem").filter({ has: role(page, name) });
/** The largest |u| of a link, or of the page's experiment, without round-off. */
const largest = (page: Page, link?: string) =>
  page.evaluate(async (link) => Number((await window.lab.solve(link)).max_value.toFixed(9)), link);

test("files that are dropped together each get a role, which can be changed", async ({ page }) => {
  await open(page, START);
  await drop(page, { "xy.csv": POINTS, "data.txt": "0,5\n0,05\n10,0\n", "A.mtx": matrix() });
  await expect(role(page, "A.mtx")).toHaveValue("matrix");
  await expect(role(page, "data.txt")).toHaveValue("rhs-file");
  await expect(role(page, "xy.csv")).toHaveValue("points");
  await expect(row(page, "xy.csv")).toContainText("3 rows. Used: x, y. Skipped: node. The rows are sorted");
  await expect.poll(() => largest(page)).toBe(2.5);

  await role(page, "data.txt").selectOption("Coordinates");
  await expect(row(page, "xy.csv")).toContainText("“data.txt” has taken its place");
  await expect(page).toHaveURL(/points=data\.txt/);
  await expect(page).not.toHaveURL(/rhs-file/);
  await role(page, "xy.csv").selectOption("Matrix");
  await expect(row(page, "xy.csv").getByRole("alert")).toContainText("The banner is missing");
  await expect(role(page, "xy.csv")).toHaveValue("");
  await expect(page).toHaveURL(/matrix=A\.mtx/);

  await page.evaluate(axe.source);
  const check = () => (window as unknown as { axe: typeof axe }).axe.run(".file-list");
  expect((await page.evaluate(check)).violations).toEqual([]);
});

test("of two tables that could have one role, neither is chosen silently", async ({ page }) => {
  await open(page, START);
  await drop(page, {
    "A.mtx": matrix(),
    "one.txt": "0.5\n1\n3\n",
    "two.txt": "7\n1\n1\n",
    "bad.csv": "1\n?\n3\n",
  });
  await expect(row(page, "one.txt")).toContainText("It could be the right-hand side, but so could “two.txt”");
  await expect(row(page, "bad.csv").getByRole("alert")).toContainText("Line 2");
  await expect(page).not.toHaveURL(/rhs-file/);
  await role(page, "one.txt").selectOption("Coordinates");
  await expect(page).toHaveURL(/points=one\.txt/);
  await expect(row(page, "two.txt")).toContainText(
    "It could be the right-hand side. Choose that role to use it.",
  );
  await role(page, "two.txt").selectOption("Right-hand side");
  await expect.poll(() => largest(page)).toBe(7);
});

test("a vector from R is the right-hand side, and a column headed x leaves the coordinates alone", async ({
  page,
}) => {
  await open(page, START);
  await drop(page, { "A.mtx": matrix(), "column.csv": '"x"\n3.5\n1\n1\n' });
  await expect(page.getByText("If it is the right-hand side, choose that role")).toBeVisible();
  await drop(page, { "vector.csv": '"","x"\n"1",5\n"2",1\n"3",1\n', "mesh.csv": POINTS });
  await expect(role(page, "vector.csv")).toHaveValue("rhs-file");
  await expect(role(page, "mesh.csv")).toHaveValue("points");
  await expect.poll(() => largest(page)).toBe(5);

  await drop(page, { "one.csv": POINTS, "two.csv": POINTS });
  await expect(row(page, "one.csv")).toContainText(
    "It could be the coordinates, but “mesh.csv” has that role.",
  );
  await role(page, "two.csv").selectOption("Coordinates");
  await expect(row(page, "one.csv")).toContainText("but “two.csv” has that role.");
  await expect(row(page, "mesh.csv")).toContainText("“two.csv” has taken its place.");
});

test("four files and a warning leave the verdict on the screen, and the badge off the colour bar", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, "v=1&n=8&speed=max");
  const rows = Array.from({ length: 144 }, (_, i) => i + 1);
  const entries = rows.flatMap((i) => [
    `${i} ${i} 4`,
    ...(i % 12 ? [`${i + 1} ${i} -1`] : []),
    ...(i > 12 ? [`${i} ${i - 12} -1`] : []),
  ]);
  const column = "0.5\n".repeat(144);
  await drop(page, {
    "A.mtx": `%%MatrixMarket matrix coordinate real symmetric\n144 144 ${entries.length}\n${entries.join("\n")}\n`,
    "loads.csv": `wind,snow\n${"1.5,2.5\n".repeat(144)}`,
    "one.txt": column,
    "two.txt": column,
  });
  await expect(page.getByText("has 2 right-hand sides")).toBeVisible();
  await converged(page);
  await expect(page.getByRole("region", { name: "Status" })).toBeInViewport({ ratio: 1 });
  await expect(row(page, "two.txt")).toBeInViewport({ ratio: 0.99 });
  // The colour bar stands to the right of the map.
  const rightOf = (selector: string) =>
    page.locator(selector).evaluate((element) => element.getBoundingClientRect().right);
  expect(await rightOf(".magnification")).toBeLessThanOrEqual(
    (await rightOf(".main-picture .map-square")) + 1,
  );
});

test("an edited matrix keeps its name, f and the coordinates, and a pin keeps the earlier one", async ({
  page,
}) => {
  const pin = "v=1&matrix=A.mtx&rhs-file=b.csv&guess=zero";
  await open(page, `${START}&smoother=symmetric&krylov=cg`);
  await drop(page, { "A.mtx": matrix(), "b.csv": "1\n1\n8\n", "xy.csv": POINTS });
  await expect(page).toHaveURL(/rhs-file=b\.csv/);
  await converged(page);
  const address = page.url();

  // A coupling makes the matrix unsymmetric, which the run itself must then report.
  await expect(page.getByText("operator is not symmetric")).toBeHidden();
  await drop(page, { "A.mtx": `${matrix(1).replace("3 3 3", "3 3 4")}1 2 -1\n` });
  await expect(row(page, "A.mtx")).toContainText("It replaces the earlier file");
  await expect(page.getByText("operator is not symmetric")).toBeVisible();
  await expect(page).toHaveURL(address);
  expect(await largest(page)).toBe(8);

  await page.goto(`${address}&pin1=${encodeURIComponent(pin)}`);
  await drop(page, { "A.mtx": matrix(2) });
  await expect(row(page, "A.mtx")).toContainText("the pinned experiments keep as “A(2).mtx”");
  expect([await largest(page), await largest(page, pin.replace("A.", "A(2)."))]).toEqual([4, 8]);
  expect(decodeURIComponent(page.url())).toMatch(/pin1=.*A\(2\)\.mtx/);

  await drop(page, { "b.csv": "1\n2\n" });
  await expect(page.getByRole("alert")).toContainText("has 2 rows");
  await expect(role(page, "b.csv")).toHaveValue("rhs-file");
  expect(await largest(page)).toBe(4);
  await drop(page, { "other.mtx": matrix() });
  await expect(row(page, "xy.csv")).toContainText("It was closed with the earlier matrix");
});

test("one of several right-hand sides in an archive is picked, as in the binary, and is saved", async ({
  page,
  context,
}, info) => {
  writeFileSync(info.outputPath("A.mtx"), matrix());
  writeFileSync(info.outputPath("loads.csv"), "wind,snow\n1,0.5\n1,6\n1,2\n");
  const archive = execFileSync("tar", ["czf", "-", "-C", info.outputPath(), "A.mtx", "loads.csv"]);
  await open(page, START);
  await drop(page, { "system.tar.gz": archive });
  await expect(page.getByText("has 2 right-hand sides (wind, snow)")).toBeVisible();
  await page.locator("[name=rhs-column]").selectOption("snow");
  await expect(row(page, "loads.csv")).toContainText("Used: snow. Skipped: wind.");
  await expect(page.getByText("has 2 right-hand sides")).toBeHidden();
  await expect.poll(() => largest(page)).toBe(3);

  const { download } = await save(await openDialog(page, "Export"), "The whole lab", "Save this page");
  const saved = info.outputPath("saved.html");
  await download.saveAs(saved);
  expect(binary("solve", saved).max_value).toBe(3);
  const other = await context.newPage();
  await other.goto(pathToFileURL(saved).href);
  await converged(other);
  await other.getByRole("button", { name: "Show the files" }).click();
  await role(other, "loads.csv").selectOption("Coordinates");
  await expect(row(other, "loads.csv")).toContainText("Used: wind, snow.");
});

test("a dropped page from an earlier release opens whole, even over files of the same names", async ({
  page,
}) => {
  const embed = (role: string, name: string, text: string) =>
    `<script type="text/plain" data-role="${role}" data-name="${name}">${btoa(text)}</script>`;
  const link = "v=1&amp;matrix=A.mtx&amp;rhs-file=b.csv&amp;guess=zero";
  const files = embed("matrix", "A.mtx", matrix(1)) + embed("rhs-file", "b.csv", "1,000\n1,000\n7,250\n");
  await open(page, START);
  await drop(page, { "A.mtx": matrix(), "b.csv": "1\n1\n8\n" });
  await expect.poll(() => largest(page)).toBe(2);
  await drop(page, {
    "saved.html": `<!doctype html>\n<html data-link="${link}"><head></head>${files}</html>`,
  });
  await expect(page.getByText("It is read as a decimal comma.")).toBeVisible();
  expect(await largest(page)).toBe(7.25);
});
