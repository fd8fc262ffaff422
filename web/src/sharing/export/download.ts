import { setting } from "../../platform/state/link.ts";

const TYPES: Record<string, string> = {
  png: "image/png",
  svg: "image/svg+xml",
  gif: "image/gif",
  csv: "text/csv",
  json: "application/json",
  html: "text/html",
};

/** Safari reads a download's address some time after the click. In milliseconds. */
const LIFETIME = 60_000;

/** The link's title and `ending`, such as `solve.json`, in letters that any file system takes. */
export function fileName(ending: string): string {
  const dot = ending.lastIndexOf(".");
  const words = (text: string) =>
    [...text.toLowerCase()]
      .slice(0, 50)
      .join("")
      .match(/[\p{L}\p{N}]+/gu);
  const parts = [words(setting("title")) ?? "multigrid-lab", words(ending.slice(0, dot)) ?? []];
  return parts.flat().join("-") + ending.slice(dot);
}

export function download(name: string, content: BlobPart): void {
  const type = TYPES[name.split(".").pop() ?? ""] ?? "application/octet-stream";
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LIFETIME);
}
