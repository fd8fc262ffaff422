// The pinned experiments. The link holds them as pin1 to pin4.
import { computed } from "@preact/signals";
import { type Key, resolve } from "#bindings";
import { change, experimentLink, optionOf, setting, settings } from "../../platform/state/link.ts";
import type { Color } from "../../ui/theme.ts";
import { valueLabel } from "../studies/names.ts";

/** The first two colours of the palette belong to the live run. */
const PLACES = [
  { key: "pin1", letter: "A", color: "series-3" },
  { key: "pin2", letter: "B", color: "series-4" },
  { key: "pin3", letter: "C", color: "series-5" },
  { key: "pin4", letter: "D", color: "series-6" },
] as const;

export interface Pin {
  key: Key;
  letter: string;
  color: Color;
  link: string;
  /** The values of the keys that have an effect on it. */
  values: Map<Key, string>;
}

function applying(link: string): Map<Key, string> {
  const { values, applies } = resolve(link);
  return new Map(applies.map((key) => [key, values[key]]));
}

export const pins = computed<Pin[]>(() =>
  PLACES.flatMap((place) => {
    const link = setting(place.key) && resolve(setting(place.key)).experiment;
    return link ? [{ ...place, link, values: applying(link) }] : [];
  }),
);

/** Why the present experiment cannot be pinned, if it cannot. */
export const obstacle = computed(() => {
  const twin = pins.value.find(({ link }) => link === experimentLink.value);
  if (twin) return `This experiment is pinned as ${twin.letter}. Change a setting to pin another.`;
  return pins.value.length === PLACES.length ? "Four are pinned. Remove one to make room." : undefined;
});

export function pinPresent(): void {
  const free = PLACES.find(({ key }) => !pins.value.some((pin) => pin.key === key));
  if (free && !obstacle.value) change({ [free.key]: experimentLink.value });
}

export function unpin(...removed: Pin[]): void {
  change(Object.fromEntries(removed.map(({ key }) => [key, null])));
}

/** The keys whose values differ among some experiments. A key is not compared where it has no effect. */
export function differingKeys(all: Map<Key, string>[]): Key[] {
  const differs = (key: Key, fallback: string) => {
    const values = new Set(all.flatMap((own) => own.get(key) ?? []));
    return (
      values.size > 1 || (all.some((own) => !own.has(key)) && values.size === 1 && !values.has(fallback))
    );
  };
  return settings
    .filter((row) => row.group !== "page" && differs(row.key, row.default))
    .map(({ key }) => key);
}

/** The most differences that a name lists, unless it needs more to be unique. */
const NAMED = 3;

/** A pin's letter, and settings that set it apart from the present run and from each other pin. */
export function pinName({ letter, values }: Pin): string {
  const others = [applying(experimentLink.value), ...pins.value.map((pin) => pin.values)];
  const isUnusual = (key: Key) => values.get(key) !== optionOf(key).default;
  const differences = others.map((other) => differingKeys([values, other]).filter((key) => values.has(key)));
  // That a pin solves another problem matters more than any difference of method.
  const posing = differences[0]?.filter((key) => ["problem", "data"].includes(optionOf(key).group));
  const named = new Set<Key>(posing?.slice(0, 1));
  // The shortest lists leave the least choice, and their keys often serve the longer ones too.
  for (const keys of [...differences].sort((a, b) => a.length - b.length)) {
    const key = keys.find(isUnusual) ?? keys[0];
    if (key && !keys.some((key) => named.has(key))) named.add(key);
  }
  const rest = [...new Set(differences.flat())].filter((key) => isUnusual(key) && !named.has(key));
  const room = Math.max(0, NAMED - named.size);
  for (const key of rest.slice(0, room)) named.add(key);
  const rivals = (key: Key) => others.flatMap((other) => other.get(key) ?? []);
  const words = settings
    .filter(({ key }) => named.has(key))
    .map(({ key }) => phrase(key, values.get(key) ?? "", rivals(key)));
  const listed = rest.length > room ? [...words, "…"] : words;
  return listed.length > 0 ? `${letter}: ${listed.join(", ")}` : letter;
}

const SYMBOLS: Partial<Record<Key, string>> = { omega: "ω", eps: "ε", alpha: "α", pre: "ν₁", post: "ν₂" };
/** The keys whose values need no name before them. */
const SELF_EXPLAINING: Key[] = ["dim", "problem", "smoother", "coarse", "cycle"];
const LONGEST_VALUE = 16;

/** A long value is cut down to the part in which it first differs from the most similar of its rivals. */
function excerpt(value: string, rivals: string[]): string {
  if (value.length <= LONGEST_VALUE) return value;
  const shared = (rival: string) => {
    const end = value.split("").findIndex((letter, place) => letter !== rival[place]);
    return end < 0 ? value.length : end;
  };
  const first = Math.max(0, ...rivals.filter((rival) => rival !== value).map(shared));
  const start =
    first < LONGEST_VALUE - 2 ? 0 : Math.min(first - LONGEST_VALUE / 2, value.length - LONGEST_VALUE + 1);
  const end = start + LONGEST_VALUE - 1;
  return `${start > 0 ? "…" : ""}${value.slice(start, end)}${end < value.length ? "…" : ""}`;
}

function phrase(key: Key, value: string, rivals: string[]): string {
  if (key === "cycle" && value !== "none") return `${value}-cycle`;
  if (key === "fmg") return value === "1" ? "FMG" : "no FMG";
  if (SELF_EXPLAINING.includes(key)) return valueLabel(key, value);
  return `${SYMBOLS[key] ?? key} = ${excerpt(value, rivals) || "none"}`;
}
