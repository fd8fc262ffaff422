import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectShown } from "./claims.ts";
import { address, expect, open, test } from "./fixtures.ts";

const card = (page: Page) => page.getByRole("region", { name: "Lesson", exact: true });
const heading = (page: Page) => card(page).getByRole("heading");

const folder = new URL("../lessons/", import.meta.url);

/** The warnings that a lesson is about. */
const FORESEEN: Record<string, RegExp> = {
  "conjugate-gradients.md": /^CG needs/,
  "nonlinear.md": /past that fold/,
};

// The Rust tests check the lessons' claims.
for (const name of readdirSync(folder).filter((name) => name !== "README.md")) {
  test(`a clicker walks the lesson ${name}`, async ({ page }) => {
    await open(page, `lesson=${name.replace(".md", "")}`);
    const steps = readFileSync(new URL(name, folder), "utf8").split(/^## /m).slice(1);
    for (const [index, step] of steps.entries()) {
      let claims = 0;
      for (const [revealed, part] of step.split(/^### /m).entries()) {
        // The answer joins the step's text, and is not there before.
        claims += part.match(/\]\((?!#|http)/g)?.length ?? 0;
        await expect(heading(page)).toHaveText(step.split("\n", 1).join());
        await expect(card(page).locator(".asked")).toHaveCount(revealed);
        await expect(card(page).locator("[data-claim]")).toHaveCount(claims);
        await expectShown(page, `${name} ${index + 1}${revealed ? " answer" : ""}`, FORESEEN[name]);
        await page.keyboard.press("PageDown");
      }
    }
  });
}

test("a guess is marked, the answer changes the lab, and Back asks again", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Lessons" }).click();
  await page.getByRole("menuitem", { name: "Choosing ω" }).click();
  await expect(page.locator("[data-fact=radius]")).toHaveText("0.9988");
  await card(page).getByRole("button", { name: "Yes, near one half" }).click();
  await expect(card(page).locator(".option.wrong")).toContainText("Yes, near one half");
  await expect(card(page).locator(".option.right")).toContainText("No weight can");
  await expect(page.locator("[name=omega]")).toHaveValue("0.5");
  await page.goBack();
  await expect(card(page).locator("button.option")).toHaveCount(2);
  await expect(page.locator("[name=omega]")).toHaveValue("1");
});

test("a figure follows the controls, and the link restores the changed step", async ({ page, context }) => {
  await open(page, "lesson=two-grid&step=4&answer=1");
  await page.locator("[name=pre]").fill("2");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-fact=radius]")).toHaveText(/^0\.061/);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(heading(other)).toHaveText("Before or after?");
  await expect(other.locator("[data-fact=radius]")).toHaveText(/^0\.061/);
  await other.getByRole("button", { name: "Undo my changes" }).click();
  await expect(other.locator("[data-fact=radius]")).toHaveText("0.1111");
});

test("presentation mode lasts from step to step, and Shift steps through the cycle", async ({ page }) => {
  await open(page, "lesson=cycles&present=1");
  await expect(page.locator("body")).toHaveAttribute("data-state", "paused");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page).toHaveURL(/at=0:10/);
  await expect(heading(page)).toHaveText("The V-cycle");
  await page.keyboard.press("ArrowLeft");
  await expect(heading(page)).toHaveText("Splitting the error");
  await expect(page.locator("html")).toHaveAttribute("data-present");
});

test("leaving a lesson keeps the experiment and returns the controls and the keys", async ({ page }) => {
  await open(page, "lesson=relaxation&step=2");
  await expect(page.locator("[name=problem]")).toHaveCount(0);
  await page.getByRole("button", { name: "Leave the lesson" }).click();
  await expect(card(page)).toHaveCount(0);
  await expect(page.locator("[name=problem]")).toBeVisible();
  await expect(page.locator("[name=smoother]")).toHaveValue("jacobi");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/at=0:1/);
});

test("an unknown lesson is named, and a figure that does not apply offers the change", async ({ page }) => {
  await open(page, "lesson=nonsense");
  await expect(page.getByText("There is no lesson called “nonsense”")).toBeVisible();
  await page.goto(address("figure=jacobi&n=64"));
  await page.getByRole("button", { name: "Use dim = 1" }).click();
  await expect(page.locator("[data-fact=radius]")).toHaveText("0.9988");
});

test("a challenge is met by the reader's own change", async ({ page }) => {
  await open(page, "lesson=recap-smoothing&step=2");
  await expect(page.locator(".challenge")).toHaveAttribute("data-met", "false");
  await page.locator("[name=omega]").fill("0.63");
  await expect(page.locator(".challenge")).toHaveAttribute("data-met", "true");
});

test("only an empty address opens with the race", { tag: "@firefox" }, async ({ page }) => {
  await open(page);
  const welcome = page.getByRole("region", { name: "Welcome" });
  await expect(welcome.getByText(/after [1-9]\d* cycles/)).toBeVisible();
  await welcome.getByRole("button", { name: "Explore" }).click();
  await expect(welcome).toHaveCount(0);
  await page.evaluate(() => history.back());
  await welcome.getByRole("button", { name: "Start lesson 1" }).click();
  await expect(heading(page)).toHaveText("The model problem");
  await open(page, "n=16");
  await expect(welcome).toHaveCount(0);
});
