// A run or one of its cycles as an animated GIF. The lab is moved through it, and each stop is drawn as a slide.
import { effect } from "@preact/signals";
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Position } from "#bindings";
import { setting } from "../../platform/state/link.ts";
import { arrived, failure, over, pausedAt, runInfo } from "../../platform/state/run.ts";
import { screenLink } from "../../platform/state/screen.ts";
import { cycleToEnter, seek } from "../../platform/state/transport.ts";
import { figures } from "../../ui/figures.ts";
import { currentSummary } from "../../workbench/convergence/summary.ts";
import { magnification } from "../../workbench/field/Magnification.tsx";
import { canvasPaper } from "./paper.ts";
import { drawSheet, type Sheet } from "./sheet.ts";
import { stampGif } from "./stamp.ts";
import type { Watch } from "./useSaving.tsx";

/** Pixels to a unit: 1280 × 720. */
const DENSITY = 1.6;
/** A cycle with more steps shows evenly spaced ones. */
const MOST_STEPS = 150;
/** In milliseconds: a cycle, a step, and the last picture. */
const DELAYS = { run: 400, cycle: 900, end: 2500 };

/** Every cycle at first, and then ever fewer, so that any run fits. */
function* cycles(limit: number): Generator<Position> {
  for (let cycle = 0; cycle < limit; cycle = Math.max(cycle + 1, Math.floor(1.1 * cycle)))
    yield { cycle, step: 0 };
  yield { cycle: limit, step: 0 };
}

function steps(): Position[] {
  const cycle = cycleToEnter.peek();
  const length = runInfo.peek()?.plans[Math.min(cycle, 1)]?.length ?? 0;
  const count = Math.min(length, MOST_STEPS);
  return Array.from({ length: count }, (_, index) => ({
    cycle,
    step: Math.round(((index + 1) * length) / count),
  }));
}

/** Waits until the page shows the position, at the resolution that its pictures ask for. */
async function reach(position: Position, signal: AbortSignal): Promise<void> {
  seek(position);
  for (const pause of [40, 0]) {
    let stop = () => {};
    await new Promise<void>((resume) => {
      signal.addEventListener("abort", () => resume(), { once: true });
      stop = effect(() => void ((arrived.value || failure.value || signal.aborted) && resume()));
    });
    stop();
    await new Promise((resume) => setTimeout(resume, pause));
  }
  signal.throwIfAborted();
  if (failure.peek()) throw new Error(failure.peek()?.message);
}

function onScreen(kind: "run" | "cycle", link: string): Sheet {
  const place = kind === "run" ? ".main-picture, .convergence" : ".main-picture";
  const text = (selector: string) => document.querySelector(selector)?.textContent ?? "";
  const { headline, detail } = currentSummary.peek();
  const shown = figures.value.filter((figure) => figure.canvas?.()?.closest(place));
  const isPlot = (figure: (typeof shown)[number]) =>
    Number(Boolean(figure.canvas?.()?.closest(".convergence")));
  return {
    format: "slide",
    heading: kind === "run" ? `${headline} ${detail}` : `${headline} ${text(".step-words h2")}`,
    note: kind === "run" ? (magnification.peek() ?? " ") : text(".step-words p"),
    figures: shown.sort((a, b) => isPlot(a) - isPlot(b)),
    strip: kind === "cycle" ? document.querySelector<HTMLCanvasElement>(".diagram canvas") : undefined,
    link,
  };
}

export async function toGif(kind: "run" | "cycle", { signal, onProgress }: Watch): Promise<Blob> {
  const before = pausedAt.peek();
  const positions = kind === "run" ? [...cycles(Number(setting("cycles")))] : steps();
  const link = screenLink({ at: kind === "run" ? null : `${positions[0]?.cycle ?? 0}:1` });
  const gif = GIFEncoder();
  try {
    for (const [done, position] of positions.entries()) {
      onProgress({ done, total: positions.length });
      await reach(position, signal);
      const paper = await drawSheet(onScreen(kind, link), (size) => canvasPaper(size, DENSITY));
      const { data, width, height } = paper.pen.getImageData(0, 0, paper.canvas.width, paper.canvas.height);
      const [palette, isLast] = [quantize(data, 256), over.peek() || done === positions.length - 1];
      gif.writeFrame(applyPalette(data, palette), width, height, {
        palette,
        delay: DELAYS[isLast ? "end" : kind],
      });
      if (isLast) break;
    }
  } finally {
    seek(before);
  }
  gif.finish();
  return stampGif(new Blob([gif.bytes()]), link);
}
