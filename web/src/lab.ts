// `window.lab`: the binary's three commands, for scripts and the browser's console.
import { toFailure } from "./failure.ts";
import { runJob } from "./jobs/pool.ts";

declare global {
  interface Window {
    lab: { solve: typeof solve; measure: typeof measure; predict: typeof predict };
  }
}

export const solve = (link = location.hash) => runJob("solve", String(link)).catch(reject);
export const measure = (link = location.hash) => runJob("measure", String(link)).catch(reject);
export const predict = (link = location.hash) => runJob("predict", String(link)).catch(reject);

function reject(thrown: unknown): never {
  const { message, ...details } = toFailure(thrown);
  throw Object.assign(new Error(message), details);
}
