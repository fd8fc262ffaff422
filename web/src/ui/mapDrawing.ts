// A heat map's layout, axes and colour bar. All of it is on the canvas, so that an exported picture is whole.
import { formatNumber } from "./format.ts";
import { SHADES } from "./palettes.ts";
import { type Box, type Colouring, coordinate, drawRaster, type MapAxis, type Raster } from "./raster.ts";
import type { Theme } from "./theme.ts";

/** Room around the square, in rem. */
export const MARGINS = { left: 2.6, right: 5.2, top: 0.5, bottom: 2.2 };
/** The same without axes, and with the colour bar underneath. */
export const COMPACT_MARGINS = { left: 0.1, right: 0.1, top: 0.1, bottom: 1.9 };

const BAR: Raster = {
  width: 1,
  height: SHADES,
  values: Array.from({ length: SHADES }, (_, shade) => shade + 0.5),
};

/** The largest square that fits with its margins, centred. */
export function squareIn(size: { width: number; height: number }, rem: number, margins: typeof MARGINS): Box {
  const width = size.width - (margins.left + margins.right) * rem;
  const height = size.height - (margins.top + margins.bottom) * rem;
  const side = Math.max(0, Math.floor(Math.min(width, height)));
  const left = Math.round(margins.left * rem + (width - side) / 2);
  return { left, top: Math.round(margins.top * rem + (height - side) / 2), width: side, height: side };
}

/** Sizes and clears a canvas for the screen's density, and returns a context in CSS pixels. */
export function prepare(canvas: HTMLCanvasElement | null, size: { width: number; height: number }) {
  const context = canvas?.getContext("2d");
  if (!canvas || !context || !size.width || !size.height) return undefined;
  const [width, height] = [
    Math.round(size.width * devicePixelRatio),
    Math.round(size.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
  context.clearRect(0, 0, size.width, size.height);
  return context;
}

interface Labels {
  x: MapAxis;
  y: MapAxis;
  barLabel: string;
  barFormat?(value: number): string;
  compact?: boolean;
}

export function drawFrame(
  context: CanvasRenderingContext2D,
  box: Box,
  labels: Labels,
  colouring: Colouring,
  theme: Theme,
) {
  const { rem } = theme;
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const bar = labels.compact
    ? { ...box, top: Math.round(bottom + 0.35 * rem), height: Math.round(0.35 * rem) }
    : { ...box, left: Math.round(right + 0.6 * rem), width: Math.round(0.6 * rem) };
  drawRaster(context, labels.compact ? { ...BAR, width: SHADES, height: 1 } : BAR, bar, {
    ...colouring,
    range: [0, SHADES],
  });
  context.strokeStyle = theme.token("line-strong");
  for (const { left, top, width, height } of [box, bar])
    context.strokeRect(left - 0.5, top - 0.5, width + 1, height + 1);

  context.fillStyle = theme.token("muted");
  context.font = theme.font;
  context.textBaseline = "middle";
  const write = (text: string, x: number, y: number, align: CanvasTextAlign, turned = false) => {
    context.save();
    context.translate(x, y);
    context.rotate(turned ? -Math.PI / 2 : 0);
    context.textAlign = align;
    context.fillText(text, 0, 0);
    context.restore();
  };
  const [low, high] = colouring.range;
  const format = labels.barFormat ?? ((value: number) => formatNumber(value, 2));
  if (labels.compact) {
    write(format(low), box.left, bottom + 1.4 * rem, "left");
    write(format(high), right, bottom + 1.4 * rem, "right");
    return;
  }

  for (const [text, share] of ticks(labels.x))
    write(text, box.left + share * box.width, bottom + 0.75 * rem, "center");
  for (const [text, share] of ticks(labels.y))
    write(text, box.left - 0.35 * rem, bottom - share * box.height, "right");
  write(labels.x.label, box.left + box.width / 2, bottom + 1.7 * rem, "center");
  write(labels.y.label, box.left - 2.1 * rem, box.top + box.height / 2, "center", labels.y.label.length > 2);

  const beside = bar.left + bar.width + 0.3 * rem;
  const middle = format(low / 2 + high / 2);
  write(format(high), beside, box.top + 0.2 * rem, "left");
  write(middle, beside, box.top + box.height / 2, "left");
  write(format(low), beside, bottom - 0.2 * rem, "left");
  write(
    labels.barLabel,
    beside + context.measureText(middle).width + 0.9 * rem,
    box.top + box.height / 2,
    "center",
    true,
  );
}

function ticks(axis: MapAxis): [string, number][] {
  const labels = axis.ticks ?? [0, 0.5, 1].map((share) => formatNumber(coordinate(axis, share)));
  return labels.map((label, index) => [label, index / (labels.length - 1)]);
}
