import { type FileRole, OwnFile } from "#bindings";
import type { Job } from "./job.ts";

/** A file's numbers, ready for any worker. */
export interface PackedFile {
  name: string;
  packed: Uint8Array;
}

export interface ReadFile extends PackedFile {
  role: FileRole;
  /** Whether the file's name or its headings say that it has this role. */
  declared: boolean;
  /** The start of `packed`, which is enough to check links. It differs between any two versions of a file. */
  summary: Uint8Array;
}

export interface FileRequest {
  name: string;
  /** Without a role, the file's name, headings and shape decide. */
  role?: FileRole;
  /** Whether only the file with this name is wanted, even from an archive. That needs a role. */
  alone?: boolean;
  /** Whether the file comes from a saved page. It is then read alone. */
  saved?: boolean;
}

/** Reads the user's file once. An archive may give several. */
export function* readFile(input: FileRequest & { bytes: Uint8Array }): Job<ReadFile[]> {
  const { name, bytes, role, alone, saved = false } = input;
  yield { done: 0, total: 1 };
  const files =
    role && (alone || saved) ? [OwnFile.readOne(name, bytes, role, saved)] : OwnFile.read(name, bytes, role);
  return files.map((file) => {
    const about = { name: file.name(), role: file.role(), declared: file.declaresRole() };
    const result = { ...about, packed: file.pack(), summary: file.summary() };
    file.free();
    return result;
  });
}
