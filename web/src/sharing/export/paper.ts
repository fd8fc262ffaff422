// What an exported picture is drawn on.
import type { Pen } from "../../ui/pen.ts";
import type { Box } from "../../ui/raster.ts";

export interface Paper {
  pen: Pen;
  bitmap(canvas: HTMLCanvasElement, box: Box): void;
  /** An `<svg>` element that needs no style sheet. */
  markup(svg: SVGSVGElement, box: Box): Promise<void>;
}

/** A canvas with `density` pixels to each unit. */
export function canvasPaper(size: { width: number; height: number }, density: number) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(density * size.width),
    height: Math.round(density * size.height),
  });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("The browser has no room for the picture.");
  pen.scale(canvas.width / size.width, canvas.height / size.height);
  const bitmap = (image: CanvasImageSource, { left, top, width, height }: Box) =>
    pen.drawImage(image, left, top, width, height);
  const markup = async (svg: SVGSVGElement, box: Box) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
    await image.decode();
    bitmap(image, box);
  };
  return { canvas, pen, bitmap, markup } satisfies Paper & { canvas: HTMLCanvasElement };
}
