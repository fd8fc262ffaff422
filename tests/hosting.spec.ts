import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base, binary, builtFile, expect } from "./fixtures.ts";
import { converged, HOSTILE, openDialog } from "./sharing.ts";

const PATH = "/courses/numerics%202/lab/";
const EXPERIMENT = "v=1&n=16&omega=1.1";

/** A static host that sends no special header. `publish` adds a page and returns its address. */
const test = base.extend<{ host: { publish(path: string, html: string): string; requests: string[] } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const [pages, requests] = [new Map<string, string>(), [] as string[]];
    const server = createServer(({ url = "" }, response) => {
      requests.push(url);
      response.writeHead(pages.has(url) ? 200 : 204, { "content-type": "text/html" }).end(pages.get(url));
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use({ publish: (path, html) => (pages.set(path, html) ? origin + path : ""), requests });
    server.close().closeAllConnections();
  },
});

test("the file runs from a sub-path, and asks for nothing else", async ({ page, host }) => {
  const lab = host.publish(PATH, readFileSync(builtFile, "utf8"));
  await page.goto(`${lab}#${EXPERIMENT}&speed=max`);
  await converged(page);
  expect(await page.evaluate(() => window.lab.measure())).toEqual(binary("measure", EXPERIMENT));
  await page.locator("[name=smoother]").selectOption("symmetric");
  await expect(page).toHaveURL(`${lab}#v=1&n=16&smoother=symmetric&omega=1.1&speed=max`);
  expect(host.requests).toEqual([PATH]);
});

test("the snippet embeds the lab with full or minimal controls", async ({ page, host }) => {
  const lab = host.publish(PATH, readFileSync(builtFile, "utf8"));
  await page.goto(`${lab}#${EXPERIMENT}&speed=max&title=${encodeURIComponent(HOSTILE)}`);
  const dialog = await openDialog(page, "Share");
  await dialog.getByText("Embed in a course page").click();
  const full = await dialog.getByLabel("HTML").inputValue();
  await dialog.getByRole("tab", { name: "Minimal controls" }).click();
  await expect(dialog.getByLabel("HTML")).toHaveValue(/embed=minimal/);
  const minimal = await dialog.getByLabel("HTML").inputValue();

  const sandboxed = full.replace("<iframe", '<iframe sandbox="allow-scripts"');
  for (const [snippet, controls] of [
    [full, 1],
    [minimal, 0],
    [sandboxed, 1],
  ] as const) {
    await page.goto(host.publish("/course", `<!doctype html><meta charset="utf-8"><body>${snippet}`));
    await expect(page.locator("body > *")).toHaveAttribute("title", HOSTILE);
    const frame = page.frameLocator("iframe");
    await converged(frame);
    await expect(frame.getByRole("heading", { name: HOSTILE })).toBeVisible();
    await expect(frame.getByRole("button", { name: "Share" })).toHaveCount(0);
    await expect(frame.locator("[name=smoother]")).toHaveCount(controls);
    const whole = await frame.getByRole("link", { name: "Open in Multigrid Lab" }).getAttribute("href");
    expect(whole).toContain(`${lab}#${EXPERIMENT}&speed=max&title=`);
  }
});
