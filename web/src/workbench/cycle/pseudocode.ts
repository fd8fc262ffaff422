// The chosen method as a few lines, written for the grid that the cycle is on.
import type { Action } from "#bindings";
import { meshName } from "../field/naming.ts";
import type { Plan } from "./diagram.ts";

/** A line does a step of the plan on a level, or has words alone. */
export interface Line {
  words?: string;
  step?: readonly [number, Action];
}

export interface Routine {
  name: string;
  lines: Line[];
}

/** The steps on one grid, in their order around the visit to the next. A method has some of them. */
const DOWN = ["pre-smooth", "residual", "restrict", "inject", "tau"];
const UP = ["subtract", "prolong", "correct", "post-smooth"];

/** The routines from the outermost in, when `done` steps of the plan are done. */
export function routines(plan: Plan, done: number, values: Record<string, string>): Routine[] {
  const used = new Set(plan.map(([, action]) => action));
  const [at = 0, now] = plan[done - 1] ?? [];
  const coarsest = plan.find(([, action]) => action === "solve")?.[0] ?? Number.POSITIVE_INFINITY;
  const level = now === "solve" ? Math.max(0, at - 1) : at;
  const does = (on: number, name: string, words?: string): Line[] =>
    [...used].filter((action) => action === name).map((action) => ({ words, step: [on, action] }));

  const shape = values.cycle === "none" ? "Smoothing" : `${values.cycle}-cycle`;
  const next = meshName(level + 1);
  const sweeps = (name: string) => {
    const counts = values[name === "pre-smooth" ? "pre" : "post"]?.split(",") ?? [];
    return Number(counts[Math.min(level, counts.length - 1)]);
  };
  const own = (name: string) => {
    if (!name.endsWith("smooth")) return does(level, name);
    return sweeps(name) > 0 ? does(level, name, sweeps(name) > 1 ? `${sweeps(name)} times:` : "once:") : [];
  };
  const visits = { W: `2 times: W-cycle on ${next}`, F: `F-cycle, then V-cycle on ${next}` }[
    values.cycle ?? ""
  ];
  const isAccelerated = values.krylov === "gmres-coarse" && level === 0;
  const visit = isAccelerated
    ? `${values.restart} steps of GMRES on ${next}`
    : (visits ?? `${shape} on ${next}`);
  const middle =
    level + 1 >= coarsest ? does(coarsest, "solve") : used.has("restrict") ? [{ words: visit }] : [];
  const cycle = {
    name: `${shape} on ${meshName(level)}`,
    lines: [...DOWN.flatMap(own), ...middle, ...UP.flatMap(own)],
  };

  // Full multigrid has come down to, or up to, this grid.
  const transfer = plan
    .slice(0, done)
    .findLast(([, action]) => action === "restrict-problem" || action === "interpolate");
  const top = transfer?.[0] ?? 0;
  const isFirstSolve = now === "solve" && transfer?.[1] === "restrict-problem";
  const call = (on: number, words = ""): Line => ({ words: `${words}${shape} on ${meshName(on)}` });
  const wrapped = values.krylov === "gmres-coarse" ? 1 : 0;
  const outer: Routine[] = [];
  if (used.has("interpolate")) {
    const below =
      top + 1 === coarsest ? does(coarsest, "solve") : [{ words: `Full multigrid on ${meshName(top + 1)}` }];
    const lines = [...does(top, "restrict-problem"), ...below, ...does(top, "interpolate"), call(top)];
    outer.push({ name: `Full multigrid on ${meshName(top)}`, lines });
  }
  if (does(top, "linearize").length > 0) {
    const lines = [...does(top, "linearize"), call(top, "A few times: "), ...does(top, "update")];
    outer.push({ name: "A step of Newton's method", lines });
  }
  if (used.has("remember")) {
    const lines = [...does(wrapped, "remember"), call(wrapped), ...does(wrapped, "accelerate")];
    outer.push({ name: `A step of ${values.krylov?.startsWith("cg") ? "CG" : "GMRES"}`, lines });
  }
  const isInCycle = !isFirstSolve && cycle.lines.some(({ step }) => step?.[1] === now);
  // Only one routine may light the direct solve.
  const unlit = ({ name, lines }: Routine) => ({
    name,
    lines: lines.map((line) =>
      line.step?.[1] === "solve" ? { words: `Solve on ${meshName(coarsest)}` } : line,
    ),
  });
  return isInCycle ? [...outer.map(unlit), cycle] : [...outer, unlit(cycle)];
}
