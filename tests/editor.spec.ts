import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect, open, test } from "./fixtures.ts";
import { lessonRegion as card, lesson, openOwn, openSaved, press, saved } from "./lessons.ts";

const source = (page: Page) => page.getByRole("textbox", { name: "The lesson's text" });
const checks = (page: Page) => page.getByRole("region", { name: "Checks" });

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await press(page, menu);
  await page.getByRole("menuitem", { name: item }).click();
}

test("a lecturer writes a lesson from the lab, and hands it out in three ways", async ({
  page,
  context,
}, info) => {
  await open(page, "n=16&smoother=jacobi&omega=0.8");
  await choose(page, "Lessons", "Write a lesson");
  await press(page, /^Use 0\.3/);
  await expect(checks(page)).toContainText("No faults, 1 check passed.");
  await expect(card(page).locator("[data-claim]")).toHaveText(/^0\.3/);

  await page.locator("select[name=smoother]").selectOption("gauss-seidel");
  await choose(page, "Insert", "Question");
  await page.keyboard.type("Is Gauss-Seidel better?");
  await expect(card(page)).toContainText("Is Gauss-Seidel better?");
  await expect(source(page)).toHaveValue(/\nreveal: smoother=gauss-seidel\n/);
  await page.locator("select[name=smoother]").selectOption("zebra-x");
  await press(page, "Add this experiment as a step");
  await page.keyboard.type("<img src=x onerror=alert(1)> stays text");
  await expect(card(page)).toContainText("<img src=x onerror=alert(1)> stays text");

  await press(page, "Hand out");
  const addresses = [await page.getByLabel("Link, with the whole lesson").inputValue()];
  const file = await saved(page, info, "Save the file", "mine.md");
  expect(readFileSync(file, "utf8")).toBe(await page.locator("textarea").inputValue());
  addresses.push(pathToFileURL(await saved(page, info, "Save the page", "mine.html")).href, "");
  for (const address of addresses) {
    const student = await context.newPage();
    if (address) await student.goto(address);
    else {
      await open(student, "n=8");
      await openSaved(student, file);
    }
    await expect(student.locator("select[name=smoother]")).toHaveValue("jacobi");
    await press(student, "Show the answer");
    await expect(student.locator("select[name=smoother]")).toHaveValue("gauss-seidel");
    await press(student, /^Step 2/);
    await expect(student.locator("select[name=smoother]")).toHaveValue("zebra-x");
  }
});

test("whatever is inserted in a fresh editor makes a lesson that can be read", async ({ page }) => {
  await open(page, "n=8");
  await choose(page, "Lessons", "Write a lesson");
  for (const item of [
    "Formula",
    "Claim: the cycles",
    "Question",
    "Question",
    "Task: a number",
    "Task: a choice",
    "Task: a written",
  ]) {
    await source(page).press("Control+Home");
    await choose(page, "Insert", item);
    const text = await source(page).inputValue();
    const { mistakes } = await page.evaluate((text) => window.lab.lesson(text), text);
    expect([text.slice(0, 4), mistakes], item).toEqual(["---\n", []]);
  }
  await source(page).fill(lesson("## A\nlink: n=8\n\nHalf is $\\frac{1}$."));
  await expect(checks(page)).toContainText("Line 8: A formula cannot be set.");
  await expect(card(page).locator(".broken-formula")).toHaveText("\\frac{1}");
});

test("a report or a page that is saved inside a lesson reopens there, with its settings", async ({
  page,
  context,
}, info) => {
  await openOwn(page, lesson("## A\nlink: n=8\n## B\nlink: n=16&smoother=jacobi\ncontrols: omega"));
  await press(page, /^Step 2/);
  await page.locator("[name=omega]").fill("0.7");
  await press(page, "Export");
  const report = await saved(page, info, "Solve", "report.json");
  const copy = await saved(page, info, "Save this page", "copy.html");
  for (const reopen of [
    (other: Page) => other.goto(pathToFileURL(copy).href),
    (other: Page) => open(other, "n=8").then(() => openSaved(other, copy)),
    (other: Page) => open(other, "n=8").then(() => openSaved(other, report)),
  ]) {
    const other = await context.newPage();
    await reopen(other);
    await expect(other.locator(".lab-bar")).toContainText("Step 2");
    await expect(other.locator("[name=omega]")).toHaveValue("0.7");
    await other.close();
  }
});

test("a copy shows each fault on its line, and outlasts the tab", async ({ page }) => {
  await open(page, "lesson=omega&step=2");
  await press(page, "Edit a copy of this lesson");
  await expect(source(page)).toHaveValue(/# Choosing ω/);
  await expect(card(page).locator(".steps [aria-current=step]")).toHaveText("2");
  const text = lesson("## A\nlink: n=16&omgea=1\n## B\nlink: n=16\n\nIt [diverges](outcome).");
  await source(page).fill(text);
  await expect(checks(page)).toContainText("Line 6: The key “omgea” is unknown. Did you mean omega?");
  await expect(checks(page)).toContainText("Line 10: outcome is “converges”, not “diverges”.");

  await page.goto("about:blank");
  await open(page, "n=8");
  await choose(page, "Lessons", "Mine");
  await expect(source(page)).toHaveValue(text);
  await press(page, "Close the editor");
  await expect(page.locator(".notice")).toContainText("Line 6:");
  await press(page, "Edit it");
  await press(page, "Delete…");
  await press(page, "Delete it");
  await press(page, "Lessons");
  await expect(page.getByText("Your drafts")).toHaveCount(0);
});

test("two tabs that edit one draft keep both versions", async ({ page, context }) => {
  await open(page, "n=8");
  await choose(page, "Lessons", "Write a lesson");
  await source(page).fill(lesson("## A\nlink: n=8"));
  const other = await context.newPage();
  await open(other, "n=8");
  await choose(other, "Lessons", "Mine");
  await source(other).fill(lesson("## B\nlink: n=8"));
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("## B");
  await source(page).fill(lesson("## C\nlink: n=8"));
  await press(page, "Lessons");
  await expect(page.getByRole("menuitem", { name: "Mine" })).toHaveCount(2);
});

test("without storage the editor says so, and asks before the tab closes", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await open(page, "n=8");
  await choose(page, "Lessons", "Write a lesson");
  await source(page).fill(lesson("## A\nlink: n=8"));
  await expect(page.getByText("This browser cannot keep drafts")).toBeVisible();
  await press(page, "Close the editor");
  await choose(page, "Lessons", "Mine");
  await expect(source(page)).toHaveValue(/## A/);
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});

test("a lecturer's challenge is checked, and a link that is cut off says so", async ({ page }) => {
  await open(page, "n=8");
  const goals = "goal: outcome = converges\ngoal: work_units <= 30";
  const text = lesson(`## A\nlink: n=16&problem=anisotropic&eps=0.001\ncontrols: smoother\n${goals}`);
  const { link = "" } = await page.evaluate((text) => window.lab.lesson(text), text);
  await open(page, link);
  await expect(card(page)).toContainText("Not yet.");
  await page.locator("select[name=smoother]").selectOption("zebra-x");
  await expect(card(page)).toContainText("Solved.");
  await press(page, "All controls");
  await page.locator("select[name=problem]").selectOption("poisson");
  await expect(card(page)).toContainText("This does not count");
  await press(page, "Put that back");
  await expect(card(page)).toContainText("Solved.");
  await open(page, link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut off or damaged");
});

test("a lesson whose checks pass the limit on work opens, and says so at once", async ({ page }) => {
  await open(page, "n=16");
  await choose(page, "Lessons", "Write a lesson");
  const claims = Array.from({ length: 400 }, (_, seed) => `[9](cycles&n=2048&seed=${seed})`);
  await source(page).fill(lesson(`## Many runs\nlink: n=16\n\n${claims.join("\n")}\n`));
  await expect(checks(page)).toContainText("1 fault, 0 checks passed.");
  await expect(checks(page)).toContainText("past the limit of 1e11 point updates");
  await expect(card(page).locator("[data-claim]")).toHaveCount(400);
});
