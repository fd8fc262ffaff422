// What must not spoil a lecture: crashes, old browsers and hasty hands.
import { chromiumLaunch } from "../browsers.ts";
import { address, expect, open, test } from "../fixtures.ts";
import { button, control, enter, expectRun, expectState } from "./helpers.ts";
import { spyOnWorkers } from "./spy.ts";

test("running out of memory is reported, and the page recovers without a reload", async ({ playwright }) => {
  const launch = chromiumLaunch();
  // 64 MB of WebAssembly memory, where n = 2048 needs twice that.
  const args = [...(launch.args ?? []), "--js-flags=--wasm-max-mem-pages=1024"];
  const browser = await playwright.chromium.launch({ ...launch, args });
  const page = await browser.newPage();
  await open(page, "n=32&cycle=W&speed=max");
  await enter(page, "n", "2048");
  await expect(page.locator(".banners")).toContainText("ran out of memory");
  await expectState(page, "error");
  await expect(page).toHaveURL(/n=2048&cycle=W/);
  await expect(page.evaluate(() => window.lab.solve("n=2048"))).rejects.toThrow(/out of memory/);
  await enter(page, "n", "64");
  await expectRun(page, "v=1&n=64&cycle=W");
  await expect(page.locator(".banners")).toBeEmpty();
  expect((await page.evaluate(() => window.lab.solve("n=16"))).outcome).toBe("converged");
  await browser.close();
});

test("a trap in the solver is reported, and the same experiment runs again", async ({ page }) => {
  await open(page, "n=32&speed=max&at=0");
  await expectState(page, "paused");
  // The solver's worker is the first to start. Its WebAssembly reads this clock in every cycle.
  await page.workers()[0]?.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => {
      if (new Error().stack?.includes("wasm-function"))
        throw new WebAssembly.RuntimeError("index out of bounds");
      return now();
    };
  });
  await button(page, "Play").click();
  await expect(page.getByRole("alert")).toContainText("Internal error: index out of bounds");
  await button(page, "Run it again").click();
  await expectRun(page, "v=1&n=32");
});

test("a browser without SIMD gets a plain explanation", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await open(page);
  await expectState(page, "error");
  await expect(page.getByRole("main")).toContainText("lacks WebAssembly SIMD");
});

test("a drag shows its effect under way, ends on its last value, and is one entry in the history", async ({
  page,
}) => {
  await open(page, "v=1&n=256");
  await expectState(page, "converged");
  const entries = await page.evaluate(() => history.length);
  const box = await page.locator("input[data-key=omega]").boundingBox();
  const along = (share: number) => [(box?.x ?? 0) + share * (box?.width ?? 0), (box?.y ?? 0) + 8] as const;
  const expectShown = async () =>
    expectRun(page, `v=1&n=256&omega=${await control(page, "omega").inputValue()}`);
  await page.mouse.move(...along(0.49));
  await page.mouse.down();
  await page.mouse.move(...along(0.3), { steps: 8 });
  await expectShown();
  await page.mouse.move(...along(0.62), { steps: 16 });
  await page.mouse.up();
  await expectShown();
  await expect(page).toHaveURL(address(`v=1&n=256&omega=${await control(page, "omega").inputValue()}`));
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expectRun(page, "v=1&n=256");
});

test("Back during a long run drops it for good", async ({ page }) => {
  await spyOnWorkers(page);
  await open(page, "v=1&n=32&smoother=symmetric&cycle=none&cycles=1000&tol=0.01&speed=max");
  await expectState(page, "converged");
  await page.goto(address("v=1&n=1024&smoother=symmetric&cycle=none&cycles=1000&speed=max"));
  await expect(page.locator(".pictures")).toHaveAttribute("data-link", /n=1024/);
  await expectState(page, "running");
  await page.goBack();
  await expect(page.locator(".pictures")).toHaveAttribute("data-link", /n=32/);
  await expectState(page, "converged");
  const sizes = await page.evaluate(() => window.spied.frames.map(({ link }) => link.match(/n=(\d+)/)?.[1]));
  expect(sizes.filter((size, index) => size !== sizes[index - 1])).toEqual(["32", "1024", "32"]);
});

test("a hidden tab queues no frames, and has the final result when it returns", async ({ page }) => {
  await spyOnWorkers(page);
  // What a hidden tab does to a page: it gets no animation frames.
  await page.addInitScript(() => {
    window.requestAnimationFrame = () => 0;
  });
  await open(page, "n=64&cycle=none");
  await expectState(page, "max-cycles");
  const cycles = await page.evaluate(() => window.spied.frames.map(({ residuals }) => residuals.length - 1));
  expect(cycles.length).toBeLessThan(6);
  expect(cycles.at(-1)).toBe(100);
});
