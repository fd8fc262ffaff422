import { signal } from "@preact/signals";
import { edit, type FileRole, resolve } from "#bindings";
import { type Source, withFiles } from "../client/files.ts";
import { toFailure } from "../failure.ts";
import { link, navigate, setting } from "./link.ts";
import { forgetRun } from "./run.ts";

/** The files that are being read. */
export const opening = signal<{ names: string; cancel(): void }>();

/** Goes on with the user's files. If one is refused, the experiment stays and the reason is returned. */
export async function openOwn(sources: Source[], from = link.peek()): Promise<string | undefined> {
  opening.peek()?.cancel();
  const controller = new AbortController();
  const own = { names: sources.map(({ name }) => name).join(", "), cancel: () => controller.abort() };
  opening.value = own;
  try {
    const known = sources.map((source) => ({ role: awaited(source.name), ...source }));
    navigate(runnable(await withFiles(from, known, controller.signal)));
    forgetRun();
    return undefined;
  } catch (thrown) {
    return controller.signal.aborted ? undefined : toFailure(thrown).message;
  } finally {
    if (opening.peek() === own) opening.value = undefined;
  }
}

/** What the link wants a file of this name for. */
function awaited(name: string): FileRole | undefined {
  return (["rhs-file", "points"] as const).find((key) => setting(key) === name);
}

/** The smoother or the coarsening of the experiment before may need a grid. */
function runnable(text: string, keys = ["coarsen", "smoother"]): string {
  const fix = resolve(text).refusal?.fix;
  if (!fix || !keys.includes(fix.key)) return text;
  return runnable(
    edit(text, fix.key, fix.value),
    keys.filter((key) => key !== fix.key),
  );
}
