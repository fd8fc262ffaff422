import { startPaperCell } from "#bindings";
import { inSlices } from "./slices.ts";

export function paperCell(index: number) {
  return inSlices(startPaperCell(index));
}
