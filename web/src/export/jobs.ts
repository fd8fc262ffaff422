import { MatrixMarket } from "#bindings";
import type { Job } from "../jobs/job.ts";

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
