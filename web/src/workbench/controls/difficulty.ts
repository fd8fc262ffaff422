import type { Key } from "#bindings";
import { type Changes, optionOf, setting } from "../../platform/state/link.ts";

/** With its link's defaults each of these problems is as easy as Poisson's. */
const HARD: Record<string, [Key, string]> = {
  anisotropic: ["eps", "0.001"],
  convection: ["eps", "0.001"],
  helmholtz: ["shift", "-200"],
};

/** The changes for a choice from a menu. A problem comes with a parameter that shows its difficulty. */
export function chosen(key: Key, value: string): Changes {
  const [parameter, hard = ""] = (key === "problem" && HARD[value]) || [];
  const isUnset = parameter && setting(parameter) === optionOf(parameter).default;
  return { [key]: value, ...(isUnset && { [parameter]: hard }) };
}
