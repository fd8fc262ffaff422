// Small texts that outlast the tab, such as a student's answers. Each has a key of its own, so tabs do not overwrite each other.
import { type Signal, signal } from "@preact/signals";

const PREFIX = "multigrid-lab:";

const known = new Map<string, Signal<string>>();

/** The browser's storage throws where it is forbidden or full. */
export function tried<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function signalOf(key: string): Signal<string> {
  const found = known.get(key) ?? signal(tried(() => localStorage.getItem(PREFIX + key)) ?? "");
  known.set(key, found);
  return found;
}

/** The text under a key, or an empty one. Whatever reads it is updated when it changes. */
export function recall(key: string): string {
  return signalOf(key).value;
}

/** Keeps a text, and says whether it will outlast the tab. */
export function remember(key: string, text: string): boolean {
  signalOf(key).value = text;
  const isKept = tried(() => {
    if (text) localStorage.setItem(PREFIX + key, text);
    else localStorage.removeItem(PREFIX + key);
    return true;
  });
  return Boolean(isKept);
}

/** Has the browser ask before it closes the tab, whenever something would be lost. */
export function askBeforeLeaving(wouldLose: () => boolean): void {
  addEventListener("beforeunload", (event) => {
    if (!wouldLose()) return;
    event.preventDefault();
    // Chrome asks without this only from version 119 on.
    event.returnValue = true;
  });
}

addEventListener("storage", ({ key, newValue }) => {
  const changed = key?.startsWith(PREFIX) && known.get(key.slice(PREFIX.length));
  if (changed) changed.value = newValue ?? "";
});
