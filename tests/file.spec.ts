import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import xz from "xz-decompress";
import { builtFile, expect, open, test } from "./fixtures.ts";

const html = () => readFileSync(builtFile, "utf8");

const size = () => gzipSync(html()).length;

test("a heading comes in the first 200 kB, which a slow connection delivers within half a second", () => {
  const page = html();
  const end = page.indexOf("</h1>");
  expect(page.slice(0, end)).toMatch(/<h1[^>]*>Multigrid Lab[^<]*$/);
  expect(gzipSync(page.slice(0, end)).length).toBeLessThan(200_000);
});

test("the file is at most 1.8 MB gzipped", () => {
  console.log(`dist/index.html: ${size()} bytes gzipped`);
  expect(size()).toBeLessThanOrEqual(1_800_000);
});

test("the file holds the WebAssembly once, with SIMD arithmetic and no relaxed SIMD", async () => {
  // The magic number of xz, in base64.
  const packed = html().match(/\/Td6WFoA[A-Za-z0-9+/=]{10000,}/g) ?? [];
  expect(packed).toHaveLength(1);
  const unpacked = new xz.XzReadableStream(new Blob([Buffer.from(packed.join(""), "base64")]).stream());
  const { default: binaryen } = await import("binaryen");
  const text = binaryen.readBinary(new Uint8Array(await new Response(unpacked).arrayBuffer())).emitStackIR();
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
