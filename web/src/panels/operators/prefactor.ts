import { meshName } from "../../workbench/field/naming.ts";

/** The factor 1/h or 1/h² that stands before the weights of a level's operator, in TeX. */
export function prefactor(level: number, power: number): string {
  if (power === 0) return "";
  // The weights are scaled by the mesh size along x.
  const [mesh] = meshName(level).split("×");
  return `\\frac{1}{${power === 1 ? mesh : mesh === "h" ? "h^2" : `(${mesh})^2`}}`;
}
