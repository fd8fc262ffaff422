import "../box/box.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { drawRails } from "../box/drawing.ts";
import { project } from "../box/projection.ts";
import { type Handling, useHandling } from "../box/useHandling.ts";
import { DataButton } from "../DataButton.tsx";
import { type Exported, type Figure, useFigure } from "../figures.ts";
import { drawColourBar, fittingHeight, layOutMap, prepare } from "../mapDrawing.ts";
import type { Palette } from "../palettes.ts";
import { type MapAxis, type Raster, tabulateRaster } from "../raster.ts";
import { type Theme, theme } from "../theme.ts";
import { useSize } from "../useSize.ts";
import { drawSurface } from "./drawing.ts";

interface Props extends Pick<Handling, "angles" | "onTurn"> {
  title: string;
  hideTitle?: boolean;
  /** What the surface shows, in a sentence, for those who cannot see it. */
  description?: string;
  raster: Raster;
  palette: Palette;
  /** The values at the floor and at the ceiling. */
  range: readonly [number, number];
  x: MapAxis;
  y: MapAxis;
  /** The domain's width over its depth. */
  aspect: number;
  barLabel?: string;
  /** Leaves out the ends of the axes, and puts the colour bar underneath. */
  compact?: boolean;
  exported?: Exported;
}

/** The height of the range, as a share of the longer side. */
const RISE = 0.6;
/** The width of the picture over its height. */
const SHAPE = 1.15;

/** A field as a surface that turns. It takes the height that a flex column leaves. */
export function SurfacePlot(props: Props) {
  const { title, raster, palette, range, x, y, aspect, barLabel = "", compact } = props;
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(area);
  const look = theme.value;
  const arrange = (size: { width: number; height: number }, rem: number, compact = false) => {
    const layout = layOutMap(size, rem, compact, SHAPE);
    const { box } = layout;
    // A flat box needs less height than `project` keeps for turning it on end.
    const frame = { ...box, top: box.top - 0.15 * box.height, height: 1.3 * box.height };
    const view = project(props.angles, [Math.min(1, aspect), Math.min(1, 1 / aspect), RISE], frame);
    return { layout, view, compact };
  };
  const arranged = arrange(size, look.rem, compact);
  const { layout, view } = arranged;
  const { box } = layout;

  const draw = (
    context: CanvasRenderingContext2D,
    { layout, view, compact }: typeof arranged,
    look: Theme,
  ) => {
    const colouring = { palette, range, dark: look.dark };
    drawSurface(context, raster, view, colouring, look);
    drawRails(context, view, { axes: [x, y, { label: "", ticks: [] }], compact }, look);
    drawColourBar(context, layout, { label: barLabel }, colouring, look);
  };
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (context) draw(context, arranged, look);
  }, [raster, size, look, String([range, aspect, barLabel]), props.angles.turn, props.angles.tilt]);

  const figure: Figure = {
    title,
    canvas: () => canvas.current,
    drawing: {
      draw: (context, size, look) => void draw(context, arrange(size, look.rem), look),
      heightAt: (width, rem) => fittingHeight(width, rem, SHAPE),
    },
    table: () => tabulateRaster(raster, x, y, barLabel || "value"),
    ...props.exported,
  };
  useFigure(figure);
  const { handlers } = useHandling(props, { view, rem: look.rem }, () => {});
  return (
    <figure class={`plot map surface fill ${layout.arrangement}`}>
      <figcaption class={props.hideTitle ? "visually-hidden" : undefined}>{title}</figcaption>
      <div class="plot-area" ref={area}>
        <canvas ref={canvas} role="img" aria-label={`${title}, as a surface. ${props.description ?? ""}`} />
        <div
          class="box-handle draggable"
          role="application"
          aria-label={`${title}: the arrow keys turn the surface`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys turn the surface
          tabIndex={0}
          style={Object.fromEntries(Object.entries(box).map(([side, pixels]) => [side, `${pixels}px`]))}
          {...handlers}
        />
      </div>
      <DataButton {...figure} />
    </figure>
  );
}
