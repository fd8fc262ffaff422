import { useState } from "preact/hooks";
import { type Estimate, modeGuess, type Peak } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, experimentLink } from "../../platform/state/link.ts";
import { restart } from "../../platform/state/transport.ts";
import { FactorCurve } from "./FactorCurve.tsx";
import { FactorSquare } from "./FactorSquare.tsx";
import type { Mode } from "./harmonics.ts";
import { EVERYWHERE } from "./names.ts";
import { Pending } from "./Pending.tsx";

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
  const job = useJob("factorMap", { link, estimate, place: peak?.place ?? EVERYWHERE }, { follow: true });
  const [hovered, onHover] = useState<Mode>();
  const title = TITLES[estimate] ?? estimate;
  return (
    <Pending label={title} job={job}>
      {(map) => {
        const Figure = map.values.length === map.samples + 1 ? FactorCurve : FactorSquare;
        return <Figure {...{ title, map, peak, hovered, onHover }} onPick={startFrom} />;
      }}
    </Pending>
  );
}

/** With no data the solution is zero, so the guess is the error. */
function startFrom([x, y]: Mode): void {
  const before = experimentLink.value;
  const guess = modeGuess(before, x, y);
  change({ guess, rhs: null, boundary: null, solution: null, paint: null, fmg: null, at: null });
  if (experimentLink.value === before) restart();
}
