import { strToU8, zipSync } from "fflate";
import { type Command, MatrixMarket, petscScript, replayFiles, report as reportText } from "#bindings";
import type { Job } from "./job.ts";

/** The JSON that the binary prints. */
export function* report({ command, link }: { command: Command; link: string }): Job<string> {
  yield { done: 0, total: 1 };
  return reportText(command, link);
}

/** The finest operator as a file. It is made line by line of the grid, as it may be larger than the solver. */
export function* matrixMarket(link: string): Job<Blob> {
  const file = new MatrixMarket(link);
  try {
    const parts: Blob[] = [];
    const total = file.remaining();
    for (let text = file.nextPart(); text !== undefined; text = file.nextPart()) {
      parts.push(new Blob([text]));
      yield { done: parts.length, total };
    }
    return new Blob(parts);
  } finally {
    file.free();
  }
}

/** A ZIP file with one cycle's matrices and vectors, and the script that replays it. */
export function* replay(link: string): Job<Blob> {
  yield { done: 0, total: 2 };
  const texts = replayFiles(link);
  yield { done: 1, total: 2 };
  const files = texts.flatMap((name, index) => (index % 2 ? [] : [[name, strToU8(texts[index + 1] ?? "")]]));
  return new Blob([zipSync(Object.fromEntries(files), { level: 1 }) as Uint8Array<ArrayBuffer>]);
}

export function* petsc(link: string): Job<string> {
  yield { done: 0, total: 1 };
  return petscScript(link);
}
