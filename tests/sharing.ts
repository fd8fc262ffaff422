// What the tests of Share, Export and hosting have in common.
import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures.ts";

/** Text that would act in HTML, a replacement pattern, a spreadsheet or LaTeX. */
export const HOSTILE = `=1+2"><img src=x onerror=alert(1)></script>&n=4#$& 100% \\input{x}_é`;

export async function openDialog(page: Page, name: "Share" | "Export"): Promise<Locator> {
  await page.getByRole("button", { name, exact: true }).click();
  return page.getByRole("dialog", { name });
}

/** Presses a button in one row of the Export dialog, and returns the file that it saves. */
export async function save(dialog: Locator, row: string | RegExp, button: string) {
  const saving = dialog.page().waitForEvent("download");
  await dialog.getByRole("group", { name: row }).first().getByRole("button", { name: button }).click();
  const download = await saving;
  const bytes = await readFile(await download.path());
  return { download, name: download.suggestedFilename(), bytes, text: bytes.toString("utf8") };
}

/** Drops a file on the page. */
export async function drop(page: Page, name: string, bytes: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ({ name, base64 }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    { name, base64: bytes.toString("base64") },
  );
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.locator(".drop-target")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export async function converged(root: Pick<Page, "locator">): Promise<void> {
  await expect(root.locator("body")).toHaveAttribute("data-state", "converged");
}

/** Decodes a PNG in the browser. */
export async function pixels(page: Page, png: Buffer) {
  const { width, height, packed } = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context?.drawImage(image, 0, 0);
    const data = context?.getImageData(0, 0, width, height).data ?? [];
    return { width, height, packed: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join("")) };
  }, png.toString("base64"));
  return { width, height, data: new Uint8ClampedArray(Buffer.from(packed, "base64")) };
}
