import { change, resolved, setting, settings } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";

const controllable = settings.filter(({ group, kind }) => group !== "page" && kind.type !== "strokes");

/** A teacher's choice of the controls that the link shows. */
export function ControlChoice() {
  const value = setting("controls");
  const chosen = controllable
    .map(({ key }) => key)
    .filter((key) => value === "all" || value.split(",").includes(key));
  const offered = controllable.filter(({ key }) => resolved.value.applies.includes(key));
  const shown = offered.filter(({ key }) => chosen.includes(key));

  const toggle = (toggled: string) => {
    const keys = controllable
      .map(({ key }) => key)
      .filter((key) => chosen.includes(key) !== (key === toggled));
    change({ controls: keys.length === controllable.length ? "all" : keys.join(",") || "none" });
  };

  return (
    <details class="share-part">
      <summary>
        Controls shown{" "}
        <span class="muted">{value === "all" ? "all" : `${shown.length} of ${offered.length}`}</span>
      </summary>
      <div class="stack">
        <div class="row">
          <Button onClick={() => change({ controls: "all" })}>Show all</Button>
          <Button onClick={() => change({ controls: "none" })}>Show none</Button>
          <span class="muted">A hidden setting keeps its value.</span>
        </div>
        <fieldset class="control-choice" aria-label="Controls shown">
          {offered.map(({ key, label }) => (
            <label key={key}>
              <input
                type="checkbox"
                name="controls"
                value={key}
                checked={chosen.includes(key)}
                onChange={() => toggle(key)}
              />
              {label}
            </label>
          ))}
        </fieldset>
      </div>
    </details>
  );
}
