import type { Operators } from "#bindings";
import { formatNumber } from "../../ui/format.ts";
import { meshName } from "../../workbench/field/naming.ts";

/** What stands before the weights of a stencil or a matrix. */
export interface Lead {
  tex: string;
  /** The true entries are the weights divided by this. */
  scale: number;
  /** The value of the factor in a sentence, for an export, which does not show the mesh size. */
  note?: string;
}

export function transferLead(tex: string): Lead {
  return { tex, scale: 1 };
}

/** The name of a level's operator, and its factor 1/h or 1/h². */
export function operatorLead({ levels, power }: Operators, level: number): Lead {
  const name = `A_{${meshName(level)}} =`;
  if (power === 0) return { tex: name, scale: 1 };
  // The weights are scaled by the mesh size along x.
  const [mesh = "h"] = meshName(level).split("×");
  const [base, scale] = [mesh === "h" ? mesh : `(${mesh})`, levels[level]?.scale ?? 1];
  return {
    tex: `${name} \\frac{1}{${power === 1 ? mesh : `${base}^2`}}`,
    scale,
    note: `The factor 1/${base}${power === 1 ? "" : "²"} is ${formatNumber(1 / scale, 6)}.`,
  };
}
