// Pictures of experiments that are not on the screen. The lab shows each in turn, and then returns.
import type { HandedPlot } from "#bindings";
import { base64 } from "../../platform/client/files.ts";
import { edited, link, navigate, present } from "../../platform/state/link.ts";
import { forgetRun, state } from "../../platform/state/run.ts";
import { isTouring } from "../../teaching/lessons/progress.ts";
import { inRoom } from "../../teaching/lessons/scene.ts";
import { figures } from "../../ui/figures.ts";
import type { Watch } from "../../ui/tableData.ts";
import { figurePng } from "../export/picture.ts";

/** The width of a picture, in pixels, and the most pictures of one experiment. */
const [WIDTH, MOST] = [900, 4];
/** How often the page is looked at, and how long it may take, in milliseconds. After that it is drawn as it is. */
const [INTERVAL, PATIENCE] = [100, 30_000];

const BUSY = ":is(.figure-view, .panel) :is([aria-busy=true], progress)";

/** The plots of each link, in turn. */
export async function plotsOf(links: string[], { signal, onProgress }: Watch): Promise<HandedPlot[][]> {
  const start = link.peek();
  const place = present(["lesson", "lesson-text", "step", "answer"]);
  const found: HandedPlot[][] = [];
  isTouring.value = true;
  try {
    for (const scene of links) {
      onProgress({ done: found.length, total: links.length });
      navigate(edited(inRoom(scene, place), { speed: "max", controls: null }), { replace: true });
      forgetRun();
      await settled(signal);
      const shown = figures.value
        .filter((figure) => figure.canvas?.()?.closest(".workbench, .panel"))
        .slice(0, MOST);
      const plots: HandedPlot[] = [];
      for (const figure of shown) {
        const png = await base64(await figurePng(figure, "paper", WIDTH));
        plots.push({ title: figure.title, image: `data:image/png;base64,${png}` });
      }
      found.push(plots);
    }
    return found;
  } finally {
    navigate(start, { replace: true });
    forgetRun();
    isTouring.value = false;
  }
}

/** Waits until the run has arrived and nothing has been computed for a moment. */
async function settled(signal: AbortSignal): Promise<void> {
  for (let [waited, calm] = [0, 0]; calm < 3 && waited < PATIENCE; waited += INTERVAL) {
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    signal.throwIfAborted();
    calm = state.peek() === "running" || document.querySelector(BUSY) ? 0 : calm + 1;
  }
}
