import "./convergence.css";
import type { ComponentChildren } from "preact";
import type { RunHistory } from "#bindings";
import { withheld } from "../../platform/state/layout.ts";
import {
  captions,
  change,
  choice,
  experimentSetting,
  iteration,
  labelOf,
  optionOf,
  resolved,
} from "../../platform/state/link.ts";
import { history, lagging, measured, previous, stale } from "../../platform/state/run.ts";
import { Factor } from "../../ui/Factor.tsx";
import { formatFactor } from "../../ui/format.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { AXES, curve } from "./curve.ts";
import { convergenceExport, everyCycle } from "./exported.ts";
import { Rates } from "./Rates.tsx";

interface Props {
  /** What the features add to the plot, and under the measured factor. */
  curves(): Series[];
  factors: ComponentChildren;
}

/** The right of the page: the convergence plot, each cycle's rate, and the factors. */
export function Convergence({ curves, factors }: Props) {
  const axis = choice("axis");
  const isMeasured = !withheld.value.includes("measured");
  const option = optionOf("axis");
  const axes = option.choices.map((word) => ({
    id: word.value,
    label: labelOf(option, word),
    help: AXES[word.value]?.help,
  }));
  return (
    <section class={`convergence card ${lagging.value ? "lagging" : ""}`} aria-label="Convergence">
      <div class="toolbar">
        <h2>Convergence</h2>
        <Tabs
          label="Plot against"
          name="axis"
          items={axes}
          value={axis}
          onChange={(axis) => change({ axis })}
        />
      </div>
      <Plot axis={axis} curves={curves} />
      {isMeasured && <Rates />}
      <div class="factors">
        {isMeasured && <Measured />}
        {factors}
      </div>
    </section>
  );
}

function Plot({ axis, curves }: { axis: string } & Pick<Props, "curves">) {
  const run = history.value;
  const series: Series[] = [
    ...(previous.value
      ? [
          {
            ...curve(previous.value, "residuals", axis),
            label: "previous run",
            color: "muted",
            faint: true,
            points: false,
          } as const,
        ]
      : []),
    ...curves(),
    { ...curve(run, "residuals", axis), label: "residual", color: "series-2" },
  ];
  if (run.errors.length > 0)
    series.push({ ...curve(run, "errors", axis), label: "algebraic error", color: "series-1" });
  if (run.l2_errors.length > 0) {
    // Until it levels off at the discretization error, this curve lies on the algebraic error's, so it has no dots.
    const total = curve(run, "l2_errors", axis);
    series.push({ ...total, label: "error against the exact solution", color: "ink", points: false });
  }
  return (
    <LinePlot
      title="Convergence"
      hideTitle
      height="fill"
      x={{
        label: axis === "cycles" ? `${iteration.value}s` : (AXES[axis]?.label ?? axis),
        integer: axis === "cycles",
        spans: axis === "cycles" ? [0, 10] : [0],
      }}
      y={{ label: "relative norm", log: true, spans: [1, expected(run)] }}
      series={series}
      table={() => everyCycle(series, axis)}
      exported={convergenceExport(series, axis)}
    />
  );
}

/** How far the residual is likely to fall. Leaving room for it keeps the axis still while the run plays. */
function expected({ outcome }: RunHistory): number {
  if (outcome || experimentSetting("cycle") === "none") return 0.1;
  return Math.max((resolved.value.meanings.tol ?? 0) / 2, 1e-16);
}

function Measured() {
  const { result, error, stale: earlier } = measured.value;
  const { asymptotic, mean, failed } = captions.value ?? {};
  const radius = asymptotic && result?.asymptotic;
  const caption = asymptotic && (!result || radius !== undefined) ? asymptotic : mean;
  const ratio =
    result && radius !== undefined ? `. After 100 cycles it is ${formatFactor(result.measured)}` : "";
  return (
    <Factor
      name={radius === undefined ? "measured" : "asymptotic"}
      label="Measured"
      help={error && failed ? error.message : `${caption?.help ?? ""}${ratio}`}
      value={error ? null : (radius ?? result?.measured)}
      stale={earlier || stale.value}
      note={error ? (failed ?? error.message) : caption?.note}
    />
  );
}
