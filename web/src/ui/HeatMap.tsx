import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { DataButton } from "./DataButton.tsx";
import { type Exported, type Figure, useFigure } from "./figures.ts";
import { formatNumber } from "./format.ts";
import {
  drawAxes,
  drawColourBar,
  fittingHeight,
  layOutMap,
  type MapLayout,
  naturalHeight,
  prepare,
} from "./mapDrawing.ts";
import { MapAspect } from "./mapShape.tsx";
import type { Palette } from "./palettes.ts";
import {
  coordinate,
  drawRaster,
  indexAt,
  type MapAxis,
  naturalRange,
  type Raster,
  snapped,
  tabulateRaster,
} from "./raster.ts";
import { type Theme, theme } from "./theme.ts";
import { useSize } from "./useSize.ts";

export type { Raster } from "./raster.ts";

/** A place on the map in shares of the sides, and the nearest value with its column, row and place in the axes' units. */
export interface MapPoint {
  x: number;
  y: number;
  shares: { x: number; y: number };
  column: number;
  row: number;
  value: number;
}

interface Props {
  title: string;
  hideTitle?: boolean;
  /** What the map shows, in a sentence, for those who cannot see it. */
  description?: string;
  raster: Raster;
  palette?: Palette;
  range?: readonly [number, number];
  x?: MapAxis;
  y?: MapAxis;
  /** The width over the height. A map is square without one. */
  aspect?: number;
  barLabel?: string;
  barFormat?(value: number): string;
  /** Takes the height that a flex column leaves, instead of following its width. */
  fill?: boolean;
  /** Leaves out the axes, and puts the colour bar underneath. */
  compact?: boolean;
  /** The words for the point under the pointer, in place of its value and position. */
  readout?(point: MapPoint): string;
  onHover?(point: MapPoint | undefined): void;
  /** A click, or Enter after the arrow keys. */
  onPick?(point: MapPoint): void;
  /** Gives the longer side in CSS pixels. */
  onResize?(side: number): void;
  exported?: Exported;
  /** A label on the top edge of the map. If it is wider than the map, it extends away from the colour bar. */
  badge?: ComponentChildren;
  /** HTML that lies over the map. */
  cover?: ComponentChildren;
  /** SVG drawn over the map, in a box from 0 to 1 with y down. Strokes are measured in pixels. */
  children?: ComponentChildren;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

export function HeatMap(props: Props) {
  const {
    title,
    raster,
    palette = "diverging",
    x = { label: "x" },
    y = { label: "y" },
    barLabel = "",
    aspect = 1,
  } = props;
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(area);
  const look = theme.value;
  const layout = layOutMap(size, look.rem, props.compact, aspect);
  const { box } = layout;
  const [cursor, setCursor] = useState<{ across: number; up: number; keyed?: boolean }>();

  const longer = Math.max(box.width, box.height);
  useLayoutEffect(() => props.onResize?.(longer), [longer]);
  const draw = (context: CanvasRenderingContext2D, layout: MapLayout, look: Theme) => {
    const colouring = { palette, range: props.range ?? naturalRange(raster, palette), dark: look.dark };
    drawRaster(context, raster, layout.box, colouring);
    drawAxes(context, layout, x, y, look);
    drawColourBar(context, layout, { label: barLabel, format: props.barFormat }, colouring, look);
    return layout.box;
  };
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (context) draw(context, layout, look);
  }, [
    raster,
    size,
    look,
    palette,
    barLabel,
    String([props.range, x.range, y.range]),
    x.label,
    y.label,
    aspect,
  ]);

  const figure: Figure = {
    title,
    canvas: () => canvas.current,
    drawing: {
      draw: (context, size, look) => draw(context, layOutMap(size, look.rem, false, aspect), look),
      heightAt: (width, rem) => fittingHeight(width, rem, aspect),
    },
    table: () => tabulateRaster(raster, x, y, barLabel || "value"),
    ...props.exported,
  };
  useFigure(figure);

  const pointAt = ({ across, up }: { across: number; up: number }): MapPoint => {
    const [column, row] = [indexAt(raster, raster.width, across), indexAt(raster, raster.height, up)];
    const value = raster.values[row * raster.width + column] ?? Number.NaN;
    return {
      x: coordinate(x, snapped(raster, raster.width, across)),
      y: coordinate(y, snapped(raster, raster.height, up)),
      shares: { x: across, y: up },
      column,
      row,
      value,
    };
  };
  const moveTo = (place: typeof cursor) => {
    setCursor(place);
    props.onHover?.(place && pointAt(place));
  };
  const under = (event: MouseEvent) => {
    const { left, bottom, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    return { across: clamp((event.clientX - left) / width), up: clamp((bottom - event.clientY) / height) };
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { across = 0.5, up = 0.5 } = cursor ?? {};
    const [dx, dy] = ARROWS[event.key] ?? [0, 0];
    const step = (count: number) => 1 / Math.min(32, count - Number(raster.vertices ?? 0));
    if (event.key === "Enter") props.onPick?.(pointAt({ across, up }));
    // After a click the arrows stay with the page, where a presenter steps with them.
    else if (cursor?.keyed && (dx || dy))
      moveTo({
        across: clamp(across + dx * step(raster.width)),
        up: clamp(up + dy * step(raster.height)),
        keyed: true,
      });
    else return;
    event.preventDefault();
  };
  const point = cursor && pointAt(cursor);
  const place = Object.fromEntries(Object.entries(box).map(([side, pixels]) => [side, `${pixels}px`]));

  return (
    <figure
      class={`plot map ${layout.arrangement} ${props.fill ? "fill" : ""} ${props.onPick ? "pickable" : ""}`}
    >
      <figcaption class={props.hideTitle ? "visually-hidden" : undefined}>{title}</figcaption>
      <div
        class="plot-area"
        ref={area}
        style={props.fill ? undefined : { height: `${naturalHeight(size.width, look.rem, props.compact)}px` }}
      >
        <canvas ref={canvas} role="img" aria-label={`${title}. ${props.description ?? ""}`} />
        <div
          class="map-square"
          role="application"
          aria-label={`${title}: the arrow keys read values${props.onPick ? ", and Enter picks a point" : ""}`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move a cursor over the map
          tabIndex={0}
          style={place}
          onPointerMove={(event) => moveTo(under(event))}
          onPointerLeave={() => moveTo(undefined)}
          onFocus={(event) =>
            event.currentTarget.matches(":focus-visible") && moveTo({ across: 0.5, up: 0.5, keyed: true })
          }
          onBlur={() => moveTo(undefined)}
          onClick={(event) => props.onPick?.(pointAt(under(event)))}
          onKeyDown={onKeyDown}
        >
          <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
            <MapAspect.Provider value={aspect}>{props.children}</MapAspect.Provider>
            {cursor?.keyed && (
              <ellipse
                class="map-cursor"
                cx={cursor.across}
                cy={1 - cursor.up}
                rx={(0.02 * longer) / box.width}
                ry={(0.02 * longer) / box.height}
              />
            )}
          </svg>
          <div class="readout" aria-live={cursor?.keyed ? "polite" : "off"} hidden={!point}>
            {point && (props.readout?.(point) ?? describePoint(point.value, [point.x, point.y]))}
          </div>
        </div>
        {props.cover && (
          <div class="map-cover" style={place}>
            {props.cover}
          </div>
        )}
        {props.badge && (
          <div class="map-badge" style={{ width: `${box.left + box.width}px` }}>
            <div style={{ minWidth: `${box.width}px` }}>{props.badge}</div>
          </div>
        )}
      </div>
      <DataButton {...figure} />
    </figure>
  );
}

function clamp(share: number): number {
  return Math.max(0, Math.min(1, share));
}

export function describePoint(value: number, place: readonly number[]): string {
  return `${formatNumber(value, 4)} at (${place.map((coordinate) => formatNumber(coordinate)).join(", ")})`;
}
