import { growSetup, type SetupView, type Sight, viewSetup } from "#bindings";
import type { Job } from "./job.ts";

/** A picture of the algebraic set-up. The worker keeps the set-up itself for the next one. */
export function* setupView({ link, sight }: { link: string; sight: Sight }): Job<SetupView | undefined> {
  for (let done = growSetup(link); done !== undefined; done = growSetup(link)) yield { done, total: 1 };
  return viewSetup(sight);
}
