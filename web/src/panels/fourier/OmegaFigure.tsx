import { type Estimate, edit, resolve } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change } from "../../platform/state/link.ts";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { BestOmega } from "./BestOmega.tsx";
import { ESTIMATES } from "./names.ts";
import { Pending } from "./Pending.tsx";
import { qualified } from "./state.ts";

/** The factors against ω, with the current ω marked. A click sets ω. `goal` is what the button first minimizes. */
export function OmegaFigure({ link, goal = "three_grid" }: { link: string; goal?: Estimate }) {
  // The curves do not depend on ω, so dragging it starts no work.
  const anyOmega = edit(link, "omega", "");
  const { values, applies } = resolve(link);
  const omega = Number(values.omega);
  const job = useJob("omegaCurves", anyOmega);
  return (
    <Pending label="Factor against ω" job={job}>
      {(curves) =>
        curves.length === 0 ? (
          <p class="muted">
            {!applies.includes("omega")
              ? "This smoother has no ω to tune: its weights are fixed."
              : "With ω = 1 no solution was found to linearize at, so there are no curves."}
          </p>
        ) : (
          <>
            <LinePlot
              title={qualified("Factor against ω")}
              x={{ label: "ω", range: [0, 2] }}
              y={{ label: "factor", range: [0, 1.1] }}
              series={curves.map(({ estimate, omegas, factors }) => {
                const { label, color } = ESTIMATES[estimate];
                return { label, color, x: omegas, y: factors, dashed: estimate === "smoothing" };
              })}
              markers={[{ x: omega, label: `ω = ${Number(omega.toFixed(3))}`, color: "ink" }]}
              onPick={(x) => change({ omega: Math.min(1.99, Math.max(0.01, x)).toFixed(2) })}
            />
            <BestOmega
              key={anyOmega}
              link={anyOmega}
              goals={curves.map((curve) => curve.estimate)}
              suggested={goal}
            />
          </>
        )
      }
    </Pending>
  );
}
