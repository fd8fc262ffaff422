// The page's own speed targets, measured on the built file.
import type { Page } from "@playwright/test";
import { address } from "../fixtures.ts";
import { spyOnWorkers } from "../page/spy.ts";
import { type Measure, median } from "./measure.ts";
import { turning } from "./volume.ts";

const measure = (work: string, value: number, unit: string, target: number): Measure => ({
  work,
  value,
  unit,
  target,
});

export const pageBenchmarks = { firstPicture, drag, steppingBack, drawing, turning, memory };

/** Waits until the run, the measurement and the predictions have all ended. */
export async function idle(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      (document.body.dataset.state ?? "running") !== "running" && !document.querySelector("[aria-busy=true]"),
    undefined,
    { polling: 100 },
  );
}

/** From the start of navigation to the animation frame after the first field is drawn. */
async function firstPicture(page: Page): Promise<Measure[]> {
  const times = [];
  for (let visit = 0; visit < 5; visit++) {
    await page.goto("about:blank");
    await page.goto(address("v=1"), { waitUntil: "commit" });
    const drawn = await page.waitForFunction(
      () => document.querySelector<HTMLElement>(".map-square")?.offsetWidth && performance.now(),
    );
    times.push(Number(await drawn.jsonValue()));
  }
  return [measure("First picture", median(times), "ms", 500)];
}

/** Moves the real mouse over the slider at 60 Hz, in eleven drags that each start from rest. */
async function drag(page: Page): Promise<Measure[]> {
  await page.goto(address("v=1&n=256"));
  await idle(page);
  const record = await page.evaluateHandle(() => {
    const record = { moved: 0, latencies: [] as number[], long: 0 };
    const pictures = document.querySelector(".pictures") as HTMLElement;
    addEventListener(
      "input",
      (event) => Object.assign(record, { moved: record.moved || event.timeStamp }),
      true,
    );
    new MutationObserver(() => {
      const { moved } = record;
      if (moved <= 0) return;
      record.moved = -1;
      requestAnimationFrame(() => record.latencies.push(performance.now() - moved));
    }).observe(pictures, { attributeFilter: ["data-link"] });
    new PerformanceObserver((tasks) => {
      record.long += tasks.getEntries().length;
    }).observe({ type: "longtask" });
    return record;
  });
  const box = await page.locator("input[data-key=omega]").boundingBox();
  if (!box) throw new Error("The page has no slider for ω.");
  const moveTo = (share: number) => page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
  for (let turn = 0; turn < 11; turn++) {
    await record.evaluate((own) => Object.assign(own, { moved: 0 }));
    await moveTo(0.3);
    await page.mouse.down();
    for (let move = 0; move < 20; move++)
      await Promise.all([moveTo(0.3 + move / 60), page.waitForTimeout(16)]);
    await page.mouse.up();
    await idle(page);
  }
  return [
    measure(
      "Dragging ω at n = 256: first new picture",
      median(await record.evaluate((own) => own.latencies)),
      "ms",
      20,
    ),
    measure(
      "Dragging ω at n = 256: main-thread tasks over 50 ms",
      await record.evaluate((own) => own.long),
      "tasks",
      0,
    ),
  ];
}

/** From the click to the frame, for ten steps back in cycle 100 and in cycle 1. */
async function steppingBack(page: Page): Promise<Measure[]> {
  const times = [];
  for (const cycle of [99, 0]) {
    await page.goto("about:blank");
    await page.goto(address(`v=1&n=512&omega=0.2&tol=0&at=${cycle}:20`));
    await idle(page);
    const steps = await page.evaluate(async () => {
      const steps = [];
      while (steps.length < 11) {
        const start = performance.now();
        document.querySelector<HTMLElement>("[aria-label^='Step back']")?.click();
        do await new Promise((resume) => setTimeout(resume));
        while (document.body.dataset.state === "running");
        steps.push(performance.now() - start);
      }
      return steps;
    });
    times.push(median(steps));
  }
  const [late = 0, early = 0] = times;
  const detail = `${late.toFixed(1)} ms against ${early.toFixed(1)} ms`;
  return [
    {
      ...measure("A step back at n = 512, in cycle 100 against cycle 1", late / early, "times", 1.2),
      detail,
    },
  ];
}

/** The same run with every picture and error norm, and with none, in turn. */
async function drawing(page: Page): Promise<Measure[]> {
  const link = "v=1&n=1024&omega=0.5&tol=0&cycles=300";
  await page.goto(address(`${link}&speed=max`));
  await idle(page);
  const shares = [];
  for (let turn = 0; turn < 5; turn++) {
    const share = page.evaluate(async (link) => {
      const { seconds } = await window.lab.solve(link);
      const start = performance.now();
      document.querySelector<HTMLElement>("[aria-label=Restart]")?.click();
      await new Promise<void>((ended) => {
        new MutationObserver(() => document.body.dataset.state !== "running" && ended()).observe(
          document.body,
          { attributes: true },
        );
      });
      return 1 - (1000 * seconds) / (performance.now() - start);
    }, link);
    shares.push(await share);
  }
  return [measure("Playing at n = 1024: speed lost to drawing", 100 * median(shares), "%", 25)];
}

/** Memory after 1000 changes of setting, against that after the 200 before them. */
async function memory(page: Page): Promise<Measure[]> {
  await spyOnWorkers(page);
  await page.goto(address("v=1&n=64&speed=max"));
  await idle(page);
  const debug = await page.context().newCDPSession(page);
  const after = async (changes: number) => {
    await page.evaluate(changeSettings, changes);
    await idle(page);
    const workers = await page.evaluate(() => {
      window.spied.frames.length = 0;
      return Math.max(...window.spied.memory.values());
    });
    await debug.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await debug.send("Runtime.getHeapUsage");
    return { workers, page: usedSize + backingStorageSize + embedderHeapUsedSize };
  };
  const [warm, later] = [await after(200), await after(1000)];
  return [
    measure(
      "1000 changes of setting: growth of the largest worker's memory",
      (later.workers - warm.workers) / 1e6,
      "MB",
      0,
    ),
    // The engine goes on compiling and caching for a while, which is no leak.
    measure("1000 changes of setting: growth of the page's heap", (later.page - warm.page) / 1e6, "MB", 1),
  ];
}

async function changeSettings(count: number): Promise<void> {
  const turns = [
    ["smoother", "jacobi", "zebra-x", "red-black"],
    ["n", "32", "128", "64"],
    ["coarse", "galerkin", "fca", "rediscretize"],
    ["problem", "jumps", "convection", "poisson"],
  ];
  for (let change = 0; change < count; change++) {
    const [key, ...values] = turns[change % turns.length] ?? [];
    const input = document.querySelector(`[name=${key}]`) as HTMLInputElement;
    input.value = values[Math.floor(change / turns.length) % values.length] ?? "";
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    do await new Promise(requestAnimationFrame);
    while (document.querySelector(".pictures[aria-busy=true]"));
  }
}
