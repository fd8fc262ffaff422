import { bytesOf } from "./files.ts";
import { runJob } from "./pool.ts";

/** Enough of a file that is too large for the grading to say so. In bytes. */
const MOST_READ = 1 << 25;

/** Grades hand-in files against the sheet in `text`. A file without a name is called by its place in the list. */
export async function gradeFiles(
  text: string,
  parts: BlobPart[],
  how?: { signal: AbortSignal; onProgress(progress: { done: number; total: number }): void },
) {
  const read = async (part: BlobPart, index: number) => ({
    name: part instanceof File ? part.name : `file ${index + 1}`,
    bytes: await bytesOf(new Blob([part]).slice(0, MOST_READ)),
  });
  return runJob("grade", { text, files: await Promise.all(parts.map(read)) }, how);
}
