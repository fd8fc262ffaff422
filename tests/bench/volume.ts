// The speed target of the picture in three dimensions.
import type { Page } from "@playwright/test";
import { address } from "../fixtures.ts";
import type { Measure } from "./measure.ts";

const MOVES = 120;

/** Turns the box a little at every animation frame, and counts the frames that show a new angle. */
export async function turning(page: Page): Promise<Measure[]> {
  await page.goto(address("v=1&dim=3&n=64&at=1"));
  await page.waitForFunction(
    () => document.body.dataset.state === "paused" && !document.querySelector("[aria-busy=true], progress"),
    undefined,
    { polling: 100 },
  );
  const handle = page.locator(".box-handle");
  await handle.hover();
  await page.mouse.down();
  const milliseconds = await handle.evaluate(async (handle, moves) => {
    const { x, y, width, height } = handle.getBoundingClientRect();
    const context = handle.parentElement?.querySelector("canvas")?.getContext("2d");
    let drawn = 0;
    if (context) {
      const clear = context.clearRect.bind(context);
      context.clearRect = (...area) => {
        drawn++;
        clear(...area);
      };
    }
    const start = performance.now();
    for (let move = 0; move < moves; move++) {
      const place = { clientX: x + width / 2 + 5 + 3 * move, clientY: y + height / 2 };
      handle.dispatchEvent(new PointerEvent("pointermove", { ...place, isPrimary: true }));
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - start) / Math.min(drawn, moves);
  }, MOVES);
  await page.mouse.up();
  const detail = `${(1000 / milliseconds).toFixed(0)} frames a second`;
  return [
    { work: "Turning the box at n = 64", value: milliseconds, unit: "ms a frame", target: 33.3, detail },
  ];
}
