import "./controls.css";
import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type { Group, Key, Setting } from "#bindings";
import { chosenControls, embed, presenting } from "../../platform/state/layout.ts";
import { setting } from "../../platform/state/link.ts";
import { refusal } from "../../platform/state/run.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Control } from "./Control.tsx";
import { Equation } from "./Equation.tsx";
import { Glance } from "./Glance.tsx";
import { MatrixNotes } from "./MatrixNotes.tsx";
import { controlled } from "./visible.ts";

const HEADINGS: [Group, string][] = [
  ["problem", "Problem"],
  ["data", "Data"],
  ["smoother", "Smoother"],
  ["transfers", "Transfers"],
  ["cycle", "Cycle"],
  ["coarse", "Coarse operator"],
];

/** Whether the controls are laid out for a frame. A lesson lays them out itself. */
const isFramed = computed(() => embed.value !== "off" && !setting("lesson"));
/** Whether they are the few that the author of a frame or an article chose, which need no headings. */
const isBare = computed(
  () =>
    (isFramed.value || (setting("lesson") !== "" && !presenting.value)) && chosenControls.value !== undefined,
);

/** The controls, generated from the table of options. */
export function Controls() {
  const [more, setMore] = useState(false);
  const tucked = controlled.value.filter(
    ({ advanced, key }) => advanced && !chosenControls.value && !isTelling(key),
  );
  const changed = tucked.filter((option) => setting(option.key) !== option.default).length;
  const atFault = tucked.some(({ key }) => key === refusal.value?.key);
  useEffect(() => {
    if (atFault) setMore(true);
  }, [atFault]);

  if (chosenControls.value?.length === 0) return null;
  return (
    <aside
      class={`controls card ${isFramed.value ? "framed" : ""} ${isBare.value ? "chosen" : ""}`}
      aria-label="Controls"
    >
      <Glance />
      <Groups options={controlled.value.filter((option) => !tucked.includes(option))} equation />
      {tucked.length > 0 && (
        <details class="more" open={more} onToggle={(event) => setMore(event.currentTarget.open)}>
          <summary>
            More <Icon name="forward" />
            {changed > 0 && <small>{changed} changed</small>}
          </summary>
          <Groups options={tucked} />
        </details>
      )}
    </aside>
  );
}

/** Whether a rare setting says what the problem is, now that it has been chosen. */
function isTelling(key: Key): boolean {
  return key === "matrix" && setting(key) !== "";
}

const GRID_KEYS: Key[] = ["dim", "n"];

function Groups({ options, equation }: { options: Setting[]; equation?: boolean }) {
  return (
    <div class="groups">
      {HEADINGS.map(([group, heading]) => {
        const own = options.filter((option) => option.group === group);
        const withEquation = equation && group === "problem";
        if (own.length === 0 && !withEquation) return null;
        // The equation is chosen first, and its parameters follow it.
        own.sort((a, b) => Number(GRID_KEYS.includes(a.key)) - Number(GRID_KEYS.includes(b.key)));
        return (
          <section key={group} class="group">
            {!isBare.value && <h2>{heading}</h2>}
            {withEquation && (setting("matrix") ? <MatrixNotes /> : <Equation />)}
            {own.map((option) => (
              <Control key={option.key} option={option} underHeading={!isBare.value} />
            ))}
          </section>
        );
      })}
    </div>
  );
}
