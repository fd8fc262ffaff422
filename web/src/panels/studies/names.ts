import type { Choice, Key } from "#bindings";
import { optionOf, resolved } from "../../platform/state/link.ts";

type Word = Pick<Choice, "value" | "label">;

/** The label of a link key's control. */
export function keyLabel(key: Key): string {
  return optionOf(key).label;
}

/** The values that a table offers for a key. There are none if its values are typed. */
export function choicesOf(key: Key): Word[] {
  return wordsOf(key).filter(({ value }) => !resolved.value.idle.includes(`${key}=${value}`));
}

function wordsOf(key: Key): Word[] {
  const setting = optionOf(key);
  if (setting.kind.type === "flag")
    return [
      { value: "0", label: "Off" },
      { value: "1", label: "On" },
    ];
  if (!["choice", "coarsening"].includes(setting.kind.type)) return [];
  return key === "cycle" ? [...setting.choices, { value: "FMG", label: "FMG" }] : setting.choices;
}

/** A value as its control names it. */
export function valueLabel(key: Key, value: string): string {
  return wordsOf(key).find((choice) => choice.value === value)?.label ?? value;
}
