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

/** The most differences that a name lists. */
const NAMED = 3;

/** A pin's letter, and what sets it apart from the other pins. A single pin is set against the present run. */
export function pinName({ letter, values }: Pin): string {
  const others =
    pins.value.length > 1 ? pins.value.map((pin) => pin.values) : [applying(experimentLink.value)];
  const keys = differingKeys([values, ...others]).filter((key) => values.has(key));
  const unusual = keys.filter((key) => values.get(key) !== optionOf(key).default);
  const words = (unusual.length > 0 ? unusual : keys).map((key) => phrase(key, values.get(key) ?? ""));
  const listed = words.length > NAMED ? [...words.slice(0, NAMED), "…"] : words;
  return listed.length > 0 ? `${letter}: ${listed.join(", ")}` : letter;
}

const SYMBOLS: Partial<Record<Key, string>> = { omega: "ω", eps: "ε", alpha: "α", pre: "ν₁", post: "ν₂" };
/** The keys whose values need no name before them. */
const SELF_EXPLAINING: Key[] = ["dim", "problem", "smoother", "coarse", "cycle"];
const LONGEST_VALUE = 16;

function phrase(key: Key, value: string): string {
  if (key === "cycle" && value !== "none") return `${value}-cycle`;
  if (key === "fmg") return value === "1" ? "FMG" : "no FMG";
  if (SELF_EXPLAINING.includes(key)) return valueLabel(key, value);
  const short = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE - 1)}…` : value;
  return `${SYMBOLS[key] ?? key} = ${short || "none"}`;
}
