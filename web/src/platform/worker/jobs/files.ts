import { type FileRole, OwnFile } from "#bindings";
import type { Job } from "./job.ts";

/** A file's numbers, ready for any worker. */
export interface PackedFile {
  name: string;
  packed: Uint8Array;
}

/** Reads the user's file once. An archive may give several. */
export function* readFile(input: { name: string; bytes: Uint8Array; role?: FileRole }): Job<PackedFile[]> {
  yield { done: 0, total: 1 };
  return OwnFile.read(input.name, input.bytes, input.role).map((file) => {
    const result = { name: file.name(), packed: file.pack() };
    file.free();
    return result;
  });
}
