import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { address, binary, expect } from "./fixtures.ts";
import { LINKS } from "./links.ts";
import { addressOf, SCENES, type Scene } from "./scenes.ts";
import { test, type WebKit } from "./webkit.ts";

test.describe.configure({ mode: "default" });

const DOTS: Scene[] = [
  { name: "a small grid's points", link: "n=16", shows: ".points" },
  { name: "a step on a small grid", link: "at=0:12", shows: ".points" },
  { name: "a section", link: "section=1", shows: ".dot" },
  { name: "a vortex", link: "problem=convection&flow=rotating&eps=0.1", shows: "[data-overlay]" },
];

// These two run in the page.
const isComplete = (shows: string) =>
  document.querySelector(shows) !== null &&
  document.querySelector("body[data-state=running], [aria-busy=true], progress") === null;

const scrollToPanel = () => document.querySelector(".panel")?.scrollIntoView();

async function show(webkit: WebKit, url: string, shows: string): Promise<void> {
  await webkit.open(url);
  await expect.poll(() => webkit.evaluate(isComplete, shows)).toBe(true);
}

/** The mean difference in lightness, from 0 to 1, of the worst of 6 × 4 tiles. Fonts and controls differ a little. */
function difference(page: Page, pictures: Buffer[]): Promise<number> {
  return page.evaluate(
    async (encoded) => {
      const tiles = async (base64: string) => {
        const image = await createImageBitmap(
          new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
        );
        const { width, height } = image;
        const context = new OffscreenCanvas(width, height).getContext(
          "2d",
        ) as OffscreenCanvasRenderingContext2D;
        context.drawImage(image, 0, 0);
        const [across, down] = [Math.floor(width / 6), Math.floor(height / 4)];
        return Array.from({ length: 24 }, (_, tile) => {
          const { data } = context.getImageData(
            (tile % 6) * across,
            Math.floor(tile / 6) * down,
            across,
            down,
          );
          return (
            data.reduce((sum, value, at) => (at % 4 === 3 ? sum : sum + value), 0) / (765 * across * down)
          );
        });
      };
      const [first = [], second = []] = await Promise.all(encoded.map(tiles));
      return Math.max(...first.map((lightness, tile) => Math.abs(lightness - (second[tile] ?? 0))));
    },
    pictures.map((picture) => picture.toString("base64")),
  );
}

for (const scene of [...SCENES, ...DOTS]) {
  test(`WebKit draws ${scene.name} as Chromium does`, async ({ webkit, page }, info) => {
    await show(webkit, addressOf(scene), scene.shows);
    await page.setViewportSize(await webkit.evaluate(() => ({ width: innerWidth, height: innerHeight })));
    await page.goto(addressOf(scene));
    await page.waitForFunction(isComplete, scene.shows);
    await Promise.all([webkit.evaluate(scrollToPanel), page.evaluate(scrollToPanel)]);
    await expect(async () => {
      const pictures = [
        await webkit.screenshot(),
        await page.screenshot({ path: info.outputPath("chromium.png") }),
      ];
      writeFileSync(info.outputPath("webkit.png"), pictures[0] ?? "");
      expect(await difference(page, pictures)).toBeLessThan(0.04);
    }).toPass({ timeout: 20_000 });
    if (scene.link.includes("embed")) return;
    await webkit.click("[name=present]");
    expect(await webkit.evaluate(() => document.documentElement.hasAttribute("data-present"))).toBe(true);
  });
}

test("WebKit gives the binary's numbers", async ({ webkit }) => {
  await show(webkit, address("v=1&n=16"), "[data-state=converged]");
  for (const link of LINKS) {
    for (const command of ["solve", "measure", "predict"] as const) {
      const report = await webkit.evaluate(async (text) => {
        const [command, link] = text.split(" ") as ["solve", string];
        return JSON.stringify(await window.lab[command](link));
      }, `${command} ${link}`);
      expect({ ...JSON.parse(report), seconds: 0 }, link).toEqual({
        ...binary<object>(command, link),
        seconds: 0,
      });
    }
  }
});

test("the address keeps up with more changes than WebKit allows", async ({ webkit }) => {
  await show(webkit, address("n=8"), "[name=smoother]");
  await webkit.evaluate(() => {
    const select = document.querySelector("[name=smoother]") as HTMLSelectElement;
    for (const value of [...Array(150).fill(["jacobi", "symmetric"]).flat(), "line-x"]) {
      select.value = value;
      select.dispatchEvent(new Event("change"));
    }
  });
  await expect.poll(() => webkit.evaluate(() => location.hash)).toBe("#v=1&n=8&smoother=line-x");
});

test("the top folder's page leads WebKit to the built lab", async ({ webkit }) => {
  await webkit.open(`${pathToFileURL("index.html")}#n=8`);
  await expect(async () => expect(await webkit.evaluate(() => location.href)).toBe(address("n=8"))).toPass({
    timeout: 20_000,
  });
});
