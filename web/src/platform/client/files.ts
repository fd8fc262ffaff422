// Opens the user's own files, and keeps them in a saved page. They never leave the browser.
import { type FileRole, OwnFile } from "#bindings";
import { toFailure } from "../failure.ts";
import type { FileRequest } from "../worker/jobs/files.ts";
import { runJob } from "./pool.ts";
import { filesIn, type LoadedFile, shelf, shelve } from "./shelf.ts";

/** In bytes. */
const MAX_SIZE = 1.5e9;
/** The start of a file, in which a fault shows at once. */
const START = 1 << 18;
/** Beyond this many bytes, files that the link no longer names are closed. */
const MOST_KEPT = 5e8;
/** The matrix comes first, since the others must fit it. */
export const ROLES: FileRole[] = ["matrix", "rhs-file", "points"];

export interface Source extends FileRequest {
  content: Blob;
}

/** Reads files, and returns the link that uses them. It replaces no open file. If one is refused, it throws why. */
export async function withFiles(link: string, sources: Source[]): Promise<string> {
  const loaded: LoadedFile[] = [];
  makeRoom(link);
  for (const source of sources) loaded.push(...(await load(source)));
  loaded.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
  return loaded.reduce((text, file) => OwnFile.attach(text, shelve(file, false).name, file.summary), link);
}

/** Reads a file, or the files in an archive. No link can name them yet. */
export async function load({ content, ...request }: Source, signal?: AbortSignal): Promise<LoadedFile[]> {
  const { name, role, alone, saved } = request;
  try {
    if (content.size > START && !alone && !saved)
      OwnFile.checkStart(name, await bytesOf(content.slice(0, START)), role);
    if (content.size > MAX_SIZE)
      throw { message: "The file is past the limit of 1.5 GB. Compress it with gzip." };
    const bytes = await bytesOf(content);
    const parts = await runJob("readFile", { ...request, bytes }, { signal });
    const original = new Blob([bytes]);
    return parts.map((part) => ({ ...part, original }));
  } catch (thrown) {
    throw { message: `“${name}” was not opened. ${toFailure(thrown).message}` };
  }
}

export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** The bytes of a saved file. Of one that is too large, it reads just enough for the lab to say so. */
export function savedBytes(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return bytesOf(blob.slice(0, 1 << 25));
}

/** A closed file gives up its numbers but not its name, which results on the page may still be known by. */
export function makeRoom(link: string): void {
  const needed = filesIn([link, location.hash]);
  const size = [...shelf.values()].reduce((sum, file) => sum + file.packed.length + file.original.size, 0);
  if (size < MOST_KEPT) return;
  for (const file of shelf.values()) {
    if (!needed.includes(file)) Object.assign(file, { packed: file.summary, original: new Blob() });
  }
}

/** How a saved page holds a file: in base64, in a script element that never runs. */
export const EMBEDDED = "script[data-role][data-name]";

/** The elements of a saved page that hold the files of a link, in parts. */
export async function embedFiles(link: string): Promise<BlobPart[]> {
  /** A multiple of three bytes, so that the parts join up. */
  const step = 3 << 22;
  const parts: BlobPart[] = [];
  for (const { name, role, original } of filesIn(link)) {
    const element = Object.assign(document.createElement("script"), { type: "text/plain", text: "|" });
    Object.assign(element.dataset, { role, name });
    const [start = "", end = ""] = element.outerHTML.split("|");
    parts.push(start);
    for (let at = 0; at < original.size; at += step)
      parts.push(new Blob([await base64(original.slice(at, at + step))]));
    parts.push(end);
  }
  return parts;
}

export function base64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** The files in the markup of a saved page. One that is damaged is left out, and its link will ask for it. */
export function embeddedFiles(markup: string): Source[] {
  const found = markup.matchAll(/ data-role="(matrix|rhs-file|points)" data-name="([^"<]+)">([^<]*)</g);
  return [...found].flatMap(([, role, name = "", text = ""]) => {
    try {
      const letters = atob(text);
      const bytes = new Uint8Array(letters.length);
      for (let index = 0; index < letters.length; index++) bytes[index] = letters.charCodeAt(index);
      return { name, content: new Blob([bytes]), role: role as FileRole, saved: true };
    } catch {
      return [];
    }
  });
}

/** Opens the files that this page was saved with. */
export async function openEmbedded(): Promise<void> {
  if (document.readyState === "loading")
    await new Promise((resume) => addEventListener("DOMContentLoaded", resume));
  const sources = [...document.querySelectorAll(EMBEDDED)].flatMap(({ outerHTML }) =>
    embeddedFiles(outerHTML),
  );
  await Promise.allSettled(
    sources.map(async (source) => (await load(source)).map((file) => shelve(file, true))),
  );
}
