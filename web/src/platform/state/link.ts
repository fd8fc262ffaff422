// The link is the page's whole state. A control changes the link and nothing else.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  type Choice,
  change as changed,
  edit,
  type Key,
  type LinkValues,
  options,
  resolve,
  type Setting,
} from "#bindings";
import { onAddressChange, pushAddress, readAddress, replaceAddress, writeAddressSoon } from "./address.ts";

/** The table of options. */
export const settings = options();

const current = signal(resolve(readAddress()));
const lastGood = signal(current.peek().refusal ? resolve("") : current.peek());

/** The link as it was read and checked. */
export const resolved: ReadonlySignal<typeof current.value> = current;
/** The canonical link, with the page's own keys. */
export const link = computed(() => current.value.link);
/** The latest experiment that was not refused: the keys that decide the numbers, and no others. */
export const experimentLink = computed(() => lastGood.value.experiment ?? "v=1");
const experiment = computed(() => resolve(experimentLink.value));
/** That experiment's values, by key. */
export const experimentValues = computed(() => experiment.value.values as LinkValues);
/** The word for one iteration of that experiment's method, such as "cycle". */
export const iteration = computed(() => experiment.value.iteration);
/** Whether that experiment's levels are built by algebraic multigrid. */
export const isAlgebraic = computed(() => experiment.value.is_algebraic);
/** The words beside that experiment's measured factor. */
export const captions = computed(() => experiment.value.captions);
/** The labels depend on that word alone, so the controls are not drawn again for other changes. */
const labels = computed(() => (iteration.value ? experiment.peek().labels : {}));
/** Whether the latest change came from a slider in motion. */
export const dragging = signal(false);
/** Whether the latest change came from the address: by Back, Forward, a link or an edit. */
export const isFromAddress = signal(false);

const values = new Map(settings.map(({ key }) => [key, computed(() => current.value.values[key])]));

/**
 * The value of a key, or its default. It can be any text, since a refused value stays as it was typed.
 * Whatever reads it is updated when that key changes.
 */
export function setting(key: Key): string {
  return values.get(key)?.value ?? "";
}

const experimentKeys = new Map(settings.map(({ key }) => [key, computed(() => experimentValues.value[key])]));

/** The same in the latest experiment that was not refused. */
export function experimentSetting<K extends Key>(key: K): LinkValues[K] {
  return experimentKeys.get(key)?.value as LinkValues[K];
}

const idle = computed(() => current.value.idle.join(" "));

/** The value of a key that takes words, or its default if the link has none that the page can show. */
export function choice<K extends Key>(key: K): LinkValues[K] {
  const [option, value] = [optionOf(key), setting(key)];
  const isIdle = option.group === "page" && idle.value.split(" ").includes(`${key}=${value}`);
  const isShown = option.choices.some((word) => word.value === value) && !isIdle;
  return (isShown ? value : option.default) as LinkValues[K];
}

export function optionOf(key: Key): Setting {
  const option = settings.find((option) => option.key === key);
  if (!option) throw new Error(`The table of options has no key ${key}.`);
  return option;
}

/** The label of a setting, or of one of its words, in the terms of the experiment's method. */
export function labelOf({ key, label }: Setting, word?: Choice): string {
  return word ? (labels.value[`${key}=${word.value}`] ?? word.label) : (labels.value[key] ?? label);
}

export type Changes = Partial<Record<Key, string | number | null>>;

/** A link with some keys changed. `null` restores a default. */
export function edited(text: string, changes: Changes): string {
  return (Object.keys(changes) as Key[]).reduce(
    (next, key) => edit(next, key, String(changes[key] ?? "")),
    text,
  );
}

interface ChangeOptions {
  /** Leaves no new entry in the browser's history. */
  replace?: boolean;
  drag?: boolean;
}

/** The present values of some keys, to carry them over to another link. */
export function present(keys: readonly Key[]): Changes {
  return Object.fromEntries(keys.map((key) => [key, setting(key)]));
}

/** Sets keys of the link, and the settings that follow from them. `null` restores a default. */
export function change(changes: Changes, how: ChangeOptions = {}): void {
  const pairs = Object.entries(changes).flatMap(([key, value]) => [key, String(value ?? "")]);
  navigate(changed(link.peek(), pairs), how);
}

/** Replaces the whole link. */
export function navigate(text: string, { replace = false, drag = false }: ChangeOptions = {}): void {
  const before = link.peek();
  load(text, drag ? "slider" : "page");
  if (link.peek() === before) return;
  if (drag) writeAddressSoon(link.peek(), !replace);
  else (replace ? replaceAddress : pushAddress)(link.peek());
}

function load(text: string, source: "page" | "slider" | "address"): void {
  const next = resolve(text);
  batch(() => {
    dragging.value = source === "slider";
    isFromAddress.value = source === "address";
    current.value = next;
    if (!next.refusal) lastGood.value = next;
  });
}

onAddressChange(() => load(readAddress(), "address"));
