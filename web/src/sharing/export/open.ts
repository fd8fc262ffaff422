import { savedLesson, savedLink } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { navigate } from "../../platform/state/link.ts";
import { openLesson } from "../../teaching/lessons/progress.ts";

/** Enough of a file that is too large for `savedLink` to say so. In bytes. */
const MOST_READ = 1 << 25;

/** Goes to the experiment in a saved file. If there is none, stays where it is and returns the reason. */
export async function openSaved(file: File): Promise<string | undefined> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_READ).arrayBuffer());
    const lesson = savedLesson(bytes);
    if (lesson === undefined) navigate(savedLink(bytes));
    else openLesson(lesson);
    return undefined;
  } catch (thrown) {
    return `“${file.name}” was not opened. ${toFailure(thrown).message}`;
  }
}
