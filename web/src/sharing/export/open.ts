import { holdsNumbers, resolve, savedLesson, savedLink } from "#bindings";
import { bytesOf, embeddedFiles, open, type Source } from "../../platform/client/files.ts";
import { toFailure } from "../../platform/failure.ts";
import { openOwn } from "../../platform/state/files.ts";
import { navigate } from "../../platform/state/link.ts";
import { openLesson } from "../../teaching/lessons/progress.ts";

/** Enough of a file that is too large for `savedLink` to say so. In bytes. */
const MOST_READ = 1 << 25;
/** Enough to tell numbers from a saved experiment. */
const START = 1 << 12;
const NUMBERS = /\.(mtx|mm|csv|tsv|gz|tgz)$/i;

/**
 * Goes to the experiment in a saved file, with any matrix, right-hand side and coordinates among the files. If that
 * fails, stays where it is and returns the reason.
 */
export async function openFiles(files: File[]): Promise<string | undefined> {
  const own: Source[] = [];
  let link: string | undefined;
  for (const file of files) {
    try {
      if (NUMBERS.test(file.name) || holdsNumbers(await bytesOf(file.slice(0, START)))) {
        own.push({ name: file.name, content: file });
        continue;
      }
      const bytes = await bytesOf(file.slice(0, MOST_READ));
      const lesson = savedLesson(bytes);
      if (lesson !== undefined) return void openLesson(lesson);
      link = savedLink(bytes);
      const { values } = resolve(link);
      for (const source of /matrix[=:]/.test(link) ? embeddedFiles(await file.text()) : []) {
        // The others belong to pinned experiments.
        if (source.role && values[source.role] === source.name) own.push(source);
        else await open(source);
      }
    } catch (thrown) {
      return `“${file.name}” was not opened. ${toFailure(thrown).message}`;
    }
  }
  if (own.length > 0) return openOwn(own, link);
  if (link !== undefined) navigate(link);
  return undefined;
}
