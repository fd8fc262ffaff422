import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

const root = resolve(import.meta.dirname, "..");

/** The path of the built file. */
export const builtFile = resolve(root, "dist/index.html");

/** The address that opens `link`, the part after `#`, in the built file on disk. */
export function address(link = ""): string {
  return `${pathToFileURL(builtFile)}${link && `#${link}`}`;
}

/** Opens `link` and waits until the lab has started. */
export async function open(page: Page, link = ""): Promise<void> {
  await page.goto(address(link));
  await expect(page.locator("body")).toHaveAttribute("data-state", /./);
}

/** The path of the native binary. */
export const program = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug/multigrid-lab");

/** The report that the native binary prints. */
export function binary<Report = Record<string, unknown>>(
  command: "solve" | "measure" | "predict" | "diagnose" | "search",
  link: string,
  ...flags: string[]
): Report {
  return JSON.parse(execFileSync(program, [command, link, ...flags], { encoding: "utf8" }));
}

/**
 * Playwright's `test`, failing on any console error or uncaught exception in any page.
 * A test that provokes one on purpose asserts on `errors` and then empties it.
 */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (error) => errors.push(String(error.error())));
      await use(errors);
      expect(errors, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
});
