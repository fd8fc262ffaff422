import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { address, test as base, binary, builtFile, expect, open } from "./fixtures.ts";
import { converged, HOSTILE, openDialog, save } from "./sharing.ts";

const PATH = "/courses/numerics%202/lab/";
const EXPERIMENT = "v=1&n=16&omega=1.1";

/** A static host that sends no special header. `publish` adds a page and returns its address. */
const test = base.extend<{ host: { publish(path: string, html: string): string; requests: string[] } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const [pages, requests] = [new Map<string, string>(), [] as string[]];
    const server = createServer(({ url = "" }, response) => {
      requests.push(url);
      const html = pages.get(url.replace(/\?.*/, ""));
      response.writeHead(html ? 200 : 204, { "content-type": "text/html" }).end(html);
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

test("the host's query is no link, and stays in the address, Share and the embed", async ({ page, host }) => {
  const lab = host.publish(PATH, readFileSync(builtFile, "utf8"));
  for (const [given, kept, n] of [
    ["embed=1", "embed=1", ""],
    ["v=3", "v=3", ""],
    ["verifier=a%2Bb#n=16", "verifier=a%2Bb", "&n=16"],
    ["verifier=abc&n=16&embed=1", "verifier=abc&embed=1", "&n=16"],
  ]) {
    await page.goto(`${lab}?${given}`);
    await converged(page);
    await expect(page.locator(".notice, .fault")).toHaveCount(0);
    await page.locator("[name=smoother]").selectOption("symmetric");
    const expected = `${lab}?${kept}#v=1${n}&smoother=symmetric`;
    await expect(page).toHaveURL(expected);
    const dialog = await openDialog(page, "Share");
    await expect(dialog.getByLabel("Link", { exact: true })).toHaveValue(expected);
    expect(await dialog.getByLabel("HTML").inputValue()).toContain(expected.replaceAll("&", "&amp;"));
  }
});

test("a saved page keeps its experiment under a host's query", async ({ page, host }) => {
  await open(page, EXPERIMENT);
  const { text } = await save(await openDialog(page, "Export"), "The whole lab", "Save this page");
  for (const query of ["utm_source=mail", "embed=1&v=1"]) {
    await page.goto(`${host.publish("/saved.html", text)}?${query}`);
    expect(await page.evaluate(async () => (await window.lab.measure()).link)).toBe(EXPERIMENT);
    await expect(page.locator("[name=n]").first()).toHaveValue("16");
  }
});

test("in a frame, the lab adds no history and claims no download", async ({ page, host }) => {
  const lab = host.publish(PATH, readFileSync(builtFile, "utf8"));
  const frame = `<iframe sandbox="allow-scripts allow-same-origin" src="${lab}#n=8" width="1300" height="740">`;
  await page.goto(host.publish("/course", `<!doctype html>${frame}</iframe>`));
  const [inside, entries] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  await inside.getByRole("link", { name: "Multigrid Lab" }).click();
  await inside.locator("[name=smoother]").selectOption("symmetric");
  await expect.poll(() => page.frames()[1]?.url()).toBe(`${lab}#v=1&smoother=symmetric`);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await inside.getByRole("button", { name: "Export" }).click();
  await inside.getByRole("button", { name: "Save this page" }).click();
  await expect(inside.getByRole("dialog", { name: "Export" })).toContainText("may forbid that");
});

test("the documented sandbox lets the whole lab download", async ({ page, host }) => {
  const lab = host.publish(PATH, readFileSync(builtFile, "utf8"));
  const [sandbox] = readFileSync("docs/hosting.md", "utf8").match(/sandbox="[^"]+"/) ?? [];
  await page.goto(
    host.publish("/course", `<!doctype html><iframe ${sandbox} src="${lab}#n=8&embed=minimal">`),
  );
  const opening = page.context().waitForEvent("page");
  await page.frameLocator("iframe").getByRole("link", { name: "Open in Multigrid Lab" }).click();
  const { text } = await save(await openDialog(await opening, "Export"), "Operator", "Matrix Market");
  expect(text).toMatch(/^%%MatrixMarket/);
});

test("a held key is one entry in the history", async ({ page }) => {
  await open(page, "v=1&n=8");
  const entries = await page.evaluate(() => history.length);
  await page.locator("[name=smoother]").focus();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("ArrowDown");
  await expect(page).toHaveURL(address("v=1&n=8&smoother=symmetric"));
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
});

test("the top folder's page opens the built lab, or tells how to get it @firefox", async ({
  page,
  errors,
}, info) => {
  cpSync("index.html", info.outputPath("index.html"));
  const top = `${pathToFileURL(info.outputPath("index.html"))}`;
  await page.goto(top);
  await expect(page.getByText("cargo xtask build")).toBeVisible();
  expect(errors.filter((error) => !error.includes("FILE_NOT_FOUND"))).toEqual([]);
  errors.length = 0;
  cpSync(builtFile, info.outputPath("dist/index.html"));
  await page.goto(`${top}?id=7#${EXPERIMENT}`, { waitUntil: "commit" });
  await converged(page);
  expect(page.url()).toContain(`/dist/index.html?id=7#${EXPERIMENT}`);
});
