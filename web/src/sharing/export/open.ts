import { batch } from "@preact/signals";
import { exportedLink, holdsNumbers, savedLesson, savedLink } from "#bindings";
import { bytesOf, embeddedFiles, load, ROLES, type Source } from "../../platform/client/files.ts";
import { type LoadedFile, shelve } from "../../platform/client/shelf.ts";
import { toFailure } from "../../platform/failure.ts";
import { openDropped } from "../../platform/state/files.ts";
import { navigate, setting } from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";
import { openLesson } from "../../teaching/lessons/progress.ts";

/** Enough of a file that is too large for `savedLink` to say so. In bytes. */
const MOST_READ = 1 << 25;
/** Enough to tell numbers from a saved experiment. */
const START = 1 << 12;
/** An export has its link within this many bytes of its start or its end. */
const REACH = 1 << 17;
const NUMBERS = /\.(mtx|mm|csv|tsv|gz|tgz|tar|dat)$/i;

/**
 * Goes to the experiment in a saved file, with any matrix, right-hand side and coordinates among the files. If that
 * fails, stays where it is and returns the reason. The list of files tells what became of each file of numbers.
 */
export async function openFiles(files: File[]): Promise<string | undefined> {
  const own: Source[] = [];
  const saved: LoadedFile[] = [];
  let link: string | undefined;
  let forgetting = false;
  for (const file of files) {
    try {
      // Among other files, an exported table is the right-hand side or the coordinates of a matrix.
      const exported = files.length === 1 && !(await isOwnData(file)) ? await linkIn(file) : undefined;
      if (exported) {
        link = exported;
        forgetting = true;
        continue;
      }
      if (NUMBERS.test(file.name) || holdsNumbers(await bytesOf(file.slice(0, START)))) {
        own.push({ name: file.name, content: file });
        continue;
      }
      const bytes = await bytesOf(file.slice(0, MOST_READ));
      const lesson = savedLesson(bytes);
      if (lesson !== undefined) return void openLesson(lesson);
      link = savedLink(bytes);
      for (const source of /matrix[=:]/.test(link) ? embeddedFiles(await file.text()) : [])
        saved.push(...(await load(source)));
    } catch (thrown) {
      return `“${file.name}” was not opened. ${toFailure(thrown).message}`;
    }
  }
  batch(() => {
    for (const file of saved) shelve(file, true);
    if (link !== undefined) navigate(link);
    if (saved.length > 0 || forgetting) forgetRun();
  });
  if (own.length > 0) await openDropped(own);
  return undefined;
}

/** The link in a file from Export. */
export async function linkIn(file: Blob): Promise<string | undefined> {
  const ends = new Blob([file.slice(0, REACH), file.slice(Math.max(REACH, file.size - REACH))]);
  return exportedLink(await bytesOf(ends));
}

/** Whether a file is read for its numbers even if it holds a link: any matrix, and any file that the link asks for. */
async function isOwnData(file: File): Promise<boolean> {
  return (
    ROLES.some((role) => setting(role) === file.name) || (await file.slice(0, 14).text()) === "%%MatrixMarket"
  );
}
