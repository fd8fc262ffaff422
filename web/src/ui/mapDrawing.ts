// A heat map's layout, axes and colour bar. All of it is on the canvas, so that an exported picture is whole.
import { standIn } from "./capture.ts";
import { formatNumber } from "./format.ts";
import { SHADES } from "./palettes.ts";
import { type Box, type Colouring, coordinate, type MapAxis, paint } from "./raster.ts";
import type { Theme } from "./theme.ts";

/** Room around the map in rem: with the colour bar beside it, below it, or below it without axes. */
const MARGINS = {
  beside: { left: 2.6, right: 5.5, top: 0.5, bottom: 2.2 },
  below: { left: 2.6, right: 0.6, top: 0.5, bottom: 4 },
  compact: { left: 0.1, right: 0.1, top: 0.1, bottom: 1.9 },
};

type Arrangement = keyof typeof MARGINS;
type Size = { width: number; height: number };

export interface MapLayout {
  arrangement: Arrangement;
  box: Box;
}

const ramps = new Map<string, HTMLCanvasElement>();

/** The largest rectangle of this aspect that fits with its margins, centred. The bar goes below only if that gains much. */
export function layOutMap(size: Size, rem: number, compact = false, aspect = 1): MapLayout {
  const fit = (arrangement: Arrangement) => {
    const { left, right, top, bottom } = MARGINS[arrangement];
    const [width, height] = [size.width - (left + right) * rem, size.height - (top + bottom) * rem];
    const across = Math.max(0, Math.floor(Math.min(width, height * aspect)));
    const up = Math.round(across / aspect);
    const corner = {
      left: Math.round(left * rem + (width - across) / 2),
      top: Math.round(top * rem + (height - up) / 2),
    };
    return { arrangement, box: { ...corner, width: across, height: up } };
  };
  if (compact) return fit("compact");
  const [beside, below] = [fit("beside"), fit("below")];
  // The bar runs along a side, and needs room there for its numbers.
  if (aspect > 2 || aspect < 0.5) return aspect > 1 ? below : beside;
  return below.box.width > 1.12 * beside.box.width ? below : beside;
}

/** The height at which a map fills a width. */
export function naturalHeight(width: number, rem: number, compact = false): number {
  const { left, right, top, bottom } = MARGINS[compact ? "compact" : "beside"];
  return Math.min(width - (left + right - top - bottom) * rem, 22 * rem);
}

/** The height at which a map of this aspect fills a width and leaves no room above or below it. */
export function fittingHeight(width: number, rem: number, aspect = 1): number {
  const { arrangement, box } = layOutMap({ width, height: 0.8 * width }, rem, false, aspect);
  return box.height + (MARGINS[arrangement].top + MARGINS[arrangement].bottom) * rem + 1;
}

/** Sizes and clears a canvas for the screen's density, and returns a context in CSS pixels. */
export function prepare(canvas: HTMLCanvasElement | null, size: Size) {
  const context = canvas?.getContext("2d");
  if (!canvas || !context || !size.width || !size.height) return undefined;
  const other = standIn(canvas, size);
  if (other) return other;
  const [width, height] = [
    Math.round(size.width * devicePixelRatio),
    Math.round(size.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
  context.clearRect(0, 0, size.width, size.height);
  return context;
}

type Context = CanvasRenderingContext2D;

export function drawAxes(
  context: Context,
  { arrangement, box }: MapLayout,
  x: MapAxis,
  y: MapAxis,
  theme: Theme,
): void {
  const { rem } = theme;
  const write = pen(context, box, theme);
  if (arrangement === "compact") return;
  const bottom = box.top + box.height;
  for (const [text, share] of ticks(x, box.width > 5 * rem))
    write(text, box.left + share * box.width, bottom + 0.75 * rem, "center");
  const upright = ticks(y, box.height > 3 * rem);
  for (const [text, share] of upright)
    write(text, box.left - 0.35 * rem, bottom - share * box.height, "right");
  write(x.label, box.left + box.width / 2, bottom + 1.65 * rem, "center");
  // A long number halfway up takes the name's place.
  const down = upright.some(([text, share]) => share === 0.5 && text.length > 4) ? 0.25 : 0.5;
  write(y.label, box.left - 2.15 * rem, box.top + down * box.height, "center", y.label.length > 1);
}

interface Legend {
  label: string;
  format?(value: number): string;
}

export function drawColourBar(
  context: Context,
  { arrangement, box }: MapLayout,
  legend: Legend,
  colouring: Colouring,
  theme: Theme,
): void {
  const { rem } = theme;
  const { label, format = (value: number) => formatNumber(value, 2) } = legend;
  const [low, high] = colouring.range;
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const upright = arrangement === "beside";
  const bar = upright
    ? { ...box, left: Math.round(right + 0.6 * rem), width: Math.round(0.6 * rem) }
    : {
        ...box,
        top: Math.round(bottom + (MARGINS[arrangement].bottom - 1.55) * rem),
        height: Math.round(0.35 * rem),
      };
  context.drawImage(ramp(colouring, upright), bar.left, bar.top, bar.width, bar.height);
  const write = pen(context, bar, theme);
  if (!upright) {
    const line = bar.top + 1.05 * rem;
    // Under a narrow map the two ends stand outside the bar.
    const narrow = box.width < 5 * rem;
    write(format(low), box.left, line, narrow ? "right" : "left");
    write(format(high), right, line, narrow ? "left" : "right");
    if (arrangement === "below") write(label, box.left + box.width / 2, line, "center");
    return;
  }
  const [beside, halfway] = [bar.left + bar.width + 0.3 * rem, box.top + box.height / 2];
  const middle = format(low / 2 + high / 2);
  const room = context.measureText(middle).width;
  const fits = !label || room < 2.4 * rem;
  write(format(high), beside, box.top + 0.2 * rem, "left");
  write(format(low), beside, bottom - 0.2 * rem, "left");
  if (fits) write(middle, beside, halfway, "left");
  write(label, beside + (fits ? room + 0.9 * rem : 0.5 * rem), halfway, "center", true);
}

/** A palette's colours in a line. */
function ramp({ palette, dark }: Colouring, upright: boolean): HTMLCanvasElement {
  const key = String([palette, dark, upright]);
  const known = ramps.get(key);
  if (known) return known;
  const values = Array.from({ length: SHADES }, (_, shade) => shade + 0.5);
  const raster = { width: upright ? 1 : SHADES, height: upright ? SHADES : 1, values };
  const canvas = paint(raster, { palette, dark, range: [0, SHADES] });
  ramps.set(key, canvas);
  return canvas;
}

/** Outlines a box, and returns a function that writes labels. */
function pen(context: Context, { left, top, width, height }: Box, theme: Theme) {
  context.strokeStyle = theme.token("line-strong");
  context.strokeRect(left - 0.5, top - 0.5, width + 1, height + 1);
  context.fillStyle = theme.token("muted");
  context.font = theme.font;
  context.textBaseline = "middle";
  return (text: string, x: number, y: number, align: CanvasTextAlign, turned = false) => {
    context.save();
    context.translate(x, y);
    context.rotate(turned ? -Math.PI / 2 : 0);
    context.textAlign = align;
    context.fillText(text, 0, 0, align === "left" ? 4 * theme.rem : undefined);
    context.restore();
  };
}

export function ticks(axis: MapAxis, roomy: boolean): [string, number][] {
  const labels =
    axis.ticks ?? (roomy ? [0, 0.5, 1] : [0, 1]).map((share) => formatNumber(coordinate(axis, share)));
  return labels.map((label, index) => [label, index / (labels.length - 1)]);
}
