// What the pictures of a run are called.
import type { Picture, Quantity } from "#bindings";

const NAMES: Record<Quantity, string> = {
  error: "error",
  residual: "residual",
  solution: "solution",
  correction: "correction",
  "right-hand-side": "right-hand side",
  prolonged: "prolonged correction",
};

/** h, 2h, 4h and so on. */
export function meshName(level: number): string {
  return level === 0 ? "h" : `${2 ** level}h`;
}

export function quantityName({ quantity }: Picture): string {
  return NAMES[quantity];
}

export function pictureName(picture: Picture, spectral: boolean): string {
  const name = `${spectral ? "spectrum of the " : ""}${quantityName(picture)}`;
  return picture.level === 0 ? name : `${name} on ${meshName(picture.level)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
