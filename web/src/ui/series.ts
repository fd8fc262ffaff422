// What a line plot shows, and how it is drawn.

import type { Pen } from "./pen.ts";
import type { Watch } from "./tableData.ts";
import { type Color, seriesColor, type Theme } from "./theme.ts";

export interface Axis {
  label: string;
  log?: boolean;
  /** Either end may be `null`, to follow the data. */
  range?: readonly [number | null, number | null];
  /** Values that the axis reaches even if no curve does. */
  spans?: readonly number[];
  /** Puts ticks on whole numbers only. */
  integer?: boolean;
  /** Ticks of your own, with their labels. */
  ticks?: readonly { at: number; label: string }[];
}

export interface Points {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

/** A curve through the points in their order. It has a gap at NaN, and where a log axis meets zero. */
export interface Series extends Points {
  /** An empty label keeps the curve out of the legend. */
  label: string;
  /** Its name in a table, if it has no label. */
  name?: string;
  /** The points that a table lists, if they are not those that are drawn. */
  tabulated?(): Points;
  /** The same, if they must be computed first. */
  exact?(how: Watch): Promise<Points>;
  color?: Color;
  dashed?: boolean;
  faint?: boolean;
  /** Marks each point: `true`, or a radius in pixels. */
  points?: boolean | number;
  /** `false` leaves the points unjoined. */
  line?: boolean;
  /** Keeps the curve from widening the axes. */
  clipped?: boolean;
}

/** A vertical line at `x`, a horizontal one at `y`, or a ring where both are given. */
export interface Marker {
  x?: number;
  y?: number;
  label?: string;
  color?: Color;
}

/** From data to canvas pixels, of which there are `ratio` to a CSS pixel. */
export interface Projection {
  x(value: number): number;
  y(value: number): number;
  box: { left: number; top: number; width: number; height: number };
  ratio: number;
}

export function drawSeries(context: Pen, series: Series, to: Projection, color: string, rem: number): void {
  const unit = (to.ratio * rem) / 16;
  const radius = unit * (series.points === true ? 2.75 : series.points || 0);
  const trace = (mark: (x: number, y: number, joined: boolean) => void) => {
    context.beginPath();
    for (let index = 0, joined = false; index < series.x.length; index++) {
      const [x, y] = [to.x(series.x[index] ?? Number.NaN), to.y(series.y[index] ?? Number.NaN)];
      if (Number.isFinite(x + y)) mark(x, y, joined);
      joined = Number.isFinite(x + y);
    }
  };
  context.strokeStyle = context.fillStyle = color;
  context.globalAlpha = series.faint ? 0.35 : 1;
  context.lineJoin = "round";
  // Thousands of wide, jagged segments are slow to draw, and merge into a blot.
  context.lineWidth = series.x.length > 600 ? 1 : unit * (series.dashed || series.faint ? 1.5 : 2);
  context.setLineDash(series.dashed ? [6 * unit, 4 * unit] : []);
  if (series.line !== false) {
    trace((x, y, joined) => context[joined ? "lineTo" : "moveTo"](x, y));
    context.stroke();
  }
  if (!radius) return;
  trace((x, y) => {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  });
  context.fill();
}

export function drawMarker(context: Pen, marker: Marker, to: Projection, theme: Theme): void {
  const { box, ratio } = to;
  const x = marker.x === undefined ? undefined : to.x(marker.x);
  const y = marker.y === undefined ? undefined : to.y(marker.y);
  const ring = x !== undefined && y !== undefined;
  context.strokeStyle = context.fillStyle = theme.token(marker.color ?? (ring ? "ink" : "muted"));
  context.globalAlpha = 1;
  context.lineWidth = ratio * (ring ? 1.5 : 1);
  context.setLineDash(ring ? [] : [2 * ratio, 3 * ratio]);
  context.beginPath();
  if (ring) {
    context.arc(x, y, 5 * ratio, 0, 2 * Math.PI);
  } else {
    context.moveTo(x ?? box.left, y ?? box.top);
    context.lineTo(x ?? box.left + box.width, y ?? box.top + box.height);
  }
  context.stroke();
  const onRight = (x ?? box.left) < box.left + 0.7 * box.width;
  context.font = theme.font.replace(/\d+/, (size) => String(Number(size) * ratio));
  context.textAlign = onRight ? "left" : "right";
  context.textBaseline = "bottom";
  const top = Math.max((y ?? 0) - 3 * ratio, box.top + theme.rem * ratio);
  context.fillText(marker.label ?? "", (x ?? box.left) + (onRight ? 7 : -7) * ratio, top);
}

/** The curves that have a label, with their colours. Solid ones come first. */
export function legendOf(series: readonly Series[]): (Series & { color: Color })[] {
  return series
    .map((curve, index) => ({ ...curve, color: curve.color ?? seriesColor(index) }))
    .filter((curve) => curve.label)
    .sort((a, b) => Number(Boolean(a.dashed || a.faint)) - Number(Boolean(b.dashed || b.faint)));
}
