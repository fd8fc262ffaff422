// What the pictures of a run are called.
import type { GridInfo, Picture, Quantity } from "#bindings";
import { runInfo } from "../../platform/state/run.ts";
import { count } from "../../ui/format.ts";
import type { Color } from "../../ui/theme.ts";

const NAMES: Record<Quantity, string> = {
  error: "error",
  residual: "residual",
  solution: "solution",
  correction: "correction",
  "right-hand-side": "right-hand side",
  prolonged: "prolonged correction",
  injected: "restricted solution",
  tau: "τ correction",
  "newton-step": "Newton step",
};

/** The name of a level of the current run: h, 2h, 4h×h and so on. */
export function meshName(level: number): string {
  return runInfo.value?.grids[level]?.name ?? (level === 0 ? "h" : `${2 ** level}h`);
}

/** A grid's cells in words. */
export function gridSize({ cells, is_turned, is_centred, unknowns }: GridInfo): string {
  if (cells.length === 0) return count(unknowns, "unknown");
  const size = new Set(cells).size > 1 ? `${cells.join(" × ")} cells` : `n = ${cells[0]}`;
  return is_turned ? `every second point of ${size}` : is_centred ? `${size}, cell-centred` : size;
}

export function quantityName({ quantity }: Picture): string {
  return NAMES[quantity];
}

/** The error is blue and the residual orange, here as on every other plot. */
export function colourOf({ quantity }: Picture): Color {
  if (quantity === "residual" || quantity === "right-hand-side") return "series-2";
  return quantity === "error"
    ? "series-1"
    : quantity === "correction" || quantity === "prolonged"
      ? "series-4"
      : "series-3";
}

export function pictureName(picture: Picture, spectral: boolean): string {
  const name = `${spectral ? "spectrum of the " : ""}${quantityName(picture)}`;
  return picture.level === 0 ? name : `${name} on ${meshName(picture.level).replace(/^\d+$/, "level $&")}`;
}

export function capitalized(text: string): string {
  return text.replace(/^[a-z]/, (initial) => initial.toUpperCase());
}
