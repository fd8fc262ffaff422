import { meshName } from "../../workbench/field/naming.ts";

/** The factor 1/h or 1/h² that stands before the weights of a level's operator, in TeX. */
export function prefactor(level: number, power: number): string {
  const mesh = meshName(level);
  return `\\frac{1}{${power === 1 ? mesh : level === 0 ? "h^2" : `(${mesh})^2`}}`;
}
