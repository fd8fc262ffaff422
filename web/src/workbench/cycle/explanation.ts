// A title, a sentence and a formula for each step of a cycle.

import type { Action, Picture } from "#bindings";
import { optionOf } from "../../platform/state/link.ts";
import { asFraction } from "../../ui/format.ts";
import { meshName } from "../field/naming.ts";
import { LEADS_DOWN } from "./diagram.ts";
import { nonlinearTexts } from "./nonlinear.ts";

export const TITLES: Record<Action, string> = {
  "pre-smooth": "Pre-smooth",
  "post-smooth": "Post-smooth",
  residual: "Compute the residual",
  restrict: "Restrict",
  solve: "Solve directly",
  prolong: "Prolong",
  correct: "Correct",
  "restrict-problem": "Restrict the problem",
  interpolate: "Interpolate the solution",
  remember: "Note the iterate",
  accelerate: "Accelerate",
  inject: "Restrict the solution",
  tau: "Add the τ correction",
  subtract: "Take the difference",
  linearize: "Linearize",
  update: "Take Newton's step",
};

/** `result` is what the step made, and `values` are the experiment's settings. */
export function explain(action: Action, level: number, result: Picture, values: Record<string, string>) {
  const [h, H] = [meshName(level), meshName(level + 1)];
  const [v, f, r, A] = ["v", "f", "r", "A"].map((symbol) => `${symbol}_{${h}}`);
  const label = (key: string) =>
    optionOf(key).choices.find(({ value }) => value === values[key])?.label ?? "";
  // Only people's names keep their capital within a sentence.
  const word = (key: string) =>
    label(key).replace(/^(?!Jacobi|Gauss|Dendy|Chebyshev|ILU)./, (initial) => initial.toLowerCase());
  const weight =
    values.smoother === "chebyshev" ? `degree ${values.degree}` : `ω = ${asFraction(values.omega ?? "")}`;
  const order = action === "post-smooth" && values["post-order"] === "reversed" ? ", in reverse order" : "";
  const sweep = `One sweep (${word("smoother")}, ${weight}${order})`;
  const faster = values.coarsen === "full" ? "twice as fast" : "faster";
  const overweight = values.overweight === "1" ? "" : values.overweight;
  const relax = `${v} ← ${v} + B^{-1}(${f} - ${A}${v})`;
  const krylov = values.krylov?.startsWith("cg") ? "Conjugate gradients" : "GMRES";
  const texts: Record<Action, [string, string]> = {
    "pre-smooth": [
      result.quantity === "correction"
        ? `${sweep} on the residual equation. Error that was smooth on ${meshName(level - 1)} oscillates ${faster} here.`
        : `${sweep} is meant to damp the oscillatory error. It hardly changes the smooth error.`,
      relax,
    ],
    "post-smooth": [
      values.cycle === "none"
        ? `${sweep} again. No coarse grid helps with the smooth error.`
        : `${sweep} is meant to damp the oscillations that the prolongation brought in.`,
      relax,
    ],
    residual: [
      "The error e is unknown, but it solves Ae = r, and the residual r can be computed.",
      `${r} ← ${f} - ${A}${v}`,
    ],
    restrict: [
      `The residual moves to ${H} (${word("restrict")}) as its right-hand side. The correction there starts from zero.`,
      `f_{${H}} ← R ${r}, \\quad v_{${H}} ← 0`,
    ],
    solve: ["This is the coarsest grid, so its equations are solved exactly.", `${v} ← ${A}^{-1}${f}`],
    prolong: [
      `The correction from ${H} is interpolated to ${h} (${word("prolong")}).`,
      `c_{${h}} ← P v_{${H}}`,
    ],
    correct: [
      `The correction is added${overweight && `, times ${overweight}`}. It is meant to cancel the smooth error that the sweeps left.`,
      `${v} ← ${v} + ${overweight} c_{${h}}`,
    ],
    "restrict-problem": [
      `Full multigrid first solves the problem itself on ${H}, with the same boundary values.`,
      `f_{${H}} ← R ${f}`,
    ],
    interpolate: [`The solution from ${H} becomes the first guess on ${h}.`, `${v} ← P v_{${H}}`],
    remember: [
      `${krylov} keeps the iterate, to see what the coming cycle changes.`,
      `v_{\\text{old}} ← ${v}`,
    ],
    accelerate: [
      `${krylov} replaces the cycle's change by ${values.krylov === "cg-standard" ? "a" : "the best"} combination of it and the earlier ones, z.`,
      `${v} ← v_{\\text{old}} + ∑_j γ_j z_j`,
    ],
    ...nonlinearTexts({ h, H, sweep, restriction: word("restrict") }, values),
  };
  const [sentence, formula] = texts[action];
  const [down, up] = [
    action.startsWith("restrict") || action === "inject",
    action === "prolong" || action === "interpolate",
  ];
  const place = down
    ? `from ${h} to ${H}`
    : up
      ? `from ${H} to ${h}`
      : `on ${LEADS_DOWN.includes(action) ? H : h}`;
  return { title: `${TITLES[action]} ${place}`, sentence, formula };
}

/** What each letter of the formulas stands for. */
export const SYMBOLS: [string, string][] = [
  ["v", "is the approximation on a grid"],
  ["f", "is the right-hand side"],
  ["A", "is the operator"],
  ["N", "is a nonlinear operator"],
  ["B", "is the part of the operator that the smoother inverts"],
  ["r", "is the residual"],
  ["R", "restricts"],
  ["P", "prolongs"],
  ["c", "is the prolonged correction"],
  ["z", "holds the changes that the last cycles made"],
  ["γ", "weighs them"],
];
