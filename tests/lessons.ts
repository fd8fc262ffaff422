// What the tests of lessons share.
import type { Page, TestInfo } from "@playwright/test";
import { open } from "./fixtures.ts";

export const lessonRegion = (page: Page) => page.getByRole("region", { name: "Lesson", exact: true });

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();

export const lesson = (steps: string) => `---\nlesson-format: 1\n---\n# Mine\n${steps}`;

/** Opens a lecturer's own lesson by its link, and returns that link. */
export async function openOwn(page: Page, text: string): Promise<string> {
  await open(page, "n=8");
  const { link = "" } = await page.evaluate((text) => window.lab.lesson(text), text);
  await open(page, link);
  return link;
}

/** Presses a button, and returns the path of the file that it saves. */
export async function saved(page: Page, info: TestInfo, button: string, name: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  await download.saveAs(info.outputPath(name));
  return info.outputPath(name);
}

export async function openSaved(page: Page, ...files: string[]): Promise<void> {
  await press(page, "Export");
  await page.locator("input[type=file][accept*='.md']").setInputFiles(files);
}
