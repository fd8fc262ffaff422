import { useEffect, useState } from "preact/hooks";
import { type Estimate, type FactorMap, modeGuess, type Peak } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, experimentLink, setting } from "../../platform/state/link.ts";
import { screenLink } from "../../platform/state/screen.ts";
import { restart } from "../../platform/state/transport.ts";
import type { Exported } from "../../ui/figures.ts";
import { showRun } from "../../workbench/showRun.ts";
import { FactorCurve } from "./FactorCurve.tsx";
import { FactorSquare } from "./FactorSquare.tsx";
import type { Mode } from "./harmonics.ts";
import { EVERYWHERE, formatAngle, THETAS } from "./names.ts";
import { Pending } from "./Pending.tsx";
import { SlicePicker } from "./SlicePicker.tsx";
import { qualified } from "./state.ts";

const AXES = ["x", "y", "z"];

const TITLES: Partial<Record<Estimate, string>> = {
  smoothing: "Damping by one sweep",
  two_grid: "Two-grid factor",
  three_grid: "Three-grid factor",
};

interface Props {
  link: string;
  estimate: Estimate;
  /** The worst mode, to be marked, and the place at which coefficients are frozen. */
  peak?: Peak;
}

/** A factor over all frequencies. A click starts the solver from the mode under the pointer. */
export function FactorMapFigure({ link, estimate, peak }: Props) {
  const [chosen, setChosen] = useState<{ link: string; normal: number; theta?: number }>({ link, normal: 2 });
  useEffect(() => {
    const [, axis = "", angle] = setting("map-slice").match(/^([xyz]),(.+)$/) ?? [];
    if (Math.abs(Number(angle)) <= 1)
      setChosen({ link: experimentLink.peek(), normal: AXES.indexOf(axis), theta: Math.PI * Number(angle) });
  }, [setting("map-slice")]);
  // Each experiment opens at its own worst mode.
  const theta = (chosen.link === link ? chosen.theta : undefined) ?? peak?.wave[chosen.normal] ?? 0;
  const slice = { normal: chosen.normal, theta };
  const job = useJob(
    "factorMap",
    { link, estimate, place: peak?.place ?? EVERYWHERE, slice },
    { follow: true },
  );
  const [hovered, onHover] = useState<Mode>();
  const title = qualified(TITLES[estimate] ?? estimate);
  return (
    <Pending label={title} job={job}>
      {(map) => {
        const Figure = map.counts.length === 1 ? FactorCurve : FactorSquare;
        return (
          <>
            <Figure
              {...{ title, map, peak, hovered, onHover }}
              exported={sliceExport(map)}
              onPick={startFrom}
            />
            {map.counts.length === 3 && (
              <SlicePicker
                {...{ title, slice }}
                counts={map.counts}
                onChange={(normal, theta) => setChosen({ link, normal, theta })}
              />
            )}
          </>
        );
      }}
    </Pending>
  );
}

/** In 3D each map has a slice of its own, which its exports name. */
function sliceExport({ counts, slice: { normal, theta } }: FactorMap): Exported {
  if (counts.length < 3) return {};
  return {
    link: () => screenLink({ "map-slice": `${AXES[normal]},${theta / Math.PI}` }),
    note: `The slice at ${THETAS[normal]} = ${formatAngle(theta)}.`,
  };
}

/** With no data the solution is zero, so the guess is the error. */
function startFrom([x, y, z]: Mode): void {
  const before = experimentLink.value;
  const guess = modeGuess(before, x, y, z);
  change({
    guess,
    rhs: null,
    boundary: null,
    solution: null,
    paint: null,
    fmg: null,
    at: null,
    figure: null,
  });
  if (experimentLink.value === before) restart();
  showRun();
}
