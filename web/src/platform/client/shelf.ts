// The user's own files that have been opened. Links hold only their names, and workers are sent those that they need.
import { signal } from "@preact/signals";
import { OwnFile } from "#bindings";
import type { ReadFile } from "../worker/jobs/files.ts";

export interface LoadedFile extends ReadFile {
  /** The file as it came, or the archive that holds it. */
  original: Blob;
}

export interface OpenFile extends LoadedFile {
  /** While it lives, links on this thread can name the file. */
  handle: OwnFile;
}

export const shelf = new Map<string, OpenFile>();

/** Counts the times that a file has been replaced by an edited one. A link then stands for other numbers than before. */
export const edition = signal(0);

/** Lets links name a file. If another has its name, this one replaces that `instead`, or else gets a number. */
export function shelve(loaded: LoadedFile, instead: boolean): OpenFile {
  const handle = OwnFile.offer(loaded.name, loaded.summary, instead);
  const file = { ...loaded, name: handle.name(), handle };
  const before = shelf.get(file.name);
  before?.handle.free();
  shelf.set(file.name, file);
  if (before && differ(before, file)) edition.value++;
  return file;
}

export function differ(one: LoadedFile, other: LoadedFile): boolean {
  return one.summary.join() !== other.summary.join();
}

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
