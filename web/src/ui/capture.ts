// A canvas drawn once more, off the screen and at any density. Its text is kept apart, to stay text.
import type { Pen } from "./pen.ts";
import { refreshTheme } from "./theme.ts";

export interface Capture {
  bitmap: HTMLCanvasElement;
  /** Each writes one label, in the canvas's CSS pixels. */
  labels: ((pen: Pen) => void)[];
}

const wanted = new WeakMap<HTMLCanvasElement, { density: number; found?: Capture }>();

/** A canvas that does not redraw itself through `prepare` is taken as it is. */
export async function capture(canvases: HTMLCanvasElement[], density: number): Promise<Capture[]> {
  for (const canvas of canvases) wanted.set(canvas, { density });
  refreshTheme();
  await new Promise((resume) => setTimeout(resume));
  const found = canvases.map((canvas) => wanted.get(canvas)?.found ?? { bitmap: canvas, labels: [] });
  for (const canvas of canvases) wanted.delete(canvas);
  return found;
}

/** The context that stands in for a canvas's own while it is captured. */
export function standIn(canvas: HTMLCanvasElement, size: { width: number; height: number }) {
  const request = wanted.get(canvas);
  if (!request) return undefined;
  const { context, ...found } = record(size, request.density);
  request.found = found;
  return context;
}

/** A context off the screen, with `density` pixels to a unit, and the capture that drawing on it fills. */
export function record(size: { width: number; height: number }, density: number) {
  const bitmap = document.createElement("canvas");
  const context = Object.assign(bitmap, {
    width: Math.round(density * size.width),
    height: Math.round(density * size.height),
  }).getContext("2d");
  if (!context) throw new Error("The browser has no room for the picture.");
  const labels: Capture["labels"] = [];
  context.scale(density, density);
  context.fillText = (...parameters) => {
    const { a, b, c, d, e, f } = new DOMMatrix().scale(1 / density).multiply(context.getTransform());
    const { font, fillStyle, textAlign, textBaseline, globalAlpha } = context;
    labels.push((pen) => {
      pen.save();
      pen.transform(a, b, c, d, e, f);
      Object.assign(pen, { font, fillStyle, textAlign, textBaseline, globalAlpha }).fillText(...parameters);
      pen.restore();
    });
  };
  return { context, bitmap, labels };
}
