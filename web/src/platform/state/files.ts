// The files that the user has given to the page, and the role that each has in the experiment.
import { batch, computed, signal } from "@preact/signals";
import { edit, type FileRole, matrixFacts, OwnFile, resolve } from "#bindings";
import { load, makeRoom, ROLES, type Source } from "../client/files.ts";
import { differ, filesIn, type LoadedFile, type OpenFile, shelf, shelve } from "../client/shelf.ts";
import { toFailure } from "../failure.ts";
import { pick } from "./choices.ts";
import { link, navigate, optionOf, resolved, setting, settings } from "./link.ts";
import { forgetRun } from "./run.ts";

/** A file in the list. It stays there when it is refused or replaced, so that it can be given another role. */
export interface Entry {
  name: string;
  content: Blob;
  /** The file as links know it, once it has been used. */
  file?: OpenFile;
  /** Why it was refused. */
  fault?: string;
  /** What else happened when it was put to use. */
  note?: string;
  /** The role that it could have had or has lost, unless it was refused. */
  claim?: { role: FileRole; lost?: "to another file" | "with the matrix" };
}

/** The files that are being read. */
export const opening = signal<{ names: string; cancel(): void }>();
export const entries = signal<Entry[]>([]);
export const listShown = signal(false);

/** What the matrix is like, and what was read from each file in use. */
export const facts = computed(() => {
  const { experiment, values } = resolved.value;
  return experiment && values.matrix ? matrixFacts(experiment) : undefined;
});

/** The columns of a file with several right-hand sides. */
export const rhsChoices = computed(() => facts.value?.files.flatMap(({ choices }) => choices ?? []) ?? []);

/** The role that the link gives to a file, if it uses it. */
export function roleOf({ file }: Entry): FileRole | undefined {
  if (!file || shelf.get(file.name) !== file) return undefined;
  return resolved.value.applies.includes(file.role) && setting(file.role) === file.name
    ? file.role
    : undefined;
}

export function showList(): void {
  entries.value = withOpenFiles();
  listShown.value = true;
}

/** The list, with the files that have come in a saved page. */
function withOpenFiles(): Entry[] {
  const unlisted = filesIn(link.peek()).filter(
    (file) => !entries.peek().some((entry) => entry.file === file),
  );
  return [...unlisted.map((file) => ({ name: file.name, content: file.original, file })), ...entries.peek()];
}

/** Opens files whose roles the lab must find, and shows what became of each. */
export async function openDropped(sources: Source[]): Promise<void> {
  const awaited = (name: string) => ROLES.find((role) => role !== "matrix" && setting(role) === name);
  if (await openAll(sources.map((source) => ({ role: awaited(source.name), ...source })))) showList();
}

/** Opens a file for the role that the user chose. If it is refused, the experiment stays and the reason is returned. */
export async function openChosen(source: Source): Promise<string | undefined> {
  return (await openAll([source]))?.find(({ fault }) => fault)?.fault;
}

/** Gives a file in the list another role, or none. */
export async function assign(entry: Entry, role: FileRole | undefined): Promise<void> {
  const before = roleOf(entry);
  const without = (text: string) => (before ? edit(text, before, "") : text);
  if (!role) return navigate(without(link.peek()));
  // An archive that could not be read has no member of its own name.
  await openAll(
    [{ name: entry.name, content: entry.content, role, alone: !/\.(tar|tgz)\b/i.test(entry.name) }],
    without,
  );
}

/** Reads files, and uses those that fit. Returns their entries, or nothing if it is cancelled. */
async function openAll(sources: Source[], prepare = (text: string) => text): Promise<Entry[] | undefined> {
  opening.peek()?.cancel();
  const controller = new AbortController();
  const own = { names: sources.map(({ name }) => name).join(", "), cancel: () => controller.abort() };
  opening.value = own;
  makeRoom(link.peek());
  const loaded: LoadedFile[] = [];
  const refused: Entry[] = [];
  for (const source of sources) {
    try {
      loaded.push(...(await load(source, controller.signal)));
    } catch (thrown) {
      refused.push({ name: source.name, content: source.content, fault: toFailure(thrown).message });
    }
  }
  if (opening.peek() === own) opening.value = undefined;
  if (controller.signal.aborted) return undefined;
  return batch(() => {
    const earlier = withOpenFiles().map((entry) => ({ entry, role: roleOf(entry) }));
    const added = [...refused, ...useAll(loaded, prepare(link.peek()))];
    // A file that is read again keeps its place in the list. If that fails, the version in use stays.
    const others = [...added];
    const kept = earlier.map(({ entry, role }): Entry => {
      const place = others.findIndex(({ name }) => name === entry.name);
      const [again] = place < 0 ? [] : others.splice(place, 1);
      const lost = role && setting(role) ? "to another file" : "with the matrix";
      if (!roleOf(entry)) return again ?? (role ? { ...entry, claim: { role, lost } } : entry);
      const reason = again && (again.fault ?? whyUnused(again, added));
      return reason ? { ...entry, fault: `${reason} The file that was in use stays so.` } : entry;
    });
    entries.value = [...kept, ...others];
    return added;
  });
}

/** Why a file in a list is not used, given the roles that the others have now. */
export function whyUnused(entry: Entry, list: Entry[]): string | undefined {
  if (!entry.claim || roleOf(entry)) return undefined;
  const { role, lost } = entry.claim;
  const could = `It could be the ${role === "matrix" ? role : optionOf(role).label.toLowerCase()}`;
  const holder = setting(role);
  if (holder) return lost ? `“${holder}” has taken its place.` : `${could}, but “${holder}” has that role.`;
  if (lost === "with the matrix")
    return "It was closed with the earlier matrix. Choose its role to use it with this one.";
  const rivals = list.filter((other) => other !== entry && other.claim?.role === role && !roleOf(other));
  if (rivals.length === 0) return `${could}. Choose that role to use it.`;
  return `${could}, but so could ${rivals.map(({ name }) => `“${name}”`).join(" and ")}. Choose its role.`;
}

/** Goes to the link that uses at most one of these files for each role. */
function useAll(loaded: LoadedFile[], from: string): Entry[] {
  let text = from;
  const added = ROLES.flatMap((role) => {
    const rivals = loaded.filter((file) => file.role === role);
    const declared = rivals.filter((file) => file.declared);
    const best = declared.length > 0 ? declared : rivals;
    // Any matrix is better than none, but a guess between two tables would go unnoticed.
    const chosen = best.length === 1 || role === "matrix" ? best[0] : undefined;
    return rivals.map((file): Entry => {
      const entry = { name: file.name, content: file.original };
      if (file !== chosen) return { ...entry, claim: { role } };
      try {
        const { next, ...used } = use(file, text);
        text = next;
        return { ...entry, ...used, name: used.file.name };
      } catch (thrown) {
        return { ...entry, fault: toFailure(thrown).message };
      }
    });
  });
  if (added.some(({ file }) => file)) {
    // The method of the experiment before may need a grid, so the matrix is chosen as a word of a menu is.
    if (!pick("matrix", resolve(text).values.matrix, edit(text, "matrix", ""))) navigate(text);
    forgetRun();
  }
  return added;
}

/** Puts a file into a link, in place of any earlier version of it. Throws if it does not fit. */
function use(loaded: LoadedFile, text: string): { next: string; file: OpenFile; note?: string } {
  const { name, role } = loaded;
  const { values } = resolve(text);
  let next = OwnFile.attach(text, name, loaded.summary);
  // One table may serve in two roles, and then needs two names.
  const instead = !ROLES.some((other) => other !== role && values[other] === name);
  const earlier = instead ? shelf.get(name) : undefined;
  const file = shelve(loaded, instead);
  next = edit(next, role, file.name);
  if (!earlier || !differ(earlier, file)) return { next, file };

  let note = earlier.role === role ? "It replaces the earlier file of this name." : undefined;
  for (const { key } of settings.filter(({ kind }) => kind.type === "experiment")) {
    const pinned = values[key] ?? "";
    if (resolve(pinned).values[earlier.role] !== name) continue;
    const kept = shelve(earlier, false).name;
    next = edit(next, key, edit(pinned, earlier.role, kept));
    note = `It replaces the earlier file of this name, which the pinned experiments keep as “${kept}”.`;
  }
  return { next, file, note };
}
