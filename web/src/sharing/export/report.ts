import { type Command, edit } from "#bindings";
import { runJob } from "../../platform/client/pool.ts";
import { experimentLink, setting, settings } from "../../platform/state/link.ts";
import type { Watch } from "./useSaving.tsx";

export const REPORTS = [
  { command: "solve", label: "Solve" },
  { command: "measure", label: "Measure" },
  { command: "predict", label: "Predict" },
] as const;

/** What `window.lab` returns. The field `page` adds the title, the view and the page's other keys. */
export async function savedReport(command: Command, how: Watch): Promise<string> {
  const pageKeys = settings.filter(({ group }) => group === "page");
  const page = pageKeys.reduce((text, { key }) => edit(text, key, setting(key)), "");
  const report = JSON.parse(await runJob("report", { command, link: experimentLink.value }, how));
  return `${JSON.stringify(page === "v=1" ? report : { ...report, page }, null, 2)}\n`;
}
