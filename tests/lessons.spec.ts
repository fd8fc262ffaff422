// The presenter view, and what both views of a lesson share. `reading.spec.ts` has the reading view.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectShown } from "./claims.ts";
import { address, expect, open, test } from "./fixtures.ts";
import { lessonRegion } from "./lessons.ts";

const heading = (page: Page) => lessonRegion(page).getByRole("heading", { level: 2 });
const currentStep = (page: Page) => lessonRegion(page).locator(".steps [aria-current=step]");

const folder = new URL("../lessons/", import.meta.url);
const PARTS = readFileSync(new URL("README.md", folder), "utf8").split(/^## /m).slice(1);

/** The addresses of the steps and answers of a lesson that show a figure or a panel. */
function stopsWithFigures(name: string): string[] {
  const steps = readFileSync(new URL(`${name}.md`, folder), "utf8")
    .split(/^## /m)
    .slice(1);
  return steps.flatMap((step, index) => {
    const [link = "", reveal] = ["link", "reveal"].map(
      (key) => step.match(new RegExp(`^${key}:.*`, "m"))?.[0],
    );
    const stops = reveal ? [link, link + reveal] : [link];
    return stops.flatMap((keys, answer) =>
      /(figure|panel)=\w/.test(keys) ? `lesson=${name}&step=${index + 1}&answer=${answer}` : [],
    );
  });
}

// The Rust tests check the claims, the formulas and the warnings of every step. Only the page can draw a figure.
for (const part of PARTS) {
  test(`the lab draws every figure of the part “${part.split("\n", 1)}”`, async ({ page }) => {
    const stops = [...part.matchAll(/\((.+)\.md\)/g)].flatMap(([, name = ""]) => stopsWithFigures(name));
    expect(stops.length).toBeGreaterThan(0);
    for (const stop of stops) {
      await open(page, stop);
      await expect(currentStep(page)).toHaveText(stop.match(/step=(\d+)/)?.[1] ?? "");
      await expectShown(page, stop, /past that fold/);
    }
  });
}

test("a presenter sees only the headline and the question, and a clicker goes on", async ({ page }) => {
  await open(page, "lesson=omega&step=4&present=1");
  const card = lessonRegion(page);
  await expect(card.locator("legend")).toContainText("best weight");
  await expect(card.locator(".prose, [data-claim], .option.right")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(card.locator(".option.right")).toHaveCount(1);
  await expect(page.locator("[name=omega]")).toHaveValue("0.8");
  await expect(card.locator(".prose, [data-claim]")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(currentStep(page)).toHaveText("5");
  await page.keyboard.press("p");
  await expect(card.locator(".step-text[aria-current=step] h3")).toBeInViewport();
  await expect(currentStep(page)).toHaveText("5");
});

test("a guess is marked, the answer changes the lab, and Back asks again", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Lessons" }).click();
  await page.getByRole("menuitem", { name: "Choosing ω" }).click();
  await expect(page.locator("[data-fact=radius]")).toHaveText("0.9988");
  const step = lessonRegion(page).locator(".step-text").first();
  await expect(step.locator(".answer")).toBeHidden();
  await step.getByRole("button", { name: "Yes" }).first().click();
  await expect(step.locator(".option.wrong")).toContainText("Yes");
  await expect(step.locator(".option.right")).toContainText("No");
  await expect(step.locator(".answer")).toBeVisible();
  await expect(page.locator("[name=omega]")).toHaveValue("0.5");
  await page.goBack();
  await expect(step.locator(".answer")).toBeHidden();
  await expect(page.locator("[name=omega]")).toHaveValue("1");
});

test("a figure follows the controls, and the link restores the changed step", async ({ page, context }) => {
  await open(page, "lesson=two-grid&step=4&answer=1");
  await page.locator("[name=pre]").fill("2");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-fact=radius]")).toHaveText(/^0\.061/);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(currentStep(other)).toHaveText("4");
  await expect(other.locator("[data-fact=radius]")).toHaveText(/^0\.061/);
  await other.getByRole("button", { name: "Undo my changes" }).click();
  await expect(other.locator("[data-fact=radius]")).toHaveText("0.1111");
});

test("presentation mode lasts from step to step, and Shift steps through the cycle", async ({ page }) => {
  await open(page, "lesson=cycles&present=1");
  await expect(page.locator("body")).toHaveAttribute("data-state", "paused");
  const [at, headline] = [page.url().match(/at=0:(\d+)/)?.[1], await heading(page).innerText()];
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page).toHaveURL(new RegExp(`at=0:${Number(at) + 1}&`));
  await expect(heading(page)).toHaveText(headline);
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/lesson=two-grid/);
  await expect(page.locator("html")).toHaveAttribute("data-present");
});

test("leaving a lesson keeps the experiment and returns the controls and the keys", async ({ page }) => {
  await open(page, "lesson=relaxation&step=2");
  await expect(page.locator("[name=problem]")).toHaveCount(0);
  await page.getByRole("button", { name: "Leave the lesson" }).click();
  await expect(lessonRegion(page)).toHaveCount(0);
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
  await page.locator("[name=omega]").fill("nonsense");
  await page.keyboard.press("Enter");
  await expect(page.locator(".challenge")).toContainText("A setting is refused");
  await expect(page.locator(".challenge")).toHaveAttribute("data-met", "false");
});

test("a challenge does not blame what its own controls have changed", async ({ page }) => {
  await open(page, "lesson=recap-cycles&step=2");
  await page.locator("[name=fmg]").check();
  await page.locator("select[name=cycle]").selectOption("none");
  await page.locator("select[name=cycle]").selectOption("V");
  await expect(page.locator(".challenge[data-met]")).toContainText("Not yet.");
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
