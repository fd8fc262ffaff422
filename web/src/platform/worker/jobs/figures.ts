import { computeFigure, type Figure } from "#bindings";
import type { Job } from "./job.ts";

export function* figure({ name, link, k }: { name: string; link: string; k: number }): Job<Figure> {
  yield { done: 0, total: 1 };
  return computeFigure(name, link, k);
}
