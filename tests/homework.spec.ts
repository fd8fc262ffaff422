import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import { expect, open, program, test } from "./fixtures.ts";
import { lessonRegion, openOwn, openSaved, press, saved } from "./lessons.ts";

const manual = readFileSync(new URL("../docs/homework.md", import.meta.url), "utf8");
const SHEET = manual.split("```markdown\n")[1]?.split("```")[0] ?? "";

const numberField = (page: Page) => page.getByRole("textbox", { name: "What is its smoothing factor" });
const essay = (page: Page) => page.getByRole("textbox", { name: "fail as a smoother" });
const ESSAY = '=1+1 <img src=x onerror="alert(1)">';

async function answerAll(page: Page): Promise<void> {
  await numberField(page).fill("0,65");
  await page.getByRole("radio", { name: "It stays the same" }).check();
  await essay(page).fill(ESSAY);
  await press(page, /^Step 4/);
  await page.locator("[name=omega]").fill("0.8");
  await expect(page.locator(".challenge")).toContainText("Solved.");
}

async function expectAnswers(page: Page): Promise<void> {
  await expect(numberField(page)).toHaveValue("0,65");
  await expect(page.getByRole("radio", { name: "It stays the same" })).toBeChecked();
  await expect(essay(page)).toHaveValue(ESSAY);
  await press(page, /^Step 4/);
  await expect(page.locator("[name=omega]")).toHaveValue("0.8");
}

test("a sheet is handed out, answered in two sittings, handed in and graded", async ({
  page,
  context,
  browser,
}, info) => {
  await openOwn(page, SHEET);
  await press(page, "Share");
  await expect(page.getByRole("dialog")).toContainText("with its answers");
  await page.keyboard.press("Escape");
  await press(page, "Edit a copy of this lesson");
  await press(page, "Hand out");
  const link = await page.getByLabel("Link, with the whole lesson").inputValue();
  const own = await saved(page, info, "Save my copy", "sheet.md");
  expect(readFileSync(await saved(page, info, "Save the file", "students.md"), "utf8")).not.toMatch(
    /\[x\]|reveal|4\/5/,
  );
  await page.close();

  const home = await browser.newContext();
  let student = await home.newPage();
  await student.goto(link);
  await answerAll(student);
  await expect(student.getByRole("button", { name: /solution|Check the answer|Grade/ })).toHaveCount(0);
  await press(student, "Share");
  await expect(student.getByRole("dialog")).not.toContainText("with its answers");
  await student.close();
  student = await home.newPage();
  await student.goto(link);
  await expectAnswers(student);
  await press(student, "Hand in");
  await student.getByLabel("Your name").fill("@Zoë");
  const file = await saved(student, info, "Save the file", "one.json");
  await home.close();
  const { answers } = JSON.parse(readFileSync(file, "utf8"));
  expect(answers.map(({ plots }: { plots: unknown[] }) => plots.length)).toEqual([2, 2, 2, 2]);
  expect(answers[3].plots[1].image).not.toBe(answers[0].plots[1].image);
  const cut = info.outputPath("cut.json");
  writeFileSync(cut, readFileSync(file).subarray(0, 500));

  const lecturer = await context.newPage();
  await openOwn(lecturer, SHEET);
  await press(lecturer, "Grade hand-ins");
  await lecturer.getByLabel("Hand-in files").setInputFiles([file, cut]);
  await expect(lecturer.getByRole("row", { name: "@Zoë" }).getByRole("cell")).toHaveText([
    "5",
    "3",
    "one.json",
  ]);
  await expect(lecturer.getByRole("row", { name: "cut.json" })).toContainText("cut off");
  const table = execFileSync(program, ["grade", own, "one.json", "cut.json"], {
    cwd: dirname(file),
    encoding: "utf8",
  });
  expect(table).toContain('"\'@Zoë","graded",5,3,8');
  expect(readFileSync(await saved(lecturer, info, "Save as CSV", "marks.csv"), "utf8")).toBe(
    `\ufeff${table}`,
  );
  const texts = [file, cut].map((path) => readFileSync(path, "utf8"));
  const scripted = await lecturer.evaluate(
    ([sheet = "", one = "", cut = ""]) =>
      window.lab.grade(sheet, [new File([one], "one.json"), new File([cut], "cut.json")]),
    [SHEET, ...texts],
  );
  expect(scripted).toBe(table);

  // To look at a hand-in leaves this browser's own answers alone.
  await press(lecturer, "one.json");
  await expectAnswers(lecturer);
  await expect(lessonRegion(lecturer).getByRole("img", { name: /^Plot/ })).toHaveCount(8);
  await lecturer.getByRole("button", { name: "Close the hand-in" }).first().click();
  await expect(numberField(lecturer)).toHaveValue("");

  // The file alone opens its sheet, and a student can go on from it.
  const elsewhere = await context.newPage();
  await open(elsewhere, "n=8");
  await openSaved(elsewhere, file);
  await elsewhere.getByRole("button", { name: "Go on with these answers" }).first().click();
  await elsewhere.reload();
  await expectAnswers(elsewhere);
  await openSaved(elsewhere, cut);
  await expect(elsewhere.getByRole("alert")).toContainText("cut off");
});

test("a student checks an answer, and the solution does not replace their experiment", async ({ page }) => {
  const link = await openOwn(page, SHEET);
  const task = page.locator(".step-text").first();
  for (const [answer, verdict] of [
    ["0.7", "That is not right."],
    ["13/20", "That is right."],
  ] as const) {
    await numberField(page).fill(answer);
    await expect(task.getByRole("status")).toHaveCount(0);
    await task.getByRole("button", { name: "Check the answer" }).click();
    await expect(task.getByRole("status")).toHaveText(verdict);
  }
  await numberField(page).fill("1,024");
  await numberField(page).blur();
  await expect(task).toContainText("could be 1.024 or 1024");

  await press(page, /^Step 4/);
  await page.locator("[name=omega]").fill("0.9");
  await page.getByRole("button", { name: "Show the solution" }).last().click();
  await expect(page.locator("[name=omega]")).toHaveValue("0.8");
  await press(page, "Hide the solution");
  await expect(page.locator("[name=omega]")).toHaveValue("0.9");
  await open(page, `${link}&step=4`);
  await expect(page.locator("[name=omega]")).toHaveValue("0.9");
  // Another sheet with the same titles has answers of its own.
  await openOwn(page, SHEET.replace("omega=0.7", "omega=0.6"));
  await expect(numberField(page)).toHaveValue("");
});

test("without storage a sheet says so, and asks before the tab closes", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await openOwn(page, SHEET);
  await expect(page.getByText("This browser cannot keep your answers")).toHaveCount(0);
  await numberField(page).click();
  await page.keyboard.type("0.5");
  await expect(page.getByText("This browser cannot keep your answers").first()).toBeVisible();
  await expect(numberField(page)).toHaveValue("0.5");
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});
