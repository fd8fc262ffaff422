import { useMemo } from "preact/hooks";
import { resolve, type View } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, choice, setting } from "../../platform/state/link.ts";
import { flatNormal, pickedPlace } from "../../platform/state/pointer.ts";
import type { Snapshot } from "../../platform/worker/jobs/compare.ts";
import { count } from "../../ui/format.ts";
import { HeatMap } from "../../ui/HeatMap.tsx";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { Range } from "../../ui/Range.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { coloured } from "../../workbench/field/colouring.ts";
import { exactCurve, fieldExport } from "../../workbench/field/exported.ts";
import { curveAxes, curves } from "../../workbench/field/FieldCurve.tsx";
import { axesOf } from "../../workbench/field/FieldMap.tsx";
import { pictureName, quantityName } from "../../workbench/field/naming.ts";
import { FieldBox } from "../../workbench/field/volume/FieldBox.tsx";
import { onSlice } from "../../workbench/field/volume/flat.ts";
import { choicesOf } from "../studies/names.ts";
import { type Pin, pinName, pins } from "./pins.ts";
import { traceOf } from "./traces.ts";

/** The pinned experiments' fields after the same number of cycles. */
export function Fields() {
  const cycles = Number(setting("after")) || 0;
  const longest = Math.max(
    cycles,
    ...pins.value.map((pin) => (traceOf(pin)?.history?.residuals.length ?? 1) - 1),
  );
  const items = choicesOf("view").map(({ value, label }) => ({ id: value, label }));
  return (
    <div class="card stack">
      <div class="row fields-bar">
        <Tabs
          label="Compared field"
          items={items}
          value={choice("view")}
          onChange={(view) => change({ view })}
        />
        <label class="row">
          <span>After {count(cycles, "cycle")}</span>
          <Range
            name="after"
            min={0}
            max={longest}
            value={cycles}
            onMove={(after) => change({ after }, { replace: true })}
          />
        </label>
      </div>
      <div class="pinned-fields">
        {pins.value.map(
          (pin) => traceOf(pin)?.history && <PinnedField key={pin.link} pin={pin} cycles={cycles} />,
        )}
      </div>
    </div>
  );
}

function PinnedField({ pin, cycles }: { pin: Pin; cycles: number }) {
  const [view, locked] = [choice("view") as View, choice("scale") === "locked"];
  const isBox = resolve(pin.link).values.dim === "3";
  const { result, error, stale } = useJob(
    "snapshot",
    {
      link: pin.link,
      cycles,
      view,
      locked,
      cut: isBox ? { point: pickedPlace.value, normal: flatNormal.value } : undefined,
    },
    { follow: true },
  );
  return (
    <div class="pinned-field" aria-busy={stale} style={{ borderColor: `var(--${pin.color})` }}>
      {error && <p class="muted">{error.message}</p>}
      {result && <FieldOf pin={pin} scene={result} />}
      {result && !stale && result.frame.position.cycle < cycles && (
        <p class="muted">It ended after {count(result.frame.position.cycle, "cycle")}.</p>
      )}
    </div>
  );
}

function FieldOf({ pin, scene: { frame, info, view } }: { pin: Pin; scene: Snapshot }) {
  const [{ picture }, spectral] = [frame, view === "spectrum"];
  const colours = useMemo(() => coloured(picture, spectral, frame.scale), [picture]);
  const description = `The ${pictureName(picture, spectral)}.`;
  const origin = { frame, view, keys: { overlay: "off", section: null, surface: null } };
  const shared = { title: pinName(pin), description, exported: fieldExport(picture, origin) };
  if (picture.slices && choice("slice") === "box")
    return <FieldBox {...shared} {...{ picture, info, spectral }} scale={frame.scale} />;
  if (picture.raster.height === 1) {
    const axes = curveAxes(picture, info, spectral, frame.scale ?? picture.largest);
    const style = { label: quantityName(picture), color: pin.color, exact: exactCurve(picture, origin) };
    const series = curves(picture, info, spectral, style).slice(0, 1);
    return <LinePlot {...shared} {...axes} series={series} height={12} />;
  }
  return (
    <HeatMap
      {...shared}
      {...colours}
      {...axesOf(onSlice(info, picture), spectral)}
      barLabel={spectral ? "amplitude" : quantityName(picture)}
    />
  );
}
