import type { Page } from "@playwright/test";
import { address, binary, expect, open, test } from "./fixtures.ts";
import { row } from "./tables.ts";

const TABLE = "Settings that differ";

async function pin(page: Page): Promise<void> {
  await page.getByRole("button", { name: /^Compare/ }).click();
  await page.getByRole("menuitem", { name: "Pin this experiment" }).click();
}

test("pinned runs are overlaid, their differences are named, and the link restores them", {
  tag: "@firefox",
}, async ({ page, context }) => {
  await open(page, "v=1&n=32");
  await pin(page);
  await page.locator("select[name=smoother]").selectOption("gauss-seidel");
  await expect(page.getByRole("region", { name: "Convergence" })).toContainText("A: Red-black");
  await pin(page);
  await page.getByRole("button", { name: "Compare (2)" }).click();
  await page.getByRole("menuitem", { name: "Show side by side" }).click();
  await expect(page).toHaveURL(/panel=compare.*pin2=/);

  const other = await context.newPage();
  await other.goto(address(new URL(page.url()).hash.slice(1)));
  const cycles = (link: string) => `${binary<{ residuals: number[] }>("solve", link).residuals.length - 1}`;
  await expect(row(other, TABLE, "Smoother")).toHaveText(["Red-black", "Gauss-Seidel"]);
  await expect(row(other, TABLE, "Cycles")).toHaveText([
    cycles("n=32"),
    cycles("n=32&smoother=gauss-seidel"),
  ]);
  await expect(row(other, TABLE, "Cells n")).toHaveCount(0);
  await expect(other.locator(".pinned-fields").getByRole("img")).toHaveCount(2);
});

test("curves go against cycles, work or time", async ({ page }) => {
  await open(page, "v=1&n=32&panel=compare&pin1=n:32&pin2=n:32~cycle:W");
  for (const [tab, label] of [
    ["Work", "work units"],
    ["Time", "seconds"],
    ["Cycles", "cycles"],
  ]) {
    await page.getByRole("tablist", { name: "Compare against" }).getByRole("tab", { name: tab }).click();
    await expect(
      page.getByRole("img", { name: `Pinned residuals. relative residual against ${label}` }),
    ).toBeVisible();
  }
});

test("the fields follow the chosen cycle", async ({ page }) => {
  await open(page, "v=1&n=32&panel=compare&pin1=dim:1~n:32&pin2=n:32~smoother:jacobi~omega:0.8&after=0");
  const map = page.locator(".pinned-field canvas[role=img]");
  const picture = () => map.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.locator(".pinned-field[aria-busy=false]")).toHaveCount(2);
  const first = await picture();
  await page.locator("input[name=after]").fill("12");
  await expect(page.getByText("It ended after 1 cycle.")).toBeVisible();
  await expect.poll(picture).not.toBe(first);
});

test("there are at most four pins, and one can be removed or opened", async ({ page }) => {
  await open(page, "v=1&n=32&panel=compare&pin1=n:4&pin2=n:8&pin3=n:12&pin4=n:16");
  const button = page.locator(".compare").getByRole("button", { name: "Pin this experiment" });
  await expect(button).toBeDisabled();
  await page.getByRole("button", { name: "Remove B" }).click();
  await button.click();
  await expect(row(page, TABLE, "Cells n")).toHaveText(["4", "32", "12", "16"]);
  await page.getByRole("link", { name: "Open C in the lab" }).click();
  await expect(page.locator("input[name=n]")).toHaveValue("12");
  await expect(row(page, TABLE, "Cells n")).toHaveCount(4);
});
