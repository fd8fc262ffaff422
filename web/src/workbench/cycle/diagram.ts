// The cycle diagram: time runs to the right, and coarser grids lie lower.
import type { Action } from "#bindings";
import type { Theme } from "../../ui/theme.ts";

export type Plan = readonly (readonly [number, Action])[];

/** Room for the names of the grids on the left, and for the dots on the other sides, in rem. */
const MARGIN = { left: 2.5, other: 0.45 };

/** How much of the width each action takes. Transfers take most, so that a V looks like a V. */
const WIDTHS: Partial<Record<Action, number>> = {
  restrict: 4,
  prolong: 4,
  "restrict-problem": 4,
  interpolate: 4,
};

/** The actions that name the finer of two levels, and leave their result on the coarser. */
const LEADS_DOWN: readonly Action[] = ["restrict", "restrict-problem", "inject", "tau", "subtract"];

/** Where the path stands before the first step and after each, in CSS pixels. */
export function layOut(
  plan: Plan,
  names: readonly string[],
  size: { width: number; height: number },
  rem: number,
) {
  const [levels, letters] = [names.length, Math.max(...names.map((name) => name.length))];
  const [left, edge] = [Math.max(MARGIN.left, 0.4 * letters + 0.5) * rem, MARGIN.other * rem];
  const total = plan.reduce((sum, [, action]) => sum + (WIDTHS[action] ?? 1), 0);
  const unit = Math.min((size.width - left - edge) / (total || 1), 2 * rem);
  const rise = Math.min((size.height - 2 * edge) / (levels - 1 || 1), 2 * rem);
  const heightOf = (level: number) => size.height / 2 + rise * (level - (levels - 1) / 2);
  let x = left;
  const stops = plan.map(([level, action]) => {
    x += unit * (WIDTHS[action] ?? 1);
    return { x, y: heightOf(level + Number(LEADS_DOWN.includes(action))), action };
  });
  return {
    names,
    left,
    unit,
    rise,
    heightOf,
    stops: [{ x: left, y: heightOf(0), action: undefined }, ...stops],
  };
}

export type Layout = ReturnType<typeof layOut>;

/** Draws the path, in full colour up to step `done`. With no step done, all of it is. */
export function drawDiagram(
  context: CanvasRenderingContext2D,
  layout: Layout,
  width: number,
  done: number,
  theme: Theme,
) {
  const { names, left, unit, rise, heightOf, stops } = layout;
  const { rem, token } = theme;
  context.font = theme.font.replace(/\d+/, String(Math.round(0.68 * rem)));
  context.textAlign = "right";
  context.textBaseline = "middle";
  const labelEvery = Math.ceil((0.75 * rem) / rise);
  for (const [level, name] of names.entries()) {
    context.fillStyle = token("line");
    context.fillRect(left, Math.round(heightOf(level)), width, 1);
    context.fillStyle = token("muted");
    if (level % labelEvery === 0)
      context.fillText(name, left - 0.45 * rem, heightOf(level), left - 0.5 * rem);
  }

  const radius = Math.min(0.2 * rem, 0.9 * unit);
  // A W-cycle on many grids has more steps than the diagram has pixels.
  const stride = Math.ceil(stops.length / (8 * width));
  const trace = (part: typeof stops, colour: string) => {
    context.strokeStyle = colour;
    context.lineWidth = unit > 1.5 ? rem / 11 : 0.75;
    context.lineJoin = "round";
    context.beginPath();
    for (const [index, { x, y }] of part.entries()) if (index % stride === 0) context.lineTo(x, y);
    context.stroke();
    for (const { x, y, action } of radius > 1.2 ? part : []) {
      if (action !== "solve" && !action?.endsWith("smooth")) continue;
      context.beginPath();
      if (action === "solve") context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fillStyle = action === "solve" ? token("surface") : colour;
      context.fill();
      if (action === "solve") context.stroke();
    }
  };
  if (done > 0) trace(stops.slice(done), token("line-strong"));
  trace(done > 0 ? stops.slice(0, done + 1) : stops, token("accent"));

  const now = done > 0 ? stops[done] : undefined;
  if (!now) return;
  context.beginPath();
  context.arc(now.x, now.y, 0.33 * rem, 0, 2 * Math.PI);
  context.fillStyle = token("ink");
  context.strokeStyle = token("surface");
  context.lineWidth = 2;
  context.fill();
  context.stroke();
}
