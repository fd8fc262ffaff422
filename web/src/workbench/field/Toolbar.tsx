import type { Key } from "#bindings";
import { change, choice, experimentValues, optionOf, resolved, setting } from "../../platform/state/link.ts";
import { seesBox } from "../../platform/state/pointer.ts";
import { pausedAt } from "../../platform/state/run.ts";
import { seek } from "../../platform/state/transport.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { canBeSurface, seesSurface } from "./FieldSurface.tsx";
import { capitalized } from "./naming.ts";
import { brush, keepStrokes, paintFault, RADII } from "./painting.tsx";
import { hasOverlay } from "./scene.ts";

const HELP: Record<string, string> = {
  error: "u − v: the discrete solution minus the approximation",
  residual: "f − Av: how far the approximation is from satisfying the equations",
  solution: "The approximation v",
  spectrum: "The amplitude of each Fourier mode in the error",
};

export function Toolbar() {
  const views = optionOf("view")
    .choices.filter(({ value }) => !resolved.value.idle.includes(`view=${value}`))
    .map(({ value, label }) => ({ id: value, label, help: HELP[value] }));
  const flat = choice("view") !== "spectrum";
  const takeBrush = () => {
    brush.value = brush.value ? undefined : { size: "medium", sign: 1 };
    if (brush.value && seesSurface.value) change({ surface: null });
    if (brush.value && !flat) change({ view: null });
    if (brush.value && seesBox.value) change({ slice: "xy" });
    if (brush.value && pausedAt.value?.step) seek({ ...pausedAt.value, step: 0 });
  };
  return (
    <>
      <div class="toolbar">
        <Tabs
          label="Field"
          name="view"
          items={views}
          value={choice("view")}
          onChange={(view) => change({ view })}
        />
        <div class="tools">
          {flat && hasOverlay.value && !seesSurface.value && (
            <Toggle name="overlay" on="on" off="off" icon="layers" label="Show the coefficient or flow" />
          )}
          {flat && experimentValues.value.dim !== "1" && !seesBox.value && (
            <Toggle name="section" on="1" off="0" icon="section" label="Cross-section" />
          )}
          {canBeSurface.value && <Toggle name="surface" on="1" off="0" icon="surface" label="Surface view" />}
          <Toggle
            name="scale"
            on="locked"
            off="follow"
            icon="lock"
            label="Lock the scale at the initial guess's"
          />
          <Button
            kind="quiet"
            icon="brush"
            name="paint"
            label="Paint error"
            pressed={Boolean(brush.value)}
            onClick={takeBrush}
          />
        </div>
      </div>
      {flat && !seesBox.value && !seesSurface.value && <BrushBar />}
    </>
  );
}

interface ToggleProps {
  name: Key;
  on: string;
  off: string;
  icon: "layers" | "section" | "surface" | "lock";
  label: string;
}

function Toggle({ on, off, ...button }: ToggleProps) {
  const pressed = setting(button.name) === on;
  return (
    <Button
      kind="quiet"
      {...button}
      pressed={pressed}
      onClick={() => change({ [button.name]: pressed ? off : on })}
    />
  );
}

function BrushBar() {
  const held = brush.value;
  if (!held) return null;
  const sizes = (Object.keys(RADII) as (keyof typeof RADII)[]).map((id) => ({ id, label: capitalized(id) }));
  const signs = [
    { id: "1", label: "+", help: "Positive error" },
    { id: "-1", label: "−", help: "Negative error" },
  ];
  const hold = (changes: Partial<typeof held>) => {
    brush.value = { ...held, ...changes };
  };
  return (
    <>
      <div class="row brush-bar">
        <span class="muted">Drag on the field.</span>
        <Tabs label="Brush size" items={sizes} value={held.size} onChange={(size) => hold({ size })} />
        <Tabs
          label="Sign"
          items={signs}
          value={String(held.sign)}
          onChange={(id) => hold({ sign: id === "1" ? 1 : -1 })}
        />
        <Button
          kind="quiet"
          icon="undo"
          label="Undo the last stroke"
          disabled={!setting("paint")}
          onClick={() => keepStrokes(-1)}
        />
        <Button
          kind="quiet"
          icon="erase"
          label="Clear all strokes"
          disabled={!setting("paint")}
          onClick={() => keepStrokes(0)}
        />
      </div>
      {paintFault.value && <Notice tone="danger">{paintFault.value}</Notice>}
    </>
  );
}
