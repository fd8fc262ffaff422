// uPlot lays out the axes and grid. The curves are drawn here, since each has x values of its own.
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber, formatPower } from "./format.ts";
import { type Axis, drawMarker, drawSeries, type Marker, type Projection, type Series } from "./series.ts";
import { seriesColor, type Theme } from "./theme.ts";

export interface Plotted {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  markers?: readonly Marker[];
  /** Gives a unit the same length on both axes, as in the complex plane. */
  equalAxes?: boolean;
}

type Key = "x" | "y";
type Range = [number, number];

const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]);

/** A log axis is a linear axis of exponents, which copes with hundreds of decades. */
const along = (axis: Axis, value: number) => (axis.log ? Math.log10(value) : value);

export class Chart {
  private readonly plot: uPlot;

  constructor(
    parent: HTMLElement,
    private readonly size: { width: number; height: number },
    private readonly theme: Theme,
    private plotted: Plotted,
  ) {
    const scale = (key: Key) => ({ time: false, range: () => this.ranges()[key] });
    const options: uPlot.Options = {
      ...size,
      padding: [0.5 * theme.rem, 0.9 * theme.rem, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: scale("x"), y: scale("y") },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [this.axis("x"), this.axis("y")],
      hooks: { draw: [() => this.draw()] },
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
      const linear = this.plot.posToVal(position, key);
      return this.plotted[key].log ? 10 ** linear : linear;
    };
    return { x: value("x", clientX - box.left), y: value("y", clientY - box.top) };
  }

  projection(): Projection {
    const onto = (key: Key) => (value: number) =>
      this.plot.valToPos(along(this.plotted[key], value), key, true);
    return { x: onto("x"), y: onto("y"), box: this.plot.bbox, ratio: uPlot.pxRatio };
  }

  private ranges(): Record<Key, Range> {
    const [x, y] = [range(this.plotted, "x"), range(this.plotted, "y")];
    if (!this.plotted.equalAxes) return { x, y };
    const { rem } = this.theme;
    const [width, height] = [this.size.width - 5 * rem, this.size.height - 3.1 * rem];
    const unit = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
    const widened = ([low, high]: Range, span: number): Range => [
      (low + high - span) / 2,
      (low + high + span) / 2,
    ];
    return { x: widened(x, unit * width), y: widened(y, unit * height) };
  }

  private axis(key: Key): uPlot.Axis {
    const { rem, font, token } = this.theme;
    const { log, integer, ticks, label } = this.plotted[key];
    const own = () => this.plotted[key].ticks ?? [];
    const format = (value: number) => (log ? (value ? formatPower(value) : "1") : formatNumber(value, 6));
    return {
      label,
      font,
      labelFont: font,
      labelSize: 1.1 * rem,
      size: (key === "x" ? 1.5 : 3) * rem,
      space: (key === "x" ? 3 : 2) * rem,
      gap: 0.3 * rem,
      stroke: token("muted"),
      grid: { stroke: token("line"), width: 1 },
      ticks: { show: false },
      ...((log || integer) && { incrs: WHOLE_STEPS }),
      ...(ticks && { splits: () => own().map((tick) => along(this.plotted[key], tick.at)) }),
      values: (_, splits) => (ticks ? own().map((tick) => tick.label) : splits.map(format)),
    };
  }

  private draw(): void {
    const { ctx: context } = this.plot;
    const to = this.projection();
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

function range(plotted: Plotted, key: Key): Range {
  const axis = plotted[key];
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  const curves = plotted.series.filter(({ clipped }) => !clipped).map((series) => series[key]);
  for (const values of [axis.spans ?? [], ...curves]) {
    for (let index = 0; index < values.length; index++) {
      const value = along(axis, values[index] ?? Number.NaN);
      if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  }
  if (low > high) [low, high] = [0, 1];
  const margin =
    low === high ? Math.abs(low) / 2 || 1 : key === "y" || plotted.equalAxes ? (high - low) / 20 : 0;
  [low, high] = axis.log ? [Math.floor(low), Math.ceil(high)] : [low - margin, high + margin];
  const [from, to] = (axis.range ?? []).map((end) => (end === null ? undefined : along(axis, end)));
  [low, high] = [from ?? low, to ?? high];
  return high > low ? [low, high] : [low, low + 1];
}
