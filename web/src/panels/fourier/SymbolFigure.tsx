import { useState } from "preact/hooks";
import type { Place, SymbolCurves } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { LinePlot, type Series } from "../../ui/LinePlot.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { EVERYWHERE, formatAngle } from "./names.ts";
import { Pending } from "./Pending.tsx";

const STYLES: Record<string, Omit<Series, "x" | "y">> = {
  fine: { label: "fine", color: "ink" },
  rediscretize: { label: "rediscretized", color: "series-1" },
  galerkin: { label: "Galerkin", color: "series-2", dashed: true },
  fca: { label: "FCA", color: "series-3", dashed: true },
};

const PARTS = [
  { id: "real", label: "Real" },
  { id: "imaginary", label: "Imaginary" },
] as const;

const TICKS = [0, 1, 2, 3]
  .map((quarter) => (quarter * Math.PI) / 4)
  .map((at) => ({ at, label: formatAngle(at) }));

interface Props {
  link: string;
  place?: Place;
  /** The ray's first direction, in degrees from the θx axis. Without one, as in 1D, there is no slider. */
  direction?: number;
}

/** The fine symbol against the three coarse ones, along a ray through the low frequencies. */
export function SymbolFigure({ link, place = EVERYWHERE, direction: suggested }: Props) {
  const [chosen, setChosen] = useState<number>();
  const [part, setPart] = useState<"real" | "imaginary">("real");
  const direction = chosen ?? suggested ?? 0;
  const job = useJob("symbolCurves", { link, place, direction }, { follow: true });
  const series = ({ distances, curves }: SymbolCurves) =>
    curves.map((curve) => ({
      label: curve.operator,
      ...STYLES[curve.operator],
      x: distances,
      y: curve[part],
    }));
  return (
    <Pending label="Symbols" job={job}>
      {(symbols) => (
        <>
          <LinePlot
            title="Fine and coarse symbols"
            description="A coarse operator corrects a smooth mode well where its symbol follows the fine one."
            x={{
              label: "|θ|",
              ticks: TICKS.filter(({ at }) => at <= (symbols.distances.at(-1) ?? 0) + 1e-9),
            }}
            y={{ label: `${part} part, scaled` }}
            series={series(symbols)}
          />
          <div class="row">
            <Tabs<typeof part> label="Part of the symbol" items={PARTS} value={part} onChange={setPart} />
            {suggested !== undefined && (
              <label class="ray">
                <span>θ along {direction}°</span>
                <input
                  type="range"
                  min={0}
                  max={180}
                  value={direction}
                  onInput={(event) => setChosen(event.currentTarget.valueAsNumber)}
                />
              </label>
            )}
          </div>
        </>
      )}
    </Pending>
  );
}
