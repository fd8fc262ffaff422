import type { Page } from "@playwright/test";
import { COURSE } from "../web/src/teaching/lessons/course/index.ts";
import { agrees, expectClaims, expectShown } from "./claims.ts";
import { address, expect, open, test } from "./fixtures.ts";

const card = (page: Page) => page.getByRole("region", { name: "Lesson" });
const heading = (page: Page) => card(page).getByRole("heading");

for (const lesson of COURSE) {
  test(`a clicker walks the lesson "${lesson.title}", and its numbers hold`, async ({ page }) => {
    await open(page, `lesson=${lesson.id}`);
    for (const [index, { title, text, question }] of lesson.steps.entries()) {
      for (const [revealed, markup] of [text, ...(question ? [question.answer] : [])].entries()) {
        const place = `${lesson.id} ${index + 1}${revealed ? " answer" : ""}`;
        await expect(heading(page)).toHaveText(title);
        await expect(card(page).locator(".option.right")).toHaveCount(revealed);
        await expectShown(page, place);
        await expectClaims(page, markup, place);
        await page.keyboard.press("PageDown");
      }
    }
  });
}

test("a claim holds only to the digits that it gives", () => {
  const holding = {
    "0.12": 0.1193,
    "−0.022": -0.0215,
    "97%": 0.968,
    "2×10⁻⁶": 1.7e-6,
    "10⁻¹³": 2e-13,
    "424971": 424971.2,
  };
  for (const [written, found] of Object.entries(holding)) {
    expect(
      [agrees(written, found), agrees(written, 2 * found), agrees(written, Number.NaN)],
      written,
    ).toEqual([true, false, false]);
  }
  expect([agrees("0", 0.3), agrees("diverges", "converged")]).toEqual([false, false]);
});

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
