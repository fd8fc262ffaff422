import { choice, experimentValues, optionOf } from "../../platform/state/link.ts";
import { Control } from "../../workbench/controls/Control.tsx";

/** The picked point's coordinates, for those who would rather type them than click on the field. */
export function PointPicker() {
  const axes = (["x", "y", "z"] as const).slice(0, Number(experimentValues.value.dim));
  return (
    <div class="row point-picker">
      <span class="muted">
        {choice("figure") === "none" ? "Click the field, or type a point:" : "At the point"}
      </span>
      {axes.map((axis) => (
        <Control
          key={axis}
          option={{
            ...optionOf(`point-${axis}`),
            label: experimentValues.value[`l${axis}`] === "1" ? axis : `${axis}/l${axis}`,
          }}
        />
      ))}
    </div>
  );
}
