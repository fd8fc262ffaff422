// uPlot lays out the axes and grid. The curves are drawn here, since each has x values of its own.
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber, formatPower } from "./format.ts";
import type { Pen } from "./pen.ts";
import { along, axisRanges, type Key, type Plotted, type Range } from "./ranges.ts";
import type { Box } from "./raster.ts";
import { drawMarker, drawSeries, type Projection } from "./series.ts";
import { seriesColor, type Theme } from "./theme.ts";

const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]);

export class Chart {
  private readonly plot: uPlot;
  private ranges: Record<Key, Range> = { x: [0, 1], y: [0, 1] };
  /** uPlot has ticks for moderate numbers only, so it is given values in these units. */
  private units = { x: 1, y: 1 };
  /** The ticks as they were last laid out, in those units. */
  private ticks: Record<Key, { at: number; label: string }[]> = { x: [], y: [] };

  constructor(
    parent: HTMLElement,
    private readonly size: { width: number; height: number },
    private readonly theme: Theme,
    private plotted: Plotted,
  ) {
    const scale = (key: Key) => ({
      time: false,
      range: () => this.ranges[key].map((end) => end / this.units[key]) as Range,
    });
    this.fit();
    const options: uPlot.Options = {
      ...size,
      padding: [0.5 * theme.rem, 0.9 * theme.rem, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: scale("x"), y: scale("y") },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [this.axis("x"), this.axis("y")],
      hooks: { draw: [({ ctx }) => this.draw(ctx, this.projection())] },
    };
    this.plot = new uPlot(options, placeholder(), parent);
  }

  get canvas(): HTMLCanvasElement {
    return this.plot.ctx.canvas;
  }

  /** The element that lies over the area inside the axes. */
  get inside(): HTMLElement {
    return this.plot.over;
  }

  show(plotted: Plotted): void {
    this.plotted = plotted;
    this.fit();
    this.plot.setData(placeholder());
    this.plot.redraw(false, true);
  }

  destroy(): void {
    this.plot.destroy();
  }

  /** The data coordinates under the pointer, unless it is outside the axes. */
  locate({ clientX, clientY }: MouseEvent): { x: number; y: number } | undefined {
    const box = this.plot.over.getBoundingClientRect();
    if (clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom)
      return undefined;
    const value = (key: Key, position: number) => {
      const linear = this.plot.posToVal(position, key) * this.units[key];
      return this.plotted[key].log ? 10 ** linear : linear;
    };
    return { x: value("x", clientX - box.left), y: value("y", clientY - box.top) };
  }

  projection(): Projection {
    const onto = (key: Key) => (value: number) => this.plot.valToPos(this.place(key, value), key, true);
    return { x: onto("x"), y: onto("y"), box: this.plot.bbox, ratio: uPlot.pxRatio };
  }

  /** Draws the whole chart with another pen, in CSS pixels. Gives the area inside the axes. */
  trace(pen: Pen): Box {
    const { rem, font, token } = this.theme;
    const { x, y, box: own, ratio } = this.projection();
    const box = {
      left: own.left / ratio,
      top: own.top / ratio,
      width: own.width / ratio,
      height: own.height / ratio,
    };
    const [right, bottom] = [box.left + box.width, box.top + box.height];
    Object.assign(pen, {
      font,
      fillStyle: token("muted"),
      strokeStyle: token("line"),
      lineWidth: 1,
      textBaseline: "middle",
    });
    for (const key of ["x", "y"] as const) {
      pen.textAlign = key === "x" ? "center" : "right";
      pen.beginPath();
      for (const { at, label } of this.ticks[key]) {
        const place = this.plot.valToPos(at, key, true) / ratio;
        pen.moveTo(...((key === "x" ? [place, box.top] : [box.left, place]) as Range));
        pen.lineTo(...((key === "x" ? [place, bottom] : [right, place]) as Range));
        if (key === "x") pen.fillText(label, place, bottom + 0.8 * rem);
        else pen.fillText(label, box.left - 0.3 * rem, place);
      }
      pen.stroke();
    }
    pen.textAlign = "center";
    pen.fillText(this.plotted.x.label, box.left + box.width / 2, bottom + 1.9 * rem);
    pen.save();
    pen.transform(0, -1, 1, 0, 0.6 * rem, box.top + box.height / 2);
    pen.fillText(this.plotted.y.label, 0, 0);
    pen.restore();
    this.draw(pen, { x: (value) => x(value) / ratio, y: (value) => y(value) / ratio, box, ratio: 1 });
    return box;
  }

  private place(key: Key, value: number): number {
    return along(this.plotted[key], value) / this.units[key];
  }

  private fit(): void {
    this.ranges = axisRanges(this.plotted, {
      width: this.size.width - 4.7 * this.theme.rem,
      height: this.size.height - 3.1 * this.theme.rem,
    });
    for (const key of ["x", "y"] as const) {
      const exponent = Math.floor(Math.log10(Math.max(...this.ranges[key].map(Math.abs))));
      this.units[key] = Math.abs(exponent) > 6 ? 10 ** exponent : 1;
    }
  }

  private axis(key: Key): uPlot.Axis {
    const { rem, font, token } = this.theme;
    const { log, integer, ticks, label } = this.plotted[key];
    const own = () => this.plotted[key].ticks ?? [];
    const format = (value: number) =>
      log ? (value ? formatPower(value) : "1") : formatNumber(value * this.units[key], 6);
    return {
      label,
      font,
      labelFont: font,
      labelSize: 1.1 * rem,
      size: (_, labels) =>
        rem *
        (key === "x"
          ? 1.5
          : Math.max(2.7, 0.6 + 0.42 * Math.max(...(labels ?? []).map((text) => text.length)))),
      // Even a low plot gets a tick on each side of zero.
      space: (_plot, _axis, _min, _max, length) =>
        key === "x" ? 3 * rem : Math.min(1.6 * rem, length / 4.2),
      gap: 0.3 * rem,
      stroke: token("muted"),
      grid: { stroke: token("line"), width: 1 },
      ticks: { show: false },
      ...((log || integer) && { incrs: WHOLE_STEPS }),
      ...(ticks && { splits: () => own().map((tick) => this.place(key, tick.at)) }),
      values: (_, splits) => {
        this.ticks[key] = splits.map((at, index) => ({
          at,
          label: ticks ? (own()[index]?.label ?? "") : format(at),
        }));
        return this.ticks[key].map((tick) => tick.label);
      },
    };
  }

  private draw(context: Pen, to: Projection): void {
    const margin = 4 * to.ratio;
    context.save();
    context.beginPath();
    context.rect(
      to.box.left - margin,
      to.box.top - margin,
      to.box.width + 2 * margin,
      to.box.height + 2 * margin,
    );
    context.clip();
    this.plotted.series.forEach((series, index) => {
      drawSeries(context, series, to, this.theme.token(series.color ?? seriesColor(index)), this.theme.rem);
    });
    for (const marker of this.plotted.markers ?? []) drawMarker(context, marker, to, this.theme);
    context.restore();
  }
}

/** uPlot draws nothing without data. */
function placeholder(): uPlot.AlignedData {
  return [Float64Array.of(0, 1), Float64Array.of(0, 1)];
}
