import type { Page } from "@playwright/test";

declare global {
  interface Window {
    spied: {
      /** Each frame from the solver. */
      frames: { link: string; residuals: number[]; pixels: number }[];
      /** The WebAssembly memory that each worker last reported, in bytes. */
      memory: Map<Worker, number>;
    };
  }
}

/** Records what the workers send to the page, in `window.spied`. Call it before the page is opened. */
export async function spyOnWorkers(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const spied: Window["spied"] = { frames: [], memory: new Map() };
    window.spied = spied;
    window.Worker = class extends Worker {
      constructor(...parameters: ConstructorParameters<typeof Worker>) {
        super(...parameters);
        this.addEventListener("message", ({ data }) => {
          const { memory, frame } = data.shot ?? data;
          if (memory) spied.memory.set(this, memory);
          if (!frame) return;
          const { link, residuals } = frame.history;
          spied.frames.push({ link, residuals, pixels: frame.picture.raster.width });
        });
      }

      override terminate() {
        spied.memory.delete(this);
        super.terminate();
      }
    };
  });
}
