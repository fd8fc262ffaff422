import type { Frame, Picture } from "#bindings";

/** The ghost widens a plot's scale by at most this factor. Beyond it, the plot is magnified and has no ghost. */
export const GHOST_REACH = 4;

/** On a line: the first error, if it fits behind a picture of this scale, and the scale that holds both. */
export function withGhost(frame: Frame, scale: number): { ghost?: Picture; scale: number } {
  const { first, picture, position } = frame;
  const fits = first && picture.quantity === "error" && first.largest <= GHOST_REACH * scale;
  if (!fits || position.cycle + position.step === 0) return { scale };
  return { ghost: first, scale: Math.max(scale, first.largest) };
}
