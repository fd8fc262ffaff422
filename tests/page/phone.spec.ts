// A phone: scrolling changes nothing, taps and sideways drags work, and everything lies on the screen.
import type { Locator, Page } from "@playwright/test";
import { expect, open, test } from "../fixtures.ts";
import { SCENES, show } from "../scenes.ts";
import { atRest, drawn, openSearch, PHONE } from "./measure.ts";

test.use(PHONE);

/** Puts a finger on `target`, a third of the way across, and moves it through these offsets in pixels. */
async function touch(page: Page, target: Locator, path: [number, number][]): Promise<number> {
  await target.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await drawn(page);
  const box = await target.boundingBox();
  if (!box) throw new Error(`${target} is not shown.`);
  const [x, y] = [box.x + box.width / 3, box.y + box.height / 2];
  const scrolled = await page.evaluate(() => scrollY);
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  // The finger rests before it is lifted, so that the page does not glide on.
  for (const [right, down] of [...path, ...Array(path.length && 4).fill(path.at(-1))]) {
    await screen.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: [{ x: x + right, y: y + down }],
    });
    await drawn(page);
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await screen.detach();
  await drawn(page);
  return (await page.evaluate(() => scrollY)) - scrolled;
}

const line = (right: number, down: number) =>
  [0.05, 0.3, 0.6, 1].map((share): [number, number] => [share * right, share * down]);

/** All that a touch could change: the link, the sliders and the canvases that can be turned. */
const snapshot = (page: Page) =>
  page.evaluate(() => [
    location.hash,
    ...[...document.querySelectorAll<HTMLInputElement>("input[type=range]")].map(({ value }) => value),
    ...[...document.querySelectorAll<HTMLCanvasElement>(".race canvas")].map((canvas) => canvas.toDataURL()),
  ]);

const TOUCHABLE = ".diagram, .range, .map-square, .box-handle, .u-over, .setup-picture canvas";

for (const link of [
  "n=16",
  "dim=1&n=16&panel=fourier",
  "dim=3&n=8&panel=fourier",
  "n=16&surface=1&panel=compare&pin1=n:8",
  "n=12&coarsen=classical&panel=setup",
  "n=16&panel=studies&finest=32",
]) {
  test(`a swipe scrolls the page and changes nothing, wherever it starts: ${link}`, async ({ page }) => {
    await open(page, `v=1&speed=max&${link}`);
    await atRest(page);
    const before = await snapshot(page);
    for (const target of await page.locator(TOUCHABLE).all()) {
      const name = await target.evaluate((element) => element.outerHTML.slice(0, 120));
      const isLow = await target.evaluate((element) => element.getBoundingClientRect().top + scrollY > 900);
      // A thumb never moves quite straight.
      const scrolled = await touch(page, target, line(14, isLow ? 90 : -90));
      expect(Math.abs(scrolled), name).toBeGreaterThan(40);
      expect(await snapshot(page), name).toEqual(before);
    }
  });
}

test("a swipe over the race scrolls, and leaves its surfaces as they are", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  await expect(page.locator(".race")).toHaveAttribute("data-over", "true");
  await atRest(page);
  const before = await snapshot(page);
  expect(await touch(page, page.locator(".race .box-handle").first(), line(14, -90))).toBeGreaterThan(40);
  expect(await snapshot(page)).toEqual(before);
});

test("a tap and a sideways drag work the diagram, a slider, a map and a box", async ({ page }) => {
  const value = (key: string) => new URLSearchParams(page.url().split("#")[1]).get(key);
  const slider = page.locator(".range:has([data-key=omega])");
  for (const [link, target, key] of [
    ["n=16", page.locator(".diagram"), "at"],
    ["n=16", slider, "omega"],
    ["dim=3&n=8", page.locator(".range:has([data-key=point-x])"), "point-x"],
  ] as const) {
    await open(page, `v=1&speed=max&${link}`);
    await atRest(page);
    await touch(page, target, []);
    await expect.poll(() => value(key)).not.toBeNull();
    const tapped = Number(value(key)?.split(":").at(-1));
    await touch(page, target, line(70, 10));
    await expect.poll(() => Number(value(key)?.split(":").at(-1))).toBeGreaterThan(tapped);
  }

  // A drag that starts sideways may go on to tilt the box.
  const path = [...line(40, 0), [40, -30], [40, -60]] satisfies [number, number][];
  expect(await touch(page, page.locator(".box-handle"), path)).toBe(0);
  await expect(page).toHaveURL(/turn=10&tilt=-5/);

  await open(page, "v=1&n=16&at=1");
  await atRest(page);
  await touch(page, page.locator(".map-square"), []);
  await expect(page).toHaveURL(/section=1/);
});

test("no panel is wider than the screen, and every button and table cell lies on it", async ({ page }) => {
  const more = [
    { name: "your own code", link: "panel=studies&study=code", shows: ".panel textarea" },
    { name: "the Fourier panel in 3D", link: "dim=3&n=8&panel=fourier", shows: ".slice-picker" },
    {
      name: "four pins",
      link: "panel=compare&pin1=n:8&pin2=n:16&pin3=n:4&pin4=dim:1",
      shows: ".pinned-field",
    },
  ];
  const check = async (name: string) => {
    const outside = await page.evaluate(() =>
      [...document.querySelectorAll("button, select, input, .card, .plot, .panel .table td")]
        .filter((element) => {
          const { left, right, width } = element.getBoundingClientRect();
          const room = element.closest(".table")?.getBoundingClientRect().right ?? 390;
          return width > 1 && (left < 0 || right > room + 1);
        })
        .map((element) => element.outerHTML.slice(0, 120)),
    );
    expect.soft(outside, name).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  };
  for (const scene of [...SCENES, ...more]) {
    await show(page, scene);
    await check(scene.name);
  }
  await openSearch(page);
  await check("the search");
});
