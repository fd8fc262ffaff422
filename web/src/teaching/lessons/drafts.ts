// The lessons that a lecturer is writing. Each edit goes to the browser's storage at once.
import { batch, computed, signal } from "@preact/signals";
import { askBeforeLeaving, tried } from "../../platform/state/storage.ts";

export interface Draft {
  id: string;
  text: string;
  /** Whether the text would outlast this tab. */
  safe: boolean;
}

const PREFIX = "multigrid-lab:draft:";

function stored(): Draft[] {
  const entries = tried(() => Object.entries<string>(localStorage)) ?? [];
  return entries.filter(([id]) => id.startsWith(PREFIX)).map(([id, text]) => ({ id, text, safe: true }));
}

const inStorage = signal(stored());
/** Those that the storage did not take. */
const inMemory = signal<Draft[]>([]);

/** Newest first. */
export const drafts = computed(() => {
  const byId = new Map([...inStorage.value, ...inMemory.value].map((draft) => [draft.id, draft]));
  return [...byId.values()].sort((a, b) => (a.id < b.id ? 1 : -1));
});

/** The draft in the editor, while that is open. */
export const editing = signal<Draft>();

const newId = () => PREFIX + Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

/** Opens the draft with this text, or else a new one, which is kept from its first edit on. */
export function startEditing(source: string): void {
  // As a text area will hold it.
  const text = source.replace(/\r\n?/g, "\n");
  editing.value = drafts.peek().find((draft) => draft.text === text) ?? { id: newId(), text, safe: true };
}

export function rewrite(text: string): void {
  const before = editing.peek();
  if (!before) return;
  const found = tried(() => localStorage.getItem(before.id));
  // Another tab has changed this draft, so both versions are kept.
  const isForked = typeof found === "string" && found !== before.text && !isUnstored(before);
  const id = isForked ? newId() : before.id;
  const safe = Boolean(
    tried(() => {
      localStorage.setItem(id, text);
      return true;
    }),
  );
  keep({ id, text, safe }, !safe);
}

/** After the draft in the editor has been saved as a file. */
export function markSaved(): void {
  const draft = editing.peek();
  if (draft && isUnstored(draft)) keep({ ...draft, safe: true }, true);
}

export function discard(): void {
  const id = editing.peek()?.id ?? "";
  tried(() => localStorage.removeItem(id));
  batch(() => {
    inMemory.value = inMemory.peek().filter((draft) => draft.id !== id);
    inStorage.value = stored();
    editing.value = undefined;
  });
}

export function isUnstored({ id }: Draft): boolean {
  return inMemory.value.some((draft) => draft.id === id);
}

function keep(draft: Draft, unstored: boolean): void {
  batch(() => {
    inMemory.value = [...inMemory.peek().filter(({ id }) => id !== draft.id), ...(unstored ? [draft] : [])];
    inStorage.value = stored();
    editing.value = draft;
  });
}

addEventListener("storage", () => {
  inStorage.value = stored();
});

askBeforeLeaving(() => inMemory.peek().some(({ safe }) => !safe));
