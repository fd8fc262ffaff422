// The user's own files that have been opened. Links hold only their names, and workers are sent those that they need.
import type { FileRole, OwnFile } from "#bindings";
import type { PackedFile } from "../worker/jobs/files.ts";

export interface OpenFile extends PackedFile {
  role: FileRole;
  /** The file as it came, for a saved page. */
  original: Blob;
  /** While it lives, links on this thread can name the file. */
  handle: OwnFile;
}

export const shelf = new Map<string, OpenFile>();

/** The open files that a link names, or any message with links in it. */
export function filesIn(message: unknown): OpenFile[] {
  if (shelf.size === 0) return [];
  const text = JSON.stringify(message, (_, value) => (ArrayBuffer.isView(value) ? undefined : value));
  const plain = text.replace(
    /(%[\da-f]{2})+/gi,
    (escaped) => new URLSearchParams(`a=${escaped}`).get("a") ?? "",
  );
  return [...shelf.values()].filter(({ name }) => plain.includes(name));
}
