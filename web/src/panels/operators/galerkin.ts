// The name of the Galerkin operator that the panels show.
import type { Key } from "#bindings";
import { experimentValues, optionOf } from "../../platform/state/link.ts";
import { asFraction } from "../../ui/format.ts";

/** A parameter of the Galerkin product. It has its default unless the experiment uses that product. */
export function galerkinSetting(key: Key): string {
  const values = experimentValues.value;
  return values.coarse === "galerkin" ? values[key] : optionOf(key).default;
}

/** RAP, with the α that divides it unless that is 1. */
export function galerkinProduct(): string {
  const alpha = asFraction(galerkinSetting("alpha"));
  return alpha === "1" ? "RAP" : `RAP/${alpha.includes("/") ? `(${alpha})` : alpha}`;
}
