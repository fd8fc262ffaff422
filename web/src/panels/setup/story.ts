// What the picture of the set-up shows, in words.
import type { PickedPoint, SetupView, Turn } from "#bindings";
import { count, formatNumber } from "../../ui/format.ts";
import type { Stage } from "./position.ts";

const percent = (part: number, all: number) => `${formatNumber((100 * part) / Math.max(1, all), 3)} %`;

export function story(view: SetupView, stage: Stage, turn: number): string {
  const { scene, levels } = view;
  const { unknowns = 0, nonzeros = 0 } = levels[scene.level]?.size ?? {};
  const size = `${count(unknowns, "unknown")} and ${count(nonzeros, "nonzero")}, ${formatNumber(nonzeros / unknowns, 2)} in a row`;
  if (scene.turns.length === 0) {
    const fate =
      view.coarsest_sweeps > 0
        ? `gets ${count(view.coarsest_sweeps, "sweep")} in place of a direct solve`
        : "is solved directly";
    return `This is the coarsest level, which ${fate}. It has ${size}.`;
  }
  switch (stage) {
    case "matrix":
      return `Level ${scene.level} has ${size}. ${scene.edges ? "Each line is a coupling." : "Zoom in to see the couplings as lines."} The set-up reads the matrix alone: the positions are only for this picture.`;
    case "error":
      return ofError(view);
    case "strength": {
      const [all, strong] = scene.couplings;
      const largest = view.is_unsigned ? "in its row, of either sign" : "negative one in its row";
      const rule = view.is_classical
        ? `times the largest ${largest}`
        : "times the geometric mean of the two diagonal entries";
      const arrows = scene.edges?.one_way.length
        ? " An arrow runs to a point that depends on the other, but not the other on it."
        : "";
      return `A coupling is strong if its size is at least θ = ${view.strength} ${rule}. Here ${percent(strong, all)} of them are.${arrows}`;
    }
    case "points":
      return ofTurn(view, turn);
    case "interpolation":
      return scene.picked ? ofWeights(scene.picked, view.is_classical) : "Click a point.";
  }
}

function ofError({ scene: { roughness } }: SetupView): string {
  if (!roughness) return "The smoother leaves no error to show here: it solves this level, or it overflows.";
  const [strong, weak] = [roughness.strong, roughness.weak].map((share) =>
    share === undefined ? "" : percent(share, 1),
  );
  const parts = [strong && `${strong} along strong connections`, weak && `${weak} along weak ones`];
  return `What ${roughness.sweeps} sweeps leave of a random error. Against its mean size, neighbours differ by ${parts.filter(Boolean).join(", and by ")}.`;
}

function ofTurn({ scene, levels, is_classical: isClassical }: SetupView, turn: number): string {
  const total = scene.turns.at(-1)?.number ?? 0;
  const latest = scene.turns.findLast(({ number }) => number <= turn);
  if (turn >= total) {
    const [fine = 0, coarse = 0] = [0, 1].map((down) => levels[scene.level + down]?.size.unknowns);
    const late = total - scene.first_pass;
    return isClassical
      ? `${coarse.toLocaleString("en")} of ${count(fine, "point")} are coarse (C), ${percent(coarse, fine)}. The others are fine (F).${late > 0 ? ` The second pass added ${late}.` : ""}`
      : ofAggregates(scene.aggregated, fine, coarse);
  }
  if (latest)
    return `Turn ${latest.number} of ${total}. ${isClassical ? ofSplitting(latest) : ofAggregating(latest)}`;
  return isClassical
    ? "Each point's measure is the number of points that depend strongly on it. The largest goes first."
    : "A point whose strong neighbours are all free will become the root of an aggregate.";
}

function ofAggregates(members: number, points: number, aggregates: number): string {
  const made = `${count(aggregates, "aggregate")}. Each aggregate is one unknown of the next level.`;
  if (members === points) return `${count(points, "point")} form ${made}`;
  const rest =
    points - members === 1 ? "The other point is" : `The other ${count(points - members, "point")} are`;
  return `${members.toLocaleString("en")} of ${count(points, "point")} form ${made} ${rest} in no aggregate, for lack of a strong connection, and left to the smoother.`;
}

function ofSplitting({ is_late: isLate, measure, others }: Turn): string {
  if (isLate)
    return "In the second pass, a point becomes C so that two strongly connected F points share one.";
  const effect =
    others > 0
      ? `${others === 1 ? "The undecided point that depends strongly on it becomes a fine (F) point" : `The ${count(others, "undecided point")} that depend strongly on it become fine (F) points`}. That raises the measures of the points on which the new F points depend.`
      : "No undecided point depends on it.";
  return `A point with the largest measure${measure === undefined ? "" : `, ${measure},`} becomes C. ${effect}`;
}

function ofAggregating({ is_late: isLate, others }: Turn): string {
  if (others > 0) return `A root takes ${count(others, "free neighbour")} into a new aggregate.`;
  return isLate ? "A point that was left over gets an aggregate." : "A point becomes an aggregate by itself.";
}

function ofWeights({ basis, sources, sum }: PickedPoint, isClassical: boolean): string {
  const listed = (weights: typeof basis) =>
    weights.length > 8 ? "" : `: ${weights.map(([, weight]) => formatNumber(weight, 2)).join(", ")}`;
  if (basis.length > 0)
    return `This ${isClassical ? "C point's" : "aggregate's"} basis function, its column of P, reaches ${count(basis.length, "point")}${listed(basis)}. Click ${isClassical ? "an F point" : "a point that is no root"} to see where it interpolates from.`;
  if (sources.length === 0)
    return "This point interpolates from no coarse point, so the smoother alone must deal with it.";
  return `This point interpolates from ${count(sources.length, isClassical ? "C point" : "aggregate")}${listed(sources)}. The weights add up to ${formatNumber(sum, 3)}. Click ${isClassical ? "a C point" : "a root"} to see its basis function.`;
}
