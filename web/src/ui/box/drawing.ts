// Three slices through a box. Each is one image under an affine map, so a plain 2D canvas is fast enough.
import { ticks } from "../mapDrawing.ts";
import { type Colouring, type MapAxis, paint, type Raster } from "../raster.ts";
import type { Theme } from "../theme.ts";
import {
  AXES,
  type Axis,
  axesWithin,
  farWalls,
  type Projection,
  placeOn,
  rail,
  sliceMatrix,
  type Triple,
  triple,
} from "./projection.ts";

type Context = CanvasRenderingContext2D;

/** The slices that are normal to x, y and z. */
export interface Slices {
  rasters: Triple<Raster>;
  /** Where they cross. Without it they lie on the far walls, as shadows do. */
  at?: Triple;
  /** An SVG path over each, in a box from 0 to 1 with y down. */
  lines?: Triple<string>;
}

export const SLICE_COLOURS = ["series-3", "series-4", "series-6"] as const;
/** In rem. An edge that is seen shorter than this has no room for labels or a knob. */
export const SHORTEST_RAIL = 2.5;

/** Colours the slices once, and returns what draws them from any side. A `plain` box has faint outlines. */
export function boxPainter(slices: Slices, colouring: Colouring, theme: Theme, plain = false) {
  const images = triple((axis) => paint(slices.rasters[axis], colouring));
  const lines = triple((axis) => new Path2D(slices.lines?.[axis]));
  return (context: Context, view: Projection) => {
    const at = slices.at ?? farWalls(view);
    context.save();
    context.imageSmoothingEnabled = false;
    context.lineJoin = context.lineCap = "round";
    stroke(context, edges(view, false), theme.token("line-strong"), 1);
    for (const { normal, part } of quarters(view, at)) {
      const matrix = sliceMatrix(view, normal, at[normal]);
      const outline = new Path2D();
      outline.addPath(new Path2D(`M${part[0]} ${part[1]}H${part[2]}V${part[3]}H${part[0]}z`), matrix);
      const downwards = matrix.multiply(new DOMMatrix([1, 0, 0, -1, 0, 1]));
      context.save();
      context.clip(outline);
      drawImage(context, images[normal], slices.rasters[normal], downwards);
      if (slices.lines?.[normal]) {
        const marks = new Path2D();
        marks.addPath(lines[normal], downwards);
        stroke(context, marks, theme.token("surface"), 2.5);
        stroke(context, marks, theme.token("ink"), 1);
      }
      context.restore();
      stroke(context, outline, theme.token(plain ? "line-strong" : SLICE_COLOURS[normal]), plain ? 1 : 1.5);
    }
    context.globalAlpha = 0.45;
    stroke(context, edges(view, true), theme.token("muted"), plain ? 0.5 : 1);
    context.restore();
  };
}

export function drawEmptyBox(context: Context, view: Projection, theme: Theme): void {
  for (const near of [false, true]) stroke(context, edges(view, near), theme.token("line-strong"), 1);
}

function drawImage(
  context: Context,
  image: HTMLCanvasElement,
  raster: Raster,
  { a, b, c, d, e, f }: DOMMatrix,
) {
  const inset = raster.vertices ? 0.5 : 0;
  const [width, height] = [raster.width - 2 * inset, raster.height - 2 * inset];
  context.save();
  context.transform(a, b, c, d, e, f);
  context.drawImage(image, -inset / width, -inset / height, raster.width / width, raster.height / height);
  context.restore();
}

/** The slices cut each other into twelve parts. Ordered by the side of each slice in turn, none hides a later one. */
function quarters({ towards }: Projection, at: Triple) {
  const all = AXES.flatMap((normal) =>
    [0, 1, 2, 3].map((corner) => {
      const [[across, up], [right, top]] = [axesWithin(normal), [corner % 2, corner >> 1]];
      const nearness = (axis: Axis, end: number) => 3 ** axis * (2 * end - 1) * (towards[axis] < 0 ? -1 : 1);
      const part = [at[across], at[up], right, top] as const;
      return { normal, part, order: nearness(across, right) + nearness(up, top) };
    }),
  );
  return all
    .filter(({ part }) => part[0] !== part[2] && part[1] !== part[3])
    .sort((a, b) => a.order - b.order);
}

/** The three edges that meet at the nearest corner, or the nine others. */
function edges(view: Projection, near: boolean): Path2D {
  const [path, far] = [new Path2D(), farWalls(view)];
  for (const axis of AXES) {
    const [across, up] = axesWithin(axis);
    for (const corner of [0, 1, 2, 3]) {
      if ((corner % 2 !== far[across] && corner >> 1 !== far[up]) !== near) continue;
      path.moveTo(...view.to(placeOn(axis, 0, corner % 2, corner >> 1)));
      path.lineTo(...view.to(placeOn(axis, 1, corner % 2, corner >> 1)));
    }
  }
  return path;
}

function stroke(context: Context, path: Path2D, colour: string, width: number): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: width });
  context.stroke(path);
}

/** Each axis's name and ends, and a knob where its slice lies. */
export function drawRails(
  context: Context,
  view: Projection,
  { axes, knobs, compact }: { axes: Triple<MapAxis>; knobs?: Triple; compact?: boolean },
  { rem, token, font }: Theme,
): void {
  context.save();
  Object.assign(context, { font, textAlign: "center", textBaseline: "middle" });
  for (const axis of AXES) {
    const { at, length } = rail(view, axis);
    if (length < SHORTEST_RAIL * rem) continue;
    context.fillStyle = token("muted");
    context.fillText(axes[axis].label, ...at(0.5, 0.95 * rem));
    for (const [text, share] of compact ? [] : ticks(axes[axis], false)) {
      if (share % 1 === 0) context.fillText(text, ...at(share + ((0.5 - share) * rem) / length, 0.85 * rem));
    }
    if (!knobs) continue;
    const knob = new Path2D();
    knob.arc(...at(knobs[axis]), (compact ? 0.25 : 0.36) * rem, 0, 2 * Math.PI);
    stroke(context, knob, token("surface"), 3);
    context.fillStyle = token(SLICE_COLOURS[axis]);
    context.fill(knob);
  }
  context.restore();
}
