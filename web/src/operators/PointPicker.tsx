import { setting } from "../state/link.ts";
import { KeyControl } from "../studies/KeyControl.tsx";

/** The picked point's coordinates, for those who would rather type them than click on the field. */
export function PointPicker() {
  return (
    <div class="row">
      <span class="muted">Click the field to pick a point, or type it:</span>
      <KeyControl name="point-x" label="x" />
      {setting("dim") === "2" && <KeyControl name="point-y" label="y" />}
    </div>
  );
}
