// The sentence and the formula of each step that a nonlinear method adds, or does in its own way.

import type { Action } from "#bindings";

type Texts = Record<Action, [string, string]>;
type Added = "inject" | "tau" | "subtract" | "linearize" | "update";

/** The names of a step's grid and of the next, and the words for a sweep and for the restriction. */
interface Words {
  h: string;
  H: string;
  sweep: string;
  restriction: string;
}

export function nonlinearTexts(
  { h, H, sweep, restriction }: Words,
  values: Record<string, string>,
): Pick<Texts, Added> & Partial<Texts> {
  const [v, f, r, N] = ["v", "f", "r", "N"].map((symbol) => `${symbol}_{${h}}`);
  const injected = `\\hat{v}_{${H}}`;
  const added: Pick<Texts, Added> = {
    inject: [
      `N(v + e) − N(v) is not N(e), so ${H} needs the approximation as well as its residual. It takes the values at its own points.`,
      `${injected} ← ${v} \\text{ at the coarse points}, \\quad v_{${H}} ← ${injected}`,
    ],
    tau: [
      `The right-hand side becomes Rf + τ. The field τ is what ${H} would get wrong about this approximation. With it, ${H} solves for the solution of ${h}, and not for its own.`,
      `f_{${H}} ← f_{${H}} + N_{${H}}(${injected}), \\quad τ = N_{${H}}(${injected}) - R ${N}(${v})`,
    ],
    subtract: [
      `Only the change goes back up. Interpolating the approximation itself would lose the detail that ${h} has.`,
      `e_{${H}} ← v_{${H}} - ${injected}`,
    ],
    linearize: [
      `N is replaced by its tangent at the approximation, with the Jacobian J. The next ${values["newton-cycles"] === "1" ? "cycle works" : `${values["newton-cycles"]} cycles work`} on this linear equation.`,
      `A_{${h}} ← J(${v}), \\quad A_{${h}} δ = ${f} - ${N}(${v})`,
    ],
    update: [
      "What the linear cycles changed is Newton's step δ. It is halved if the whole of it would spoil the nonlinear residual.",
      `${v} ← v_{\\text{old}} + δ`,
    ],
  };
  if (values.problem !== "nonlinear") return added;
  const solve: Texts["solve"] = [
    "This is the coarsest grid, so its nonlinear equations are solved to round-off, by Newton's method.",
    `${v} ← ${N}^{-1}(${f})`,
  ];
  if (values.nonlinear === "newton") return values.fmg === "1" ? { ...added, solve: NEWTON_SOLVE } : added;
  const relax = `v_i ← v_i + ω \\frac{(${f} - ${N}(${v}))_i}{∂N_i / ∂v_i}`;
  const each = `${sweep}, in which each point takes one Newton step for its own equation.`;
  return {
    ...added,
    solve,
    "pre-smooth": [`${each} It is meant to damp the oscillatory error.`, relax],
    "post-smooth": [each, relax],
    residual: [
      "The residual can still be computed, but the error no longer solves N(e) = r.",
      `${r} ← ${f} - ${N}(${v})`,
    ],
    restrict: [`The residual moves to ${H} (${restriction}), as in a linear cycle.`, `f_{${H}} ← R ${r}`],
    prolong: [
      `The change from ${H} is interpolated to ${h}, as a linear correction is.`,
      `c_{${h}} ← P e_{${H}}`,
    ],
  };
}

/** Full multigrid solves the nonlinear equations there once, and the linear ones at each later visit. */
const NEWTON_SOLVE: Texts["solve"] = [
  "This is the coarsest grid, so its equations are solved to round-off: the nonlinear ones at first, and later the linear ones of a Newton step.",
  "v ← \\text{the solution on this grid}",
];
