import { useEffect, useMemo, useState } from "preact/hooks";
import type { Frame } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { Button } from "../../ui/Button.tsx";
import type { Angles } from "../../ui/box/projection.ts";
import { count, formatNumber } from "../../ui/format.ts";
import { SurfacePlot } from "../../ui/surface/SurfacePlot.tsx";
import { coloured } from "../../workbench/field/colouring.ts";
import { fieldExport } from "../../workbench/field/exported.ts";

/** Long waves, which smoothing cannot move, under short ones, which it can. */
const ERROR =
  "sin(pi*x)*sin(2*pi*y)+0.6*sin(2*pi*x)*sin(pi*y)+0.22*sin(37*pi*x)*sin(29*pi*y)+0.2*sin(17*pi*x)*sin(13*pi*y)";
const RACE = { link: `n=64&guess=${ERROR}`, cycles: 6 };
/** In milliseconds. */
const PACE = 800;
const FIRST_ANGLES = { turn: 30, tilt: 25 };

/** One error under smoothing alone and under multigrid, at equal work and on one fixed scale. */
export function Race() {
  const { result: laps, error } = useJob("race", RACE);
  const [lap, setLap] = useState(() =>
    matchMedia("(prefers-reduced-motion: reduce)").matches ? RACE.cycles : 0,
  );
  const [angles, setAngles] = useState<Angles>();
  useEffect(() => {
    if (!laps || lap === RACE.cycles) return;
    const timer = setTimeout(() => setLap(lap + 1), lap === 0 ? 2 * PACE : PACE);
    return () => clearTimeout(timer);
  }, [laps, lap]);
  const [alone, multigrid] = laps?.[lap] ?? [];
  const turning = { angles: angles ?? FIRST_ANGLES, onTurn: setAngles };
  return (
    <div class="race" data-over={Boolean(laps) && lap === RACE.cycles}>
      {alone && <Runner name="Smoothing alone" unit="sweep" frame={alone} {...turning} />}
      {multigrid && <Runner name="Multigrid" unit="cycle" frame={multigrid} {...turning} />}
      {error?.message}
      {laps && <Button kind="quiet" icon="restart" label="Run the race again" onClick={() => setLap(0)} />}
    </div>
  );
}

interface Props {
  name: string;
  unit: string;
  frame: Frame;
  angles: Angles;
  onTurn(angles: Angles | undefined): void;
}

function Runner({ name, unit, frame, ...turning }: Props) {
  const { picture, scale, position, history } = frame;
  const colours = useMemo(() => coloured(picture, false, scale), [picture]);
  const left = (history.errors.at(-1) ?? 0) / (history.errors[0] ?? 1);
  const percent = left < 1e-5 ? (100 * left).toPrecision(1) : formatNumber(100 * left, 2);
  const work = count(Number((history.work.at(-1) ?? 0).toFixed(1)), "work unit");
  const [turn, tilt] = [Math.round(turning.angles.turn), Math.round(turning.angles.tilt)];
  const keys = { surface: 1, scale: "locked", turn, tilt };
  return (
    <div class="card">
      <SurfacePlot
        title={name}
        compact
        {...colours}
        {...turning}
        x={{ label: "" }}
        y={{ label: "" }}
        aspect={1}
        exported={fieldExport(picture, { frame, view: "error", keys })}
      />
      <p>
        <b data-left={left}>{percent}%</b> of the error is left
        <small class="muted">
          after {count(position.cycle, unit)}: <span data-work={history.work.at(-1)}>{work}</span>
        </small>
      </p>
    </div>
  );
}
