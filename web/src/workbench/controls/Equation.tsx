import type { Key } from "#bindings";
import { setting } from "../../platform/state/link.ts";
import { Tex } from "../../ui/Tex.tsx";

/** Each problem's operator in 2D and 1D, and what its symbols mean. */
const OPERATORS: Record<string, [string, string, string]> = {
  poisson: ["-Δu", "-u''", "Δ is the Laplacian"],
  poisson4: ["-Δu", "-u''", "Δ is the Laplacian, here to fourth order"],
  anisotropic: ["-u_{ξξ} - ε u_{ηη}", "-u''", "ξ runs along the angle, and η across it"],
  convection: ["-εΔu + a u_x + b u_y", "-ε u'' + a u'", "ε is the diffusion, and (a, b) the flow"],
  jumps: ["-∇⋅(k∇u)", "-(k u')'", "k is the coefficient, which takes two values"],
  helmholtz: ["-Δu + c u", "-u'' + c u", "Δ is the Laplacian, and c the shift"],
  diffusion: ["-∇⋅(k∇u)", "-(k u')'", "k is the coefficient"],
  nonlinear: [
    "-∇⋅(k∇u) + g",
    "-(k u')' + g",
    "k is the coefficient and g the reaction, which may depend on u",
  ],
  stencil: [
    "h^{-2} ∑_κ s_κ u(x + κh)",
    "h^{-2} ∑_κ s_κ u(x + κh)",
    "s is your stencil, κ its offsets, and h the mesh size",
  ],
};

const CONDITIONS: Record<string, (data: string) => string> = {
  dirichlet: (data) => `u = ${data} \\text{ on } ∂Ω`,
  neumann: (data) => `∂_n u = ${data} \\text{ on } ∂Ω`,
  robin: (data) => `∂_n u + αu = ${data} \\text{ on } ∂Ω`,
  periodic: () => "\\text{periodic}",
};

/** The equation being solved, as mathematics. */
export function Equation() {
  const [plane, line, meaning] = OPERATORS[setting("problem")] ?? ["L u", "L u", "L is the operator"];
  const box = setting("dim") === "3" && setting("problem") === "anisotropic" ? " - ε_z u_{zz}" : "";
  const operator = setting("dim") === "1" ? line : plane + box;
  const data = (key: Key, symbol: string) =>
    !setting("solution") && /^-?[\d.]{1,5}$/.test(setting(key)) ? setting(key) : symbol;
  const side = setting("problem") === "nonlinear" ? "b" : "g";
  const condition = CONDITIONS[setting("bc")]?.(data("boundary", side)) ?? "\\text{mixed sides}";
  const symbols = `u is the unknown, f the right-hand side, and ${side} the data on the boundary ∂Ω. ${meaning}.`;
  return (
    <div class="equation" title={symbols}>
      <Tex>{`${operator} = ${data("rhs", "f")},`}</Tex>
      <Tex>{condition}</Tex>
    </div>
  );
}
