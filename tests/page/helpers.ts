import type { Page } from "@playwright/test";
import { expect } from "../fixtures.ts";

export const expectState = (page: Page, state: string) =>
  expect(page.locator("body")).toHaveAttribute("data-state", state);

/** Waits until the picture is of this experiment, and has come to rest. */
export async function expectRun(page: Page, link: string, state = "converged"): Promise<void> {
  await expect(page.locator(".pictures")).toHaveAttribute("data-link", link);
  await expectState(page, state);
}

export const control = (page: Page, key: string) => page.locator(`[name="${key}"]`);
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const status = (page: Page) => page.locator("#status");
export const square = (page: Page) => page.locator(".main-picture .map-square").first();

export async function enter(page: Page, key: string, text: string): Promise<void> {
  await control(page, key).fill(text);
  await control(page, key).press("Enter");
}

/** The page coordinates of a point of the unit square. */
export async function onField(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = await square(page).boundingBox();
  if (!box) throw new Error("The field is not on the screen.");
  return [box.x + x * box.width, box.y + (1 - y) * box.height];
}

/** Red minus blue along a row of the field's pixels: positive where the field is. */
export function redness(page: Page, y: number): Promise<number[]> {
  return square(page).evaluate((element: HTMLElement, y) => {
    const context = element.parentElement?.querySelector("canvas")?.getContext("2d");
    const { offsetLeft, offsetTop, offsetWidth } = element;
    const row =
      context?.getImageData(offsetLeft, offsetTop + (1 - y) * offsetWidth, offsetWidth, 1).data ?? [];
    return Array.from(
      { length: offsetWidth },
      (_, pixel) => (row[4 * pixel] ?? 0) - (row[4 * pixel + 2] ?? 0),
    );
  }, y);
}
