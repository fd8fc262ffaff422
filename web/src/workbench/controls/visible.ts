import { computed } from "@preact/signals";
import type { Key } from "#bindings";
import { rhsChoices } from "../../platform/state/files.ts";
import { chosenControls } from "../../platform/state/layout.ts";
import { resolved, settings } from "../../platform/state/link.ts";

/** The settings that have a control: those that apply or are at fault, and that the link's author left in. */
export const controlled = computed(() => {
  const { applies, refusal } = resolved.value;
  return settings.filter(
    ({ key, group, kind }) =>
      group !== "page" &&
      kind.type !== "strokes" &&
      (applies.includes(key) || refusal?.key === key) &&
      (key !== "rhs-column" || rhsChoices.value.length > 0 || refusal?.key === key) &&
      (chosenControls.value?.includes(key) ?? true),
  );
});

export function hasControl(key: Key | "v" | null | undefined): boolean {
  return controlled.value.some((setting) => setting.key === key);
}
