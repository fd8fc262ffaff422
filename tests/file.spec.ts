import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gunzipSync, gzipSync } from "node:zlib";
import { builtFile, expect, open, test } from "./fixtures.ts";

const html = () => readFileSync(builtFile, "utf8");

test("the file is at most 600 KB gzipped", () => {
  const size = gzipSync(html()).length;
  console.log(`dist/index.html: ${size} bytes gzipped`);
  expect(size).toBeLessThanOrEqual(600_000);
});

test("the file holds the WebAssembly once, with SIMD arithmetic and no relaxed SIMD", async () => {
  // Gzip's magic number in base64.
  const packed = html().match(/H4sI[A-Za-z0-9+/=]{10000,}/g) ?? [];
  expect(packed).toHaveLength(1);
  const { default: binaryen } = await import("binaryen");
  const text = binaryen.readBinary(gunzipSync(Buffer.from(packed.join(""), "base64"))).emitStackIR();
  for (const instruction of ["v128.load", "f64x2.add", "f64x2.mul"]) {
    expect(text.includes(instruction), instruction).toBe(true);
  }
  expect(/x\d+\.relaxed_/.test(text)).toBe(false);
});

test("the policy allows only the file's own script and style, and no network", async ({ page }) => {
  await open(page);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^']+' 'wasm-unsafe-eval';/);
  expect(policy).not.toMatch(/'unsafe-|'self'|https?:|\*|connect-src/);
});

test("the file carries the licences of what it contains", async ({ page }) => {
  await open(page);
  const notices = await page.locator("#notices").textContent();
  for (const words of ["nalgebra", "Apache License", "preact", "uplot", "SIL OPEN FONT LICENSE"]) {
    expect(notices).toContain(words);
  }
});

test("it runs from a sub-path and in an iframe, asking for nothing but itself", async ({ page }) => {
  const lab = "/course/week-9/lab.html";
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    const course = `<link rel="icon" href="data:,"><iframe src="${lab}#v=1&n=32" width="900" height="600">`;
    response.writeHead(200, { "content-type": "text/html" }).end(request.url === lab ? html() : course);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await page.goto(`${origin}${lab}#v=1&n=32`);
    await expect(page.locator("body")).toHaveAttribute("data-state", "converged");
    await page.goto(origin);
    await expect(page.frameLocator("iframe").locator("body")).toHaveAttribute("data-state", "converged");
    expect(requests).toEqual([lab, "/", lab]);
  } finally {
    server.close().closeAllConnections();
  }
});
