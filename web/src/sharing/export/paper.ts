// What an exported picture is drawn on.
import type { Pen } from "../../ui/pen.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Paper {
  pen: Pen;
  /** The pixels to a unit that a bitmap needs. */
  density: number;
  /** Draws a bitmap with its corner at the origin. */
  bitmap(canvas: HTMLCanvasElement, size: Size): void;
}

/** A canvas with `density` pixels to each unit. */
export function canvasPaper(size: Size, density: number) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(density * size.width),
    height: Math.round(density * size.height),
  });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("The browser has no room for the picture.");
  pen.scale(canvas.width / size.width, canvas.height / size.height);
  const bitmap = (image: HTMLCanvasElement, { width, height }: Size) =>
    pen.drawImage(image, 0, 0, width, height);
  return { canvas, pen, density, bitmap } satisfies Paper & { canvas: HTMLCanvasElement };
}
