// `window.lab`: the binary's commands, for scripts and the browser's console.
import type {
  Command,
  DiagnoseReport,
  LessonReport,
  MeasureReport,
  Prediction,
  SearchReport,
  SolveReport,
} from "#bindings";
import { type Source, withFiles } from "../platform/client/files.ts";
import { gradeFiles } from "../platform/client/grading.ts";
import { runJob } from "../platform/client/pool.ts";
import { toFailure } from "../platform/failure.ts";
import { readAddress } from "../platform/state/address.ts";

/** The binary's `--matrix`, `--rhs` and `--points`: each a file, or its text or bytes. */
type Files = Partial<Record<keyof typeof ROLES, BlobPart>>;

const ROLES = { matrix: "matrix", rhs: "rhs-file", points: "points" } as const;

declare global {
  interface Window {
    lab: {
      solve(link?: string, files?: Files): Promise<SolveReport>;
      measure(link?: string, files?: Files): Promise<MeasureReport>;
      predict(link?: string, files?: Files): Promise<Prediction>;
      lesson(text: string): Promise<LessonReport>;
      /** The CSV that the command `grade` prints. Each hand-in is a file, or its text or bytes. */
      grade(lesson: BlobPart, files: Iterable<BlobPart>): Promise<string>;
      diagnose(link?: string, files?: Files): Promise<DiagnoseReport>;
      search(link?: string, files?: Files): Promise<SearchReport>;
    };
  }
}

/** Offers the commands at once. They wait until the lab has `started`. */
export function offerLab(started: Promise<void>): void {
  const textOf = async (job: () => Promise<string>) => {
    await started;
    try {
      return await job();
    } catch (thrown) {
      const { message, ...details } = toFailure(thrown);
      throw Object.assign(new Error(message), details);
    }
  };
  const reportOf = async (job: () => Promise<string>) => JSON.parse(await textOf(job));
  const offer = (command: Command) => (link?: string, files?: Files) =>
    reportOf(async () => {
      const text = String(link ?? readAddress());
      return runJob("report", { command, link: files ? await withFiles(text, sources(files)) : text });
    });
  window.lab = {
    lesson: (text) => reportOf(() => runJob("lessonReport", String(text))),
    grade: (lesson, files) =>
      textOf(async () => (await gradeFiles(await new Blob([lesson]).text(), [...files])).csv),
    solve: offer("solve"),
    measure: offer("measure"),
    predict: offer("predict"),
    diagnose: offer("diagnose"),
    search: offer("search"),
  };
}

function sources(files: Files): Source[] {
  return Object.entries(files).map(([key, part]) => {
    if (!Object.keys(ROLES).includes(key))
      throw { message: `“${key}” is no kind of file. Use matrix, rhs or points.` };
    const role = ROLES[key as keyof Files];
    return { name: part instanceof File ? part.name : role, content: new Blob([part]), role };
  });
}
