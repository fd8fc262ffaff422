import type { Curve, Fact, Figure, Plot, Scale, Sheet } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { withheld } from "../../platform/state/layout.ts";
import { experimentLink, iteration, setting } from "../../platform/state/link.ts";
import { formatNumber } from "../../ui/format.ts";
import { type Axis, LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { Table } from "../../ui/Table.tsx";
import type { Color } from "../../ui/theme.ts";
import { FixButton } from "../../workbench/controls/Fault.tsx";

/** A figure of `experiment::figures`, for the experiment on the screen. */
export function ComputedFigure({ name }: { name: string }) {
  const input = { name, link: experimentLink.value, k: Number(setting("mode")) || 1 };
  const { result, error, running } = useJob("figure", input, { follow: true });
  if (error) {
    return (
      <Notice tone="info">
        {error.message}
        <FixButton fix={error.fix} />
      </Notice>
    );
  }
  return (
    <div class="figure-body" aria-busy={running}>
      {result ? <Parts {...result} /> : <Progress label="Computing" />}
    </div>
  );
}

function Parts({ plots, facts: all, sheet, caption }: Figure) {
  const facts = all.filter(({ name }) => !withheld.value.includes(`fact:${name}`));
  return (
    <>
      <div class="figure-plots" data-count={plots.length}>
        {plots.map((plot) => (
          <Drawing {...plot} />
        ))}
      </div>
      {facts.length > 0 && <Facts facts={facts} />}
      {sheet && <Numbers {...sheet} />}
      <p class="muted">{caption}</p>
    </>
  );
}

function Drawing({ title, x, y, curves, guides }: Plot) {
  return (
    <LinePlot
      title={title}
      height="fill"
      x={axis(x)}
      y={axis(y)}
      series={curves.filter(({ pen }) => pen !== "dashed" || setting("overlay") !== "off").map(series)}
      markers={guides}
    />
  );
}

function axis({ ticks, ...scale }: Scale): Axis {
  return {
    ...scale,
    label: scale.label === "cycles" ? `${iteration.value}s` : scale.label,
    ticks: ticks.length > 0 ? ticks.map((at) => ({ at, label: String(at) })) : undefined,
  };
}

function series({ pen, color, ...curve }: Curve): Series {
  return {
    ...curve,
    color: (color ? `series-${color}` : "muted") as Color,
    dashed: pen === "dashed",
    faint: pen === "faint",
    line: pen !== "dots",
    points: pen === "dots" ? 4 : pen === "beads" && curve.x.length <= 130,
  };
}

function Facts({ facts }: { facts: Fact[] }) {
  const written = (value: number) => formatNumber(Math.abs(value) >= 1e4 ? Math.round(value) : value, 4);
  return (
    <dl class="facts">
      {facts.map(({ name, label, value }) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd data-fact={name}>{Number.isNaN(value) ? "–" : written(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Numbers({ title, columns, rows }: Sheet) {
  return (
    <Table title={title} hideTitle columns={columns} rows={rows.map(([name, values]) => [name, ...values])} />
  );
}
