// Dots, lines and labels between the points of a picture.
import type { Dot } from "#bindings";
import type { Pixel } from "../../ui/box/projection.ts";
import type { Theme } from "../../ui/theme.ts";
import type { Layout } from "./layout.ts";

export type Disc = readonly [Pixel, number];

/** Points closer than this many rem have no room for a number. */
const LEGIBLE = 0.85;

export class Pencil {
  private readonly pixels: Pixel[];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly dots: readonly Dot[],
    private readonly layout: Layout,
    readonly theme: Theme,
  ) {
    this.pixels = dots.map(({ place }) => layout.to(place));
  }

  at(dot: number): Pixel {
    return this.pixels[dot] ?? [0, 0];
  }

  /** The pixels to a point's nearest neighbour. */
  gap(dot: number): number {
    const gap = (this.dots[dot]?.spacing ?? 0) * this.layout.scale;
    return Math.max(2, Math.min(gap || this.theme.rem, 4 * this.theme.rem));
  }

  /** A disc that is this share of that distance in radius. */
  disc(dot: number, share: number): Disc {
    return [this.at(dot), share * this.gap(dot)];
  }

  /** One path, so that discs which overlap do not darken each other. */
  fill(discs: readonly Disc[], colour: string, alpha = 1, outline?: string): void {
    const { context, theme } = this;
    context.beginPath();
    for (const [[x, y], radius] of discs) {
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    Object.assign(context, { fillStyle: theme.token(colour), globalAlpha: alpha, lineWidth: 1.25 }).fill();
    context.globalAlpha = 1;
    if (outline) Object.assign(context, { strokeStyle: theme.token(outline) }).stroke();
  }

  /** `pairs` lists two dots for each line. An arrow points at the second. */
  lines(
    pairs: readonly number[],
    colour: string,
    lineWidth: number,
    { alpha = 1, arrows = false } = {},
  ): void {
    const { context } = this;
    context.beginPath();
    for (let index = 0; index < pairs.length; index += 2) {
      const [from = 0, to = 0] = [pairs[index], pairs[index + 1]];
      const [[x0, y0], [x1, y1]] = [this.at(from), this.at(to)];
      context.moveTo(x0, y0);
      context.lineTo(x1, y1);
      if (!arrows) continue;
      const [angle, size] = [Math.atan2(y1 - y0, x1 - x0), Math.min(0.25 * this.gap(to), 8)];
      const [x, y] = [0.35 * x0 + 0.65 * x1, 0.35 * y0 + 0.65 * y1];
      for (const side of [-0.5, 0.5]) {
        context.moveTo(x, y);
        context.lineTo(x - size * Math.cos(angle + side), y - size * Math.sin(angle + side));
      }
    }
    const strokeStyle = this.theme.token(colour);
    Object.assign(context, { strokeStyle, lineWidth, globalAlpha: alpha, lineCap: "round" }).stroke();
    context.globalAlpha = 1;
  }

  /** Writes on a point, if it has room for that many letters. */
  label(dot: number, text: string, colour = "ink"): void {
    const { context, theme } = this;
    if (this.gap(dot) < LEGIBLE * theme.rem * Math.max(1, text.length / 2.4)) return;
    const font = `600 ${Math.min(0.75 * theme.rem, 0.62 * this.gap(dot))}px ${theme.token("font")}`;
    Object.assign(context, {
      font,
      fillStyle: theme.token(colour),
      textAlign: "center",
      textBaseline: "middle",
    });
    context.fillText(text, ...this.at(dot));
  }
}
