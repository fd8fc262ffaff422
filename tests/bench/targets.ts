// The speed and memory targets of docs/performance.md. A missed one is printed, and fails nothing.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, type Page, test } from "@playwright/test";
import { builtFile, open } from "../fixtures.ts";
import { boomer, pfmg, pyamg } from "./baseline.ts";
import { median, print, ratio } from "./measure.ts";
import { idle, pageBenchmarks } from "./page.ts";

type Bindings = typeof import("#bindings");

const POISSON = "rhs=1&guess=zero&tol=1e-8&fmg=1";
const ANISOTROPY = "problem=anisotropic&eps=0.001&coarsen=auto&rhs=1&guess=zero&tol=1e-8";
const DIFFUSION = "problem=diffusion&coefficient=1+x*y+sin(3*x)*cos(2*y)/2&coarse=galerkin&rhs=1&guess=zero";

/** A new instance of the WebAssembly that the built file holds, in a blank page. */
async function instantiate(page: Page) {
  await page.goto("about:blank");
  const generated = (name: string) => readFileSync(resolve(builtFile, "../../web/generated", name));
  const files = {
    glue: generated("bindings.js").toString(),
    wasm: generated("bindings_bg.wasm").toString("base64"),
  };
  return page.evaluateHandle(async ({ glue, wasm }) => {
    const bindings: Bindings = await import(
      URL.createObjectURL(new Blob([glue], { type: "text/javascript" }))
    );
    const { memory } = await bindings.default({
      module_or_path: Uint8Array.from(atob(wasm), (c) => c.charCodeAt(0)),
    });
    return { bindings, memory };
  }, files);
}

/** A whole solve, with its set-up, as a share of the baseline's. */
async function against(page: Page, link: string, outcome: string, baseline: () => number, turns = 7) {
  const firsts: number[] = [];
  // The least of three in a row, as the baseline's times are.
  const solve = async () => {
    const seconds = [];
    for (let repeat = 0; repeat < 3; repeat++) {
      const report = await page.evaluate((link) => window.lab.solve(link), link);
      expect(report.outcome).toBe(outcome);
      seconds.push(report.seconds);
    }
    firsts.push(seconds[0] ?? Number.NaN);
    return Math.min(...seconds);
  };
  const { value, detail } = await ratio(solve, baseline, turns);
  const first = (1000 * median(firsts.slice(1))).toFixed(1);
  return { value, unit: "of PFMG", detail: `${detail}; ${first} ms for the first of the three` };
}

test.beforeAll(({ browser }) =>
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores; Chromium ${browser.version()}`),
);

test("solve", async ({ page }) => {
  await open(page, "v=1&n=8");
  for (const n of [1024, 2048]) {
    const times = await against(page, `n=${n}&${POISSON}`, "converged", () => pfmg(n, "constant"));
    print({ work: `Poisson to 1e-8 with FMG, n = ${n}`, target: 0.5, ...times });
  }
  const mixed = await against(page, `n=1024&${POISSON}&precision=mixed`, "converged", () =>
    pfmg(1024, "constant"),
  );
  print({ work: "The same in mixed precision, n = 1024", target: 0.25, ...mixed });
  const stretched = await against(page, `n=1024&${ANISOTROPY}`, "converged", () =>
    pfmg(1024, "constant", { eps: 0.001 }),
  );
  print({ work: "Anisotropy with semicoarsening to 1e-8, n = 1024", target: 1, ...stretched });
  for (const [precision, target] of [
    ["double", 1],
    ["mixed", 0.6],
  ] as const) {
    const link = `n=1024&${DIFFUSION}&tol=0&cycles=10&precision=${precision}`;
    const times = await against(page, link, "max-cycles", () => pfmg(1024, "general"));
    print({ work: `Diffusion with Galerkin, n = 1024, 10 cycles, ${precision}`, target, ...times });
  }
});

test("cycle", async ({ page }) => {
  const lab = await instantiate(page);
  const start = (link: string) =>
    lab.evaluateHandle(({ bindings }, link) => new bindings.Stopwatch(link), link);
  const watch = await start("n=2048&rhs=1");
  const times = await ratio(
    () => watch.evaluate((own) => own.cycle()),
    () => watch.evaluate((own) => own.stream()),
    31,
  );
  print({ work: "One red-black V(1,1) cycle, n = 2048", unit: "passes", target: 8, ...times });
  await watch.evaluate((own) => own.free());

  const [fas, linear] = [
    await start("n=1024&rhs=1&problem=nonlinear&reaction=u^3"),
    await start("n=1024&rhs=1"),
  ];
  const cycleOf = (timed: typeof fas) => () => timed.evaluate((own) => own.cycle());
  const cost = await ratio(cycleOf(fas), cycleOf(linear), 31);
  print({ work: "One FAS V(1,1) cycle with g = u³, n = 1024", unit: "linear ones", target: 5, ...cost });
  for (const timed of [fas, linear]) await timed.evaluate((own) => own.free());

  const options = await lab.evaluate(({ bindings }) => bindings.options());
  const smoothers = options.find(({ key }) => key === "smoother")?.choices ?? [];
  for (const { value: smoother } of smoothers.filter(({ dimensions }) => dimensions & 2)) {
    // These two run on matrices, which do not fit at n = 2048.
    const n = ["ilu", "chebyshev"].includes(smoother) ? 1024 : 2048;
    const [large, small] = [
      await start(`n=${n}&smoother=${smoother}`),
      await start(`n=${n / 4}&smoother=${smoother}`),
    ];
    const sixteen = () =>
      small.evaluate((own) => Array.from({ length: 16 }, () => own.cycle()).reduce((a, b) => a + b));
    const growth = await ratio(() => large.evaluate((own) => own.cycle()), sixteen, 5);
    print({
      work: `Time per unknown from n = ${n / 4} to ${n}, ${smoother}`,
      unit: "times",
      target: 1.5,
      ...growth,
    });
    for (const watch of [large, small]) await watch.evaluate((own) => own.free());
  }
});

test("volume", async ({ page }) => {
  await open(page, "v=1&n=8");
  const link = (n: number) => `dim=3&n=${n}&${POISSON}&omega=1.15`;
  for (const precision of ["double", "mixed"]) {
    const baseline = () => pfmg(128, "constant", { dimension: 3 });
    const times = await against(page, `${link(128)}&precision=${precision}`, "converged", baseline, 5);
    print({ work: `Poisson in 3D to 1e-8 with FMG, n = 128, ${precision}`, target: 0.5, ...times });
  }

  const lab = await instantiate(page);
  const bytes = await lab.evaluate(({ bindings, memory }, link) => {
    bindings.report("solve", link);
    return memory.buffer.byteLength;
  }, link(256));
  print({ work: "Memory, Poisson in 3D at n = 256", value: bytes / 255 ** 3, unit: "B/unknown", target: 32 });

  const start = (n: number) =>
    lab.evaluateHandle(({ bindings }, link) => new bindings.Stopwatch(link), link(n));
  const [large, small] = [await start(256), await start(64)];
  const scaled = () =>
    small.evaluate(
      (own) => (255 / 63) ** 3 * (Array.from({ length: 64 }, () => own.cycle()).reduce((a, b) => a + b) / 64),
    );
  const growth = await ratio(() => large.evaluate((own) => own.cycle()), scaled, 7);
  print({ work: "Time per unknown in 3D from n = 64 to 256", unit: "times", target: 1.5, ...growth });
});

test("algebraic", async ({ page }) => {
  await open(page, "v=1&n=8");
  // V-cycles from zero, as the baselines run.
  const link = (n: number) => `n=${n}&coarsen=classical&rhs=1&guess=zero&tol=1e-8`;
  for (const [name, baseline, target] of [
    ["PyAMG", pyamg, 0.5],
    ["BoomerAMG", boomer, 1],
  ] as const) {
    const times = await against(page, link(512), "converged", () => baseline(512));
    print({ work: "Classical AMG, Poisson to 1e-8, n = 512", target, ...times, unit: `of ${name}` });
  }
  const perNonzero = async (n: number) => {
    const lab = await instantiate(page);
    return lab.evaluate(({ bindings, memory }, link) => {
      const before = memory.buffer.byteLength;
      const solve = () =>
        JSON.parse(bindings.report("solve", link)) as Awaited<ReturnType<typeof window.lab.solve>>;
      const [nonzeros, bytes] = [solve().levels[0]?.nonzeros ?? 0, memory.buffer.byteLength - before];
      return {
        seconds: Math.min(solve().seconds, solve().seconds, solve().seconds) / nonzeros,
        bytes: bytes / nonzeros,
      };
    }, link(n));
  };
  const [small, large] = [await perNonzero(324), await perNonzero(1024)];
  for (const [name, key] of [
    ["time", "seconds"],
    ["memory", "bytes"],
  ] as const) {
    const detail = `${large[key].toPrecision(3)} against ${small[key].toPrecision(3)} ${key}`;
    const work = `AMG's ${name} per nonzero from n = 324 to 1024`;
    print({ work, value: large[key] / small[key], unit: "times", target: 1.5, detail });
  }
});

test("search", async ({ page }) => {
  for (const problem of [
    "problem=poisson",
    "problem=anisotropic&eps=0.001",
    "problem=jumps",
    "mesh=triangles",
  ]) {
    await open(page, `v=1&n=64&speed=max&study=search&${problem}`);
    await idle(page);
    await page.getByRole("button", { name: "Studies" }).hover();
    const start = performance.now();
    await page.mouse.down();
    await page.mouse.up();
    await page.waitForFunction(() => document.querySelector(".panel tbody button"), undefined, {
      polling: 20,
    });
    const first = performance.now() - start;
    await idle(page);
    print(
      { work: `Search at n = 64, ${problem}: first results`, value: first / 1000, unit: "s", target: 1 },
      { work: "The same: its end", value: (performance.now() - start) / 1000, unit: "s", target: 10 },
    );
  }
});

test("fourier", async ({ page }) => {
  const lab = await instantiate(page);
  const factors = new Set<string>();
  const time = (name: "threeGridFactor" | "threeGridFactorPlain") => async () => {
    const { seconds, factor } = await lab.evaluate(({ bindings }, name) => {
      const [start, factor] = [performance.now(), bindings[name]("n=128")];
      return { seconds: (performance.now() - start) / 1000, factor };
    }, name);
    factors.add(factor.toFixed(10));
    return seconds;
  };
  const times = await ratio(time("threeGridFactor"), time("threeGridFactorPlain"), 9);
  expect(factors.size).toBe(1);
  print({ work: "Three-grid factor, n = 128", unit: "of plain Schur", target: 0.2, ...times });
});

test("size", async ({ page }) => {
  for (const smoother of ["red-black", "zebra-alternating"]) {
    const lab = await instantiate(page);
    const bytes = await lab.evaluate(({ bindings, memory }, link) => {
      bindings.report("solve", link);
      return memory.buffer.byteLength;
    }, `n=2048&${POISSON}&smoother=${smoother}`);
    print({
      work: `Memory, Poisson at n = 2048, ${smoother}`,
      value: bytes / 2047 ** 2,
      unit: "B/unknown",
      target: 48,
    });
  }
  print({
    work: "dist/index.html, gzipped",
    value: gzipSync(readFileSync(builtFile)).length / 1000,
    unit: "kB",
    target: 1800,
  });
});

for (const [name, benchmark] of Object.entries(pageBenchmarks)) {
  test(`page: ${name}`, async ({ page }) => print(...(await benchmark(page))));
}
