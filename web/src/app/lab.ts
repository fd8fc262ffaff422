// `window.lab`: the binary's commands, for scripts and the browser's console.
import type { DiagnoseReport, MeasureReport, Prediction, SolveReport } from "#bindings";
import { runJob } from "../platform/client/pool.ts";
import { toFailure } from "../platform/failure.ts";
import { readAddress } from "../platform/state/address.ts";

declare global {
  interface Window {
    lab: {
      solve(link?: string): Promise<SolveReport>;
      measure(link?: string): Promise<MeasureReport>;
      predict(link?: string): Promise<Prediction>;
      diagnose(link?: string): Promise<DiagnoseReport>;
    };
  }
}

/** Offers the commands at once. They wait until the lab has `started`. */
export function offerLab(started: Promise<void>): void {
  const offer = (command: keyof Window["lab"]) => async (link?: string) => {
    await started;
    try {
      return JSON.parse(await runJob("report", { command, link: String(link ?? readAddress()) }));
    } catch (thrown) {
      const { message, ...details } = toFailure(thrown);
      throw Object.assign(new Error(message), details);
    }
  };
  window.lab = {
    solve: offer("solve"),
    measure: offer("measure"),
    predict: offer("predict"),
    diagnose: offer("diagnose"),
  };
}
