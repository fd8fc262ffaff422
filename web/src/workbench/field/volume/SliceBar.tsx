import "./volume.css";
import type { RunInfo } from "#bindings";
import { change, choice, optionOf } from "../../../platform/state/link.ts";
import { flatNormal } from "../../../platform/state/pointer.ts";
import { runInfo } from "../../../platform/state/run.ts";
import { SLICE_COLOURS } from "../../../ui/box/drawing.ts";
import { AXES, type Axis } from "../../../ui/box/projection.ts";
import { formatNumber } from "../../../ui/format.ts";
import { Range } from "../../../ui/Range.tsx";
import { Tabs } from "../../../ui/Tabs.tsx";
import { brush } from "../painting.tsx";
import { AXIS_NAMES, FREQUENCY_NAMES, layers } from "./view.ts";

/** In 3D: the choice between the box and a flat slice, and a slider for each slice that is seen. */
export function SliceBar() {
  const [info, shown] = [runInfo.value, choice("slice")];
  if (info?.grids[0]?.cells.length !== 3) return null;
  const items = optionOf("slice").choices.map(({ value, label }) => ({
    id: value,
    label,
    help:
      value === "box"
        ? "Drag the box to turn it, or a knob to move its slice"
        : `The ${value}-slice, seen flat`,
  }));
  const show = (slice: string) => {
    if (slice === "box") brush.value = undefined;
    change({ slice });
  };
  return (
    <div class="slice-bar">
      <Tabs label="Slice" name="slice" items={items} value={shown} onChange={show} />
      {choice("view") === "spectrum" ? (
        <p class="muted">
          {shown === "box"
            ? "Each wall shows the strongest mode in front of it. The frames hold the low frequencies."
            : `The strongest mode over ${FREQUENCY_NAMES[flatNormal.value]}.`}
        </p>
      ) : (
        (shown === "box" ? AXES : [flatNormal.value]).map((axis) => (
          <SliceSlider key={axis} info={info} axis={axis} />
        ))
      )}
    </div>
  );
}

function SliceSlider({ info, axis }: { info: RunInfo; axis: Axis }) {
  const { last, current, share, moveTo } = layers(info, axis);
  const place = `${AXIS_NAMES[axis]} = ${formatNumber(share(current) * info.lengths[axis])}`;
  return (
    <label class="slice-slider">
      <span>{place}</span>
      <Range
        data-key={`point-${AXIS_NAMES[axis]}`}
        aria-label={`The slice across ${AXIS_NAMES[axis]}`}
        aria-valuetext={place}
        min={0}
        max={last}
        value={current}
        colour={`var(--${SLICE_COLOURS[axis]})`}
        onMove={moveTo}
      />
    </label>
  );
}
