// `window.lab`: the binary's commands, for scripts and the browser's console.
import type {
  Command,
  DiagnoseReport,
  LessonReport,
  MeasureReport,
  Prediction,
  SolveReport,
} from "#bindings";
import { runJob } from "../platform/client/pool.ts";
import { toFailure } from "../platform/failure.ts";
import { readAddress } from "../platform/state/address.ts";

declare global {
  interface Window {
    lab: {
      solve(link?: string): Promise<SolveReport>;
      measure(link?: string): Promise<MeasureReport>;
      predict(link?: string): Promise<Prediction>;
      lesson(text: string): Promise<LessonReport>;
      diagnose(link?: string): Promise<DiagnoseReport>;
    };
  }
}

/** Offers the commands at once. They wait until the lab has `started`. */
export function offerLab(started: Promise<void>): void {
  const reportOf = async (job: () => Promise<string>) => {
    await started;
    try {
      return JSON.parse(await job());
    } catch (thrown) {
      const { message, ...details } = toFailure(thrown);
      throw Object.assign(new Error(message), details);
    }
  };
  const offer = (command: Command) => (link?: string) =>
    reportOf(() => runJob("report", { command, link: String(link ?? readAddress()) }));
  window.lab = {
    lesson: (text) => reportOf(() => runJob("lessonReport", String(text))),
    solve: offer("solve"),
    measure: offer("measure"),
    predict: offer("predict"),
    diagnose: offer("diagnose"),
  };
}
