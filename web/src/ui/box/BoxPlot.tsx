import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { DataButton } from "../DataButton.tsx";
import { type Exported, type Figure, useFigure } from "../figures.ts";
import { describePoint } from "../HeatMap.tsx";
import { drawColourBar, fittingHeight, layOutMap, naturalHeight, prepare } from "../mapDrawing.ts";
import type { Palette } from "../palettes.ts";
import { coordinate, indexAt, type MapAxis, snapped, tabulateRaster } from "../raster.ts";
import type { TableData } from "../tableData.ts";
import { theme } from "../theme.ts";
import { useSize } from "../useSize.ts";
import "./box.css";
import { boxPainter, drawRails, type Slices } from "./drawing.ts";
import {
  AXES,
  axesWithin,
  farWalls,
  type Pixel,
  placeOn,
  project,
  sliceUnder,
  type Triple,
  triple,
} from "./projection.ts";
import { type Handling, useHandling } from "./useHandling.ts";

interface Props extends Handling {
  title: string;
  hideTitle?: boolean;
  /** What the box shows, in a sentence, for those who cannot see it. */
  description?: string;
  slices: Slices;
  /** The shape of the box. */
  lengths: Triple;
  axes: Triple<MapAxis>;
  palette: Palette;
  range: readonly [number, number];
  barLabel?: string;
  barFormat?(value: number): string;
  /** Takes the height that a flex column leaves, instead of following its width. */
  fill?: boolean;
  /** Leaves out the ends of the axes, and puts the colour bar underneath. */
  compact?: boolean;
  /** The words for the value under the pointer. On a wall, its place lacks the coordinate across that wall. */
  readout?(value: number, place: Triple<number | undefined>): string;
  exported?: Exported;
  /** A click on a slice. */
  onPick?(place: Triple): void;
  /** Gives about the longest side of the box in CSS pixels. */
  onResize?(side: number): void;
}

/** A box that turns, with three slices through a field. */
export function BoxPlot(props: Props) {
  const { title, slices, axes, palette, range, barLabel = "", compact } = props;
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(area);
  const look = theme.value;
  const arrange = (size: { width: number; height: number }, rem: number, compact = false) => {
    const layout = layOutMap(size, rem, compact);
    // The box has its labels on itself, so it also takes the room of a map's lower axis.
    const box = { ...layout.box, height: layout.box.height + (compact ? 0 : 1.7 * rem) };
    return { layout, box, view: project(props.angles, props.lengths, box) };
  };
  const { layout, box, view } = arrange(size, look.rem, compact);
  const colouring = { palette, range, dark: look.dark };
  const draw = useMemo(() => boxPainter(slices, colouring, look), [slices, look, palette, String(range)]);
  const knobs = props.onSlide && slices.at;

  useLayoutEffect(() => props.onResize?.(box.width / 2), [box.width]);
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (!context) return;
    draw(context, view);
    drawRails(context, view, { axes, knobs, compact }, look);
    drawColourBar(context, layout, { label: barLabel, format: props.barFormat }, colouring, look);
  }, [draw, size, props.angles.turn, props.angles.tilt, barLabel, String(props.lengths)]);

  const figure: Figure = {
    title,
    canvas: () => canvas.current,
    drawing: {
      draw(context, size, look) {
        const [{ layout, view }, colours] = [arrange(size, look.rem), { ...colouring, dark: look.dark }];
        boxPainter(slices, colours, look)(context, view);
        drawRails(context, view, { axes }, look);
        drawColourBar(context, layout, { label: barLabel, format: props.barFormat }, colours, look);
      },
      heightAt: fittingHeight,
    },
    table: () => tabulateSlices(slices, axes, barLabel || "value"),
    ...props.exported,
  };
  useFigure(figure);

  const under = (pixel: Pixel) => sliceUnder(view, slices.at ?? farWalls(view), pixel);
  const { handlers, hover, isOnKnob } = useHandling(props, { view, knobs, rem: look.rem }, (pixel) => {
    const hit = under(pixel);
    if (hit) props.onPick?.(hit.place);
  });
  const words = ({ normal, across, up, place }: NonNullable<ReturnType<typeof under>>) => {
    const raster = slices.rasters[normal];
    const index = indexAt(raster, raster.height, up) * raster.width + indexAt(raster, raster.width, across);
    const [x, y] = [snapped(raster, raster.width, across), snapped(raster, raster.height, up)];
    const node = placeOn(normal, place[normal], x, y);
    const [value, named] = [
      raster.values[index] ?? Number.NaN,
      AXES.map((axis) => coordinate(axes[axis], node[axis])),
    ];
    const known = triple((axis) => (slices.at || axis !== normal ? named[axis] : undefined));
    return props.readout?.(value, known) ?? describePoint(value, named);
  };
  const hit = hover && under(hover);
  const slides = props.onNudge ? ", and X, Y and Z move its slices, backwards with Shift" : "";

  return (
    <figure class={`plot map box ${layout.arrangement} ${props.fill ? "fill" : ""}`}>
      <figcaption class={props.hideTitle ? "visually-hidden" : undefined}>{title}</figcaption>
      <div
        class="plot-area"
        ref={area}
        style={props.fill ? undefined : { height: `${naturalHeight(size.width, look.rem, compact)}px` }}
      >
        <canvas ref={canvas} role="img" aria-label={`${title}. ${props.description ?? ""}`} />
        <div
          class={`box-handle draggable ${isOnKnob ? "on-knob" : ""}`}
          role="application"
          aria-label={`${title}: the arrow keys turn the box${slides}`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys turn the box
          tabIndex={0}
          style={Object.fromEntries(Object.entries(box).map(([side, pixels]) => [side, `${pixels}px`]))}
          {...handlers}
        >
          <div class="readout" hidden={!hit}>
            {hit && words(hit)}
          </div>
        </div>
      </div>
      <DataButton {...figure} />
    </figure>
  );
}

/** One slice after another. A wall leaves the coordinate across it empty. */
export function tabulateSlices({ rasters, at }: Slices, axes: Triple<MapAxis>, label: string): TableData {
  const rows = AXES.flatMap((normal) => {
    const [across, up] = axesWithin(normal);
    const own = at ? coordinate(axes[normal], at[normal]) : "";
    const flat = tabulateRaster(rasters[normal], axes[across], axes[up], label);
    return flat.rows.slice().map((row) => [...row.slice(0, normal), own, ...row.slice(normal)]);
  });
  return { columns: [...axes.map((axis) => axis.label), label], rows };
}
