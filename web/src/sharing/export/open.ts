import { batch } from "@preact/signals";
import { exportedLink, holdsNumbers, lessonFile, savedHandIn, savedLink } from "#bindings";
import { bytesOf, embeddedFiles, load, ROLES, type Source, savedBytes } from "../../platform/client/files.ts";
import { type LoadedFile, shelve } from "../../platform/client/shelf.ts";
import { toFailure } from "../../platform/failure.ts";
import { openDropped } from "../../platform/state/files.ts";
import { navigate, setting } from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";
import { gradeDropped, openHandIn } from "../../teaching/homework/dropped.ts";
import { openLesson } from "../../teaching/lessons/progress.ts";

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
  if (files.length > 1 && (await holdHandIns(files))) return gradeDropped(files);
  for (const file of files) {
    try {
      const handIn = mayBeHandIn(file) && savedHandIn(await savedBytes(file));
      if (handIn) return void openHandIn(handIn);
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
      const bytes = await savedBytes(file);
      const lesson = lessonFile(bytes);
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

const mayBeHandIn = ({ name }: File) => !NUMBERS.test(name);

/** Whether any of these files is a hand-in, whole or damaged. */
async function holdHandIns(files: File[]): Promise<boolean> {
  const starts = await Promise.all(files.filter(mayBeHandIn).map((file) => file.slice(0, START).text()));
  return starts.some((start) => start.includes('"hand-in-format"'));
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
