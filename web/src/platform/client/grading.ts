import { savedBytes } from "./files.ts";
import { runJob } from "./pool.ts";

/** Grades hand-in files against the sheet in `text`. A file without a name is called by its place in the list. */
export async function gradeFiles(
  text: string,
  parts: BlobPart[],
  how?: { signal: AbortSignal; onProgress(progress: { done: number; total: number }): void },
) {
  const read = async (part: BlobPart, index: number) => ({
    name: part instanceof File ? part.name : `file ${index + 1}`,
    bytes: await savedBytes(new Blob([part])),
  });
  return runJob("grade", { text, files: await Promise.all(parts.map(read)) }, how);
}
