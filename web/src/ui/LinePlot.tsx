import { type ComponentChildren, render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Chart } from "./chart.ts";
import { DataButton } from "./DataButton.tsx";
import { type Exported, type Figure, useFigure } from "./figures.ts";
import { formatNumber } from "./format.ts";
import { tabulate, tabulateExactly } from "./plotTable.ts";
import type { Plotted } from "./ranges.ts";
import { legendOf } from "./series.ts";
import type { TableData } from "./tableData.ts";
import { theme } from "./theme.ts";
import { useSize } from "./useSize.ts";

export type { Axis, Marker, Series } from "./series.ts";

interface Props extends Plotted {
  title: string;
  /** Leaves the title to screen readers, where a heading already gives it. */
  hideTitle?: boolean;
  /** What the plot shows, in a sentence, for those who cannot see it. */
  description?: string;
  /** In rem. `"fill"` takes what a flex column leaves. */
  height?: number | "fill";
  /** The numbers behind the plot, if there is more to them than the curves. */
  table?(): TableData;
  exported?: Exported;
  onPick?(x: number, y: number): void;
  /** Gives the width in CSS pixels. */
  onResize?(width: number): void;
  /** SVG drawn inside the axes, in a box from 0 to 1 with y down. */
  children?: ComponentChildren;
}

export function LinePlot({
  title,
  hideTitle,
  description,
  height = 15,
  exported,
  onPick,
  onResize,
  children,
  ...plotted
}: Props) {
  const area = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>(undefined);
  const size = useSize(area);
  const [readout, setReadout] = useState("");
  const { x, y, series } = plotted;
  const look = theme.value;
  const axes = JSON.stringify([x, y].map((axis) => [axis.label, axis.log, axis.integer, !axis.ticks]));

  useLayoutEffect(() => {
    if (!area.current || !size.width || !size.height) return;
    const created = new Chart(area.current, size, look, plotted);
    chart.current = created;
    onResize?.(size.width);
    return () => {
      chart.current = undefined;
      render(null, created.inside);
      created.destroy();
    };
  }, [size.width, size.height, look, axes]);
  useLayoutEffect(() => chart.current?.show(plotted), [x, y, series, plotted.markers]);
  useLayoutEffect(() => {
    const layer = (
      <svg class="plot-layer" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {children}
      </svg>
    );
    if (chart.current) render(children ? layer : null, chart.current.inside);
  });

  const figure: Figure = {
    title,
    plotted,
    canvas: () => chart.current?.canvas,
    table: plotted.table ?? (() => tabulate(plotted)),
    ...exported,
    exactTable: series.some(({ exact }) => exact) ? (how) => tabulateExactly(plotted, how) : undefined,
  };
  useFigure(figure);

  const pick = (event: MouseEvent) => {
    const point = chart.current?.locate(event);
    if (point) onPick?.(point.x, point.y);
  };

  return (
    <figure class={`plot ${height === "fill" ? "fill" : ""} ${onPick ? "pickable" : ""}`}>
      <figcaption class={hideTitle ? "visually-hidden" : undefined}>{title}</figcaption>
      <div
        class="plot-area"
        ref={area}
        role="img"
        aria-label={`${title}. ${description ?? `${y.label} against ${x.label}.`}`}
        style={height === "fill" ? undefined : { height: `${height}rem` }}
        onPointerUp={pick}
        onPointerMove={(event) =>
          setReadout(chart.current ? nearestPoint(chart.current, plotted, event) : "")
        }
        onPointerLeave={() => setReadout("")}
      />
      {readout && <div class="readout">{readout}</div>}
      <div class="plot-foot">
        <ul class="legend">
          {legendOf(series).map(({ label, color, dashed, faint, line }) => (
            <li key={label}>
              <i
                class={line === false ? "dot" : dashed ? "dashed" : ""}
                style={{ color: look.token(color), opacity: faint ? 0.4 : 1 }}
              />
              {label}
            </li>
          ))}
        </ul>
        <DataButton {...figure} />
      </div>
    </figure>
  );
}

/** The plotted point near the pointer, in words. */
function nearestPoint(chart: Chart, { series, x: axis }: Plotted, event: MouseEvent): string {
  const pointer = chart.locate(event);
  if (!pointer) return "";
  const to = chart.projection();
  const [left, top] = [to.x(pointer.x), to.y(pointer.y)];
  let best = { distance: 40 * to.ratio, text: "" };
  for (const curve of series) {
    for (let index = 0; index < curve.x.length && curve.label; index++) {
      const [x = Number.NaN, y = Number.NaN] = [curve.x[index], curve.y[index]];
      const distance = Math.hypot(to.x(x) - left, to.y(y) - top);
      if (distance < best.distance) {
        best = { distance, text: `${curve.label}: ${formatNumber(y)} at ${axis.label} ${formatNumber(x)}` };
      }
    }
  }
  return best.text;
}
