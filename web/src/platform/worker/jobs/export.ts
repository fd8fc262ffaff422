import { type Command, MatrixMarket, report as reportText } from "#bindings";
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
