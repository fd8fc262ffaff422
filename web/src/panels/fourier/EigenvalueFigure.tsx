import type { CycleSpectrum, Place } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { withheld } from "../../platform/state/layout.ts";
import { formatFactor } from "../../ui/format.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { EVERYWHERE } from "./names.ts";
import { Pending } from "./Pending.tsx";
import { qualified } from "./state.ts";

const TURN = Array.from({ length: 121 }, (_, index) => (index * Math.PI) / 60);

/** The spectrum that GMRES sees, with its best ellipse. */
export function EigenvalueFigure({ link, place = EVERYWHERE }: { link: string; place?: Place }) {
  const job = useJob("cycleSpectrum", { link, place }, { follow: true });
  return (
    <Pending label="Eigenvalues" job={job}>
      {(spectrum) => (
        <>
          <LinePlot
            title={qualified(`Eigenvalues of I − M on ${spectrum.grids} grids`)}
            description={describe(spectrum)}
            x={{ label: "real part" }}
            y={{ label: "imaginary part" }}
            series={curves(spectrum)}
            markers={[{ x: 0 }]}
            equalAxes
          />
          <p class="map-caption">{describe(spectrum)}</p>
        </>
      )}
    </Pending>
  );
}

function curves({ eigenvalues, ellipse }: CycleSpectrum): Series[] {
  const x = eigenvalues.flatMap(([real]) => [real, real]);
  const y = eigenvalues.flatMap(([, imaginary]) => [imaginary, -imaginary]);
  const dots: Series = {
    label: "eigenvalues",
    x,
    y,
    color: "series-1",
    line: false,
    points: x.length > 2000 ? 1 : 1.6,
  };
  if (!ellipse) return [dots];
  const [along, across] = ellipse.semiaxes;
  const rim = {
    x: TURN.map((angle) => ellipse.centre + along * Math.cos(angle)),
    y: TURN.map((angle) => across * Math.sin(angle)),
  };
  return [{ label: "best ellipse", ...rim, color: "series-2", dashed: true }, dots];
}

function describe({ restart, accelerated, ellipse }: CycleSpectrum): string {
  const gmres =
    accelerated === undefined || withheld.value.includes("accelerated")
      ? ""
      : `For GMRES(${restart}) the analysis gives ${formatFactor(accelerated)} a step. `;
  if (!ellipse)
    return `${gmres}Every ellipse around the spectrum holds the origin, so none gives an estimate.`;
  return `${gmres}The ellipse gives the estimate T = ${formatFactor(ellipse.estimate)} for the factor of a step, and the bound N = ${formatFactor(ellipse.bound)}.`;
}
